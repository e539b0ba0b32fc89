#include <doctest/doctest.h>

#include <algorithm>
#include <fstream>
#include <numeric>
#include <set>

#include "generate/outer1_families.hpp"
#include "graph/classes/classes.hpp"
#include "graph/outer1/recognition.hpp"
#include "graph/outer1/skeleton.hpp"
#include "io/registry/registry.hpp"
#include "optimality/parameters/depth.hpp"

namespace certidraw::outer1 {
namespace {

Graph from_graph6(const std::string& text) {
  Graph graph{text[0] - 63, {}};
  for (int v = 0, bit = 0; v < graph.n; ++v) {
    for (int u = 0; u < v; ++u, ++bit) {
      if (((text[1 + bit / 6] - 63) >> (5 - bit % 6) & 1) != 0) graph.edges.push_back({u, v});
    }
  }
  return graph;
}

/// The crossings of an order, pair by pair; nothing if an edge has two.
std::optional<int> count_crossings(const Graph& graph, const Order& order) {
  std::vector<int> place(graph.n);
  for (int i = 0; i < graph.n; ++i) place[order[i]] = i;
  int ends = 0;
  for (const Edge e : graph.edges) {
    const auto [a, c] = Edge{place[e.u], place[e.v]}.sorted();
    int met = 0;
    for (const Edge f : graph.edges) {
      const auto [b, d] = Edge{place[f.u], place[f.v]}.sorted();
      met += (a < b && b < c && c < d) || (b < a && a < d && d < c);
    }
    if (met > 1) return std::nullopt;
    ends += met;
  }
  return ends / 2;
}

Graph shuffled(Random& random, Graph graph) {
  Order name(graph.n);
  std::iota(name.begin(), name.end(), 0);
  random.shuffle(name);
  for (Edge& edge : graph.edges) edge = {name[edge.u], name[edge.v]};
  random.shuffle(graph.edges);
  return graph;
}

template <typename Visit>
void for_each_sample(std::string_view name, int count, int max_n, Visit visit) {
  Random random(5);
  for (const GraphShape& shape : family(name).shapes) {
    for (int i = 0; i < count; ++i) visit(random, shape.make(random, i % (max_n + 1)));
  }
}

TEST_CASE("recognition agrees with the table of brute-force answers, from any root edge") {
  std::ifstream table("corpora/outer-1-planar.tsv");
  std::string code;
  std::string answer;
  table >> code >> answer;
  Random random(1);
  std::vector<int> members(8);
  while (table >> code >> answer) {
    CAPTURE(code);
    const Graph graph = from_graph6(code);
    members[graph.n] += answer == "true";
    for (int i = 0; i < 20; ++i) {
      CHECK(graph_class("outer-1-planar").contains(shuffled(random, graph)) == (answer == "true"));
    }
  }
  CHECK(members == std::vector{0, 1, 1, 2, 6, 18, 80, 397});
}

TEST_CASE("every order is judged as by comparing all pairs, and recognition finds the fewest crossings") {
  Random random(2);
  for (int round = 0; round < 150; ++round) {
    Graph graph{random.between(4, 7), {}};
    for (Vertex v = 0; v < graph.n; ++v) {
      for (Vertex u = 0; u < v; ++u) {
        if (random.percent(55)) graph.edges.push_back({u, v});
      }
    }
    Order order(graph.n);
    std::iota(order.begin(), order.end(), 0);
    std::set<int> counts;
    do {
      const std::optional<int> count = count_crossings(graph, order);
      const std::optional<Witness> refusal = obstruction(embed(graph, order));
      REQUIRE(count.has_value() != refusal.has_value());
      if (count) counts.insert(*count);
      if (!refusal) continue;
      for (const int other : {1, 2}) {
        CHECK(count_crossings({graph.n, {graph.edges[refusal->edges[0]], graph.edges[refusal->edges[other]]}},
                              order) == 1);
      }
      CHECK(refusal->edges[1] != refusal->edges[2]);
    } while (std::next_permutation(order.begin() + 1, order.end()));
    REQUIRE(graph_class("outer-1-planar").contains(graph) == !counts.empty());
    if (!counts.empty()) CHECK(count_crossings(graph, accept(recognise(graph)).order) == *counts.begin());
  }
}

TEST_CASE("a dot-bracket file gives the backbone as the order, and a pair for each two brackets") {
  const auto pairs_of = [](const std::string& text) {
    std::vector<std::vector<Edge>> all;
    for (Loaded& loaded : parse_documents(text, "-")) {
      CHECK(std::is_sorted(loaded.document.order->begin(), loaded.document.order->end()));
      std::erase_if(loaded.document.graph.edges, [](Edge edge) { return edge.v == edge.u + 1; });
      all.push_back(loaded.document.graph.edges);
    }
    return all;
  };
  using Pairs = std::vector<std::vector<Edge>>;
  CHECK(pairs_of("((..))\n") == Pairs{{{1, 4}, {0, 5}}});
  CHECK(pairs_of("(A.).a") == Pairs{{{0, 3}, {1, 5}}});
  CHECK(pairs_of("#Name: x\nGCAUGC\n([.).] (-1.20)\n") == Pairs{{{0, 3}, {1, 5}}});
  CHECK(pairs_of(">wrapped\nGCAU\nGCAU\n<A.\n>.\na..\n>next\nGAC\n(.)\n...\n") ==
        Pairs{{{0, 3}, {1, 5}}, {{0, 2}}, {}});
  const Document dimer = parse_documents("GA&UC\n(.&.)", "-")[0].document;
  CHECK(dimer.graph.edges == std::vector<Edge>{{0, 1}, {2, 3}, {0, 3}});
  CHECK(dimer.labels == std::vector<std::string>{"G", "A", "U", "C"});
  CHECK(dimer.name(0).text == "1");
  for (const auto& [text, message] : std::vector<std::pair<const char*, const char*>>{
           {"GCA\n(..\n", "x.dbn:2: the '(' at base 1 is never closed"},
           {"(.)]", "x.dbn:1: the ']' at base 4 has no '[' before it"},
           {"GCAU\n(.)\n", "x.dbn:2: the structure has 3 positions, but the sequence has 4"},
           {"(.?)", "x.dbn:1: '?' is no base, dot or bracket"},
           {">a\nGCAU\n",
            "x.dbn:2: this sequence has no line of dots and brackets after it; fold it first"}}) {
    std::string said;
    try {
      (void)parse_documents(text, "x.dbn");
    } catch (const InputError& error) {
      said = error.what();
    }
    CHECK(said == message);
  }
}

TEST_CASE("a refusal names the part at fault") {
  const Graph wheel{6, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 0}, {4, 1}, {4, 2}, {4, 3}, {5, 0}}};
  const Witness rigid = *obstruction(recognise(wheel));
  CHECK(rigid.kind == "rigid-part");
  CHECK(std::set(rigid.vertices.begin(), rigid.vertices.end()) == std::set{0, 1, 2, 3, 4});
  const Graph claw{7, {{0, 4}, {4, 1}, {0, 5}, {5, 2}, {0, 6}, {6, 3}, {1, 2}, {2, 3}, {1, 3}}};
  CHECK(obstruction(recognise(claw))->kind == "crowded-part");
  Graph paths{8, {}};
  for (Vertex v = 2; v < 8; ++v) paths.edges.insert(paths.edges.end(), {{0, v}, {1, v}});
  CHECK(obstruction(recognise(paths))->kind == "too-many-paths");
}

TEST_CASE("generated graphs are recognised as members of their class") {
  for (const char* name : {"outer-1-planar", "maximal-outer-1-planar", "complete-outer-1-planar",
                           "quadrangular-outer-1-planar", "outer-1-planar-deg4"}) {
    CAPTURE(name);
    for_each_sample(name, 200, 90, [&](Random& random, const Document& document) {
      CHECK(count_crossings(document.graph, *document.order).has_value());
      CHECK(graph_class(name).contains(shuffled(random, document.graph)));
    });
  }
}

TEST_CASE("a large graph's embedding and refusal are under its own indices") {
  Random random(6);
  Graph graph = shuffled(random, family("maximal-outer-1-planar").shapes[0].make(random, 40000).graph);
  const Outer1Plane found = accept(recognise(graph));
  REQUIRE(std::ssize(found.chords) == graph.m());
  CHECK(std::all_of(found.chords.begin(), found.chords.end(), [&](const Chord& chord) {
    return Edge{found.order[chord.low], found.order[chord.high]}.sorted() == graph.edges[chord.edge].sorted();
  }));
  std::set<Vertex> clique = {7};
  while (clique.size() < 5) {
    for (const Vertex v : clique) graph.edges.push_back({v, graph.n});
    clique.insert(graph.n++);
  }
  const Witness refusal = *obstruction(recognise(graph));
  CHECK(std::set(refusal.vertices.begin(), refusal.vertices.end()) == clique);
}

TEST_CASE("one seed gives the same density at every size") {
  for (const char* name : {"outer-1-planar", "outer-1-planar-deg4"}) {
    for (int seed = 1; seed <= 8; ++seed) {
      const auto density = [&](int n) {
        Random random(seed);
        return static_cast<double>(family(name).shapes[0].make(random, n).graph.m()) / n;
      };
      CHECK(density(2000) == doctest::Approx(density(20000)).epsilon(0.03));
    }
  }
}

TEST_CASE("maximal means that no edge can be added") {
  for_each_sample("outer-1-planar", 100, 9, [](Random&, const Document& document) {
    std::set<Edge> edges;
    for (const Edge edge : document.graph.edges) edges.insert(edge.sorted());
    bool room = false;
    for (Vertex v = 0; v < document.graph.n; ++v) {
      for (Vertex u = 0; u < v; ++u) {
        Graph larger = document.graph;
        larger.edges.push_back({u, v});
        room = room || (!edges.contains({u, v}) && graph_class("outer-1-planar").contains(larger));
      }
    }
    CHECK(graph_class("maximal-outer-1-planar").contains(document.graph) == !room);
  });
}

TEST_CASE("two K4s on one edge are quadrangular but not complete; a triangle is the reverse") {
  const Graph two{6,
                  {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}, {2, 4}, {2, 5}, {3, 4}, {3, 5}, {4, 5}}};
  CHECK(graph_class("quadrangular-outer-1-planar").contains(two));
  CHECK(graph_class("complete-outer-1-planar").refuse(two)->kind == "incomplete-face");
  const Graph triangle{3, {{0, 1}, {1, 2}, {0, 2}}};
  CHECK(graph_class("complete-outer-1-planar").contains(triangle));
  CHECK(graph_class("quadrangular-outer-1-planar").refuse(triangle)->kind == "triangle");
}

TEST_CASE("the shallowest root is the best of all outer edges, and the verifier agrees") {
  for_each_sample("outer-1-planar", 120, 60, [](Random&, Document document) {
    const Dissection dissection = dissect(accept(embedding_of(document)), Fill::maximal);
    int least = static_cast<int>(dissection.cells.size());
    for (int cell = 0; cell < std::ssize(dissection.cells); ++cell) {
      for (int i = 0; i < dissection.cells[cell].size; ++i) {
        if (dissection.cells[cell].across[i] == kNone)
          least = std::min(least, depth_of(root_at(dissection, {cell, i})));
      }
    }
    CHECK(depth_of(root_at(dissection, shallowest_root(dissection))) == least);
    const bool maximal =
        document.graph.n < 3 || graph_class("maximal-outer-1-planar").contains(document.graph);
    CHECK(skeleton_depth(document) == (maximal ? std::optional<std::int64_t>(least) : std::nullopt));
    document.certificates["skeleton"] = inner_sides(dissection);
    CHECK(skeleton_depth(document) == least);
  });
}

TEST_CASE("the verifier takes no false skeleton") {
  Document document{{6, {{0, 3}}}};
  document.order = {0, 1, 2, 3, 4, 5};
  const auto depth_with = [&](std::vector<std::vector<Vertex>> skeleton) {
    document.certificates["skeleton"] = std::move(skeleton);
    return skeleton_depth(document);
  };
  CHECK(depth_with({{0, 3}}) == 2);
  CHECK(depth_with({{0, 2}, {0, 4}}) == 2);
  CHECK(!depth_with({}));                // a hexagon
  CHECK(!depth_with({{1, 4}}));          // the graph's edge would cross it
  CHECK(!depth_with({{0, 3}, {0, 2}}));  // two triangles meet
  CHECK(!depth_with({{0, 3}, {1, 4}}));  // not plane
  CHECK(!depth_with({{0, 3}, {2, 9}}));  // no such vertex
}

TEST_CASE("the plane graphs on few vertices are counted right") {
  std::vector<int> counts(5);
  for (int n = 0; n < 5; ++n) for_each_plane_graph(n, [&](const Document&) { return ++counts[n] > 0; });
  // Every graph on the corners of a square is outer-1-plane; Burnside's lemma gives 19.
  CHECK(counts == std::vector{1, 1, 2, 4, 19});
}

}  // namespace
}  // namespace certidraw::outer1
