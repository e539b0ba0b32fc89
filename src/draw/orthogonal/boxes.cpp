// Orthogonal drawings of outer-1-plane graphs with flat boxes, on O(log n) rows (Bulatovic 2020, Theorems 17
// and 18; docs/proofs/outer-1-planar.md).
//
// The uncrossed edges of a maximal supergraph, the *skeleton*, cut it into triangles and quadrangles. A
// *part* is a side of the skeleton with all that lies beyond it, and its *poles* are that side's ends. It is
// drawn as a *strip*, with the side as a vertical *rung*, or as a *pocket*, with the side as a U:
//
//     first ======================        first ==     == last
//           |  pockets    | next                |  the rest  |
//      rung |             | rung                +------------+
//     last  ======================
//
// A strip goes on through one side of its face, and its other sides become pockets. In a pocket the new
// vertex stays on the poles' row, or is *hung* on a row of its own, between two strips. plan.cpp has made
// these choices and knows every part's size; the painter only follows them, from the root down.
#include "draw/orthogonal/boxes.hpp"

#include <algorithm>
#include <limits>

#include "draw/orthogonal/plan.hpp"

namespace certidraw::orthogonal {
namespace {

using outer1::Face;
using outer1::Skeleton;

/// Local coordinates: columns count along a part, rows from the first pole's row into it.
struct Frame {
  Spot origin;
  int dx = 1;
  int dy = 1;

  [[nodiscard]] int x(int column) const { return origin.x + dx * column; }
  [[nodiscard]] int y(int row) const { return origin.y + dy * row; }
  [[nodiscard]] Spot at(int column, int row) const { return {x(column), y(row)}; }
  [[nodiscard]] Frame from(int column) const { return {at(column, 0), dx, dy}; }
  [[nodiscard]] Frame backwards() const { return {origin, -dx, dy}; }
  [[nodiscard]] Frame upside_down(int rows) const { return {at(0, rows - 1), dx, -dy}; }
};

/// A side of the skeleton, from one pole to the other, with what lies beyond it.
struct Part {
  int first;
  int last;
  EdgeId edge;
  int face;

  [[nodiscard]] Part reversed() const { return {last, first, edge, face}; }
};

/// A face seen from its part's first pole.
class View {
 public:
  View(const Skeleton& skeleton, const Part& part)
      : face_(skeleton.faces[part.face]), reversed_(part.first > part.last) {}

  [[nodiscard]] bool is_triangle() const { return face_.size == 3; }
  [[nodiscard]] bool is_reversed() const { return reversed_; }
  [[nodiscard]] int corner(int i) const { return face_.corners[reversed_ ? face_.size - 1 - i : i]; }
  /// Turns the index of a side from the face's own direction to this view's, or back.
  [[nodiscard]] int index(int side) const { return reversed_ ? face_.size - 2 - side : side; }
  [[nodiscard]] Part side(int i) const {
    return {corner(i), corner(i + 1), face_.sides[index(i)], face_.children[index(i)]};
  }
  [[nodiscard]] EdgeId diagonal_from(int i) const { return face_.diagonals[reversed_ ? 1 - i : i]; }

 private:
  const Face& face_;
  bool reversed_;
};

class Painter {
 public:
  Painter(const Skeleton& skeleton, std::size_t edges)
      : skeleton_(skeleton), plans_(skeleton), home_(skeleton.n()) {
    layout_.order = skeleton.order;
    layout_.spots.reserve(2 * home_.size() + 3 * edges);
    layout_.spots.resize(2 * home_.size());
    layout_.routes.reserve(edges);
  }

  Layout run(const Part& root) {
    const int rows = plans_[root.face].strip.rows;
    settle(root.first, {0, 0});
    settle(root.last, {0, rows - 1});
    waiting_ = {{.part = root, .rows = rows}};
    while (!waiting_.empty()) {
      const Task task = waiting_.back();
      waiting_.pop_back();
      if (task.rows == kPocket) {
        draw_pocket(task.part, task.frame);
      } else {
        draw_strip(task.part, task.frame, task.rows);
      }
    }
    for (int v = 0; v < layout_.n(); ++v) {
      if (layout_.left(v).x > layout_.right(v).x) attach(v, home_[v]);
    }
    for (const Link& link : links_) draw_link(link);
    return std::move(layout_);
  }

 private:
  static constexpr int kPocket = 0;
  struct Task {
    Part part;
    Frame frame;
    int rows;  // of a strip, or kPocket
  };
  /// The base of an empty pocket. It is drawn last, when the boxes have their lengths.
  struct Link {
    Part part;  // from left to right
    int y;
  };

  /// Gives a vertex its row. Its box will span its edges' ends, or else be the point `home`.
  void settle(int v, Spot home) {
    home_[v] = home.x;
    layout_.left(v) = {std::numeric_limits<int>::max(), home.y};
    layout_.right(v) = {-1, home.y};
  }

  Spot attach(int v, int x) {
    layout_.left(v).x = std::min(layout_.left(v).x, x);
    layout_.right(v).x = std::max(layout_.right(v).x, x);
    return {x, layout_.left(v).y};
  }

  /// An edge that leaves its boxes in the given columns, on whatever rows they are.
  void draw(EdgeId edge, int from, int from_x, std::initializer_list<Spot> bends, int to, int to_x) {
    if (edge == kNone) return;
    std::vector<Spot>& spots = layout_.spots;
    layout_.routes.push_back(
        {edge, from, to, static_cast<int>(spots.size()), static_cast<int>(bends.size()) + 2});
    spots.push_back(attach(from, from_x));
    spots.insert(spots.end(), bends);
    spots.push_back(attach(to, to_x));
  }
  void draw_rung(EdgeId edge, int from, int to, int x) { draw(edge, from, x, {}, to, x); }
  void draw_u(EdgeId edge, int from, int to, const Frame& frame, int first, int last, int row) {
    draw(edge, from, frame.x(first), {frame.at(first, row), frame.at(last, row)}, to, frame.x(last));
  }
  void last_two_cross() {
    const int last = static_cast<int>(layout_.routes.size()) - 1;
    layout_.routes[last].crosses = last - 1;
    layout_.routes[last - 1].crosses = last;
  }

  /// Horizontal, unless one pole has been released to a row of its own.
  void draw_link(const Link& link) {
    const auto [left, right, edge, face] = link.part;
    const int from_x = layout_.right(left).x;
    const int to_x = layout_.left(right).x;
    draw(edge, left, layout_.left(left).y == link.y ? from_x : to_x, {}, right,
         layout_.left(right).y == link.y ? to_x : from_x);
  }

  /// Books a pocket from the frame's origin on, and gives its extent.
  Extent pocket(const Part& part, const Frame& frame) {
    if (part.face != kNone) {
      waiting_.push_back({part, frame, kPocket});
    } else if (part.edge != kNone) {
      links_.push_back({frame.dx > 0 ? part : part.reversed(), frame.y(0)});
    }
    return plans_[part.face].pocket;
  }

  void draw_strip(const Part& part, const Frame& frame, int rows) {
    draw_rung(part.edge, part.first, part.last, frame.x(0));
    if (part.face == kNone) return;
    const View view(skeleton_, part);
    const int onward = view.index(plans_[part.face].onward);
    // Booked ahead of this face's pockets and so drawn after them, which keeps the stack short.
    const std::size_t next = waiting_.size();
    waiting_.push_back({view.side(onward), frame, rows});
    int columns = 0;
    if (onward == 0) {
      columns = advance_first_row(View(skeleton_, part.reversed()), frame.upside_down(rows));
    } else if (onward == 1 && !view.is_triangle()) {
      columns = advance_both_rows(view, frame, rows);
    } else {
      columns = advance_first_row(view, frame);
    }
    waiting_[next].frame = frame.from(columns);
  }

  /// A face of a strip whose last pole stays. Gives the column of the next rung.
  int advance_first_row(const View& view, const Frame& frame) {
    if (view.is_triangle()) {
      const int next = 1 + pocket(view.side(0), frame.from(1)).columns;
      settle(view.corner(1), frame.at(next, 0));
      return next;
    }
    const Extent near = pocket(view.side(0), frame.from(2));
    const int middle = 2 + near.columns;
    const Extent far = pocket(view.side(1), frame.from(middle + 1));
    const int end = middle + 1 + far.columns;
    settle(view.corner(1), frame.at(middle, 0));
    settle(view.corner(2), frame.at(end, 0));
    draw_u(view.diagonal_from(0), view.corner(0), view.corner(2), frame, 1, end,
           std::max(near.rows, far.rows));
    draw_rung(view.diagonal_from(1), view.corner(1), view.corner(3), frame.x(middle));
    last_two_cross();
    return end + 1;
  }

  /// A quadrangle of a strip with a pocket on either row. The diagonal from the first pole has to pass both,
  /// and is the only kind of edge that can get 4 bends.
  int advance_both_rows(const View& view, const Frame& frame, int rows) {
    const Extent near = pocket(view.side(0), frame.from(2));
    const int middle = 2 + near.columns;
    const Extent far = pocket(view.side(2).reversed(), frame.from(middle + 2).upside_down(rows));
    const int end = middle + 2 + far.columns;
    settle(view.corner(1), frame.at(middle, 0));
    settle(view.corner(2), frame.at(end, rows - 1));
    const int past_near = near.rows;
    const int past_far = rows - 1 - far.rows;
    if (past_near <= past_far) {
      draw_u(view.diagonal_from(0), view.corner(0), view.corner(2), frame, 1, end, past_near);
    } else {
      draw(view.diagonal_from(0), view.corner(0), frame.x(1),
           {frame.at(1, past_near), frame.at(middle + 1, past_near), frame.at(middle + 1, past_far),
            frame.at(end, past_far)},
           view.corner(2), frame.x(end));
    }
    draw_rung(view.diagonal_from(1), view.corner(1), view.corner(3), frame.x(middle));
    last_two_cross();
    return end + 1;
  }

  void draw_pocket(const Part& part, Frame frame) {
    const Plan& plan = plans_[part.face];
    Extent room = plan.pocket;
    if (part.edge != kNone) {
      draw_u(part.edge, part.first, part.last, frame, 0, room.columns - 1, room.rows - 1);
      frame = frame.from(1);
      room = {room.rows - 1, room.columns - 2};
    }
    const View view(skeleton_, part);
    if (!view.is_triangle()) {
      if (view.is_reversed() == plan.mirrored) return draw_crossed_pocket(view, frame, room);
      draw_crossed_pocket(View(skeleton_, part.reversed()), frame.from(room.columns - 1).backwards(), room);
    } else if (plan.flat) {
      const int middle = pocket(view.side(0), frame).columns;
      settle(view.corner(1), frame.at(middle, 0));
      pocket(view.side(1), frame.from(middle + 1));
    } else {
      hang_apex(view, frame, room.rows - 1);
    }
  }

  /// Corner 1 goes on a row of its own, and the strips of sides 0 and 1 grow towards each other beside it.
  /// It is the first pole of both, so that the other poles get no diagonal with 4 bends. Gives the columns.
  int hang_apex(const View& view, const Frame& frame, int row) {
    const int columns = plans_[view.side(0).face].strip.columns + plans_[view.side(1).face].strip.columns;
    settle(view.corner(1), frame.at(0, row));
    const auto strip = [&](const Part& part, const Frame& start) {
      const int rows = plans_[part.face].strip.rows;
      waiting_.push_back({part, start.upside_down(rows), rows});
    };
    strip(view.side(0).reversed(), frame);
    strip(view.side(1), frame.from(columns - 1).backwards());
    return columns;
  }

  /// Corners 0, 1 and 2 form a hung triangle whose U is a diagonal; side 2 is a nested pocket.
  void draw_crossed_pocket(const View& view, const Frame& frame, Extent room) {
    const int row = room.rows - 2;
    const int middle = 1 + hang_apex(view, frame.from(1), row);
    settle(view.corner(2), frame.at(middle, 0));
    pocket(view.side(2), frame.from(middle + 1));
    draw_u(view.diagonal_from(0), view.corner(0), view.corner(2), frame, 0, middle, row + 1);
    const int end = room.columns - 1;
    draw(view.diagonal_from(1), view.corner(1), frame.x(middle - 1), {frame.at(end, row)}, view.corner(3),
         frame.x(end));
    last_two_cross();
  }

  const Skeleton& skeleton_;
  Plans plans_;
  Layout layout_;
  std::vector<int> home_;
  std::vector<Task> waiting_;
  std::vector<Link> links_;
};

}  // namespace

Layout draw_boxes(const outer1::Outer1Plane& graph) {
  const int n = static_cast<int>(graph.order.size());
  constexpr int kMostVertices = 50'000'000;  // keeps every index of a spot within 32 bits
  if (n > kMostVertices) throw InputError("orthogonal drawings are limited to 50 million vertices");
  if (n < 2) return {graph.order, std::vector<Spot>(2 * n), {}};
  // Starting at one end of a longest dual path lets the main strip run the length of the graph.
  const outer1::Dissection dissection = dissect(graph, outer1::Fill::triangles);
  const Skeleton skeleton = root_at(dissection, deepest_root(dissection));
  const Part root = n == 2 ? Part{0, 1, graph.chords.empty() ? kNone : 0, kNone}
                           : Part{0, n - 1, skeleton.faces[0].base, 0};
  return Painter(skeleton, graph.chords.size()).run(root);
}

}  // namespace certidraw::orthogonal
