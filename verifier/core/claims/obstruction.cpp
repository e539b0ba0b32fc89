// Checks a recogniser's obstruction without trusting it. The listed edges are followed from one *branch
// vertex*, of degree 3 or more, to the next. What is left once each such path counts as one edge must be the
// graph that the obstruction names, which its numbers of vertices and edges nearly settle.
#include "claims/obstruction.hpp"

#include <algorithm>
#include <set>

namespace certidraw {
namespace {

/// A subgraph with its vertices of degree 2 smoothed away.
struct Core {
  std::vector<Vertex> branches;
  std::vector<Edge> paths;  // by their ends' indices among the branches
  std::size_t shortest = 0;
};

/// Nothing if an edge is repeated or unknown, a path ends loose, or some edge is on no path. A subgraph
/// without branch vertices gets any of its vertices as one.
std::optional<Core> smooth(const Graph& graph, const std::vector<EdgeId>& edges) {
  std::vector<std::vector<EdgeId>> at(graph.n);
  std::vector<bool> unused(graph.m());
  for (const EdgeId e : edges) {
    if (e < 0 || e >= graph.m() || unused[e]) return std::nullopt;
    unused[e] = true;
    at[graph.edges[e].u].push_back(e);
    at[graph.edges[e].v].push_back(e);
  }
  if (edges.empty()) return std::nullopt;
  Core core{.shortest = edges.size()};
  for (Vertex v = 0; v < graph.n; ++v) {
    if (at[v].size() == 1) return std::nullopt;
    if (at[v].size() > 2) core.branches.push_back(v);
  }
  if (core.branches.empty()) core.branches = {graph.edges[edges[0]].u};
  std::vector<int> index(graph.n, kNone);
  for (int i = 0; i < std::ssize(core.branches); ++i) index[core.branches[i]] = i;

  std::size_t walked = 0;
  for (const Vertex start : core.branches) {
    for (EdgeId e : at[start]) {
      if (!unused[e]) continue;
      std::size_t length = 1;
      Vertex v = graph.edges[e].other(start);
      for (; index[v] == kNone; ++length) {
        e = at[v][0] == e ? at[v][1] : at[v][0];
        v = graph.edges[e].other(v);
      }
      unused[e] = false;
      core.paths.push_back(Edge{index[start], index[v]}.sorted());
      core.shortest = std::min(core.shortest, length);
      walked += length;
    }
  }
  if (walked != edges.size()) return std::nullopt;
  return core;
}

bool has_form(const Core& core, const std::string& kind) {
  const auto sizes = std::pair(core.branches.size(), core.paths.size());
  const auto is = [&](std::size_t branches, std::size_t paths) {
    return sizes == std::pair(branches, paths);
  };
  if (kind == "cycle") return is(1, 1);
  if (std::any_of(core.paths.begin(), core.paths.end(), [](Edge path) { return path.u == path.v; }))
    return false;
  if (kind == "K2,3") return is(2, 3) && core.shortest > 1;
  const std::set<Edge> joined(core.paths.begin(), core.paths.end());
  if (joined.size() != core.paths.size()) return false;
  if (kind == "K4") return is(4, 6);
  if (kind == "K5") return is(5, 10);
  // Nine paths on six vertices, each between a neighbour and a non-neighbour of the first.
  return is(6, 9) && std::all_of(joined.begin(), joined.end(), [&](Edge path) {
           return joined.contains({0, path.u}) != joined.contains({0, path.v});
         });
}

}  // namespace

Verdict check_obstruction(const Graph& graph, const Witness& obstruction) {
  const std::string& kind = obstruction.kind;
  if (kind != "cycle" && kind != "K4" && kind != "K2,3" && kind != "K5" && kind != "K3,3")
    return Verdict::undecided;
  const auto core = smooth(graph, obstruction.edges);
  if (!core || !has_form(*core, kind)) return Verdict::fails;
  const std::vector<Vertex>& listed = obstruction.vertices;
  const bool as_listed = kind == "cycle" || std::is_permutation(listed.begin(), listed.end(),
                                                                core->branches.begin(), core->branches.end());
  return as_listed ? Verdict::holds : Verdict::fails;
}

}  // namespace certidraw
