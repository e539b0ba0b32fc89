// The definitions of a fault, a crossing, a rotation and the outer face, applied to every pair of *strokes*:
// vertices, boxes and straight pieces of edges. It is slow, and shares no code with the engines that it
// tests.

#pragma once

#include <algorithm>
#include <map>
#include <set>

#include "model/drawing.hpp"

/// For tests only: the definitions, pair by pair, in plain rational arithmetic and without CGAL.
namespace certidraw::oracle {

inline Number cross(const Point& o, const Point& a, const Point& b) {
  return (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);
}

/// Whether direction o→a comes before o→b, counter-clockwise from just past straight down.
inline bool turns_before(const Point& o, const Point& a, const Point& b) {
  return (o < a) != (o < b) ? o < a : cross(o, a, b) > 0;
}

/// A piece of an edge, a box, or a point vertex (a == b).
struct Stroke {
  Point a;
  Point b;
  EdgeId edge;
  int index;  // along the edge; or the vertex

  [[nodiscard]] bool holds(const Point& p) const {
    return cross(a, b, p) == 0 && std::min(a, b) <= p && p <= std::max(a, b);
  }
};

/// No point, one point, or the two ends of an overlap.
inline std::set<Point> common(const Stroke& s, const Stroke& t) {
  std::set<Point> points;
  for (const Point& p : {s.a, s.b, t.a, t.b}) {
    if (s.holds(p) && t.holds(p)) points.insert(p);
  }
  const Number before = cross(t.a, t.b, s.a);
  const Number after = cross(t.a, t.b, s.b);
  if (before == after) return points;
  const Number along = before / (before - after);
  const Point p{s.a.x + along * (s.b.x - s.a.x), s.a.y + along * (s.b.y - s.a.y)};
  if (s.holds(p) && t.holds(p)) points.insert(p);
  return points;
}

class Picture {
 public:
  Picture(const Graph& graph, const Drawing& drawing) : graph_(graph), drawing_(drawing), lines_(graph.m()) {
    for (Vertex v = 0; v < graph.n; ++v) {
      strokes_.push_back({drawing.point(v), {drawing.right(v), drawing.point(v).y}, kNone, v});
    }
    for (EdgeId e = 0; e < graph.m(); ++e) {
      const Polyline line(graph, drawing, e);
      for (int i = 0; i < line.size(); ++i) lines_[e].push_back(line[i]);
      lines_[e].erase(std::unique(lines_[e].begin(), lines_[e].end()), lines_[e].end());
      faulty_ = faulty_ || lines_[e].size() == 1;
      for (int i = 0; i + 1 < std::ssize(lines_[e]); ++i)
        strokes_.push_back({lines_[e][i], lines_[e][i + 1], e, i});
    }
    for (std::size_t j = 0; j < strokes_.size(); ++j) {
      nodes_.insert({strokes_[j].a, strokes_[j].b});
      for (std::size_t i = 0; i < j; ++i) meet(strokes_[i], strokes_[j]);
    }
  }

  [[nodiscard]] bool faulty() const { return faulty_; }
  /// {edge, larger edge, point}.
  [[nodiscard]] const auto& crossings() const { return crossings_; }

  /// The edges round a vertex, counter-clockwise, each with whether it starts there.
  [[nodiscard]] std::vector<std::pair<EdgeId, bool>> rotation(Vertex v) const {
    // Counter-clockwise round a box: below it from the left, then above it from the right.
    using Key = std::tuple<bool, Number, Number>;
    std::vector<std::pair<Key, std::pair<EdgeId, bool>>> ends;
    const auto add = [&](const Point& at, const Point& next, EdgeId e, bool starts) {
      const Number dx = next.x - at.x;
      const Number dy = next.y - at.y;
      const bool above = dy > 0 || (dy == 0 && dx > 0);
      const Number lean = dx / (dx.abs() + dy.abs());
      ends.push_back({above ? Key{true, -at.x, -lean} : Key{false, at.x, lean}, {e, starts}});
    };
    for (EdgeId e = 0; e < graph_.m(); ++e) {
      if (graph_.edges[e].u == v) add(lines_[e][0], lines_[e][1], e, true);
      if (graph_.edges[e].v == v) add(lines_[e].back(), lines_[e].rbegin()[1], e, false);
    }
    std::sort(ends.begin(), ends.end());
    std::vector<std::pair<EdgeId, bool>> edges;
    edges.reserve(ends.size());
    for (const auto& end : ends) edges.push_back(end.second);
    return edges;
  }

  /// Walks round each connected part from its least point, and drops the parts that another walk winds round.
  [[nodiscard]] std::vector<bool> on_outer_face() const {
    const std::map<Point, std::vector<Point>> around = planarised();
    std::vector<std::vector<Point>> walks;
    std::set<Point> seen;
    for (const Point& start : nodes_) {
      if (seen.contains(start)) continue;
      for (std::vector<Point> stack{start}; !stack.empty();) {
        const Point p = stack.back();
        stack.pop_back();
        if (seen.insert(p).second) stack.insert(stack.end(), around.at(p).begin(), around.at(p).end());
      }
      walks.push_back(walk_round(around, start));
    }
    std::vector<bool> outside(graph_.n);
    for (const auto& walk : walks) {
      const auto encloses = [&](const auto& other) { return &other != &walk && winds_round(other, walk[0]); };
      if (std::any_of(walks.begin(), walks.end(), encloses)) continue;
      for (Vertex v = 0; v < graph_.n; ++v) {
        for (const Point& p : walk) outside[v] = outside[v] || strokes_[v].holds(p);
      }
    }
    return outside;
  }

 private:
  [[nodiscard]] bool is_end(const Stroke& s, const Point& p, Vertex v) const {
    const auto [first, last] = graph_.edges[s.edge];
    return (s.index == 0 && p == s.a && v == first) ||
           (s.index + 2 == std::ssize(lines_[s.edge]) && p == s.b && v == last);
  }

  void meet(const Stroke& s, const Stroke& t) {
    const std::set<Point> points = common(s, t);
    nodes_.insert(points.begin(), points.end());
    if (points.empty()) return;
    const Point& p = *points.begin();
    if (points.size() > 1 || t.edge == kNone) {
      faulty_ = true;
    } else if (s.edge == kNone) {
      faulty_ = faulty_ || !is_end(t, p, s.index);
    } else if (std::any_of(strokes_.begin(), strokes_.begin() + graph_.n,
                           [&](const Stroke& v) { return v.holds(p); })) {
      // Judged between each piece and that vertex.
    } else if (s.edge == t.edge) {
      faulty_ = faulty_ || t.index != s.index + 1;
    } else {
      const bool proper = alternate(p, s, t);
      if (proper) crossings_.insert({s.edge, t.edge, p});
      faulty_ = faulty_ || !proper;
    }
  }

  [[nodiscard]] bool alternate(const Point& p, const Stroke& s, const Stroke& t) const {
    std::vector<std::pair<Point, EdgeId>> arms;
    for (const Stroke* stroke : {&s, &t}) {
      arms.emplace_back(lines_[stroke->edge][stroke->index - (p == stroke->a ? 1 : 0)], stroke->edge);
      arms.emplace_back(lines_[stroke->edge][stroke->index + (p == stroke->b ? 2 : 1)], stroke->edge);
    }
    std::sort(arms.begin(), arms.end(),
              [&](const auto& a, const auto& b) { return turns_before(p, a.first, b.first); });
    return arms[0].second == arms[2].second;
  }

  [[nodiscard]] std::map<Point, std::vector<Point>> planarised() const {
    std::map<Point, std::vector<Point>> around;
    for (const Stroke& stroke : strokes_) {
      const Point* last = nullptr;
      for (const Point& p : nodes_) {
        if (!stroke.holds(p)) continue;
        std::vector<Point>& here = around[p];
        if (last && std::find(here.begin(), here.end(), *last) == here.end()) {
          here.push_back(*last);
          around[*last].push_back(p);
        }
        last = &p;
      }
    }
    for (auto& entry : around) {
      std::sort(entry.second.begin(), entry.second.end(),
                [&](const Point& a, const Point& b) { return turns_before(entry.first, a, b); });
    }
    return around;
  }

  static std::vector<Point> walk_round(const std::map<Point, std::vector<Point>>& around,
                                       const Point& start) {
    std::vector<Point> walk{start};
    if (around.at(start).empty()) return walk;
    for (Point next = around.at(start)[0]; walk.size() == 1 || walk.back() != start || next != walk[1];) {
      const std::vector<Point>& turn = around.at(next);
      const std::size_t back = std::find(turn.begin(), turn.end(), walk.back()) - turn.begin();
      walk.push_back(next);
      next = turn[(back + 1) % turn.size()];
    }
    return walk;
  }

  static bool winds_round(const std::vector<Point>& walk, const Point& p) {
    bool inside = false;
    for (std::size_t i = 1; i < walk.size(); ++i) {
      const auto [a, b] = std::minmax(walk[i - 1], walk[i]);
      if (a.x <= p.x && p.x < b.x && cross(a, b, p) > 0) inside = !inside;
    }
    return inside;
  }

  const Graph& graph_;
  const Drawing& drawing_;
  std::vector<std::vector<Point>> lines_;
  std::vector<Stroke> strokes_;  // the vertices first
  std::set<Point> nodes_;
  bool faulty_ = false;
  std::set<std::tuple<EdgeId, EdgeId, Point>> crossings_;
};

}  // namespace certidraw::oracle
