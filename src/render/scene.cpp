// Composes the one scene that every picture format paints: frames and shapes, edges and arrowheads, vertices,
// the rings round faults, labels, and notes.
#include "render/scene.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "claims/claim.hpp"
#include "render/edge_figure.hpp"
#include "render/faults.hpp"
#include "render/labels.hpp"
#include "render/segment_colours.hpp"
#include "subject/subject.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr Colour kInk = 0x1B2A41;
constexpr Colour kEdgeGrey = 0x66758A;
constexpr Colour kFaintGrey = 0xB9C2CE;
constexpr Colour kGridGrey = 0xE3E7ED;
constexpr Colour kFrameBlue = 0x6E9BC8;
constexpr int kMostLabels = 20000;
constexpr int kMostCrossings = 5000;

Drawing round_a_circle(const Document& document) {
  const int n = document.graph.n;
  Drawing drawing{std::vector<Point>(n)};
  for (int i = 0; i < n; ++i) {
    const double angle = 2 * std::numbers::pi * i / n;
    drawing.point(document.order ? (*document.order)[i] : i) = {std::lround(100.0 * n * std::sin(angle)),
                                                                std::lround(100.0 * n * std::cos(angle))};
  }
  return drawing;
}

/// A line of a report as a claim. "same-graph" is none that a user could ask for.
std::optional<Claim> claim_in(const CheckedClaim& checked) {
  try {
    return Claim(checked.claim);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

class Composer {
 public:
  Composer(const Document& document, const Output& output)
      : document_(document),
        graph_(document.graph),
        output_(output),
        options_(output.picture),
        circle_(document.drawing ? Drawing{} : round_a_circle(document)),
        drawing_(document.drawing ? *document.drawing : circle_),
        frame_(document, drawing_, options_),
        faults_(mark_faults(document, drawing_, frame_, options_)),
        fineness_(graph_.n <= 50     ? 1
                  : graph_.n <= 1000 ? 0.8
                                     : 0.55) {}

  Scene compose() && {
    describe();
    if (options_.grid && document_.drawing) add_grid();
    notes_.insert(notes_.end(), faults_.notes.begin(), faults_.notes.end());
    scene_.witnesses = faults_.firsts;
    add_frames();
    add_edges();
    add_vertices();
    if (document_.drawing) add_crossings();
    scene_.marks.insert(scene_.marks.end(), faults_.rings.begin(), faults_.rings.end());
    if (options_.labels) add_labels();
    settle_canvas(scene_, frame_.size(), notes_);
    if (document_.drawing && drawing_.is_plain() && !frame_.is_exact(drawing_))
      output_.warn("the picture rounds coordinates; JSON keeps them exact");
    return std::move(scene_);
  }

 private:
  void note(std::string text) { notes_.push_back({std::move(text), kNoteGrey}); }

  [[nodiscard]] std::string label(Vertex v) const { return label_of(document_, v); }

  void describe() {
    std::string line = fmt::format("{} {}, {} edge{}", graph_.n, graph_.n == 1 ? "vertex" : "vertices",
                                   graph_.m(), graph_.m() == 1 ? "" : "s");
    if (!document_.drawing) line += "; not drawn, but set round a circle";
    if (document_.drawing && !document_.drawer.empty()) line += "; drawn by " + document_.drawer;
    note(line + '.');
    if (const std::string stretch = frame_.stretch_note(); !stretch.empty()) note(stretch);
  }

  void add_grid() {
    auto [lines, spacing] = frame_.grid();
    for (auto& line : lines)
      scene_.strokes.push_back({.path = {std::move(line), {false}}, .colour = kGridGrey, .width = 0.6});
    note(spacing);
  }

  [[nodiscard]] bool is_about_segments() const {
    if (!document_.drawing || drawing_.routed_count() > 0 || drawing_.has_boxes()) return false;
    std::vector<CheckedClaim> claims =
        options_.report ? options_.report->claims : std::vector<CheckedClaim>();
    for (const std::string& claim : document_.claims) claims.push_back({claim});
    return std::any_of(claims.begin(), claims.end(), [](const CheckedClaim& checked) {
      const auto claim = claim_in(checked);
      return claim && (claim->mentions("segments") || *claim == Claim("min-segments"));
    });
  }

  void add_frames() {
    for (int group = 0; group < std::ssize(document_.groups); ++group) {
      const Box* box = drawing_.frame(group);
      if (!box) continue;
      const auto& [name, label, parent] = document_.groups[group];
      const Colour colour = faults_.groups[group] ? kWitnessRed : kFrameBlue;
      const Region region = frame_.region(*box);
      scene_.panels.push_back(
          {.region = region, .colour = colour, .width = 1, .title = name.text, .is_frame = true});
      if (!options_.labels) continue;
      if (auto caption =
              frame_label(region, printable(label.empty() ? name.text : label, kLongestLabel), colour))
        scene_.texts.push_back(*std::move(caption));
    }
  }

  void add_edge(EdgeId e, Colour colour, double width) {
    const auto [u, v] = graph_.edges[e];
    EdgeFigure figure = figure_of(graph_, drawing_, e, frame_);
    // Where nodes count as their centres, what an edge does under its own nodes matters too.
    if (options_.report && options_.report->nodes == NodeModel::points)
      scene_.strokes.push_back({.path = std::move(figure.whole), .colour = kFaintGrey, .width = width / 2});
    for (CanvasPath& joint : figure.joints)
      scene_.strokes.push_back({.path = std::move(joint), .colour = colour, .width = width / 3});
    const double setback = drawing_.shape(v) ? 0 : dot_radius(v);
    auto head =
        document_.directed ? arrowhead(figure.visible, 5 * fineness_ + 2.5 * width, setback) : std::nullopt;
    scene_.strokes.push_back(
        {std::move(figure.visible), colour, width,
         document_.name(u).text + (document_.directed ? " → " : " – ") + document_.name(v).text});
    if (head)
      scene_.strokes.push_back({.path = *std::move(head), .colour = colour, .width = 0, .filled = true});
  }

  void add_edges() {
    const std::vector<Colour> colours =
        is_about_segments() ? segment_colours(graph_, drawing_) : std::vector<Colour>();
    if (!colours.empty()) note("Each segment has its own colour.");
    for (EdgeId e = 0; e < graph_.m(); ++e) {
      if (!faults_.edges[e])
        add_edge(e, colours.empty() ? kEdgeGrey : colours[e], (colours.empty() ? 1.4 : 2.6) * fineness_);
    }
    // The witnesses go on top; many of them would blot the picture if they were as bold as a few.
    constexpr int kFew = 8;
    const double width =
        std::count(faults_.edges.begin(), faults_.edges.end(), true) <= kFew ? 2.6 : 1.6 * fineness_;
    for (EdgeId e = 0; e < graph_.m(); ++e) {
      if (faults_.edges[e]) add_edge(e, kWitnessRed, width);
    }
  }

  [[nodiscard]] double dot_radius(Vertex v) const { return faults_.vertices[v] ? 4.5 : 3.6 * fineness_; }

  /// The vertex's shape, unless it has none that can be seen.
  [[nodiscard]] std::optional<Region> region_of(Vertex v) const {
    if (!drawing_.shape(v)) return std::nullopt;
    Region region = frame_.region(drawing_.point(v), *drawing_.shape(v));
    return std::max(region.radii.x, region.radii.y) < 1 ? std::nullopt : std::optional(std::move(region));
  }

  /// A disc or bar; for a shape, one that covers it, so that a label can be set beside it.
  [[nodiscard]] Mark mark_of(Vertex v) const {
    Mark mark{.at = frame_(drawing_.point(v)),
              .radius = dot_radius(v),
              .colour = faults_.vertices[v] ? kWitnessRed : kInk};
    if (drawing_.is_box(v))
      mark.length = std::max(0.0, frame_({drawing_.right(v), drawing_.point(v).y}).x - mark.at.x);
    if (const auto region = region_of(v)) {
      mark.radius = region->radii.y;
      mark.length = 2 * std::max(0.0, region->radii.x - mark.radius);
      mark.at.x -= mark.length / 2;
    }
    mark.title = document_.name(v).text;
    if (const std::string shown = label(v); shown != mark.title && !trim(shown).empty())
      mark.title += ": " + shown;
    return mark;
  }

  void add_vertices() {
    for (Vertex v = 0; v < graph_.n; ++v) {
      Mark mark = mark_of(v);
      if (auto region = region_of(v)) {
        scene_.panels.push_back(
            {*std::move(region), mark.colour, faults_.vertices[v] ? 2 : 1.1, std::move(mark.title)});
      } else {
        scene_.marks.push_back(std::move(mark));
      }
    }
  }

  /// Whether the report shows that there are no crossings, or has them among its witnesses.
  [[nodiscard]] bool report_covers_crossings() const {
    if (!options_.report) return false;
    const auto& claims = options_.report->claims;
    return std::any_of(claims.begin(), claims.end(), [](const CheckedClaim& checked) {
      const bool is_settled = checked.outcome.verdict == Verdict::holds || !checked.outcome.others.empty();
      const auto claim = claim_in(checked);
      return is_settled && claim && claim->implies_planar();
    });
  }

  void add_crossings() {
    if (!drawing_.is_plain() || report_covers_crossings() || malformation(graph_, drawing_)) return;
    const Survey survey = survey_by_sweep(graph_, drawing_, {.crossing_limit = kMostCrossings});
    if (survey.crossings.empty()) return;
    for (const Crossing& crossing : survey.crossings) {
      scene_.marks.push_back({.at = frame_(crossing.point),
                              .radius = 3.2 * fineness_,
                              .colour = kDoubtAmber,
                              .hollow = true,
                              .title = "crossing"});
    }
    note(survey.complete && !survey.fault ? "Amber rings mark the crossings."
                                          : "Amber rings mark the leftmost crossings.");
  }

  /// The vertices to label, each once. Those that the witnesses' messages name choose their places first.
  [[nodiscard]] std::vector<Vertex> labelling_order() const {
    std::vector<Vertex> order;
    std::vector<bool> listed(graph_.n);
    const auto add = [&](Vertex v) {
      if (!listed[v]) order.push_back(v);
      listed[v] = true;
    };
    for (Vertex v = 0; v < graph_.n; ++v) {
      if (faults_.vertices[v]) add(v);
    }
    for (EdgeId e = 0; e < graph_.m(); ++e) {
      if (!faults_.edges[e]) continue;
      add(graph_.edges[e].u);
      add(graph_.edges[e].v);
    }
    for (Vertex v = 0; v < graph_.n && graph_.n <= kMostLabels; ++v) {
      if (!trim(label(v)).empty()) add(v);
    }
    return order;
  }

  void add_labels() {
    if (graph_.n > kMostLabels) note("Too many vertices to label.");
    std::optional<LabelPlacer> placer;
    const auto turning =
        has_even_edges(document_) ? LabelPlacer::Turning::last_resort : LabelPlacer::Turning::preferred;
    int hidden = 0;
    for (const Vertex v : labelling_order()) {
      const std::string text = trim(label(v)).empty() ? document_.name(v).text : label(v);
      const Mark mark = mark_of(v);
      const auto region = region_of(v);
      const auto inside = region ? label_inside(*region, text, mark.colour) : std::vector<Caption>();
      scene_.texts.insert(scene_.texts.end(), inside.begin(), inside.end());
      if (!inside.empty()) continue;
      if (!placer) placer.emplace(scene_, frame_.size(), turning);
      auto beside = placer->place(
          mark, {{}, printable(text, kLongestLabel), fineness_ == 1 ? 12.0 : 10.0, mark.colour});
      hidden += beside ? 0 : 1;
      if (beside) scene_.texts.push_back(*std::move(beside));
    }
    if (hidden > 0)
      note(fmt::format("No room for {} label{}; SVG and HTML show names on hover.", hidden,
                       hidden == 1 ? "" : "s"));
  }

  const Document& document_;
  const Graph& graph_;
  const Output& output_;
  const PictureOptions& options_;
  Drawing circle_;
  const Drawing& drawing_;
  Frame frame_;
  MarkedFaults faults_;
  double fineness_;  // scales lines and dots down as the graph grows
  std::vector<Footnote> notes_;
  Scene scene_;
};

}  // namespace

Scene compose(const Document& document, const Output& output) { return Composer(document, output).compose(); }

std::string brief(double value) {
  std::string text = fmt::format("{:.3f}", value);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

}  // namespace certidraw
