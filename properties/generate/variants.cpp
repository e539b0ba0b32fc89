// A *labelling* numbers a graph's vertices, and so fixes the order in which a layout is told of them. An
// *orientation* says which end of each edge comes first. All labellings are found by trying every permutation
// and dropping repeats.
#include "generate/variants.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "generate/edit.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

using VisitVariant = std::function<bool(const Document&)>;

constexpr int kMostVerticesToLabel = 9;
constexpr int kMostEdgesToOrient = 30;

bool for_each_orientation(const Document& document, int count, Random& random, const VisitVariant& visit) {
  const int m = document.graph.m();
  const bool all = count == Variants::kAll;
  if (all && m > kMostEdgesToOrient)
    throw InputError(fmt::format("--orientations all is for graphs of up to {} edges", kMostEdgesToOrient));
  for (int turn = 0; turn < (all ? 1 << m : count); ++turn) {
    Document turned = document;
    for (EdgeId e = 0; e < m && turn > 0; ++e) {
      Edge& edge = turned.graph.edges[e];
      if (all ? (turn >> e & 1) != 0 : random.percent(50)) std::swap(edge.u, edge.v);
    }
    if (!visit(turned)) return false;
  }
  return true;
}

bool for_each_labelling(const Document& listed, const VisitVariant& visit) {
  if (listed.graph.n > kMostVerticesToLabel)
    throw InputError(
        fmt::format("--labellings all is for graphs of up to {} vertices", kMostVerticesToLabel));
  std::vector<Vertex> number(listed.graph.n);
  std::iota(number.begin(), number.end(), 0);
  std::set<std::vector<Edge>> seen;  // symmetries give the same labelled graph again
  do {
    Document labelled = relabelled(listed, number);
    std::vector<Edge>& edges = labelled.graph.edges;
    for (Edge& edge : edges) edge = listed.directed ? edge : edge.sorted();
    std::sort(edges.begin(), edges.end());
    if (seen.insert(edges).second && !visit(labelled)) return false;
  } while (std::next_permutation(number.begin(), number.end()));
  return true;
}

std::string counted(int count, const std::string& thing) {
  if (count == Variants::kAll) return "every " + thing;
  return count == 1 ? "one " + thing : fmt::format("{} {}s", count, thing);
}

}  // namespace

bool for_each_variant(const Document& listed, const Variants& variants, Random& random,
                      const VisitVariant& visit) {
  const auto orient = [&](const Document& labelled) {
    return for_each_orientation(labelled, variants.orientations, random, visit);
  };
  if (variants.labellings == Variants::kAll) return for_each_labelling(listed, orient);
  for (int turn = 0; turn < variants.labellings; ++turn) {
    if (!orient(turn == 0 ? listed : randomly_relabelled(listed, random))) return false;
  }
  return true;
}

std::string to_string(const Variants& variants) {
  return counted(variants.labellings, "labelling") + " and " + counted(variants.orientations, "orientation");
}

}  // namespace certidraw
