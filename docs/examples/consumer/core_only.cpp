// Verifies a drawing with certidraw::core, which has no SAT solver.
#include <certidraw/verify.hpp>
#include <iostream>

namespace cd = certidraw::api;

int main() {
  const cd::Document cross{
      .nodes = {{cd::Point{0, 0}}, {cd::Point{2, 2}}, {cd::Point{0, 2}}, {cd::Point{2, 0}}},
      .edges = {{0, 1}, {2, 3}}};
  const cd::Report report = cd::holds(cross, "crossings == 1");
  std::cout << report << '\n';
  return report ? 0 : 1;
}
