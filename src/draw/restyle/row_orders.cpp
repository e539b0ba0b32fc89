// Reads the rows off a drawing, and makes a flat visibility drawing with the same rows (Biedl 2014, as
// Theorem 2.2 of Demontigny 2016).
//
// An *item* of a row is a vertex on it or an edge that passes it. In a visibility drawing each item *begins*
// and *ends* at some x. An item ends before its right neighbour begins, and a vertical edge lies within both
// its boxes. In a planar drawing these demands have no cycle, so a topological sort puts the columns in
// order.
#include "draw/restyle/row_orders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "model/error.hpp"

namespace certidraw {
namespace {

/// Follows an edge from its lower end upwards.
class Climb {
 public:
  Climb(const Graph& graph, const Drawing& drawing, EdgeId e) : edge(e), line_(graph, drawing, e) {}

  /// Where it first reaches `y`, which lies strictly between its ends and not below the last one asked for.
  Number x_at(const Number& y) {
    while (from_below(piece_ + 1).y < y) ++piece_;
    const Point& a = from_below(piece_);
    const Point& b = from_below(piece_ + 1);
    return a.x == b.x ? a.x : a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);
  }
  [[nodiscard]] const Number& top() const { return from_below(line_.size() - 1).y; }

  EdgeId edge;

 private:
  [[nodiscard]] const Point& from_below(int i) const {
    return line_[line_.front().y < line_.back().y ? i : line_.size() - 1 - i];
  }

  Polyline line_;
  int piece_ = 0;
};

/// The beginnings and ends of the items, with what must come before what.
class ItemEvents {
 public:
  explicit ItemEvents(int items)
      : later_(2 * static_cast<std::size_t>(items)), earlier_count_(later_.size()) {
    for (int item = 0; item < items; ++item) precede(begin_of(item), end_of(item));
  }

  static int begin_of(int item) { return 2 * item; }
  static int end_of(int item) { return 2 * item + 1; }

  void precede(int event, int later) {
    // Two edges are neighbours on row after row.
    if (!later_[event].empty() && later_[event].back() == later) return;
    later_[event].push_back(later);
    ++earlier_count_[later];
  }

  /// The items as they begin, from left to right.
  std::vector<int> sorted_items() {
    std::vector<int> queue;
    for (int event = 0; event < std::ssize(later_); ++event) {
      if (earlier_count_[event] == 0) queue.push_back(event);
    }
    std::vector<int> items;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const int event = queue[i];
      if (const int item = event / 2; event == begin_of(item)) items.push_back(item);
      for (const int next : later_[event]) {
        if (--earlier_count_[next] == 0) queue.push_back(next);
      }
    }
    if (queue.size() < later_.size()) throw std::logic_error("the rows' orders contradict each other");
    return items;
  }

 private:
  std::vector<std::vector<int>> later_;
  std::vector<int> earlier_count_;
};

std::vector<Number> heights_of_vertices(const Drawing& drawing) {
  std::vector<Number> heights;
  heights.reserve(drawing.vertex_count());
  for (const Point& point : drawing.points()) heights.push_back(point.y);
  std::sort(heights.begin(), heights.end());
  heights.erase(std::unique(heights.begin(), heights.end()), heights.end());
  return heights;
}

}  // namespace

RowOrders read_rows(const Graph& graph, const Drawing& drawing, std::int64_t most_passes) {
  const std::vector<Number> heights = heights_of_vertices(drawing);
  std::vector<RowItems> rows(heights.size());
  std::vector<int> row_of(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) {
    const auto found = std::lower_bound(heights.begin(), heights.end(), drawing.point(v).y);
    row_of[v] = static_cast<int>(found - heights.begin());
    rows[row_of[v]].push_back(v);
  }
  std::vector<std::vector<EdgeId>> rising_from(rows.size());
  std::int64_t passes = 0;
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [low, high] = std::minmax(row_of[graph.edges[e].u], row_of[graph.edges[e].v]);
    rising_from[low].push_back(e);
    passes += std::max(0, high - low - 1);
  }
  if (passes > most_passes) {
    throw InputError(fmt::format(
        "the drawing is too large: its edges pass a row {} times, and the limit is {}", passes, most_passes));
  }

  std::vector<Climb> passing;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    std::erase_if(passing, [&](const Climb& climb) { return climb.top() <= heights[r]; });
    std::vector<std::pair<Number, int>> by_x;
    by_x.reserve(rows[r].size() + passing.size());
    for (const Vertex v : rows[r]) by_x.emplace_back(drawing.point(v).x, v);
    for (Climb& climb : passing) by_x.emplace_back(climb.x_at(heights[r]), graph.n + climb.edge);
    std::sort(by_x.begin(), by_x.end());
    rows[r].clear();
    for (const auto& [x, item] : by_x) rows[r].push_back(item);
    for (const EdgeId e : rising_from[r]) passing.emplace_back(graph, drawing, e);
  }
  return {heights, std::move(rows)};
}

Sketch sketch_from_rows(const Graph& graph, const std::vector<RowItems>& rows) {
  Sketch sketch{std::vector<int>(graph.n)};
  ItemEvents events(graph.n + graph.m());
  for (int r = 0; r < std::ssize(rows); ++r) {
    for (std::size_t i = 0; i < rows[r].size(); ++i) {
      if (rows[r][i] < graph.n) sketch.row[rows[r][i]] = r;
      if (i > 0) events.precede(ItemEvents::end_of(rows[r][i - 1]), ItemEvents::begin_of(rows[r][i]));
    }
  }
  const auto is_vertical = [&](EdgeId e) {
    return sketch.row[graph.edges[e].u] != sketch.row[graph.edges[e].v];
  };
  std::vector<bool> has_column(graph.n);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    if (!is_vertical(e)) continue;
    for (const Vertex v : {graph.edges[e].u, graph.edges[e].v}) {
      has_column[v] = true;
      events.precede(ItemEvents::begin_of(v), ItemEvents::begin_of(graph.n + e));
      events.precede(ItemEvents::end_of(graph.n + e), ItemEvents::end_of(v));
    }
  }
  for (const int item : events.sorted_items()) {
    if (item < graph.n) {
      if (!has_column[item]) sketch.columns.push_back({.ends = {item, item}});
    } else if (const EdgeId e = item - graph.n; is_vertical(e)) {
      sketch.columns.push_back({graph.edges[e], e});
    }
  }
  return sketch;
}

}  // namespace certidraw
