#pragma once

#include <map>

#include "engines/survey.hpp"
#include "subject/report.hpp"

namespace certidraw {

/// The document under test, with the costly results that its claims share.
class Subject {
 public:
  /// `first` is what the first survey looks for: enough for all the claims, in the usual case.
  /// Throws std::logic_error if the document's arrays do not fit its graph.
  Subject(const Document& document, const VerifyOptions& options, const Demand& first);

  [[nodiscard]] const Document& document() const { return document_; }
  [[nodiscard]] const VerifyOptions& options() const { return options_; }
  [[nodiscard]] const Graph& graph() const { return document_.graph; }
  /// Throws InputError if the document has none.
  [[nodiscard]] const Drawing& drawing() const;
  [[nodiscard]] Polyline line(EdgeId e) const { return {graph(), drawing(), e}; }

  /// The survey so far.
  [[nodiscard]] const Survey& survey();
  /// A survey that meets `demand`. It may replace the earlier one, and references to that.
  [[nodiscard]] const Survey& survey(const Demand& demand);
  /// Any other drawing, by the same engine.
  [[nodiscard]] Survey survey_of(const Drawing& drawing, const Demand& demand) const;

  /// A parameter's value, computed once; nothing outside its domain.
  [[nodiscard]] std::optional<std::int64_t> parameter(std::string_view name);

 private:
  const Document& document_;
  VerifyOptions options_;
  Demand demand_;
  std::optional<Survey> survey_;
  std::map<std::string_view, std::optional<std::int64_t>> parameters_;
};

/// A box whose ends are the wrong way round, or an edge that does not end on its vertices. Such a drawing
/// shows no graph, and every claim about it fails.
[[nodiscard]] std::optional<Witness> malformation(const Graph& graph, const Drawing& drawing);

}  // namespace certidraw
