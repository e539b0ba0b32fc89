#include "generate/domain.hpp"

#include <algorithm>

#include "graph/classes/classes.hpp"
#include "graph/outer1/embedding.hpp"

namespace certidraw {
namespace {

bool has_crossed_orders(const Family* family) {
  return family->name.find("outer-1-planar") != std::string_view::npos;
}

bool is_member(const Document& document, const Family* family) {
  if (!graph_class(family->name).contains(document.graph)) return false;
  return !document.order ||
         !obstruction(has_crossed_orders(family) ? outer1::embedding_of(document)
                                                 : outer1::crossing_free_embedding(document));
}

/// Without loops and repeats. In a directed class, two opposite arcs are no repeat but a cycle.
Document underlying(const Document& document, const Family* family) {
  Document simple{.graph = document.graph, .order = document.order};
  std::vector<Edge>& edges = simple.graph.edges;
  std::erase_if(edges, [](Edge edge) { return edge.u == edge.v; });
  if (!family->is_directed())
    std::transform(edges.begin(), edges.end(), edges.begin(), std::mem_fn(&Edge::sorted));
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return simple;
}

}  // namespace

bool Domain::contains(const Document& document) const {
  const auto holds = [&](const Family* family) {
    if (variety.allows_multigraphs()) return is_member(underlying(document, family), family);
    return is_member(document, family);
  };
  return document.graph.n >= min_n && std::any_of(families.begin(), families.end(), holds);
}

bool Domain::is_about_crossings() const {
  return std::any_of(families.begin(), families.end(), has_crossed_orders);
}

bool Domain::fixes_directions() const {
  return std::any_of(families.begin(), families.end(), std::mem_fn(&Family::is_directed));
}

Document Domain::varied(Document member, Random& random) const {
  member.directed = member.directed || fixes_directions();
  vary(member, variety, random);
  return member;
}

}  // namespace certidraw
