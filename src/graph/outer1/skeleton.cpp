// Roots a dissection at one of its sides, and halves its quadrangles (Bulatovic 2020, sections 2.2 and
// 3.4.2).
//
// The *skeleton* of a maximal outer-1-plane graph is its uncrossed edges, which cut the circle into triangles
// and quadrangles. The ends of the root edge are the *poles*, and a face's *base* is its side towards the
// root. A *half-skeleton* also keeps one diagonal of each quadrangle, and so is maximal outerplanar. The
// other diagonals are *missing*.
#include "graph/outer1/skeleton.hpp"

#include <algorithm>

namespace certidraw::outer1 {

Skeleton root_at(const Dissection& dissection, Side root) {
  if (root.cell == kNone) return {dissection.order, {}};
  const int n = static_cast<int>(dissection.order.size());
  const Cell& top = dissection.cells[root.cell];
  const int start = top.corners[(root.index + 1) % top.size];
  const auto turned = [&](int place) { return place >= start ? place - start : place - start + n; };

  Skeleton skeleton{dissection.order, {}};
  std::rotate(skeleton.order.begin(), skeleton.order.begin() + start, skeleton.order.end());
  skeleton.order.resize(turned(top.corners[root.index]) + 1);
  skeleton.faces.reserve(dissection.cells.size());
  struct Visit {
    Side base;
    int parent;
    int child;
  };
  for (std::vector<Visit> waiting = {{root, kNone, 0}}; !waiting.empty();) {
    const auto [base, parent, child] = waiting.back();
    waiting.pop_back();
    const int index = static_cast<int>(skeleton.faces.size());
    if (parent != kNone) skeleton.faces[parent].children[child] = index;
    const Cell& cell = dissection.cells[base.cell];
    Face& face = skeleton.faces.emplace_back();
    face.size = cell.size;
    face.base = cell.sides[base.index];
    face.diagonals = {cell.diagonals[(base.index + 1) % 2], cell.diagonals[base.index % 2]};
    for (int i = cell.size - 1; i >= 0; --i) {
      const int side = (base.index + 1 + i) % cell.size;
      face.corners[i] = turned(cell.corners[side]);
      if (side == base.index) continue;
      face.sides[i] = cell.sides[side];
      if (cell.across[side] == kNone) continue;
      const auto& back = dissection.cells[cell.across[side]].across;
      const auto facing = std::find(back.begin(), back.end(), base.cell) - back.begin();
      waiting.push_back({{cell.across[side], static_cast<int>(facing)}, index, i});
    }
  }
  return skeleton;
}

std::vector<int> heights(const Skeleton& skeleton) {
  std::vector<int> height(skeleton.faces.size(), 1);
  for (int f = static_cast<int>(height.size()) - 1; f >= 0; --f) {
    for (const int child : skeleton.faces[f].children) {
      if (child != kNone) height[f] = std::max(height[f], height[child] + 1);
    }
  }
  return height;
}

int depth_of(const Skeleton& skeleton) { return skeleton.faces.empty() ? 0 : heights(skeleton)[0]; }

HalfSkeleton half_skeleton(const Skeleton& skeleton) {
  HalfSkeleton half{{skeleton.order, {}}, {}};
  if (skeleton.faces.empty()) return half;
  std::vector<Face>& triangles = half.triangles.faces;
  triangles.reserve(skeleton.n() - 2);
  // A part is a face, or three corners of a quadrangle: those from `first` on.
  struct Part {
    int face;
    int first;
    int parent;
    int child;
  };
  constexpr int kWhole = -1;
  for (std::vector<Part> waiting = {{0, kWhole, kNone, 1}}; !waiting.empty();) {
    const Part part = waiting.back();
    waiting.pop_back();
    const int index = static_cast<int>(triangles.size());
    if (part.parent != kNone) triangles[part.parent].children[part.child] = index;
    const Face& face = skeleton.faces[part.face];
    const auto& at = face.corners;
    Face& triangle = triangles.emplace_back();
    triangle.size = 3;
    const auto descend = [&](int side, int child) {
      triangle.sides[child] = face.sides[side];
      if (face.children[side] != kNone) waiting.push_back({face.children[side], kWhole, index, child});
    };
    if (face.size == 3 || part.first != kWhole) {
      const int first = std::max(part.first, 0);
      triangle.corners = {at[first], at[first + 1], at[first + 2]};
      triangle.base = face.size == 3 ? face.base : face.diagonals[first];
      descend(first + 1, 1);
      descend(first, 0);
      continue;
    }
    // A left child keeps the diagonal from its first corner, a right child the one to its last.
    const int kept = part.child;
    triangle.corners = {at[0], at[2 - kept], at[3]};
    triangle.base = face.base;
    triangle.sides[kept] = face.diagonals[kept];
    if (kept == 0) descend(2, 1);
    waiting.push_back({part.face, kept, index, kept});
    if (kept == 1) descend(0, 0);
    if (const EdgeId edge = face.diagonals[1 - kept]; edge != kNone) {
      half.missing.push_back({edge, {at[1 - kept], at[3 - kept]}, {at[kept], at[kept + 2]}});
    }
  }
  return half;
}

}  // namespace certidraw::outer1
