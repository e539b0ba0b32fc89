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

  /// It walks the drawing three times, and so never holds two copies of the points or of the pieces.
  Events(const Graph& graph, const Drawing& drawing) {
    const std::vector<int> place = rank_marks(graph, drawing);
    std::vector<int> start(spots.size() + 1);
    const auto for_each_piece = [&](auto on_mark, auto visit) {
      walk(graph, drawing, on_mark, [&](Piece piece) {
        piece.left = place[piece.left];
        piece.right = place[piece.right];
        if (piece.right < piece.left) {
          std::swap(piece.left, piece.right);
          std::swap(piece.left_ends, piece.right_ends);
          piece.forward = false;
        }
        // An edge between coincident vertices has no piece.
        if (piece.left < piece.right) visit(piece);
      });
    };
    for_each_piece([&](int mark, const Point& point) { spots[place[mark]] = Geometry::spot(point); },
                   [&](const Piece& piece) { ++start[piece.left + 1]; });
    std::partial_sum(start.begin(), start.end(), start.begin());
    pieces.resize(start.back());
    for_each_piece([](int, const Point&) {},
                   [&](const Piece& piece) { pieces[start[piece.left]++] = piece; });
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

  /// Numbers the drawing's points as marks, and visits each; and each piece, from u to v, with marks for its
  /// ends.
  template <typename OnMark, typename OnPiece>
  void walk(const Graph& graph, const Drawing& drawing, OnMark on_mark, OnPiece on_piece) {
    int marks = 0;
    const auto mark = [&](const Point& point) {
      on_mark(marks, point);
      return marks++;
    };
    for (const Point& point : drawing.points()) mark(point);
    for (Vertex v = 0; v < graph.n && drawing.has_boxes(); ++v) {
      if (drawing.is_box(v))
        on_piece(Piece{
            .left = v, .right = mark({drawing.right(v), drawing.point(v).y}), .owner = v, .is_box = true});
    }
    for (EdgeId e = 0; e < graph.m(); ++e) {
      const auto [u, v] = graph.edges[e];
      if (u != v && drawing.path(e).empty()) {
        on_piece(Piece{.left = u, .right = v, .owner = e});
        continue;
      }
      const Polyline line(graph, drawing, e);
      int last = line.size() - 1;
      while (last > 0 && line[last - 1] == line[last]) --last;
      if (last == 0 && u == v && !fault) fault = {"zero-length-edge", {}, {e}, line.front()};
      // Without boxes, an edge ends exactly on its vertices' points, which are marked already.
      const auto end_mark = [&](int i, Vertex end) { return drawing.has_boxes() ? mark(line[i]) : end; };
      Piece piece{.right = end_mark(0, u), .owner = e};
      for (int i = 1; i <= last; ++i) {
        if (line[i] == line[i - 1]) continue;
        piece.left = piece.right;
        piece.right = i == last ? end_mark(i, v) : mark(line[i]);
        piece.right_ends = i == last;
        on_piece(piece);
        piece.left_ends = false;
      }
    }
  }

  /// Gives each mark's place, and makes room for the spots.
  std::vector<int> rank_marks(const Graph& graph, const Drawing& drawing) {
    std::vector<Mark> marks;
    marks.reserve(graph.n + count_path_points(drawing));
    walk(
        graph, drawing,
        [&](int mark, const Point& point) {
          marks.push_back({Geometry::spot(point), mark});
        },
        [](const Piece&) {});
    std::sort(marks.begin(), marks.end(),
              [](const Mark& a, const Mark& b) { return Geometry::compare(a.spot, b.spot) < 0; });
    std::vector<int> place(marks.size());
    vertices.reserve(graph.n);
    int places = 0;
    for (std::size_t i = 0; i < marks.size(); ++i) {
      if (i == 0 || Geometry::compare(marks[i - 1].spot, marks[i].spot) < 0) ++places;
      place[marks[i].number] = places - 1;
      if (marks[i].number < graph.n) vertices.emplace_back(places - 1, marks[i].number);
    }
    marks = std::vector<Mark>();
    spots.resize(places);
    return place;
  }
};

}  // namespace certidraw::sweep
