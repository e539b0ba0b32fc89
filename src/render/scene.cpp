#include "render/scene.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "render/frame.hpp"
#include "render/labels.hpp"
#include "render/segment_colours.hpp"
#include "subject/subject.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr Colour kInk = 0x1B2A41;
constexpr Colour kEdgeGrey = 0x66758A;
constexpr Colour kGridGrey = 0xE3E7ED;
constexpr Colour kCrossingAmber = 0xE08A00;
constexpr Colour kWitnessRed = 0xD7191C;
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

class Composer {
 public:
  Composer(const Document& document, const Output& output)
      : document_(document),
        graph_(document.graph),
        output_(output),
        options_(output.picture),
        circle_(document.drawing ? Drawing{} : round_a_circle(document)),
        drawing_(document.drawing ? *document.drawing : circle_),
        frame_(drawing_, options_),
        blamed_vertices_(graph_.n),
        blamed_edges_(graph_.m()),
        fineness_(graph_.n <= 50     ? 1
                  : graph_.n <= 1000 ? 0.8
                                     : 0.55) {}

  Scene compose() && {
    describe();
    if (options_.grid && document_.drawing) add_grid();
    collect_witnesses();
    add_edges();
    add_vertices();
    if (document_.drawing) add_crossings();
    for (const Place& place : rings_) scene_.marks.push_back({place, 9, kWitnessRed, true, 0, "witness"});
    if (options_.labels) add_labels();
    settle_canvas();
    if (!exact_ && document_.drawing) output_.warn("the picture rounds coordinates; JSON keeps them exact");
    return std::move(scene_);
  }

 private:
  Place place(const Point& point) {
    exact_ = exact_ && frame_.is_exact(point);
    return frame_(point);
  }

  [[nodiscard]] std::string label(Vertex v) const {
    return document_.labels.empty() || document_.labels[v].empty() ? document_.name(v).text
                                                                   : document_.labels[v];
  }

  void describe() {
    std::string line = fmt::format("{} {}, {} edge{}", graph_.n, graph_.n == 1 ? "vertex" : "vertices",
                                   graph_.m(), graph_.m() == 1 ? "" : "s");
    if (!document_.drawing) line += "; not drawn, but set round a circle";
    if (document_.drawing && !document_.drawer.empty()) line += "; drawn by " + document_.drawer;
    notes_.emplace_back(line + '.', kEdgeGrey);
    if (const std::string note = frame_.stretch_note(); !note.empty()) notes_.emplace_back(note, kEdgeGrey);
  }

  void add_grid() {
    auto [lines, note] = frame_.grid();
    for (auto& line : lines) scene_.strokes.push_back({std::move(line), kGridGrey, 0.6});
    notes_.emplace_back(note, kEdgeGrey);
  }

  std::optional<Place> blame(const Witness& witness) {
    for (const Vertex v : witness.vertices) blamed_vertices_[v] = true;
    for (const EdgeId e : witness.edges) blamed_edges_[e] = true;
    if (witness.point && document_.drawing) return rings_.emplace_back(frame_(*witness.point));
    if (!witness.vertices.empty()) return frame_(drawing_.point(witness.vertices[0]));
    if (witness.edges.empty()) return std::nullopt;
    const Polyline line(graph_, drawing_, witness.edges[0]);
    return frame_({(line[0].x + line[1].x) / 2, (line[0].y + line[1].y) / 2});
  }

  void collect_witnesses() {
    if (options_.witness) {
      (void)blame(*options_.witness);
      notes_.emplace_back(show(*options_.witness, document_), kWitnessRed);
    }
    if (!options_.report) return;
    std::string holding;
    for (const CheckedClaim& claim : options_.report->claims) {
      scene_.witnesses.push_back(claim.outcome.witness ? blame(*claim.outcome.witness) : std::nullopt);
      if (claim.outcome.verdict == Verdict::holds) {
        holding += (holding.empty() ? "Holds: " : ", ") + claim.claim;
      } else {
        notes_.emplace_back(show(claim, document_), claim.outcome.witness ? kWitnessRed : kCrossingAmber);
      }
    }
    if (!holding.empty()) notes_.emplace_back(holding + '.', kEdgeGrey);
  }

  [[nodiscard]] bool is_about_segments() const {
    const auto mentions = [](const std::string& claim) {
      return claim.find("segments") != std::string::npos;
    };
    const Report* report = options_.report;
    return document_.drawing && drawing_.routed_count() == 0 && !drawing_.has_boxes() &&
           (std::any_of(document_.claims.begin(), document_.claims.end(), mentions) ||
            (report && std::any_of(report->claims.begin(), report->claims.end(),
                                   [&](const auto& c) { return mentions(c.claim); })));
  }

  void add_edges() {
    const std::vector<Colour> colours =
        is_about_segments() ? segment_colours(graph_, drawing_) : std::vector<Colour>();
    if (!colours.empty()) notes_.emplace_back("Each segment has its own colour.", kEdgeGrey);
    for (const bool blamed : {false, true}) {
      for (EdgeId e = 0; e < graph_.m(); ++e) {
        if (blamed_edges_[e] != blamed) continue;
        const auto [u, v] = graph_.edges[e];
        Stroke stroke{{},
                      blamed            ? kWitnessRed
                      : colours.empty() ? kEdgeGrey
                                        : colours[e],
                      blamed ? 2.6 : (colours.empty() ? 1.4 : 2.6) * fineness_,
                      document_.name(u).text + " – " + document_.name(v).text};
        const Polyline line(graph_, drawing_, e);
        for (int i = 0; i < line.size(); ++i) stroke.points.push_back(place(line[i]));
        scene_.strokes.push_back(std::move(stroke));
      }
    }
  }

  /// Mark v is vertex v.
  void add_vertices() {
    for (Vertex v = 0; v < graph_.n; ++v) {
      const Place at = place(drawing_.point(v));
      const double length = drawing_.is_box(v) ? place({drawing_.right(v), drawing_.point(v).y}).x - at.x : 0;
      std::string title = document_.name(v).text;
      if (const std::string shown = label(v); shown != title && !trim(shown).empty()) title += ": " + shown;
      scene_.marks.push_back({at, blamed_vertices_[v] ? 4.5 : 3.6 * fineness_,
                              blamed_vertices_[v] ? kWitnessRed : kInk, false, std::max(length, 0.0),
                              std::move(title)});
    }
  }

  void add_crossings() {
    const auto proves_planar = [](const CheckedClaim& c) {
      return c.claim == "planar" && c.outcome.verdict == Verdict::holds;
    };
    if (options_.report &&
        std::any_of(options_.report->claims.begin(), options_.report->claims.end(), proves_planar))
      return;
    if (malformation(graph_, drawing_)) return;
    const Survey survey = survey_by_sweep(graph_, drawing_, {.crossing_limit = kMostCrossings});
    if (survey.crossings.empty()) return;
    for (const Crossing& crossing : survey.crossings) {
      scene_.marks.push_back({frame_(crossing.point), 3.2 * fineness_, kCrossingAmber, true, 0, "crossing"});
    }
    notes_.emplace_back(survey.complete && !survey.fault ? "Amber rings mark the crossings."
                                                         : "Amber rings mark the leftmost crossings.",
                        kEdgeGrey);
  }

  void add_labels() {
    std::vector<Vertex> queue;
    for (const bool blamed : {true, false}) {
      for (Vertex v = 0; v < graph_.n; ++v) {
        if (blamed_vertices_[v] == blamed && !trim(label(v)).empty()) queue.push_back(v);
      }
      // The ends of a witness's edges are named in its message, so they come next.
      for (EdgeId e = 0; e < graph_.m() && blamed; ++e) {
        if (blamed_edges_[e]) queue.insert(queue.end(), {graph_.edges[e].u, graph_.edges[e].v});
      }
      if (graph_.n > kMostLabels) break;
    }
    if (graph_.n > kMostLabels) notes_.emplace_back("Too many vertices to label.", kEdgeGrey);
    if (queue.empty()) return;
    LabelPlacer placer(scene_, frame_.size());
    std::vector<bool> done(graph_.n);
    int hidden = 0;
    for (const Vertex v : queue) {
      if (done[v]) continue;
      done[v] = true;
      const std::string text = printable(trim(label(v)).empty() ? document_.name(v).text : label(v), 40);
      auto caption =
          placer.place(scene_.marks[v], {{}, text, fineness_ == 1 ? 12.0 : 10.0, scene_.marks[v].colour});
      hidden += caption ? 0 : 1;
      if (caption) scene_.texts.push_back(*std::move(caption));
    }
    if (hidden > 0)
      notes_.emplace_back(fmt::format("No room for {} label{}; SVG and HTML show names on hover.", hidden,
                                      hidden == 1 ? "" : "s"),
                          kEdgeGrey);
  }

  /// Makes room for the labels, puts the notes underneath, and moves all by a whole number of points.
  void settle_canvas() {
    constexpr double kMargin = 16;
    Place low;
    Place high = frame_.size();
    for (const auto& [at, text, size, colour, downwards] : scene_.texts) {
      const double length = text_width(text, size);
      low = {std::min(low.x, at.x), std::min(low.y, at.y - (downwards ? 0 : size))};
      high = {std::max(high.x, at.x + (downwards ? size : length)),
              std::max(high.y, at.y + (downwards ? length : 0))};
    }
    high.x = std::max(high.x, low.x + 360);
    const double size = std::max(11.0, std::round((high.x - low.x) / 110));
    high.y += size;
    for (const auto& [note, colour] : notes_) {
      const std::string whole = printable(note, 600);
      for (const std::string_view word : split(whole, " ")) {
        if (word.data() == whole.data() ||
            text_width(scene_.texts.back().text + ' ' + std::string(word), size) > high.x - low.x) {
          scene_.texts.push_back({{low.x, high.y += 1.35 * size}, printable(word, 48), size, colour});
        } else {
          scene_.texts.back().text.append(" ").append(word);
        }
      }
    }
    const Place shift{std::ceil(kMargin - low.x), std::ceil(kMargin - low.y)};
    const auto move = [&](Place& at) { at = {at.x + shift.x, at.y + shift.y}; };
    for (Stroke& stroke : scene_.strokes) std::for_each(stroke.points.begin(), stroke.points.end(), move);
    for (Mark& mark : scene_.marks) move(mark.at);
    for (Caption& caption : scene_.texts) move(caption.at);
    for (auto& witness : scene_.witnesses) {
      if (witness) move(*witness);
    }
    scene_.width = std::ceil(high.x + shift.x + kMargin);
    scene_.height = std::ceil(high.y + shift.y + kMargin);
  }

  const Document& document_;
  const Graph& graph_;
  const Output& output_;
  const PictureOptions& options_;
  Drawing circle_;
  const Drawing& drawing_;
  Frame frame_;
  std::vector<bool> blamed_vertices_;
  std::vector<bool> blamed_edges_;
  double fineness_;
  std::vector<Place> rings_;
  std::vector<std::pair<std::string, Colour>> notes_;
  bool exact_ = true;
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
