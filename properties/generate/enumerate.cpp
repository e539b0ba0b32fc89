// Lists a class's members once up to isomorphism. Each member on n vertices is grown from a smaller one, its
// parent, and nauty's canonical labelling (McKay and Piperno 2014) tells whether it has been seen.
#include "generate/enumerate.hpp"

#include <algorithm>
#include <unordered_set>

#include "graph/classes/classes.hpp"
#include "io/graphs/graph6.hpp"

// nauty's header spells this as C does.
#define _Thread_local thread_local
#include <nauty/nauty.h>

namespace certidraw {
namespace {

/// Every member arises so from the one that lacks a vertex of least degree.
std::vector<Graph> with_a_least_vertex(const Graph& graph, int degeneracy) {
  std::vector<int> degree(graph.n);
  for (const auto [u, v] : graph.edges) {
    ++degree[u];
    ++degree[v];
  }
  std::vector<Graph> grown;
  for (int k = 0; k <= std::min(degeneracy, graph.n); ++k) {
    std::vector<char> chosen(graph.n);
    std::fill_n(chosen.begin(), k, 1);
    do {
      bool least = true;
      for (Vertex v = 0; v < graph.n; ++v) least = least && degree[v] + chosen[v] >= k;
      if (!least) continue;
      Graph& larger = grown.emplace_back(graph);
      for (Vertex v = 0; v < graph.n; ++v) {
        if (chosen[v] != 0) larger.edges.push_back({v, graph.n});
      }
      ++larger.n;
    } while (std::prev_permutation(chosen.begin(), chosen.end()));
  }
  return grown;
}

enum class Arcs : std::uint8_t { both_ways, as_written };

/// The graph under nauty's canonical labelling.
Graph canonical_graph(const Graph& graph, Arcs arcs) {
  const int n = graph.n;
  if (n == 0) return graph;
  const int words = SETWORDSNEEDED(n);
  std::vector<setword> matrix(static_cast<std::size_t>(words) * n);
  std::vector<setword> canonical(matrix.size());
  for (const auto [u, v] : graph.edges) {
    ADDONEARC(matrix.data(), u, v, words);
    if (arcs == Arcs::both_ways) {
      ADDONEARC(matrix.data(), v, u, words);
    }
  }
  std::vector<int> labelling(n);
  std::vector<int> partition(n);
  std::vector<int> orbits(n);
  DEFAULTOPTIONS_GRAPH(options);
  options.getcanon = TRUE;
  options.digraph = arcs == Arcs::as_written ? TRUE : FALSE;
  statsblk statistics;
  densenauty(matrix.data(), labelling.data(), partition.data(), orbits.data(), &options, &statistics, words,
             n, canonical.data());
  std::vector<Vertex> renamed(n);
  for (Vertex v = 0; v < n; ++v) renamed[labelling[v]] = v;
  Graph result = graph;
  for (Edge& edge : result.edges) edge = {renamed[edge.u], renamed[edge.v]};
  return result;
}

/// Equal exactly for isomorphic digraphs without opposite arcs: all edges, then those that run upwards.
std::string canonical_digraph_form(const Graph& graph) {
  Graph canonical = canonical_graph(graph, Arcs::as_written);
  const std::string all = to_graph6(canonical);
  std::erase_if(canonical.edges, [](Edge edge) { return edge.u > edge.v; });
  return all + to_graph6(canonical);
}

}  // namespace

std::string canonical_form(const Graph& graph) { return to_graph6(canonical_graph(graph, Arcs::both_ways)); }

bool for_each_member(const Family& wanted, int min_n, int max_n,
                     const std::function<bool(const Graph&)>& visit, const std::function<bool()>& stop) {
  const Family& source = wanted.listed_from.empty() ? wanted : family(wanted.listed_from);
  const GraphClass& wide = graph_class(source.name);
  const GraphClass& narrow = graph_class(wanted.name);
  if (min_n == 0 && !visit({})) return false;
  // The members that may have children on n or more vertices.
  std::vector<std::string> parents{to_graph6({})};
  for (int n = 1; n <= max_n; ++n) {
    std::vector<std::string> later;
    std::unordered_set<std::string> seen;
    for (const std::string& line : parents) {
      if (stop && stop()) return false;
      Graph parent = from_graph6(line);
      // graph6 has no directions, but each arc was added into a later vertex.
      for (Edge& edge : parent.edges) edge = wide.directed ? edge.sorted() : edge;
      bool has_larger = false;
      for (const Graph& child :
           source.grow ? source.grow(parent) : with_a_least_vertex(parent, source.degeneracy)) {
        has_larger = has_larger || child.n > n;
        if (child.n != n) continue;
        const bool fresh =
            seen.insert(wide.directed ? canonical_digraph_form(child) : canonical_form(child)).second;
        if (!fresh || !wide.contains(child)) continue;
        if (n < max_n) later.push_back(to_graph6(child));
        if (n >= min_n && (&wide == &narrow || narrow.contains(child)) && !visit(child)) return false;
      }
      if (has_larger) later.push_back(line);
    }
    parents = std::move(later);
  }
  return true;
}

}  // namespace certidraw
