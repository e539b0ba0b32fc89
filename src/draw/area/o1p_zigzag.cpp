// The drawer o1p-zigzag: an outer-1-plane graph with straight lines, on O(2^depth) rows and columns
// (Bulatovic 2020, Theorems 15 and 16).
//
// Each triangle of a half-skeleton adds one *central* vertex, so the graph without its two poles is the
// binary dual tree with further edges. Each such edge belongs to the *fan* of a vertex, which sees the
// outermost path of a subtree. The tree is drawn two levels at a time, each subtree in an *enclosing
// triangle* with its root below the *apex*. An outermost path *zigzags*: it takes diagonal steps by turns
// with horizontal or with vertical ones. A quadrangle spans two steps of such a path, and the turn between
// them makes it strictly convex.
//
// The thesis needs every inner face to be a quadrangle, since a triangle would put the path out of step. We
// give a triangle two steps too, and leave the second of its two nodes *vacant*.
#include "draw/area/o1p_zigzag.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

#include "draw/area/augment.hpp"
#include "draw/area/o1p_trapezoid.hpp"

namespace certidraw::outer1 {
namespace {

/// The height of the enclosing triangle, as a length. It solves L(h) = 2·L(h − 2) + 3 + ⌊h/2⌋.
std::int64_t enclosure(int height) { return (std::int64_t{5 + height % 2} << (height / 2)) - height / 2 - 5; }

/// The steps that an outermost path takes between its diagonal ones.
enum class OuterPath : std::uint8_t { horizontal, vertical };
using OuterPaths = std::array<OuterPath, 2>;

/// The other side is horizontal.
OuterPaths vertical_on(int side) {
  OuterPaths paths = {OuterPath::horizontal, OuterPath::horizontal};
  paths[side] = OuterPath::vertical;
  return paths;
}

/// A subtree in its enclosing triangle, with its own axes. Side 0 is the left and 1 the right.
struct Subtree {
  int face = 0;
  int height = 0;
  Place apex;
  Place right = {1, 0};
  Place up = {0, 1};
  OuterPaths paths = {OuterPath::horizontal, OuterPath::horizontal};
  int lifted = kNone;  // the side that rises with the root to the apex

  [[nodiscard]] Place at(std::int64_t x, std::int64_t y) const { return apex + x * right + y * up; }
};

/// The dual tree of `half_skeleton`, with a vacant node below each triangle that needs one. Its faces have
/// only their children and their central vertex, which is kNone if the node is vacant.
Skeleton two_nodes_a_face(const Skeleton& skeleton) {
  Skeleton tree{skeleton.order, {}};
  const auto add_node = [&](int parent, int side, int centre) {
    const int node = static_cast<int>(tree.faces.size());
    if (parent != kNone) tree.faces[parent].children[side] = node;
    tree.faces.emplace_back().corners[1] = centre;
    return node;
  };
  struct Visit {
    int face;
    int parent;
    int side;
  };
  std::vector<Visit> waiting = {{skeleton.faces.empty() ? kNone : 0, kNone, 1}};
  while (!waiting.empty()) {
    const auto [index, parent, side] = waiting.back();
    waiting.pop_back();
    if (index == kNone) continue;
    // A face's second node is a child of its first, on the side on which that is a child itself.
    const Face& face = skeleton.faces[index];
    if (face.size == 4) {
      const int first = add_node(parent, side, face.corners[2 - side]);
      const int second = add_node(first, side, face.corners[1 + side]);
      waiting.push_back({face.children[side == 0 ? 2 : 0], first, 1 - side});
      waiting.push_back({face.children[side], second, 0});
      waiting.push_back({face.children[side + 1], second, 1});
    } else {
      const int first = add_node(parent, side, face.corners[1]);
      waiting.push_back({face.children[1 - side], first, 1 - side});
      if (face.children[side] != kNone)
        waiting.push_back({face.children[side], add_node(first, side, kNone), side});
    }
  }
  return tree;
}

}  // namespace

Placement place_zigzag(const Skeleton& triangles, int height) {
  if (triangles.faces.empty()) return place_trapezoids(triangles);
  if (height > kMaxZigzagHeight) throw std::logic_error("the dual tree is too high for a zigzag drawing");
  Placement at(triangles.n());
  at.front() = {0, 1};
  at.back() = {enclosure(height) + 1, -enclosure(height)};
  const auto is_vacant = [&](int face) { return triangles.faces[face].corners[1] == kNone; };
  const auto place_centre = [&](int face, Place place) {
    if (!is_vacant(face)) at[triangles.faces[face].corners[1]] = place;
  };
  std::vector<Subtree> waiting = {{.height = height, .paths = {OuterPath::horizontal, OuterPath::vertical}}};
  while (!waiting.empty()) {
    const Subtree tree = waiting.back();
    waiting.pop_back();
    const int drop = tree.height / 2;  // Lemma 5
    place_centre(tree.face, tree.at(0, tree.lifted == kNone ? -drop : 0));
    for (const int side : {0, 1}) {
      const int child = triangles.faces[tree.face].children[side];
      if (child == kNone) continue;
      const std::int64_t out = side == 0 ? -1 : 1;
      const std::int64_t reach = tree.height == 1 ? 1 : enclosure(tree.height - 2) + 2;
      const std::int64_t row = (tree.lifted == side ? 0 : -drop) - reach;
      place_centre(child, tree.at(out * reach, row));
      // The inner grandchild is turned so that its vertical path faces the root.
      if (const int inner = triangles.faces[child].children[1 - side]; inner != kNone) {
        waiting.push_back({.face = inner,
                           .height = tree.height - 2,
                           .apex = tree.at(out * (reach - 1), row),
                           .right = -out * tree.up,
                           .up = out * tree.right,
                           .paths = vertical_on(1 - side)});
      }
      const int outer = triangles.faces[child].children[side];
      if (outer == kNone) continue;
      // The outer grandchild carries the outermost path on, by a horizontal or a vertical step.
      Subtree next{.face = outer, .height = tree.height - 2, .right = tree.right, .up = tree.up};
      if (tree.paths[side] == OuterPath::horizontal) {
        next.apex = tree.at(out * (reach + 1), row);
        next.lifted = side;
        // From its own place the child would see the path below a vacant node end on.
        if (is_vacant(outer)) place_centre(child, next.apex);
      } else {
        next.apex = tree.at(out * reach, row - 1);
        next.paths = vertical_on(side);
      }
      waiting.push_back(next);
    }
  }
  return at;
}

Placement place_from_centre(const Dissection& triangles) {
  if (triangles.cells.empty()) return place_zigzag({triangles.order, {}}, 0);
  const int n = static_cast<int>(triangles.order.size());
  const std::vector<int> depth = depths(triangles);
  const int centre = static_cast<int>(std::min_element(depth.begin(), depth.end()) - depth.begin());
  const Cell& cell = triangles.cells[centre];
  // An outer side if there is one, since kNone is less than every cell.
  const int side =
      static_cast<int>(std::min_element(cell.across.begin(), cell.across.begin() + 3) - cell.across.begin());
  Placement at = place_zigzag(root_at(triangles, {centre, side}), depth[centre] - 1);
  if (const int beyond = cell.across[side]; beyond != kNone) {
    // The rest goes on the other side of the poles' line, by a half turn that swaps the poles.
    const auto& back = triangles.cells[beyond].across;
    const int facing = static_cast<int>(std::find(back.begin(), back.end(), centre) - back.begin());
    const Placement rest = place_zigzag(root_at(triangles, {beyond, facing}), depth[centre] - 1);
    for (std::size_t i = 1; i + 1 < rest.size(); ++i) at.push_back(rest.front() + rest.back() - rest[i]);
  }
  std::rotate(at.begin(), at.begin() + (n - cell.corners[(side + 1) % 3]), at.end());
  return at;
}

namespace {

/// Whether there are as many vertices as in a complete graph of that depth, 2·3^(depth − 1) + 1. Then
/// 2^depth ≤ 1.3·n^0.631.
bool is_as_low_as_complete(int n, int depth) {
  std::int64_t outer_sides = 2;
  for (int level = 1; level < depth && outer_sides < n; ++level) outer_sides *= 3;
  return outer_sides < n;
}

Drawn zigzag(const Document& input, const DrawOptions&) {
  Drawn drawn;
  const Skeleton skeleton = augment(accept(embedding_of(input)), drawn);
  const int depth = depth_of(skeleton);
  if (is_as_low_as_complete(skeleton.n(), depth))
    drawn.claims = {"rows <= 4*n^0.631", "columns <= 8*n^0.631"};
  // The zigzag drawing grows like 2^depth however few vertices there are. Past n, trapezoids beat its bounds.
  if (skeleton.n() >= 3 && std::cmp_greater_equal(depth, std::bit_width(skeleton.order.size()))) {
    drawn.notes.emplace_back(
        "2^depth exceeds n, so the trapezoid drawing is the smaller one and is taken instead");
    drawn.drawing = to_drawing(skeleton.order, place_trapezoids(skeleton));
    return drawn;
  }
  const Skeleton tree = two_nodes_a_face(skeleton);
  drawn.drawing = to_drawing(skeleton.order, place_zigzag(tree, depth_of(tree) - 1));
  return drawn;
}

}  // namespace

}  // namespace certidraw::outer1

namespace certidraw {

/// It keeps the input's order, if that has one.
Drawer o1p_zigzag_drawer() {
  using namespace outer1;
  return {"o1p-zigzag",
          {"outer-1-planar", "complete-outer-1-planar", "quadrangular-outer-1-planar"},
          "nearly square; if complete, or that less some edges, rows <= 4*n^0.631 and columns <= 8*n^0.631",
          "Bulatovic 2020, Theorems 15 and 16, extended to all graphs",
          {{Style::straight,
            {"one-planar", "straight", "outer", "embedding", "grid", "rows <= 3*2^depth",
             "columns <= 6*2^depth"}}},
          zigzag};
}

}  // namespace certidraw
