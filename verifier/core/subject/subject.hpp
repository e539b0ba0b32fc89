#pragma once

#include <list>
#include <map>

#include "engines/survey.hpp"
#include "exact/real.hpp"
#include "pairs/tally.hpp"
#include "subject/report.hpp"

namespace certidraw {

/// The document under test, with the costly results that its claims share.
class Subject {
 public:
  /// `first` is what the first survey looks for: enough for all the claims, in the usual case.
  /// Throws std::logic_error if the document's arrays do not fit its graph.
  Subject(const Document& document, const VerifyOptions& options, const Demand& first = {});
  Subject(const Subject&) = delete;
  Subject& operator=(const Subject&) = delete;

  [[nodiscard]] const Document& document() const { return document_; }
  [[nodiscard]] const VerifyOptions& options() const { return options_; }
  [[nodiscard]] const Graph& graph() const { return document_.graph; }
  /// The document's, with curves that are straight as lines. Throws InputError if it has none.
  [[nodiscard]] const Drawing& drawing() const;
  [[nodiscard]] Polyline line(EdgeId e) const { return {graph(), drawing(), e}; }

  /// As the options say; or else shapes, if some edge is attached to one elsewhere than at its centre.
  [[nodiscard]] NodeModel node_model() const { return node_model_; }
  /// Whether, in that model, there are only points, flat boxes and polylines that end on them.
  [[nodiscard]] bool is_plain() const { return !intricacy_; }
  /// Why it is not plain: a "shape", a "curve" or a "detached-edge".
  [[nodiscard]] const std::optional<Witness>& intricacy() const { return intricacy_; }

  /// What meets what, from the engine that suits the drawing and the question. References stay valid.
  [[nodiscard]] const pairs::Tally& tally(const pairs::Inquiry& inquiry) {
    return tally(inquiry, node_model_);
  }
  [[nodiscard]] const pairs::Tally& tally(const pairs::Inquiry& inquiry, NodeModel model);
  /// The same, but throws Undefined unless its counts are certain.
  [[nodiscard]] const pairs::Tally& certain_tally(const pairs::Inquiry& inquiry, NodeModel model);
  /// Why a tally that found nothing against a claim does not prove it; holds if it does.
  [[nodiscard]] Outcome certainty_of(const pairs::Tally& tally) const;

  [[nodiscard]] const pairs::Figure& figure() { return figure(node_model_); }
  [[nodiscard]] const pairs::Figure& figure(NodeModel model);
  /// Figure::visible, computed once. Throws Undefined where that is too hard.
  [[nodiscard]] const std::vector<pairs::Visible>& visible(EdgeId e);

  /// The survey so far, of a plain drawing.
  [[nodiscard]] const Survey& survey();
  /// A survey that meets `demand`. It may replace the earlier one, and references to that.
  [[nodiscard]] const Survey& survey(const Demand& demand);
  /// Any other plain drawing, by the same engine.
  [[nodiscard]] Survey survey_of(const Drawing& drawing, const Demand& demand) const;

  /// A parameter's value, computed once; nothing outside its domain.
  [[nodiscard]] std::optional<std::int64_t> parameter(std::string_view name);

  /// When a step that starts now must end.
  [[nodiscard]] std::chrono::steady_clock::time_point deadline() const;
  /// From here on only measures for a report are taken. One that would cost far more than the rest gives up.
  void hurry() { is_hurried_ = true; }
  /// Throws TooCostly if hurried and `steps` are more than about a thousand for each vertex and edge.
  void afford(double steps) const;
  [[nodiscard]] bool is_hurried() const { return is_hurried_; }

  /// For the report; each is kept once.
  void warn(const std::string& warning);
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  struct Known {
    pairs::Inquiry inquiry;
    NodeModel model;
    pairs::Tally tally;
  };

  // engine_choice.cpp
  [[nodiscard]] pairs::Tally take_tally(const pairs::Inquiry& inquiry, NodeModel model);
  [[nodiscard]] bool prefers_survey(const pairs::Inquiry& inquiry) const;
  [[nodiscard]] std::optional<pairs::Tally> tally_by_survey(const pairs::Inquiry& inquiry);

  const Document& document_;
  VerifyOptions options_;
  std::optional<geometry::Straightened> straightened_;
  NodeModel node_model_ = NodeModel::points;
  std::optional<Witness> intricacy_;
  Demand demand_;
  std::optional<Survey> survey_;
  std::map<NodeModel, pairs::Figure> figures_;
  std::list<Known> tallies_;
  std::map<EdgeId, std::vector<pairs::Visible>> visible_;
  std::map<std::string_view, std::optional<std::int64_t>> parameters_;
  std::vector<std::string> warnings_;
  bool is_hurried_ = false;
};

/// Thrown by Subject::afford.
struct TooCostly {};

/// A box whose ends are the wrong way round, or an edge that neither ends on its vertices nor is joined to
/// them. Such a drawing shows no graph, and every claim about it fails.
[[nodiscard]] std::optional<Witness> malformation(const Graph& graph, const Drawing& drawing);

}  // namespace certidraw
