#include "pairs/bundles.hpp"

#include <doctest/doctest.h>

#include <random>

#include "oracles/curves.hpp"

namespace certidraw::pairs {
namespace {

using Cell = std::array<std::int64_t, 2>;

/// Straight edges between distinct points of the grid.
struct GridDrawing {
  std::vector<Cell> cells;
  std::vector<Edge> edges;
  std::map<Cell, Vertex> vertices;

  void add(Cell from, Cell to) {
    const auto vertex_at = [&](Cell cell) {
      if (vertices.try_emplace(cell, cells.size()).second) cells.push_back(cell);
      return vertices[cell];
    };
    if (from != to) edges.push_back({vertex_at(from), vertex_at(to)});
  }

  [[nodiscard]] Document document() const {
    Document document{.graph = {static_cast<int>(cells.size()), edges}, .drawing = Drawing()};
    for (const auto [x, y] : cells) document.drawing->add_vertex({x, y});
    return document;
  }
};

/// Crossings, edges through vertices, and edges that overlap: by all pairs, in integers.
std::array<std::int64_t, 3> plain_counts(const GridDrawing& drawing) {
  const auto side = [](Cell a, Cell b, Cell c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  };
  std::array<std::int64_t, 3> counts{};
  for (std::size_t e = 0; e < drawing.edges.size(); ++e) {
    const auto [a, b] = std::minmax(drawing.cells[drawing.edges[e].u], drawing.cells[drawing.edges[e].v]);
    for (const Cell& c : drawing.cells) counts[1] += side(a, b, c) == 0 && a < c && c < b ? 1 : 0;
    for (std::size_t f = 0; f < e; ++f) {
      const auto [c, d] = std::minmax(drawing.cells[drawing.edges[f].u], drawing.cells[drawing.edges[f].v]);
      counts[0] += side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0 ? 1 : 0;
      counts[2] += side(a, b, c) == 0 && side(a, b, d) == 0 && a < d && c < b ? 1 : 0;
    }
  }
  return counts;
}

/// A star and some parallel edges, with a few edges that stray, stop short, or start beside the hub.
GridDrawing star_and_parallels(const oracle::Below& below) {
  constexpr int kEach = 500;
  GridDrawing drawing;
  const auto add = [&](Cell from, Cell to) {
    if (below(100) == 0) from[below(2)] += below(7) - 3;
    if (below(30) == 0) to[below(2)] += below(7) - 3;
    if (below(100) == 0) to = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
    if (below(2) == 0) std::swap(from, to);
    drawing.add(from, to);
  };
  for (int i = 0; i < kEach; ++i) {
    add({0, 0}, {2 * kEach, 2 * below(kEach) - kEach / 2});
    add({-10 - i, 0}, {-10 - i - 4 * kEach, 4 * kEach});
  }
  return drawing;
}

TEST_CASE("stars and parallel edges have the counts that all pairs give") {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  const oracle::Below below = [&](int bound) { return static_cast<int>(random() % bound); };
  for (int round = 0; round < 8; ++round) {
    CAPTURE(round);
    const GridDrawing drawing = star_and_parallels(below);
    Document document = drawing.document();
    const Number scale =
        std::array{Number(1), Number::decimal(1, 1), Number(1) / 7, power(2, 380)}[round % 4];
    document.drawing = oracle::sheared(*document.drawing, scale, round < 4 ? 0 : scale * 3);
    const Tally found = tally(Figure(document.graph, *document.drawing, {}, NodeModel::points), {});
    const std::array counts{found.crossing_count, found.edges_through_nodes, found.edge_overlaps};
    CHECK(counts == plain_counts(drawing));
    for (const std::int64_t count : counts) CHECK(count > 0);
  }
}

TEST_CASE("bundles that avoid each other hold no lines that meet") {
  std::mt19937 random(2);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  const auto below = [&](int bound) { return static_cast<int>(random() % bound); };
  std::array<int, 2> avoiding{};  // without a shared end, and with one
  for (int round = 0; round < 20000; ++round) {
    // Each bundle has the lines between the corners of its two boxes.
    std::array<Bundle, 2> bundles;
    std::array<std::vector<Point>, 4> corners;
    const int shared = below(2) == 0 ? 2 + below(2) : kNone;
    const int sharing = below(2);
    for (int end = 0; end < 4; ++end) {
      Bundle::End& made = bundles[end / 2].ends[end % 2];
      if (end == shared) {
        made = bundles[0].ends[sharing];
        corners[end] = corners[sharing];
        continue;
      }
      const Point low{below(12), below(12)};
      const int most = shared != kNone && end == sharing ? 1 : 4;
      const Point high{low.x + below(most), low.y + below(most)};
      corners[end] = {low, high, {low.x, high.y}, {high.x, low.y}};
      made.box = Diagonal{rough::to_vec(low), rough::to_vec(high)}.bounds();
      if (low == high) made.name = end;
    }
    if (!bundles[0].surely_avoids(bundles[1])) continue;
    ++avoiding[shared != kNone ? 1 : 0];
    std::set<Point> met;
    for (int pick = 0; pick < 256; ++pick) {
      const auto corner = [&](int end) { return corners[end][pick >> 2 * end & 3]; };
      met.merge(oracle::common({corner(0), corner(1)}, {corner(2), corner(3)}));
    }
    CAPTURE(round);
    REQUIRE(met == (shared != kNone ? std::set{corners[shared][0]} : std::set<Point>()));
  }
  CHECK(std::min(avoiding[0], avoiding[1]) > 1000);
}

TEST_CASE("a curve or a shape is not taken for the diagonal of its box") {
  const Document line = oracle::document_of({{{{0, 8}, {2, 12}}}});
  const Document arch = oracle::document_of({{{{0, 0}, {0, 10}, {0, 10}, {10, 10}}}});
  Document node{.graph = {1}, .drawing = Drawing{{{5, 5}}}};
  node.drawing->set_shape(0, {Shape::Kind::rectangle, 10, 10});
  const auto bundle = [](const Document& document) {
    const Figure figure(document.graph, *document.drawing, {}, NodeModel::shapes);
    return bundles_of(Items(figure, Scope::everything, 1))[0][0];
  };
  CHECK_FALSE(bundle(line).surely_avoids(bundle(node)));
  CHECK_FALSE(bundle(line).surely_avoids(bundle(arch)));
  CHECK(bundle(line).surely_avoids(bundle(oracle::document_of({{{{0, 0}, {10, 10}}}}))));
}

TEST_CASE("the work on a star or on parallel edges is near-linear, with shapes and faults too") {
  constexpr int kEdges = 20000;
  for (const int spacing : {0, 10}) {
    CAPTURE(spacing);
    GridDrawing drawing;
    for (int i = 0; i < kEdges; ++i) drawing.add({0, spacing * i}, {10 * kEdges, 10 * (kEdges + i)});
    drawing.edges.push_back(drawing.edges[kEdges - 1]);
    Document document = drawing.document();
    for (Vertex v = 0; v < document.graph.n; ++v)
      document.drawing->set_shape(v, {Shape::Kind::ellipse, 2, 2});
    for (const NodeModel model : {NodeModel::points, NodeModel::shapes}) {
      // Without bundles the work is more than ten times this.
      const Resources resources{.patience = model == NodeModel::points ? 100 : 2000};
      const Tally found = tally(Figure(document.graph, *document.drawing, {}, model), {}, resources);
      CHECK(found.end == Tally::End::complete);
      CHECK(found.fault_count == 1);
      CHECK(found.edge_overlaps == 1);
    }
  }
}

}  // namespace
}  // namespace certidraw::pairs
