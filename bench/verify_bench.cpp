// The planar check beside Boost's and CGAL's, on valid drawings with their vertices and edges in random
// order.
#include <numeric>

#include "bench.hpp"
#include "child.hpp"
#include "graph/random.hpp"
#include "io/registry/registry.hpp"
#include "peers.hpp"

namespace certidraw::bench {
namespace {

/// A lattice with diagonals, or else with two bends in each edge to the right. Cells are 1000 wide.
Document lattice(int columns, int rows, bool orthogonal, const Number& scale = 1) {
  Random random(1);
  std::vector<Vertex> name(static_cast<std::size_t>(columns) * rows);
  std::iota(name.begin(), name.end(), 0);
  random.shuffle(name);
  Document document{.graph = {columns * rows}, .drawing = Drawing{std::vector<Point>(name.size())}};
  const std::span<Point> points = document.drawing->edit_points();
  std::vector<Edge>& edges = document.graph.edges;
  for (int i = 0; i < document.graph.n; ++i) {
    const int x = 1000 * (i % columns) + (orthogonal ? 0 : random.below(300));
    const int y = 1000 * (i / columns) + random.below(300);
    const auto noise = [&] { return scale == 1 ? 0 : random.next(); };
    points[name[i]] = {scale * x + noise(), scale * y + noise()};
    const bool first = i % columns == 0;
    if (!first) edges.push_back({name[i - 1], name[i]});
    if (i >= columns) edges.push_back({name[i - columns], name[i]});
    if (i >= columns && !first && !orthogonal) edges.push_back({name[i - columns - 1], name[i]});
  }
  random.shuffle(edges);
  for (EdgeId e = 0; e < document.graph.m() && orthogonal; ++e) {
    const Point& a = points[edges[e].u];
    const Point& b = points[edges[e].v];
    auto& path = document.drawing->edit_path(e);
    if (a.x != b.x && a.y != b.y) path = {a, {a.x + 500, a.y}, {a.x + 500, b.y}, b};
  }
  return document;
}

Document star_of(int leaves) {
  Document document{.graph = {leaves + 1}, .drawing = Drawing{{{0, leaves / 2}}}};
  for (Vertex v = 1; v <= leaves; ++v) {
    document.drawing->add_vertex({leaves, v});
    document.graph.edges.push_back({0, v});
  }
  Random(1).shuffle(document.graph.edges);
  return document;
}

void add_check(const std::string& name, const std::function<Document()>& make,
               std::function<bool()> (*prepare)(const Document&), int repetitions) {
  add(
      name,
      [=](benchmark::State& state) {
        const Document document = make();
        const std::function<bool()> check = prepare(document);
        for ([[maybe_unused]] const auto round : state) {
          if (!check()) state.SkipWithError("a valid drawing is rejected");
        }
      },
      repetitions);
}

std::function<bool()> our_check(const Document& document) {
  return [&document] { return verify(document, {"planar"}).verdict() == Verdict::holds; };
}

std::function<bool()> our_process(const Document& document) {
  return [file = std::make_shared<ScratchFile>(to_text(document, "json"))] {
    return run_command({"verify", file->path()}).has_value();
  };
}

const Suite verify_suite([] {
  const auto mesh = [] { return lattice(578, 578, false); };
  const std::pair<std::string, std::function<Document()>> drawings[] = {
      {"mesh", mesh},
      {"thin", [] { return lattice(100000, 4, false); }},
      {"tall", [] { return lattice(4, 100000, false); }},
      {"star", [] { return star_of(10000); }},
      {"orthogonal", [] { return lattice(500, 500, true); }},
      {"200-bit", [] { return lattice(300, 300, false, power(2, 180)); }}};
  for (const auto& [name, make] : drawings) {
    add_check("verify/" + name + "/ours", make, our_check, 3);
    add_check("verify/" + name + "/cgal", make, cgal_check, 1);
    at_least(name == "mesh" ? 15 : 1, "verify/" + name + "/cgal", "verify/" + name + "/ours");
  }
  add_check("verify/mesh/boost", mesh, boost_check, 3);
  add_check("verify/mesh/process", mesh, our_process, 3);
  at_least(2, "verify/mesh/boost", "verify/mesh/ours");
  at_least(1, "verify/mesh/boost", "verify/mesh/process");
  at_least(8, "verify/mesh/cgal", "verify/mesh/process");
});

}  // namespace
}  // namespace certidraw::bench
