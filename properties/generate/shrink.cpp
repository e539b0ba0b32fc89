// Shrinks a failing graph within its class.
//
// The descent is delta debugging (Zeller and Hildebrandt 2002): it removes or contracts runs of vertices and
// edges, halving the runs' length, and goes on from any candidate that still fails. It ends at a graph from
// which no single step leads on, and that may be far from the least: a layout's fault often depends on the
// order in which it is told the vertices and edges, which every step disturbs. So there are three ways out:
// the class's smallest members in turn; its plain shape at smaller sizes; and resampling, which tries many
// random graphs that are one or two vertices smaller, half of them made from the failing one.
#include "generate/shrink.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "generate/edit.hpp"
#include "generate/enumerate.hpp"
#include "generate/sample.hpp"
#include "graph/connectivity.hpp"

namespace certidraw {
namespace {

enum class Contractions : std::uint8_t { none, too };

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
bool try_removals(const Document& document, Contractions contractions, const Predicate& take) {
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
    if (contractions == Contractions::too && try_runs(document, edges, length, contracted, take)) return true;
    if (try_runs(document, edges, length, without_edges, take)) return true;
  }
  return try_peeling(document, adjacency, take);
}

auto size_of(const Graph& graph) { return std::pair(graph.n, graph.m()); }

/// A graph of the class in the place of `failing`, and under its limits and claims.
Document stand_in(const Document& failing, Graph graph, const Domain& domain, Random& random) {
  return domain.varied({.graph = std::move(graph), .claims = failing.claims, .limits = failing.limits},
                       random);
}

/// Offers the first `count` members of each class that are smaller than `bound`, the least first.
bool try_listed(const Document& bound, const Domain& domain, int count, const Predicate& take) {
  constexpr int kLargestListed = 50;
  constexpr int kStepsForEachMember = 20;  // a class with few members would else be searched for long
  Random random(1);
  std::vector<Document> members;
  for (const Family* family : domain.families) {
    int left = count;
    int steps = kStepsForEachMember * count;
    const auto note = [&](const Graph& graph) {
      Document member = stand_in(bound, graph, domain, random);
      if (size_of(member.graph) < size_of(bound.graph)) members.push_back(std::move(member));
      return --left > 0;
    };
    for_each_member(*family, 0, std::min(bound.graph.n, kLargestListed), note, [&] { return --steps < 0; });
  }
  std::stable_sort(members.begin(), members.end(),
                   [](const Document& a, const Document& b) { return size_of(a.graph) < size_of(b.graph); });
  return std::any_of(members.begin(), members.end(), take);
}

/// Some classes have gaps that no edit bridges, so this makes each shape anew at smaller sizes.
bool try_shapes(const Document& bound, const Domain& domain, const Predicate& take) {
  Random random(1);
  for (int n = bound.graph.n - 1, step = 1; n >= std::max(1, domain.min_n); n -= step, step *= 2) {
    for (const Family* family : domain.families) {
      if (take(stand_in(bound, family->shapes[0].make(random, n).graph, domain, random))) return true;
    }
  }
  return false;
}

/// The document cut down to n vertices at random, and written in another order.
Document relative_of(Document document, int n, Random& random) {
  while (document.graph.n > n) {
    const bool contract = document.graph.m() > 0 && random.percent(50);
    const int item = random.below(contract ? document.graph.m() : document.graph.n);
    document = contract ? contracted(document, {&item, 1}) : without_vertices(document, {&item, 1});
  }
  return randomly_relabelled(document, random);
}

bool try_resamples(const Document& bound, const Domain& domain, int resamples, const Predicate& take) {
  constexpr int kFewVertices = 5;  // below this there are few graphs to choose from: about 4^(n - 1)
  Random random(bound.graph.n, bound.graph.m());
  for (int n = bound.graph.n - 1; n >= std::max({1, domain.min_n, bound.graph.n - 2}); --n) {
    const int tries = n < kFewVertices ? std::min(resamples, 1 << 2 * (n - 1)) : resamples;
    for (int turn = 0; turn < tries; ++turn) {
      const Family& family = *domain.families[turn / 2 % domain.families.size()];
      if (take(turn % 2 == 0 ? relative_of(bound, n, random)
                             : stand_in(bound, sample(family, random, n).document.graph, domain, random)))
        return true;
    }
  }
  return false;
}

/// Offers the graph as a person would write it: numbered breadth first from a source, with its edges sorted.
bool try_tidy_numbers(const Document& document, const Predicate& take) {
  if (!document.names.empty() || document.drawing || document.order || !document.rotations.empty())
    return false;
  std::vector<Vertex> sources(document.graph.n);
  std::iota(sources.begin(), sources.end(), 0);
  for (const Edge edge : document.graph.edges) sources[edge.v] = kNone;
  std::erase(sources, kNone);
  const std::vector<Vertex> order = breadth_first(Adjacency(document.graph), sources).order;
  std::vector<Vertex> number(document.graph.n);
  for (Vertex v = 0; v < document.graph.n; ++v) number[order[v]] = v;
  Document tidy = relabelled(document, number);
  std::sort(tidy.graph.edges.begin(), tidy.graph.edges.end());
  return take(tidy);
}

}  // namespace

bool try_subgraphs(const Document& document, const Predicate& take) {
  return try_removals(document, Contractions::none, take);
}

bool try_smaller(const Document& document, const Predicate& take) {
  if (try_removals(document, Contractions::too, take)) return true;
  if (!document.order) return false;
  Document unordered = document;
  unordered.order.reset();
  return take(unordered);
}

Document shrink(Document document, const Domain& domain, const Predicate& fails, int listed, int resamples) {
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
  constexpr int kVerySmallest = 8;
  for (const int count : {kVerySmallest, listed}) {
    if (try_listed(document, domain, count, take)) std::swap(document, found);
    while (try_smaller(document, take) || try_shapes(document, domain, take)) std::swap(document, found);
  }
  if (resamples == 0) return document;
  while (try_smaller(document, take) || try_resamples(document, domain, resamples, take))
    std::swap(document, found);
  if (try_tidy_numbers(document, take)) std::swap(document, found);
  while (try_plainer(document, take) || try_smaller(document, take)) std::swap(document, found);
  return document;
}

}  // namespace certidraw
