#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "draw/rows/tall_core.hpp"
#include "generate/enumerate.hpp"
#include "generate/sample.hpp"
#include "graph/classes/classes.hpp"
#include "graph/connectivity.hpp"
#include "graph/series_parallel/rings.hpp"
#include "graph/series_parallel/spq_tree.hpp"
#include "io/graphs/graph6.hpp"
#include "ledger/as_printed.hpp"

namespace certidraw::series_parallel_test {
namespace {

template <typename Visit>
void for_each_graph(std::string_view name, int all_up_to, int random_up_to, Visit visit) {
  Random random(1);
  const auto take = [&](const Graph& graph) {
    Document document{graph};
    shuffle(document, random);
    CAPTURE(to_graph6(document.graph));
    visit(document.graph);
    return true;
  };
  for_each_member(family(name), 3, all_up_to, take);
  for (int i = 0; i < 150; ++i)
    take(sample(family(name), random, random.between(3, random_up_to)).document.graph);
}

std::set<Edge> edge_set(const std::vector<Edge>& edges) {
  std::set<Edge> all;
  for (const Edge edge : edges) all.insert(edge.sorted());
  return all;
}

TEST_CASE("the augmentation is a 2-tree that contains the graph") {
  for_each_graph("series-parallel", 7, 80, [](const Graph& graph) {
    const TwoTree tree = accept(augment_to_two_tree(graph));
    REQUIRE(edge_set(tree.edges).size() == tree.edges.size());
    REQUIRE(graph_class("two-tree").contains({graph.n, tree.edges}));
    const std::vector<EdgeId> real = real_edges(tree, graph);
    REQUIRE(std::ssize(real) - std::count(real.begin(), real.end(), kNone) == graph.m());
    for (std::size_t e = 0; e < real.size(); ++e) {
      if (real[e] != kNone) REQUIRE(graph.edges[real[e]].sorted() == tree.edges[e].sorted());
    }
  });
  CHECK(obstruction(augment_to_two_tree(from_graph6("E}lw"))).value().kind == "K4");
}

TEST_CASE("no tree of triangles is lower than the centred one") {
  for_each_graph("two-tree", 9, 40, [](const Graph& graph) {
    const TwoTree tree = centred(accept(augment_to_two_tree(graph)));
    REQUIRE(edge_set(tree.edges) == edge_set(graph.edges));
    const auto bag = [&](int t) {
      return std::set{tree.end(tree.base[t], 0), tree.end(tree.base[t], 1), tree.apex(t)};
    };
    Graph touching{tree.triangles()};
    for (int s = 0; s < touching.n; ++s) {
      for (int t = 0; t < s; ++t) {
        std::set both = bag(s);
        both.merge(bag(t));
        if (both.size() == 4) touching.edges.push_back({s, t});
      }
    }
    int radius = touching.n;
    for (Vertex t = 0; t < touching.n; ++t) {
      const std::vector<int> depth = breadth_first(Adjacency(touching), {&t, 1}).depth;
      radius = std::min(radius, *std::max_element(depth.begin(), depth.end()));
    }
    const std::vector<int> parents = triangle_parents(tree);
    std::vector<int> depth(parents.size());
    for (int t = 1; t < touching.n; ++t) {
      REQUIRE(std::count(touching.edges.begin(), touching.edges.end(), Edge{t, parents[t]}) == 1);
      depth[t] = depth[parents[t]] + 1;
    }
    REQUIRE(*std::max_element(depth.begin(), depth.end()) == radius);
  });
}

TEST_CASE("the SPQ tree composes the 2-tree") {
  for_each_graph("two-tree", 8, 60, [](const Graph& graph) {
    const std::vector<SpqNode> nodes = spq_tree(accept(augment_to_two_tree(graph)));
    std::vector<std::vector<Edge>> children(nodes.size());
    for (std::size_t i = 1; i < nodes.size(); ++i) children[nodes[i].parent].push_back(nodes[i].poles);
    std::vector<Edge> leaves;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      const Edge poles = nodes[i].poles;
      const std::vector<Edge>& below = children[i];
      if (nodes[i].kind == SpqNode::Kind::edge) {
        REQUIRE(below.empty());
        leaves.push_back(poles);
      } else if (nodes[i].kind == SpqNode::Kind::series) {
        REQUIRE(below == std::vector<Edge>{{poles.u, below.at(0).v}, {below.at(0).v, poles.v}});
      } else {
        REQUIRE(below == std::vector(std::max<std::size_t>(below.size(), 2), poles));
      }
    }
    REQUIRE(std::ssize(leaves) == graph.m());
    REQUIRE(edge_set(leaves) == edge_set(graph.edges));
  });
}

TEST_CASE("the largest maximal outerplanar subgraph agrees with brute force") {
  for_each_graph("two-tree", 10, 12, [&](const Graph& graph) {
    const GraphClass& wanted = graph_class("maximal-outerplanar");
    const Graph kept =
        induced_subgraph(graph, largest_maximal_outerplanar_subgraph(accept(augment_to_two_tree(graph))));
    REQUIRE(wanted.contains(kept));
    for (unsigned set = 0; set < 1U << graph.n; ++set) {
      std::vector<Vertex> vertices;
      for (Vertex v = 0; v < graph.n; ++v) {
        if ((set >> v & 1) != 0) vertices.push_back(v);
      }
      if (std::ssize(vertices) > kept.n) REQUIRE_FALSE(wanted.contains(induced_subgraph(graph, vertices)));
    }
  });
}

TEST_CASE("Lemma 16's greedy rule first falls short on 11 vertices") {
  int first_miss = 0;
  for_each_member(family("two-tree"), 3, 13, [&](const Graph& graph) {
    const auto largest = std::ssize(largest_maximal_outerplanar_subgraph(accept(augment_to_two_tree(graph))));
    const int greedy = printed::greedy_outerplanar_size(graph);
    REQUIRE(greedy <= largest);
    first_miss = graph.n;
    return greedy == largest;
  });
  CHECK(first_miss == 11);
}

TEST_CASE("the rings split each block's edges among them, and pair the poles") {
  for_each_graph("subcubic-series-parallel", 8, 80, [](const Graph& graph) {
    const Rings rings = accept(recognise_rings(graph));
    const Blocks blocks = biconnected_blocks(Adjacency(graph));
    for (int block = 0; block < blocks.size(); ++block) {
      std::set<std::set<EdgeId>> all;
      std::set<Vertex> poles;
      for (const EdgeId e : blocks[block]) {
        REQUIRE(rings.is_bridge(2 * e) == (blocks[block].size() == 1));
        if (rings.is_bridge(2 * e)) continue;
        std::set<EdgeId> own;
        for (const End stop : rings.ring(2 * e)) {
          REQUIRE(rings.leave[rings.leave[stop]] == stop);
          own.insert(stop / 2);
          if (rings.is_parallel(stop)) poles.insert({rings.vertex[stop], rings.vertex[rings.leave[stop]]});
        }
        all.insert(own);
      }
      // Rings and P-nodes form a tree, in which each P-node has two poles and three rings.
      if (!all.empty()) REQUIRE(all.size() == poles.size() + 1);
    }
  });
}

}  // namespace
}  // namespace certidraw::series_parallel_test
