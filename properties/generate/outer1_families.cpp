// Random outer-1-planar graphs. Each starts as a *dissection*: a polygon cut into *cells*, which are
// triangles, or quadrangles with both diagonals crossing. A shape says how a cell shares the remaining
// vertices among its sides. Each class then finishes the dissection in its own way: by dropping edges, by
// adding all that fit, or by capping the degrees.
#include "generate/outer1_families.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "graph/outer1/dissection.hpp"

namespace certidraw::outer1 {
namespace {

Document on_circle(int n) {
  Document document{{n, {}}};
  document.order.emplace(n);
  std::iota(document.order->begin(), document.order->end(), 0);
  return document;
}

/// Adds the edges of a cell other than its base: three more for a K4.
void add_cell(Graph& graph, std::span<const int> corners) {
  for (std::size_t j = 1; j < corners.size(); ++j) {
    for (std::size_t i = j + 1 == corners.size() ? 1 : 0; i < j; ++i)
      graph.edges.push_back({corners[i], corners[j]});
  }
}

/// A dissection that is uniform among those with its numbers of triangles and quadrangles (cycle lemma).
Document uniform(Random& random, int n, bool quadrangular) {
  Document document = on_circle(n);
  if (n < 2) return document;
  const int quadrangles =
      quadrangular ? (n - 2) / 2 : static_cast<int>(std::int64_t{n / 2} * random.below(1000) / 1000);
  std::vector<int> arities(n - 1, 0);
  arities.insert(arities.end(), quadrangles, 3);
  arities.insert(arities.end(), n - 2 - 2 * quadrangles, 2);
  random.shuffle(arities);
  int start = 0;
  for (int i = 0, height = 0, lowest = 0; i < static_cast<int>(arities.size()); ++i) {
    if (height <= lowest) std::tie(lowest, start) = std::pair(height, i);
    height += 1 - arities[i];
  }
  std::rotate(arities.begin(), arities.begin() + start, arities.end());
  std::vector<int> front = {0};
  for (const int arity : arities) {
    if (arity == 0) {
      front.push_back(front.back() + 1);
    } else {
      add_cell(document.graph, std::span(front).last(arity + 1));
      front.erase(front.end() - arity, front.end() - 1);
    }
  }
  document.graph.edges.push_back({0, n - 1});
  return document;
}

/// Shares `total` among the first `arity` sides of a cell.
using Split = std::array<int, 3> (*)(Random&, int total, int arity);

std::array<int, 3> evenly(Random&, int total, int arity) {
  return {total / arity, (total + 1) / arity, arity == 3 ? (total + 2) / 3 : 0};
}
std::array<int, 3> anywhere(Random& random, int total, int arity) {
  const int first = random.between(0, total);
  const int second = arity == 2 ? total - first : random.between(0, total - first);
  return {first, second, total - first - second};
}
std::array<int, 3> path(Random& random, int total, int arity) {
  std::array<int, 3> shares{};
  shares[random.below(arity)] = total;
  return shares;
}
std::array<int, 3> fan(Random&, int total, int) { return {total, 0, 0}; }
/// Two parts of a quarter each flank the largest, which costs the box drawings most rows and bends.
std::array<int, 3> flanked(Random&, int total, int arity) {
  if (arity == 2) return {total / 2, total - total / 2, 0};
  return {(total + 1) / 4, total - 2 * ((total + 1) / 4), (total + 1) / 4};
}

Document split_up(Random& random, int n, bool quadrangular, Split split) {
  Document document = on_circle(n);
  if (n < 2) return document;
  const int triangle_percent = quadrangular ? 0 : random.between(0, 60);
  const int step = quadrangular ? 2 : 1;
  document.graph.edges.push_back({0, n - 1});
  for (std::vector<Edge> waiting = document.graph.edges; !waiting.empty();) {
    const auto [low, high] = waiting.back();
    waiting.pop_back();
    if (high - low < 2) continue;
    const int arity = high - low == 2 || random.percent(triangle_percent) ? 2 : 3;
    const std::array<int, 3> shares = split(random, (high - low - arity) / step, arity);
    std::array<int, 4> corners = {low};
    for (int i = 0; i < arity; ++i) {
      corners[i + 1] = corners[i] + 1 + step * shares[i];
      waiting.push_back({corners[i], corners[i + 1]});
    }
    add_cell(document.graph, std::span(corners).first(arity + 1));
  }
  return document;
}

/// How edges are dropped. It is chosen before anything that depends on n, so that one seed gives graphs of
/// the same density at every size, and their running times can be compared.
struct Thinning {
  explicit Thinning(Random& random)
      : loss(random.pick({0, 5, 20, 40, 70})),
        favoured(random.below(3)),
        max_degree(random.percent(75) ? 4 : random.between(1, 3)) {}

  int loss;      // percent
  int favoured;  // under a limit on the degree: no edges, the crossing pairs, or the circle's edges
  int max_degree;
};

/// The dissections in all their shapes, each passed through `finish`.
std::vector<GraphShape> shapes(bool quadrangular, Document (*finish)(Random&, const Thinning&, Document)) {
  const auto size = [=](int n) { return quadrangular && n > 2 ? n - n % 2 : n; };
  std::vector<GraphShape> all = {{"uniform", 6, [=](Random& random, int n) {
                                    const Thinning thinning(random);
                                    return finish(random, thinning, uniform(random, size(n), quadrangular));
                                  }}};
  const std::pair<std::string_view, Split> splits[] = {
      {"balanced", evenly}, {"lopsided", anywhere}, {"path", path}, {"fan", fan}, {"flanked", flanked}};
  for (const auto& [name, split] : splits) {
    all.push_back({name, 2, [=, split = split](Random& random, int n) {
                     const Thinning thinning(random);
                     return finish(random, thinning, split_up(random, size(n), quadrangular, split));
                   }});
  }
  return all;
}

Document as_it_is(Random&, const Thinning&, Document document) { return document; }

Document thinned(Random& random, const Thinning& thinning, Document document) {
  std::erase_if(document.graph.edges, [&](Edge) { return random.percent(thinning.loss); });
  return document;
}

Document saturated(Random&, const Thinning&, Document document) {
  if (document.graph.n < 3) return document;
  const Dissection dissection = dissect(accept(embedding_of(document)), Fill::maximal);
  document.graph.edges = {{0, document.graph.n - 1}};
  for (const Cell& cell : dissection.cells)
    add_cell(document.graph, std::span(cell.corners).first(cell.size));
  return document;
}

/// Keeps edges while the degrees allow: at random, or with the crossing pairs or the circle's edges first.
Document capped(Random& random, const Thinning& thinning, Document document) {
  std::vector<Chord> chords = accept(embedding_of(document)).chords;
  random.shuffle(chords);
  const int favoured = thinning.favoured;
  std::stable_partition(chords.begin(), chords.end(), [&](const Chord& chord) {
    return favoured == 1 ? chord.crosses != kNone : favoured == 2 && chord.high == chord.low + 1;
  });
  const int most = thinning.max_degree;
  std::vector<int> degree(document.graph.n);
  document.graph.edges.clear();
  for (const Chord& chord : chords) {
    if (degree[chord.low] == most || degree[chord.high] == most) continue;
    ++degree[chord.low];
    ++degree[chord.high];
    document.graph.edges.push_back({chord.low, chord.high});
  }
  return document;
}

/// The deepest complete graph that fits, with as many of its leaves quadrangles as fit.
Document complete(Random& random, int n) {
  if (n < 3) return uniform(random, n, false);
  int leaves = 1;
  while (leaves <= (n - 1) / 6) leaves *= 3;
  std::vector<int> arities(leaves, 2);
  std::fill_n(arities.begin(), std::min(leaves, n - 1 - 2 * leaves), 3);
  random.shuffle(arities);
  Document document = on_circle(std::accumulate(arities.begin(), arities.end(), 1));
  std::vector<int> level(document.order->begin(), document.order->end());
  while (level.size() > 2) {
    std::vector<int> next = {0};
    for (std::size_t at = 0, cell = 0; at + 1 < level.size(); at += arities[cell++]) {
      add_cell(document.graph, std::span(level).subspan(at, arities[cell] + 1));
      next.push_back(level[at + arities[cell]]);
    }
    level = std::move(next);
    std::fill(arities.begin(), arities.end(), 3);
  }
  document.graph.edges.push_back({0, document.graph.n - 1});
  return document;
}

/// A triangle or a K4 glued to each edge in turn.
std::vector<Graph> glue_cells(const Graph& graph) {
  if (graph.n < 2) return {graph.n == 0 ? Graph{1, {}} : Graph{2, {{0, 1}}}};
  std::vector<Graph> grown;
  for (const auto [u, v] : graph.edges) {
    for (const std::vector<int>& corners : {std::vector{u, graph.n, v}, {u, graph.n, graph.n + 1, v}}) {
      Graph& larger = grown.emplace_back(graph);
      larger.n += static_cast<int>(corners.size()) - 2;
      add_cell(larger, corners);
    }
  }
  return grown;
}

}  // namespace

Family general_family() { return {"outer-1-planar", shapes(false, thinned), nullptr, {}, 3}; }

Family maximal_family() { return {"maximal-outer-1-planar", shapes(false, saturated), glue_cells, {}, 3}; }

Family complete_family() {
  return {"complete-outer-1-planar", {{"complete", 1, complete}}, nullptr, "maximal-outer-1-planar", 3};
}

Family quadrangular_family() {
  return {"quadrangular-outer-1-planar", shapes(true, as_it_is), glue_cells, {}, 3};
}

Family degree4_family() { return {"outer-1-planar-deg4", shapes(false, capped), nullptr, {}, 3}; }

void for_each_plane_graph(int n, const std::function<bool(const Document&)>& visit) {
  std::vector<Edge> pairs;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) pairs.push_back({u, v});
  }
  const int count = static_cast<int>(pairs.size());
  using Set = std::uint64_t;
  std::vector<Set> crossed_by(count);
  std::vector<std::vector<Set>> images(2 * n);  // of each pair under each symmetry of the circle
  for (int i = 0; i < count; ++i) {
    const auto [a, c] = pairs[i];
    for (int j = 0; j < count; ++j) {
      const auto [b, d] = pairs[j];
      if ((a < b && b < c && c < d) || (b < a && a < d && d < c)) crossed_by[i] |= Set{1} << j;
    }
    for (int s = 0; s < 2 * n; ++s) {
      const Edge image = (s < n ? Edge{(a + s) % n, (c + s) % n} : Edge{(s - a) % n, (s - c) % n}).sorted();
      images[s].push_back(Set{1} << (image.v * (image.v - 1) / 2 + image.u));
    }
  }
  struct State {
    Set chosen;
    Set crossed;
    int next;
  };
  Document document = on_circle(n);
  for (std::vector<State> waiting = {{0, 0, 0}}; !waiting.empty();) {
    const auto [chosen, crossed, next] = waiting.back();
    waiting.pop_back();
    for (int i = next; i < count; ++i) {
      const Set met = crossed_by[i] & chosen;
      if ((met & (met - 1)) != 0 || (met & crossed) != 0) continue;
      waiting.push_back({chosen | Set{1} << i, met == 0 ? crossed : crossed | met | Set{1} << i, i + 1});
    }
    const auto lowers = [chosen = chosen](const std::vector<Set>& image) {
      Set moved = 0;
      for (Set rest = chosen; rest != 0; rest &= rest - 1) moved |= image[std::countr_zero(rest)];
      return moved < chosen;
    };
    if (std::any_of(images.begin(), images.end(), lowers)) continue;
    document.graph.edges.clear();
    for (Set rest = chosen; rest != 0; rest &= rest - 1)
      document.graph.edges.push_back(pairs[std::countr_zero(rest)]);
    if (!visit(document)) return;
  }
}

}  // namespace certidraw::outer1
