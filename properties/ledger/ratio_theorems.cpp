#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <set>

#include "draw/rows/tall_core.hpp"
#include "generate/extremal.hpp"
#include "graph/classes/classes.hpp"
#include "graph/series_parallel/spq_tree.hpp"
#include "io/graphs/graph6.hpp"
#include "ledger/as_printed.hpp"
#include "ledger/ledger.hpp"

namespace certidraw {
namespace {

/// For cases that come with their drawing.
TestSubject drawings_keep(const std::vector<std::string>& claims) {
  return {[claims]() -> Tester {
    return [claims](const Document& drawn) { return judged(verify(drawn, claims), drawn, false); };
  }};
}

Evidence refute_algorithm_6(const Effort&) {
  const TestSubject planar = drawings_keep({"planar"});
  // That the smaller ones come out right shows that we read the algorithm as it is meant.
  const Evidence smaller = try_on_all(
      planar, {printed::one_bend_drawing(1), printed::one_bend_drawing(2), printed::one_bend_drawing(3)});
  Evidence evidence =
      both(refute(planar, printed::one_bend_drawing(4)), {smaller.as_recorded, "planar on " + smaller.found});
  for (const int height : {3, 8}) {
    evidence.found +=
        fmt::format("; ratio {:.0f} at n = {}",
                    evaluate(printed::one_bend_drawing(height), "ratio").value().approximate, 3 << height);
  }
  return evidence;
}

/// The complete classes have so few members that all can be tried.
std::function<Evidence(const Effort&)> on_complete_graphs(std::string name, std::vector<std::string> claims) {
  return [name = std::move(name), claims = std::move(claims)](Effort effort) {
    effort.exhaustive = std::max(effort.exhaustive, 50);
    effort.cases = effort.cases / 10 + 1;
    effort.max_n *= 15;
    return drawer_check(name, "complete-outerplanar", claims)(effort);
  };
}

/// A strip of triangles, each with a complete tree of triangles of that height on its outer edge.
Document chain_of_trees(int length, int height) {
  Graph graph{2, {{0, 1}}};
  const auto stack = [&](Edge base) {
    graph.edges.insert(graph.edges.end(), {{base.u, graph.n}, {base.v, graph.n}});
    return graph.n++;
  };
  std::vector<Edge> outer;
  outer.reserve(length);
  for (Vertex v = 0; v < length; ++v) outer.push_back({v, stack({v, v + 1})});
  for (int level = 0; level < height; ++level) {
    std::vector<Edge> next;
    for (const Edge base : outer) {
      const Vertex apex = stack(base);
      next.insert(next.end(), {{base.u, apex}, {apex, base.v}});
    }
    outer = std::move(next);
  }
  return {graph};
}

Evidence check_chains(const Effort& effort) {
  const auto of_height = [&](int c) {
    std::vector<Document> chains;
    for (int length = 1; length <= 4 * effort.max_n; length *= 3) chains.push_back(chain_of_trees(length, c));
    return try_on_all(
        drawer_subject(drawer("outer-ratio"), {},
                       {fmt::format("ratio <= 4*{} + 7", c), fmt::format("area <= (16*{} + 24)*n^2", c)}),
        chains);
  };
  return both(both(of_height(0), of_height(1)), of_height(2));
}

std::optional<std::string> spq_fault(const Document& input) {
  if (input.graph.n < 3) return std::nullopt;
  const TwoTree tree = centred(accept(augment_to_two_tree(input.graph)));
  const std::vector<SpqNode> nodes = spq_tree(tree);
  std::vector<std::set<Vertex>> skeleton(nodes.size());
  std::vector<int> depth(nodes.size());
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    skeleton[nodes[i].parent].insert({nodes[i].poles.u, nodes[i].poles.v});
    depth[i] = depth[nodes[i].parent] + 1;
  }
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i].kind == SpqNode::Kind::series && skeleton[i].size() != 3) return "an S-node is no triangle";
  }
  std::vector<int> level = triangle_parents(tree);
  for (int& entry : level) entry = entry == kNone ? 0 : level[entry] + 1;
  const int own = *std::max_element(depth.begin(), depth.end());
  const int height = *std::max_element(level.begin(), level.end());
  if (2 * height <= own && own <= 2 * height + 2) return std::nullopt;
  return fmt::format("the SPQ tree has height {}, and the tree of triangles {}", own, height);
}

/// By trying every set of vertices.
int largest_outerplanar_size(const Graph& graph) {
  int largest = 0;
  for (unsigned set = 0; set < 1U << graph.n; ++set) {
    const int size = std::popcount(set);
    const auto is_inside = [&](Edge e) { return (set >> e.u & set >> e.v & 1) != 0; };
    if (size <= largest || std::count_if(graph.edges.begin(), graph.edges.end(), is_inside) != 2 * size - 3)
      continue;
    std::vector<Vertex> vertices;
    for (Vertex v = 0; v < graph.n; ++v) {
      if ((set >> v & 1) != 0) vertices.push_back(v);
    }
    if (graph_class("maximal-outerplanar").contains(induced_subgraph(graph, vertices))) largest = size;
  }
  return largest;
}

Evidence check_lemma_16(Effort effort) {
  const auto against_brute_force = [](int (*size_found)(const Graph&)) {
    return statement_subject([size_found](const Document& input) -> std::optional<std::string> {
      if (input.graph.n < 3) return std::nullopt;
      const int found = size_found(input.graph);
      const int largest = largest_outerplanar_size(input.graph);
      if (found == largest) return std::nullopt;
      return fmt::format("the rule keeps {} vertices, and the most is {}", found, largest);
    });
  };
  const auto repaired = [](const Graph& graph) {
    const Graph kept =
        induced_subgraph(graph, largest_maximal_outerplanar_subgraph(accept(augment_to_two_tree(graph))));
    return graph_class("maximal-outerplanar").contains(kept) ? kept.n : 0;
  };
  effort.max_n = std::min(effort.max_n, 13);
  return both(refute(against_brute_force(printed::greedy_outerplanar_size), {from_graph6("J}qdC`OaAO?")}),
              try_on_class(against_brute_force(repaired), "two-tree", effort));
}

Evidence measure_layers(const Effort& effort) {
  std::vector<Document> graphs;
  for (const int fanout : {1, 2, 3, 5, 8, 30, 500}) {
    for (int rounds = 1; rounds <= 20; ++rounds) {
      Graph graph = stacked_two_tree(fanout, rounds);
      const std::int64_t next_size = std::int64_t{graph.n} * 2 * fanout;
      if (graph.n >= 30) graphs.push_back({std::move(graph)});
      if (next_size > 60 * effort.max_n) break;
    }
  }
  return try_on_all(drawer_subject(drawer("sp-ratio"), {}, {"layers <= log2(n)^2"}), graphs);
}

Evidence check_three_trees(const Effort& effort) {
  std::vector<Document> drawn = {printed::layered_three_tree(1)};
  while (drawn.back().graph.n < 5 * effort.max_n)
    drawn.push_back(printed::layered_three_tree(static_cast<int>(drawn.size()) + 1));
  Evidence evidence = try_on_all(drawings_keep({"planar", "layered", "layers <= 2*(2*n)^0.631 + 1"}), drawn);
  evidence.found += fmt::format(", the last on {} layers", evaluate(drawn.back(), "layers").value().text);
  return evidence;
}

}  // namespace

std::vector<Theorem> ratio_theorems() {
  const std::vector<std::string> logarithmic = {"ratio <= 4*log2(n) + 4", "area <= 8*n^2*(2*log2(n) + 1)"};
  const std::vector<std::string> square_root = {"ratio <= 12*sqrt(n) + 5", "area <= 4*n^2*(12*sqrt(n) + 4)"};
  return {
      {"coban-algorithm-6", "Çoban 2022, Algorithm 6",
       "The drawing round the dual tree of a complete outerplanar graph is planar, with ratio O(log n).",
       Status::refuted, "From n = 48 on, edges from the top vertex cross. The ratio grows like n^0.58·log n.",
       refute_algorithm_6},
      {"coban-theorem-3", "Çoban 2022, Theorem 3",
       "A complete outerplanar graph has an outer-plane drawing with one bend an edge, ratio O(log n) and "
       "area "
       "O(n² log n).",
       Status::corrected,
       "It needs another construction than Algorithm 6. `outer-one-bend` has `ratio <= log2(n) + 1` and "
       "`area <= 4*n^2`.",
       on_complete_graphs("outer-one-bend", {})},
      {"coban-lemma-15", "Çoban 2022, Lemmas 15 and 18",
       "A 2-tree has an SPQ tree whose S-nodes are triangles, about as high as its tree of triangles.",
       Status::holds, "For a tree of triangles of height h, its height is 2h to 2h + 2.",
       [](const Effort& effort) { return try_on_class(statement_subject(spq_fault), "two-tree", effort); }},
      {"coban-theorem-4", "Çoban 2022, Theorem 4",
       "A complete outerplanar graph has a layered drawing with two bends an edge, ratio O(log n) and area "
       "O(n² log n).",
       Status::holds,
       "Checked on `outer-ratio`: `ratio <= 4*log2(n) + 4` and `area <= 8*n^2*(2*log2(n) + 1)`.",
       on_complete_graphs("outer-ratio", logarithmic)},
      {"coban-theorem-5", "Çoban 2022, Theorem 5",
       "A maximal outerplanar graph has one with ratio O(log² n) and area O(n² log² n).", Status::holds,
       "`outer-ratio` keeps the bounds of Theorem 4 here too, a factor of log n better.",
       drawer_check("outer-ratio", "maximal-outerplanar", logarithmic)},
      {"coban-theorem-6", "Çoban 2022, Theorem 6",
       "If the dual tree is a chain of bounded complete trees, the ratio is constant and the area O(n²).",
       Status::holds,
       "With trees of height c = 0, 1, 2 on a strip: `ratio <= 4*c + 7` and `area <= (16*c + 24)*n^2`.",
       check_chains},
      {"coban-theorem-7", "Çoban 2022, Theorem 7", "Theorem 5 holds for every outerplanar graph.",
       Status::holds, "With the bounds of Theorem 4.",
       drawer_check("outer-ratio", "outerplanar", logarithmic)},
      {"coban-theorem-8", "Çoban 2022, Theorem 8", "The box drawing can keep every vertex on the outer face.",
       Status::holds,
       "The thesis gives no bound on the layers. `outer-ratio-embedded` keeps `ratio <= 4` in area O(n² log "
       "n), on however many.",
       drawer_check("outer-ratio-embedded", "outerplanar", {}, {.style = Style::box})},
      {"coban-lemma-16", "Çoban 2022, Lemma 16",
       "Taking the highest and largest subtrees gives a largest maximal outerplanar subgraph of a 2-tree.",
       Status::corrected,
       "The greedy rule falls short on graph6 ``J}qdC`OaAO?``. A dynamic programme in linear time agrees "
       "with "
       "brute force.",
       check_lemma_16},
      {"coban-lemma-20", "Çoban 2022, Lemma 20",
       "Inserting the rest of a 2-tree keeps the layers at O(log² n).", Status::untestable,
       "False by Frati 2010, whose bound passes log² n only far beyond any machine. Checked in its place: "
       "`sp-ratio` has "
       "`layers <= log2(n)^2` on 2-trees with equally many triangles on every new edge, from n = 30 on.",
       measure_layers},
      {"coban-theorem-9", "Çoban 2022, Theorem 9",
       "A 2-tree has a layered drawing with two bends an edge, ratio O(log² n) and area O(n² log² n).",
       Status::corrected,
       "It rests on Lemma 20. `sp-ratio` has `ratio <= 12*sqrt(n) + 5` and `area <= 4*n^2*(12*sqrt(n) + 4)`.",
       drawer_check("sp-ratio", "two-tree", square_root)},
      {"coban-theorem-10", "Çoban 2022, Theorem 10", "So has every series-parallel graph.", Status::corrected,
       "With the bounds given for Theorem 9.", drawer_check("sp-ratio", "series-parallel", square_root)},
      {"coban-theorem-11", "Çoban 2022, Theorem 11",
       "A series-parallel graph has a drawing with two bends an edge in area O(n log² n).", Status::corrected,
       "Frati 2010 rules this out. `sp-area` has `area <= 2*n*(12*sqrt(n) + 4)`, with one row a layer.",
       drawer_check("sp-area", "series-parallel", {"area <= 2*n*(12*sqrt(n) + 4)", "rows <= layers"})},
      {"coban-observation-2", "Çoban 2022, Observation 2",
       "Doubling the layers in each round takes a linear number of them on the complete planar 3-tree.",
       Status::corrected,
       "h rounds give 2^(h+1) + 1 layers for n ≈ 3^h/2 vertices: `layers <= 2*(2*n)^0.631 + 1`. That is "
       "still not "
       "polylogarithmic.",
       check_three_trees},
  };
}

}  // namespace certidraw
