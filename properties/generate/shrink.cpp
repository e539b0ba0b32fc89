#include "generate/shrink.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "generate/edit.hpp"
#include "generate/enumerate.hpp"
#include "generate/sample.hpp"
#include "graph/classes/classes.hpp"
#include "graph/connectivity.hpp"
#include "graph/outer1/embedding.hpp"

namespace certidraw {
namespace {

using Edit = Document (*)(const Document&, std::span<const std::int32_t>);

bool try_runs(const Document& document, const std::vector<std::int32_t>& items, std::size_t length, Edit edit,
              const Predicate& take) {
  for (std::size_t end = items.size(); end > 0 && length <= items.size(); end -= std::min(end, length)) {
    const std::size_t size = std::min(end, length);
    if (take(edit(document, std::span(items).subspan(end - size, size)))) return true;
  }
  return false;
}

/// For classes in which no single vertex can go: all vertices of least degree, or two that are adjacent.
bool try_peeling(const Document& document, const Adjacency& adjacency, const Predicate& take) {
  int least = document.graph.n;
  for (Vertex v = 0; v < document.graph.n; ++v) least = std::min(least, adjacency.degree(v));
  std::vector<Vertex> rim;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    if (adjacency.degree(v) == least) rim.push_back(v);
  }
  if (rim.size() > 1 && take(without_vertices(document, rim))) return true;
  return std::any_of(document.graph.edges.begin(), document.graph.edges.end(), [&](Edge edge) {
    return adjacency.degree(edge.u) == least && adjacency.degree(edge.v) == least &&
           take(without_vertices(document, std::vector{edge.u, edge.v}));
  });
}

/// Vertices and edges in breadth-first order, so that a run at the end is a fringe.
bool try_removals(const Document& document, bool contract, const Predicate& take) {
  const Adjacency adjacency(document.graph);
  const std::vector<Vertex> vertices = breadth_first(adjacency).order;
  std::vector<EdgeId> edges;
  std::vector<bool> listed(document.graph.m());
  for (const Vertex v : vertices) {
    for (const Arc arc : adjacency[v]) {
      if (!listed[arc.edge]) edges.push_back(arc.edge);
      listed[arc.edge] = true;
    }
  }
  for (std::size_t length = std::bit_floor(std::max(vertices.size(), edges.size())); length > 0;
       length /= 2) {
    if (try_runs(document, vertices, length, without_vertices, take)) return true;
    if (contract && try_runs(document, edges, length, contracted, take)) return true;
    if (try_runs(document, edges, length, without_edges, take)) return true;
  }
  return try_peeling(document, adjacency, take);
}

auto size_of(const Graph& graph) { return std::pair(graph.n, graph.m()); }

/// The least failing graph among the first `count` members of each class, if it is smaller than `bound`.
std::optional<Document> least_listed(const Document& bound, const Domain& domain, const Predicate& fails,
                                     int count) {
  std::vector<Graph> members;
  for (const Family* family : domain.families) {
    int left = count;
    int steps = 20 * count;
    for_each_member(
        *family, 0, std::min(bound.graph.n, 50),
        [&](const Graph& graph) {
          if (graph.n >= domain.min_n && size_of(graph) < size_of(bound.graph)) members.push_back(graph);
          return --left > 0;
        },
        [&] { return --steps < 0; });
  }
  std::stable_sort(members.begin(), members.end(),
                   [](const Graph& a, const Graph& b) { return size_of(a) < size_of(b); });
  for (const Graph& graph : members) {
    if (fails({graph})) return Document{graph};
  }
  return std::nullopt;
}

/// Some classes have gaps that no edit bridges, so this makes each shape anew at smaller sizes.
bool try_shapes(const Document& bound, const Domain& domain, const Predicate& take) {
  Random random(1);
  for (int n = bound.graph.n - 1, step = 1; n >= std::max(1, domain.min_n); n -= step, step *= 2) {
    for (const Family* family : domain.families) {
      if (take({family->shapes[0].make(random, n).graph})) return true;
    }
  }
  return false;
}

bool try_smaller_coordinates(const Document& document, const Predicate& take) {
  if (document.drawing->routed_count() > 0 || document.drawing->has_boxes()) return false;
  const auto weight = [](const Document& candidate) {
    Number sum;
    for (const auto& [x, y] : candidate.drawing->points()) {
      for (const Number& value : {x, y})
        sum += value.abs().ceil() * 3 + (value < 0 ? 1 : 0) + (value.is_integer() ? 0 : 1);
    }
    return sum;
  };
  const Number before = weight(document);
  const auto try_map = [&](std::initializer_list<Number Point::*> axes, auto map) {
    Document candidate = document;
    for (Vertex v = 0; v < document.graph.n; ++v) {
      for (const auto axis : axes)
        candidate.drawing->point(v).*axis = map(v, document.drawing->point(v).*axis);
    }
    return weight(candidate) < before && take(candidate);
  };
  const auto halve = [](Vertex, const Number& value) { return (value / 2).floor(); };
  if (try_map({&Point::x, &Point::y}, halve)) return true;
  for (const auto axis : {&Point::x, &Point::y}) {
    std::vector<Number> values;
    for (const Point& point : document.drawing->points()) values.push_back(point.*axis);
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    if (try_map({axis},
                [&](Vertex, const Number& value) {
                  return Number(std::lower_bound(values.begin(), values.end(), value) - values.begin());
                }) ||
        try_map({axis}, [&](Vertex, const Number& value) { return value - values[0]; }) ||
        try_map({axis}, halve)) {
      return true;
    }
    for (Vertex moved = 0; moved < document.graph.n; ++moved) {
      const Number& now = document.drawing->point(moved).*axis;
      // Steps of one would take too long from far away.
      for (const Number& to :
           {Number(0), (now / 2).floor(), now.abs() < 20 ? now - now.sign() : now - (now / 8).floor()}) {
        if (try_map({axis}, [&](Vertex v, const Number& value) { return v == moved ? to : value; }))
          return true;
      }
    }
  }
  return false;
}

}  // namespace

bool Domain::contains(const Document& document) const {
  const auto holds = [&](const Family* family) {
    if (!graph_class(family->name).contains(document.graph)) return false;
    const bool crossings = family->name.find("outer-1-planar") != std::string_view::npos;
    return !document.order || !obstruction(crossings ? outer1::embedding_of(document)
                                                     : outer1::crossing_free_embedding(document));
  };
  return document.graph.n >= min_n && std::any_of(families.begin(), families.end(), holds);
}

bool try_smaller(const Document& document, const Predicate& take) {
  if (try_removals(document, true, take)) return true;
  if (!document.order) return false;
  Document unordered = document;
  unordered.order.reset();
  return take(unordered);
}

Document shrink(Document document, const Domain& domain, const Predicate& fails, int listed) {
  Document found;
  const Predicate take = [&](const Document& candidate) {
    Document tried = candidate;
    // A contraction may spoil the order, and yet leave a graph that fails.
    if (tried.order && !domain.contains(tried)) tried.order.reset();
    if (!domain.contains(tried) || !fails(tried)) return false;
    found = std::move(tried);
    return true;
  };
  // Many faults show on the very smallest graphs, and trying those first spares the long way down.
  for (const int count : {8, listed}) {
    if (auto least = least_listed(document, domain, fails, count)) document = *std::move(least);
    while (try_smaller(document, take) || try_shapes(document, domain, take)) std::swap(document, found);
  }
  return document;
}

Document shrink_drawing(Document document, int min_n, const Predicate& fails) {
  Document found;
  const Predicate take = [&](const Document& candidate) {
    if (candidate.graph.n < min_n || !fails(candidate)) return false;
    found = candidate;
    return true;
  };
  while (try_removals(document, false, take) || try_smaller_coordinates(document, take))
    std::swap(document, found);
  return document;
}

}  // namespace certidraw
