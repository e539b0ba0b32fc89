#include "claims/same_graph.hpp"

#include <algorithm>
#include <map>

namespace certidraw {
namespace {

template <typename Key>
using Sorted = std::vector<std::pair<Key, std::int32_t>>;

Sorted<Name> sorted_names(const Document& document) {
  Sorted<Name> names;
  for (Vertex v = 0; v < document.graph.n; ++v) names.emplace_back(document.name(v), v);
  std::sort(names.begin(), names.end());
  // The type counts only where it tells two names apart.
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (i == 0 || names[i - 1].first.text != names[i].first.text) names[i].first.is_integer = false;
  }
  return names;
}

/// Fills `partner`, or gives the first item of one list that the other lacks: {index, it is the document's}.
template <typename Key>
std::optional<std::pair<std::int32_t, bool>> pair_up(const Sorted<Key>& ours, const Sorted<Key>& theirs,
                                                     std::vector<std::int32_t>& partner) {
  partner.resize(ours.size());
  for (std::size_t i = 0; i < std::max(ours.size(), theirs.size()); ++i) {
    if (i == theirs.size() || (i < ours.size() && ours[i].first < theirs[i].first))
      return {{ours[i].second, true}};
    if (i == ours.size() || theirs[i].first < ours[i].first) return {{theirs[i].second, false}};
    partner[ours[i].second] = theirs[i].second;
  }
  return std::nullopt;
}

}  // namespace

std::variant<Matching, Witness> match_graphs(const Document& document, const Document& reference) {
  Matching matching;
  if (const auto odd = pair_up(sorted_names(document), sorted_names(reference), matching.vertex)) {
    if (odd->second) return Witness{"extra-vertex", {odd->first}};
    return Witness{.kind = "missing-vertex", .detail = show(reference.name(odd->first))};
  }
  std::vector<Vertex> back(document.graph.n);
  for (Vertex v = 0; v < document.graph.n; ++v) back[matching.vertex[v]] = v;
  const auto translate = [&](Edge edge) { return Edge{back[edge.u], back[edge.v]}; };

  Sorted<Edge> ours;
  Sorted<Edge> theirs;
  for (const Edge edge : document.graph.edges) ours.emplace_back(edge.sorted(), ours.size());
  for (const Edge edge : reference.graph.edges) theirs.emplace_back(translate(edge).sorted(), theirs.size());
  std::sort(ours.begin(), ours.end());
  std::sort(theirs.begin(), theirs.end());
  if (ours.size() < theirs.size()) {
    std::erase_if(theirs, [](const auto& entry) { return entry.first.u == entry.first.v; });
    const auto same_ends = [](const auto& a, const auto& b) { return a.first == b.first; };
    theirs.erase(std::unique(theirs.begin(), theirs.end(), same_ends), theirs.end());
  }
  if (const auto odd = pair_up(ours, theirs, matching.edge)) {
    if (odd->second) return Witness{"extra-edge", {}, {odd->first}};
    const auto [u, v] = translate(reference.graph.edges[odd->first]);
    return Witness{
        .kind = "missing-edge", .vertices = {u, v}, .detail = "the graph has an edge between them"};
  }
  return matching;
}

std::optional<Witness> reversed_edge(const Document& document, const Document& reference,
                                     const Matching& matching) {
  std::map<Edge, int> unused;
  for (const Edge edge : reference.graph.edges) ++unused[edge];
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    if (--unused[{matching.vertex[u], matching.vertex[v]}] < 0)
      return Witness{.kind = "reversed-edge", .edges = {e}, .detail = "in the graph it points the other way"};
  }
  return std::nullopt;
}

Drawing carried_over(const Graph& graph, const Document& reference, const Matching& matching) {
  const Drawing& source = *reference.drawing;
  Drawing drawing{std::vector<Point>(graph.n)};
  drawing.set_y_axis(source.y_axis());
  for (Vertex v = 0; v < graph.n; ++v) drawing.copy_vertex(v, source, matching.vertex[v]);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    drawing.copy_route(e, source, matching.edge[e]);
    if (reference.graph.edges[matching.edge[e]].u != matching.vertex[graph.edges[e].u])
      drawing.reverse_route(e);
  }
  return drawing;
}

}  // namespace certidraw
