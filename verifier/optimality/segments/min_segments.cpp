// A planar straight-line drawing has a segment for every two vertices of odd degree, and one more for each
// corner (forced_corners.hpp). Components do not share segments. So the least number lies in a range, summed
// over the components: from what is *needed* by a lower bound, to what is *enough* by a theorem, a search or
// the drawing itself. The claim holds at the lower end, fails above the upper, and is undecided in between.

#include "optimality/segments/min_segments.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "claims/components.hpp"
#include "claims/named.hpp"
#include "claims/verify.hpp"
#include "optimality/segments/corner_search.hpp"
#include "optimality/segments/forced_corners.hpp"

namespace certidraw {
namespace {

constexpr double kSearchSeconds = 60;

std::int64_t count(const Document& document, const char* measure) {
  return evaluate(document, measure).value().exact.value().to_int64().value();
}

/// The segments of one component in the user's drawing.
std::int64_t segments_drawn(const Component& part, const Drawing& whole) {
  Drawing drawing;
  for (const Vertex v : part.vertices) drawing.add_vertex(whole.point(v));
  return count({.graph = part.graph, .drawing = std::move(drawing)}, "segments");
}

int half_of_odd(const Graph& graph) {
  std::vector<bool> odd(graph.n);
  for (const auto [u, v] : graph.edges) odd[u].flip(), odd[v].flip();
  return static_cast<int>(std::count(odd.begin(), odd.end(), true) / 2);
}

/// What is known of the least number of segments.
struct SegmentRange {
  std::int64_t needed = 0;
  std::int64_t enough = 0;
  std::vector<std::string_view> arguments;
  bool out_of_time = false;

  void add(std::int64_t least, std::int64_t most, std::string_view argument) {
    needed += least;
    enough += most;
    if (std::find(arguments.begin(), arguments.end(), argument) == arguments.end())
      arguments.push_back(argument);
  }

  [[nodiscard]] std::string reason() const {
    std::string text;
    for (const std::string_view argument : arguments)
      text += fmt::format("{}{}", text.empty() ? "" : "; ", argument);
    return text;
  }
};

SegmentRange least_segments(const Graph& graph, const Drawing& drawing, double seconds) {
  const auto deadline = std::chrono::steady_clock::now() +
                        std::chrono::microseconds(static_cast<std::int64_t>(std::min(seconds, 1e9) * 1e6));
  SegmentRange range;
  for (const Component& part : components(graph)) {
    if (part.graph.m() == 0) continue;
    const int ends = half_of_odd(part.graph);
    const ForcedCorners forced = forced_corners(part.graph);
    const std::int64_t needed = ends + forced.corners;
    const std::int64_t enough = forced.suffice ? needed : segments_drawn(part, drawing);
    if (needed == enough || !can_search_corners(part.graph)) {
      range.add(needed, enough, forced.argument);
      continue;
    }
    const auto [corners, complete] = search_corners(part.graph, static_cast<int>(enough - ends), deadline);
    range.add(complete ? ends + corners : needed, ends + corners,
              complete || ends + corners < enough ? "exhaustive search" : forced.argument);
    range.out_of_time = range.out_of_time || !complete;
  }
  return range;
}

}  // namespace

Outcome check_min_segments(Subject& subject) {
  // Crossings or bends could undercut every bound. Without them the graph is also simple.
  for (const auto check : {check_straight, check_planar}) {
    if (Outcome outcome = check(subject); outcome.verdict != Verdict::holds) return outcome;
  }
  if (subject.graph().m() == 0) return {Verdict::holds, {}, "there is no edge"};
  const std::int64_t drawn = count(subject.document(), "segments");
  const SegmentRange range = least_segments(subject.graph(), subject.drawing(),
                                            subject.options().time_limit.value_or(kSearchSeconds));
  if (drawn < range.needed) throw std::logic_error("a drawing has fewer segments than its lower bound");
  if (drawn == range.needed) return {Verdict::holds, {}, range.reason()};
  if (drawn > range.enough) {
    return Outcome::fails(
        {.kind = "fewer-segments",
         .detail = fmt::format("it has {}, and {} suffice ({})", drawn, range.enough, range.reason())});
  }
  return Outcome::undecided(fmt::format("{}the least number of segments is between {} ({}) and {}",
                                        range.out_of_time ? "the time ran out in the search; " : "",
                                        range.needed, range.reason(), drawn));
}

}  // namespace certidraw
