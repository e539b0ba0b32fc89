#pragma once

#include <algorithm>
#include <random>

#include "claims/verify.hpp"

namespace certidraw {

/// For tests: a plane straight-line drawing on a small grid, where many points are collinear. Random edges
/// are added for as long as it stays plane and no degree passes `max_degree`.
inline Document plane_sample(std::mt19937& random, int columns, int rows, int n, int max_degree) {
  std::vector<Point> free;
  free.reserve(static_cast<std::size_t>(columns) * rows);
  for (int i = 0; i < columns * rows; ++i) free.push_back({i % columns, i / columns});
  Document document{.graph = {n}, .drawing = Drawing{}};
  for (int i = 0; i < n; ++i) {
    std::swap(free[random() % free.size()], free.back());
    document.drawing->add_vertex(free.back());
    free.pop_back();
  }
  std::vector<int> degree(n);
  for (int tries = static_cast<int>(1 + random() % 8) * n; tries > 0; --tries) {
    const Edge edge = {static_cast<Vertex>(random() % n), static_cast<Vertex>(random() % n)};
    if (edge.u == edge.v || std::max(degree[edge.u], degree[edge.v]) == max_degree) continue;
    document.graph.edges.push_back(edge);
    if (verify(document, {"planar"}).verdict() == Verdict::holds) {
      ++degree[edge.u], ++degree[edge.v];
    } else {
      document.graph.edges.pop_back();
    }
  }
  return document;
}

}  // namespace certidraw
