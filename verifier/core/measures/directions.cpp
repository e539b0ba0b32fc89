#include <algorithm>

#include "measures/corners.hpp"
#include "measures/measures.hpp"

namespace certidraw {
namespace {

/// The direction of a piece, turned to point rightwards or straight up.
struct Slope {
  Number dx;
  Number dy;

  Slope(const Point& a, const Point& b)
      : dx(a < b ? b.x - a.x : a.x - b.x), dy(a < b ? b.y - a.y : a.y - b.y) {}
  friend std::strong_ordering operator<=>(const Slope& a, const Slope& b) {
    return a.dy * b.dx <=> b.dy * a.dx;
  }
  friend bool operator==(const Slope& a, const Slope& b) { return std::is_eq(a <=> b); }
};

/// The end of an edge, by the line on which it leaves its vertex.
struct Stub {
  Vertex vertex;
  const Point* at;
  Slope slope;
  bool rightward;

  [[nodiscard]] auto line() const { return std::tie(vertex, *at, slope); }
};

}  // namespace

Measured measure_slopes(Subject& subject, const Arithmetic&) {
  std::vector<Slope> slopes;
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const Polyline line = subject.line(e);
    for (int i = 1; i < line.size(); ++i) {
      if (line[i - 1] != line[i]) slopes.emplace_back(line[i - 1], line[i]);
    }
  }
  std::sort(slopes.begin(), slopes.end());
  return {Surd(std::unique(slopes.begin(), slopes.end()) - slopes.begin())};
}

Measured measure_segments(Subject& subject, const Arithmetic&) {
  std::int64_t segments = 0;
  std::vector<Stub> stubs;
  Corners corners;
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    corners.trace(subject.line(e));
    const int last = corners.size() - 1;
    if (last == 0) continue;
    segments += last;
    const auto add = [&](Vertex v, const Point& end, const Point& next) {
      stubs.push_back({v, &end, {end, next}, end < next});
    };
    add(subject.graph().edges[e].u, corners[0], corners[1]);
    add(subject.graph().edges[e].v, corners[last], corners[last - 1]);
  }
  // Two edges that leave one point of a vertex in opposite directions share a segment.
  std::sort(stubs.begin(), stubs.end(), [](const Stub& a, const Stub& b) { return a.line() < b.line(); });
  for (auto first = stubs.begin(); first != stubs.end();) {
    const auto last =
        std::find_if(first, stubs.end(), [&](const Stub& stub) { return stub.line() != first->line(); });
    const auto rightward = std::count_if(first, last, [](const Stub& stub) { return stub.rightward; });
    segments -= std::min(rightward, (last - first) - rightward);
    first = last;
  }
  return {Surd(segments)};
}

}  // namespace certidraw
