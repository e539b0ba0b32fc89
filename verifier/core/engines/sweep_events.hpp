// Prepares a drawing for the sweep: cuts it into straight *pieces*, and sorts their ends once.
//
// A *spot* is a point in the sweep's own arithmetic. A *mark* is one mention of a spot, by a vertex or a
// bend. Equal marks get the same *place*, so from then on the sweep compares the ends of pieces as integers.

#pragma once

#include <algorithm>
#include <numeric>

#include "engines/survey.hpp"

namespace certidraw::sweep {

/// A straight piece of an edge, or a box.
struct Piece {
  int left;  ///< these two are places
  int right;
  std::int32_t owner;  ///< the edge, or the box's vertex
  bool is_box = false;
  bool forward = true;     ///< left to right is from u to v
  bool left_ends = true;   ///< its left end is an end of the edge
  bool right_ends = true;  ///< likewise

  [[nodiscard]] EdgeId edge() const { return is_box ? kNone : owner; }
};

/// A drawing as the sweep meets it. A place is the rank of a distinct point, by x and then y.
template <typename Geometry>
class Events {
 public:
  using Spot = typename Geometry::Spot;

  Events(const Graph& graph, const Drawing& drawing) {
    marks_.reserve(graph.n + count_path_points(drawing));
    unsorted_.reserve(graph.m() + marks_.capacity() - graph.n);
    for (const Point& point : drawing.points()) mark(point);
    for (Vertex v = 0; v < graph.n && drawing.has_boxes(); ++v) {
      if (!drawing.is_box(v)) continue;
      const int right = mark({drawing.right(v), drawing.point(v).y});
      unsorted_.push_back({.left = v, .right = right, .owner = v, .is_box = true});
    }
    for (EdgeId e = 0; e < graph.m(); ++e) add_edge(graph, drawing, e);
    sort_pieces(rank_marks(graph.n));
  }

  std::vector<Spot> spots;                       ///< of each place
  std::vector<std::pair<int, Vertex>> vertices;  ///< by place
  std::vector<Piece> pieces;                     ///< by left end
  std::optional<Witness> fault;                  ///< a loop without length

 private:
  struct Mark {
    Spot spot;
    int number;  // the vertices' marks come first
  };

  static std::size_t count_path_points(const Drawing& drawing) {
    std::size_t count = drawing.has_boxes() ? drawing.vertex_count() : 0;
    for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
      const std::size_t size = drawing.path(e).size();
      count += size - (size == 0 || drawing.has_boxes() ? 0 : 2);
    }
    return count;
  }

  int mark(const Point& point) {
    marks_.push_back({Geometry::spot(point), static_cast<int>(marks_.size())});
    return marks_.back().number;
  }

  /// Until they are sorted, pieces run from u to v, and their ends are marks.
  void add_edge(const Graph& graph, const Drawing& drawing, EdgeId e) {
    const auto [u, v] = graph.edges[e];
    if (u != v && drawing.path(e).empty()) return unsorted_.push_back({.left = u, .right = v, .owner = e});
    const Polyline line(graph, drawing, e);
    int last = line.size() - 1;
    while (last > 0 && line[last - 1] == line[last]) --last;
    if (last == 0 && u == v && !fault) fault = {"zero-length-edge", {}, {e}, line.front()};
    const auto mark_near = [&](int i, Vertex likely) {
      return line[i] == drawing.point(likely) ? likely : mark(line[i]);
    };
    int from = mark_near(0, u);
    bool first = true;
    for (int i = 1; i <= last; ++i) {
      if (line[i] == line[i - 1]) continue;
      unsorted_.push_back(
          {.left = from, .right = mark_near(i, v), .owner = e, .left_ends = first, .right_ends = i == last});
      from = unsorted_.back().right;
      first = false;
    }
  }

  /// Gives each mark's place.
  std::vector<int> rank_marks(int n) {
    std::vector<Mark> marks = std::move(marks_);
    std::sort(marks.begin(), marks.end(),
              [](const Mark& a, const Mark& b) { return Geometry::compare(a.spot, b.spot) < 0; });
    std::vector<int> place(marks.size());
    spots.reserve(marks.size());
    vertices.reserve(n);
    for (const auto& [spot, number] : marks) {
      if (spots.empty() || Geometry::compare(spots.back(), spot) < 0) spots.push_back(spot);
      place[number] = static_cast<int>(spots.size()) - 1;
      if (number < n) vertices.emplace_back(place[number], number);
    }
    return place;
  }

  void sort_pieces(const std::vector<int>& place) {
    std::vector<Piece> unsorted = std::move(unsorted_);
    std::vector<int> start(spots.size() + 1);
    for (Piece& piece : unsorted) {
      piece.left = place[piece.left];
      piece.right = place[piece.right];
      if (piece.right < piece.left) {
        std::swap(piece.left, piece.right);
        std::swap(piece.left_ends, piece.right_ends);
        piece.forward = false;
      }
      // An edge between coincident vertices has no piece.
      start[piece.left + 1] += piece.left < piece.right ? 1 : 0;
    }
    std::partial_sum(start.begin(), start.end(), start.begin());
    pieces.resize(start.back());
    for (const Piece& piece : unsorted) {
      if (piece.left < piece.right) pieces[start[piece.left]++] = piece;
    }
  }

  std::vector<Mark> marks_;
  std::vector<Piece> unsorted_;
};

}  // namespace certidraw::sweep
