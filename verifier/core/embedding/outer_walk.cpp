#include "embedding/outer_walk.hpp"

#include <algorithm>

namespace certidraw {
namespace {

bool piece_holds(const Point& a, const Point& b, const Point& point) {
  return std::min(a, b) <= point && point <= std::max(a, b) &&
         (b.x - a.x) * (point.y - a.y) == (b.y - a.y) * (point.x - a.x);
}

/// Sorts the crossings on a simple polyline from its first point to its last.
void sort_along(const Polyline& line, std::vector<const Crossing*>& crossings) {
  auto first = crossings.begin();
  for (int i = 1; i < line.size() && crossings.end() - first > 1; ++i) {
    const auto last = std::partition(first, crossings.end(), [&](const Crossing* crossing) {
      return piece_holds(line[i - 1], line[i], crossing->point);
    });
    std::sort(first, last, [](const Crossing* a, const Crossing* b) { return a->point < b->point; });
    if (line[i] < line[i - 1]) std::reverse(first, last);
    first = last;
  }
}

/// The drawing with its crossings as nodes. Each edge has a run of stops, from its end u to its end v.
class Planarisation {
 public:
  Planarisation(const Graph& graph, const Drawing& drawing, const Survey& survey) : stops_(graph.m()) {
    std::vector<std::vector<const Crossing*>> along(graph.m());
    for (const Crossing& crossing : survey.crossings) {
      for (const Arm& arm : crossing.star) {
        if (arm.forward) along[arm.edge].push_back(&crossing);
      }
    }
    for (EdgeId e = 0; e < graph.m(); ++e) {
      sort_along(Polyline(graph, drawing, e), along[e]);
      stops_[e].resize(along[e].size() + 2);
    }
    std::map<std::pair<const Crossing*, EdgeId>, std::size_t> rank;
    for (EdgeId e = 0; e < graph.m(); ++e) {
      for (std::size_t i = 0; i < along[e].size(); ++i) rank[{along[e][i], e}] = i + 1;
    }
    for (const Crossing& crossing : survey.crossings)
      link(crossing.star, [&](const Arm& arm) { return rank.at({&crossing, arm.edge}); });
    for (const Star& star : survey.rotations) link(star, [&](const Arm& arm) { return end_stop(arm); });
  }

  /// From an arm at a vertex, along the face on its left.
  [[nodiscard]] std::vector<Arm> way_from(const Arm& start) const {
    std::vector<Arm> way;
    for (Dart dart{start, end_stop(start)};;) {
      const std::vector<Stop>& stops = stops_[dart.arm.edge];
      const std::size_t next = dart.arm.forward ? dart.stop + 1 : dart.stop - 1;
      dart = dart.arm.forward ? stops[next].after_forward : stops[next].after_backward;
      way.push_back(dart.arm);
      if (next == 0 || next + 1 == stops.size()) return way;
    }
  }

 private:
  struct Dart {
    Arm arm;
    std::size_t stop = 0;  // of the arm's edge
  };
  /// Where the face on the left goes on, for one who arrives along the edge in either direction.
  struct Stop {
    Dart after_forward;
    Dart after_backward;
  };

  [[nodiscard]] std::size_t end_stop(const Arm& arm) const {
    return arm.forward ? 0 : stops_[arm.edge].size() - 1;
  }

  template <typename StopOf>
  void link(const Star& star, StopOf stop_of) {
    for (std::size_t i = 0; i < star.size(); ++i) {
      const Arm& back = star[(i + 1) % star.size()];
      Stop& stop = stops_[back.edge][stop_of(back)];
      (back.forward ? stop.after_backward : stop.after_forward) = Dart{star[i], stop_of(star[i])};
    }
  }

  std::vector<std::vector<Stop>> stops_;
};

}  // namespace

OuterWalk outer_walk(const Graph& graph, const Drawing& drawing, const Survey& survey) {
  const Planarisation plane(graph, drawing, survey);
  OuterWalk walk;
  for (const Star& star : survey.rotations) {
    for (const Arm& arm : star) {
      if (arm.outside) walk[arm] = plane.way_from(arm);
    }
  }
  return walk;
}

}  // namespace certidraw
