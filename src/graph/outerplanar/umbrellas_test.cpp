#include "graph/outerplanar/umbrellas.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <fstream>
#include <numeric>
#include <set>

#include "generate/enumerate.hpp"
#include "generate/sample.hpp"
#include "graph/outerplanar/pathwidth.hpp"
#include "io/graphs/graph6.hpp"
#include "optimality/parameters/dual_tree.hpp"

namespace certidraw::umbrellas_test {
namespace {

using Faces = std::set<int>;

/// The sides of a cut-component, each before those beyond it, with the index of the one that leads to it.
std::vector<std::pair<Side, int>> beyond(const Triangulation& graph, Side root) {
  std::vector<std::pair<Side, int>> sides = {{root, kNone}};
  for (int i = 0; i < std::ssize(sides); ++i) {
    for (const Side s : {graph.left(sides[i].first), graph.right(sides[i].first)}) {
      if (s != kNone) sides.emplace_back(s, i);
    }
  }
  return sides;
}

bool touches(const Triangulation& graph, Side s, Edge edge) {
  const std::set corners = {graph.from(s), graph.to(s), graph.apex(s)};
  return corners.contains(edge.u) || corners.contains(edge.v);
}

/// For each side, 1 + the deepest hanging part, least over every path from its face on. With fans this is
/// Definition 3.3, where the path is the handle; without, it is Definition 7.2.
std::vector<int> brute_force(const Triangulation& graph, bool fans) {
  std::vector<Side> smallest_first(graph.sides());
  std::iota(smallest_first.begin(), smallest_first.end(), 0);
  std::vector<std::size_t> size;
  size.reserve(smallest_first.size());
  for (const Side s : smallest_first) size.push_back(beyond(graph, s).size());
  std::sort(smallest_first.begin(), smallest_first.end(), [&](Side a, Side b) { return size[a] < size[b]; });
  std::vector<int> depth(graph.sides(), graph.faces());
  for (const Side root : smallest_first) {
    const auto sides = beyond(graph, root);
    for (int last = 0; last < std::ssize(sides); ++last) {
      Faces inside;
      for (int i = last; i != kNone; i = sides[i].second) inside.insert(i);
      int hanging = 0;
      for (int i = 1; i < std::ssize(sides); ++i) {
        const auto [s, parent] = sides[i];
        if (fans && touches(graph, s, {graph.from(root), graph.to(root)})) inside.insert(i);
        if (!inside.contains(i) && inside.contains(parent)) hanging = std::max(hanging, depth[s]);
      }
      depth[root] = std::min(depth[root], 1 + hanging);
    }
  }
  return depth;
}

template <typename Visit>
void for_each_triangulation(int all_up_to, int random_up_to, Visit visit) {
  const Family& all = family("maximal-outerplanar");
  Random random(1);
  const auto take = [&](const Graph& graph) {
    Document document{graph};
    shuffle(document, random);
    CAPTURE(to_graph6(document.graph));
    visit(document, accept(recognise_maximal_outerplanar(document.graph)));
    return true;
  };
  for_each_member(all, 3, all_up_to, take);
  for (int i = 0; i < 100; ++i) take(sample(all, random, random.between(12, random_up_to)).document.graph);
}

std::pair<int, int> over_outer_edges(const Triangulation& graph, const std::vector<int>& values) {
  std::set<int> seen;
  for (Side s = 0; s < graph.sides(); ++s) {
    if (graph.twin[s] == kNone) seen.insert(values[s]);
  }
  return {*seen.begin(), *seen.rbegin()};
}

Graph dual_of(const Triangulation& graph) {
  Graph dual{graph.faces()};
  for (int face = 1; face < dual.n; ++face) dual.edges.push_back({face, graph.twin[Side{3} * face] / 3});
  return dual;
}

/// The vertex separation number, by a dynamic programme over all sets of nodes.
int vertex_separation(const Graph& tree) {
  std::vector<unsigned> near(tree.n);
  for (const auto [u, v] : tree.edges) near[u] |= 1U << v, near[v] |= 1U << u;
  std::vector<int> best(std::size_t{1} << tree.n);
  for (unsigned set = 1; set < best.size(); ++set) {
    int border = 0;
    int before = tree.n;
    for (Vertex v = 0; v < tree.n; ++v) {
      if ((set >> v & 1) == 0) continue;
      border += (near[v] & ~set) != 0 ? 1 : 0;
      before = std::min(before, best[set ^ 1U << v]);
    }
    best[set] = std::max(border, before);
  }
  return best.back();
}

TEST_CASE("umbrella depth and rooted pathwidth agree with their definitions, from every edge") {
  for_each_triangulation(12, 50, [](const Document& document, const Triangulation& graph) {
    const std::vector<int> depths = brute_force(graph, true);
    REQUIRE(rooted_umbrella_depths(graph) == depths);
    REQUIRE(umbrella_depth(document) == over_outer_edges(graph, depths).first);
    const std::vector<int> widths = brute_force(graph, false);
    REQUIRE(rooted_pathwidths(graph) == widths);
    REQUIRE(dual_rooted_pathwidth(document) == over_outer_edges(graph, widths).first);
  });
}

TEST_CASE("the dual tree's pathwidth is its vertex separation number") {
  for_each_triangulation(11, 16, [](const Document& document, const Triangulation& graph) {
    REQUIRE(dual_pathwidth(document) == vertex_separation(dual_of(graph)));
  });
  for_each_triangulation(11, 2000, [](const Document& document, const Triangulation& graph) {
    REQUIRE(dual_pathwidth(document) == pathwidth(breadth_first(Adjacency(dual_of(graph)))));
  });
}

TEST_CASE("free and rooted depths agree with the table") {
  std::ifstream table("corpora/heights.tsv");
  std::string code;
  std::getline(table, code);
  int lines = 0;
  for (int n = 0, ud = 0, worst = 0, rows = 0; table >> code >> n >> ud >> worst >> rows; ++lines) {
    CAPTURE(code);
    const Document document{from_graph6(code)};
    const Triangulation graph = accept(recognise_maximal_outerplanar(document.graph));
    CHECK(umbrella_depth(document) == ud);
    CHECK(over_outer_edges(graph, rooted_umbrella_depths(graph)) == std::pair(ud, worst));
  }
  CHECK(lines == 21);
}

TEST_CASE("the witness is an umbrella system of the free depth") {
  for_each_triangulation(10, 300, [](const Document& document, const Triangulation& graph) {
    const UmbrellaSystem system = shallowest_umbrella_system(graph);
    std::vector<int> level;
    for (const auto [cap, tip, parent] : system.umbrellas) {
      const int own = static_cast<int>(level.size());
      level.push_back(parent == kNone ? 1 : level.at(parent) + 1);
      Side root = 0;
      while (Edge{graph.from(root), graph.to(root)} != cap) REQUIRE(++root < graph.sides());
      REQUIRE((graph.twin[root] == kNone ? kNone : system.of_face[graph.twin[root] / 3]) == parent);
      const auto sides = beyond(graph, root);
      int last = 0;
      while (!touches(graph, sides.at(last).first, {tip.u, tip.u}) ||
             !touches(graph, sides[last].first, {tip.v, tip.v}))
        ++last;
      Faces handle;
      for (int i = last; i != kNone; i = sides[i].second) handle.insert(i);
      for (int i = 0; i < std::ssize(sides); ++i) {
        const Side s = sides[i].first;
        REQUIRE((system.of_face[s / 3] == own) == (handle.contains(i) || touches(graph, s, cap)));
      }
    }
    REQUIRE(*std::max_element(level.begin(), level.end()) == system.depth);
    REQUIRE(umbrella_depth(document) == system.depth);
  });
}

TEST_CASE("the parameters are defined for maximal outerplanar graphs only") {
  // A 4-cycle, K4, three triangles on an edge, and K4 with a pendant edge, which has 2n - 3 edges.
  for (const char* code : {"C]", "C~", "D}o", "D~_"}) {
    const Document document{from_graph6(code)};
    CHECK_FALSE(umbrella_depth(document));
    CHECK_FALSE(dual_pathwidth(document));
    CHECK_FALSE(dual_rooted_pathwidth(document));
  }
}

}  // namespace
}  // namespace certidraw::umbrellas_test
