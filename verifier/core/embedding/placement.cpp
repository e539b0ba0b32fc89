// Finds the face in which each island lies, by looking left from its leftmost point (de Berg et al.,
// Computational Geometry, section 2.3). What is seen there is an inner walk of another island, which then
// encloses this one; or that island's outline, and then both lie in the same face; or nothing.
//
// Every ray runs an infinitesimal above its row. So it misses vertices, boxes, bends, crossings and level
// pieces, and meets only *slopes*: pieces that are not level, with their lower end but not their upper.

#include "embedding/placement.hpp"

#include <algorithm>
#include <optional>

namespace certidraw::embedding {
namespace {

struct Slope {
  EdgeId edge;
  int piece;  // as in Planarisation::Stop
  const Point* low;
  const Point* high;
  bool rises;  // on the way from u to v
};

/// Where a slope passes just above a row.
struct Hit {
  Slope slope;
  Number y;
  Number x;
  Number lean;  // dx/dy

  [[nodiscard]] bool is_right_of(const Hit& other) const {
    return x != other.x ? x > other.x : lean > other.lean;
  }
};

Hit hit_at(const Slope& slope, const Number& y) {
  const Number lean = (slope.high->x - slope.low->x) / (slope.high->y - slope.low->y);
  return {slope, y, slope.low->x + (y - slope.low->y) * lean, lean};
}

struct Island {
  Placement placement;
  const Point* leftmost;
  bool has_outer_vertex = false;
  std::optional<Hit> shore;  // the rightmost of its own lowest slopes
  std::optional<Hit> seen;   // the nearest slope to the left of its leftmost point
};

class Locator {
 public:
  Locator(const Graph& graph, const Drawing& drawing, const Survey& survey, const Planarisation& plane,
          View view)
      : plane_(plane),
        view_(view),
        walk_of_(plane.dart_count(), kNone),
        island_of_(plane.dart_count(), kNone) {
    name_walks();
    for (Vertex v = 0; v < graph.n; ++v) {
      Island& island = island_with(v, drawing.point(v), survey.rotations[v]);
      if (drawing.point(v) < *island.leftmost) island.leftmost = &drawing.point(v);
      island.has_outer_vertex = island.has_outer_vertex || survey.on_outer_face[v];
    }
    for (EdgeId e = 0; e < graph.m(); ++e) add_edge(e, Polyline(graph, drawing, e));
  }

  std::vector<Placement> run() && {
    std::vector<Island*> unplaced;
    for (Island& island : islands_) {
      if (island.shore) island.placement.outline = walk_right_of(*island.shore);
      if (!island.has_outer_vertex) unplaced.push_back(&island);
    }
    look_left(unplaced);
    // The island that is seen reaches further left, and so is placed first.
    std::sort(unplaced.begin(), unplaced.end(),
              [](const Island* a, const Island* b) { return *a->leftmost < *b->leftmost; });
    for (Island* island : unplaced) {
      if (!island->seen) continue;
      const Dart walk = walk_right_of(*island->seen);
      const Placement& neighbour = islands_[island_of_[walk]].placement;
      island->placement.enclosure = walk == neighbour.outline ? neighbour.enclosure : walk;
    }
    std::vector<Placement> result;
    result.reserve(islands_.size());
    for (const Island& island : islands_) result.push_back(island.placement);
    return result;
  }

 private:
  void name_walks() {
    for (Dart least = 0; least < plane_.dart_count(); ++least) {
      for (Dart dart = least; walk_of_[dart] == kNone; dart = plane_.next_along_face(dart))
        walk_of_[dart] = least;
    }
  }

  /// The island of a vertex; a new one if this is its first.
  Island& island_with(Vertex v, const Point& point, const Star& star) {
    if (star.empty()) return islands_.emplace_back(Island{{v}, &point});
    const Dart start = plane_.dart_at_vertex(star.front());
    if (island_of_[start] != kNone) return islands_[island_of_[start]];
    for (std::vector<Dart> stack{start}; !stack.empty();) {
      const Dart dart = stack.back();
      stack.pop_back();
      if (island_of_[dart] != kNone) continue;
      island_of_[dart] = static_cast<int>(islands_.size());
      stack.push_back(twin(dart));
      stack.push_back(plane_.clockwise(dart));
    }
    // An island without a slope is a path, and has no other walk than this.
    return islands_.emplace_back(Island{{v, walk_of_[start]}, &point});
  }

  void add_edge(EdgeId e, const Polyline& line) {
    Island& island = islands_[island_of_[plane_.forward_dart(e, 0)]];
    for (int i = 1; i < line.size(); ++i) {
      if (line[i] < *island.leftmost) island.leftmost = &line[i];
      if (line[i].y == line[i - 1].y) continue;
      const bool rises = line[i].y > line[i - 1].y;
      const Slope slope{e, i, &line[rises ? i - 1 : i], &line[rises ? i : i - 1], rises};
      slopes_.push_back(slope);
      if (island.shore && island.shore->y < slope.low->y) continue;
      Hit hit = hit_at(slope, slope.low->y);
      if (!island.shore || hit.y < island.shore->y || hit.is_right_of(*island.shore))
        island.shore = std::move(hit);
    }
  }

  void look_left(std::vector<Island*> islands) const {
    std::sort(islands.begin(), islands.end(),
              [](const Island* a, const Island* b) { return a->leftmost->y < b->leftmost->y; });
    for (const Slope& slope : slopes_) {
      const auto [left, right] = std::minmax(slope.low->x, slope.high->x);
      auto next = std::partition_point(islands.begin(), islands.end(), [&](const Island* island) {
        return island->leftmost->y < slope.low->y;
      });
      for (; next != islands.end() && (*next)->leftmost->y < slope.high->y; ++next) {
        const Point& eye = *(*next)->leftmost;
        std::optional<Hit>& seen = (*next)->seen;
        if (left >= eye.x || (seen && right < seen->x)) continue;
        Hit hit = hit_at(slope, eye.y);
        if (hit.x < eye.x && (!seen || hit.is_right_of(*seen))) seen = std::move(hit);
      }
    }
  }

  /// The walk along the face that lies to the right of a hit on the page.
  [[nodiscard]] Dart walk_right_of(const Hit& hit) const {
    const Slope& slope = hit.slope;
    const auto comes_before_hit = [&](const Planarisation::Stop& stop) {
      if (stop.piece != slope.piece) return stop.piece < slope.piece;
      return (stop.crossing->point.y <= hit.y) == slope.rises;
    };
    const std::span<const Planarisation::Stop> stops = plane_.stops(slope.edge);
    const auto stretch = std::partition_point(stops.begin(), stops.end(), comes_before_hit) - stops.begin();
    const Dart forward = plane_.forward_dart(slope.edge, static_cast<int>(stretch));
    // That face is on the left of one who walks down; in a mirror, of one who walks up.
    const Dart down = slope.rises ? twin(forward) : forward;
    return walk_of_[view_ == View::as_drawn ? down : twin(down)];
  }

  const Planarisation& plane_;
  View view_;
  std::vector<Dart> walk_of_;   // by dart
  std::vector<int> island_of_;  // by dart
  std::vector<Island> islands_;
  std::vector<Slope> slopes_;
};

}  // namespace

std::vector<Placement> placements(const Graph& graph, const Drawing& drawing, const Survey& survey,
                                  const Planarisation& plane, View view) {
  return Locator(graph, drawing, survey, plane, view).run();
}

}  // namespace certidraw::embedding
