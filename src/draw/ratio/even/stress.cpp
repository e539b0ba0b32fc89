#include "draw/ratio/even/stress.hpp"

#include "graph/connectivity.hpp"

namespace certidraw::polishing {

template <typename Visit>
void Stress::for_each_pair(Visit visit) const {
  const int* hops = hops_.data();
  for (Vertex a = 0; a < n_; ++a) {
    for (Vertex b = 0; b < a; ++b) visit(a, b, reciprocal_[*hops++]);
  }
}

Stress::Stress(const Graph& graph) : n_(graph.n), reciprocal_(graph.n), stiffness_(graph.n) {
  const Adjacency adjacency(graph);
  for (Vertex v = 1; v < n_; ++v) {
    const std::vector<int> depth = breadth_first(adjacency, std::span(&v, 1)).depth;
    hops_.insert(hops_.end(), depth.begin(), depth.begin() + v);
    reciprocal_[v] = 1.0 / v;
  }
  for_each_pair([&](Vertex a, Vertex b, double per_hop) {
    stiffness_[a] += per_hop * per_hop;
    stiffness_[b] += per_hop * per_hop;
  });
}

double Stress::value(std::span<const Vec> at, double hop) const {
  const double shrink = 1 / hop;
  double sum = 0;
  for_each_pair([&](Vertex a, Vertex b, double per_hop) {
    const double error = norm(at[a] - at[b]) * shrink * per_hop - 1;
    sum += error * error;
  });
  return sum;
}

double Stress::add_gradient(std::span<const Vec> at, double hop, double weight,
                            std::span<Vec> gradient) const {
  const double shrink = 1 / hop;
  double sum = 0;
  for_each_pair([&](Vertex a, Vertex b, double per_hop) {
    const Vec apart = at[a] - at[b];
    const double length = norm(apart);
    const double error = length * shrink * per_hop - 1;
    sum += error * error;
    const Vec slope = (2 * weight * error * shrink * per_hop / length) * apart;
    gradient[a] = gradient[a] + slope;
    gradient[b] = gradient[b] - slope;
  });
  return sum;
}

double Stress::best_scale(std::span<const Vec> at) const {
  double sum = 0;
  double sum_of_squares = 0;
  for_each_pair([&](Vertex a, Vertex b, double per_hop) {
    const double stretch = norm(at[a] - at[b]) * per_hop;
    sum += stretch;
    sum_of_squares += stretch * stretch;
  });
  return sum / sum_of_squares;
}

}  // namespace certidraw::polishing
