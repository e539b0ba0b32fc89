// All arcs lie in one array, vertex after vertex. The degrees are summed to give the end of each vertex's
// share, which is then filled from the back.
#include "graph/adjacency.hpp"

#include <numeric>

namespace certidraw {

Adjacency::Adjacency(const Graph& graph) : start_(graph.n + 1), arcs_(2 * graph.edges.size()) {
  for (const auto [u, v] : graph.edges) {
    ++start_[u];
    ++start_[v];
  }
  std::partial_sum(start_.begin(), start_.end(), start_.begin());
  for (EdgeId e = graph.m() - 1; e >= 0; --e) {
    const auto [u, v] = graph.edges[e];
    arcs_[--start_[v]] = {u, e};
    arcs_[--start_[u]] = {v, e};
  }
}

}  // namespace certidraw
