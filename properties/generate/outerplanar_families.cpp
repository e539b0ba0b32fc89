// Random outerplanar graphs. A maximal one is a triangulated polygon, so each shape is a way to cut the
// polygon 0 to n - 1 into triangles, and the other members come from dropping chords or sides. The polygon
// gives the document's order.
#include <algorithm>
#include <bit>
#include <numeric>

#include "generate/extremal.hpp"
#include "generate/families.hpp"

namespace certidraw {
namespace {

Document polygon_corners(int n) {
  Document document{{n}};
  document.order.emplace(n);
  std::iota(document.order->begin(), document.order->end(), 0);
  return document;
}

/// Decodes a bracket word. Any word with the right letters is one after a rotation (the cycle lemma), so the
/// result is uniform among the triangulations of the polygon.
Document uniform_polygon(Random& random, int n) {
  Document document = polygon_corners(n);
  if (n < 2) return document;
  std::vector<int> word(2 * n - 3, -1);
  std::fill_n(word.begin(), n - 1, 1);
  random.shuffle(word);
  std::vector<int> heights(word.size());
  std::exclusive_scan(word.begin(), word.end(), heights.begin(), 0);
  std::rotate(word.begin(),
              word.begin() + (heights.rend() - std::min_element(heights.rbegin(), heights.rend()) - 1),
              word.end());
  std::vector<Vertex> front{0};
  for (const int letter : word) {
    if (letter > 0) {
      front.push_back(front.back() + 1);
    } else {
      front.erase(front.end() - 2);
    }
    document.graph.edges.push_back({front.end()[-2], front.back()});
  }
  return document;
}

/// `apex` gives the third corner of the triangle on the chord from low to high.
template <typename Apex>
Document split_polygon(int n, Apex apex) {
  Document document = polygon_corners(n);
  std::vector<Edge>& edges = document.graph.edges;
  if (n >= 2) edges.push_back({0, n - 1});
  for (std::size_t next = 0; next < edges.size(); ++next) {
    const auto [low, high] = edges[next];
    if (high - low < 2) continue;
    const Vertex corner = apex(low, high);
    edges.insert(edges.end(), {{low, corner}, {corner, high}});
  }
  return document;
}

Document balanced_polygon(Random&, int n) {
  return split_polygon(n, [](int low, int high) { return (low + high) / 2; });
}

Document round_a_triangle(int n) {
  return split_polygon(n, [&](int low, int high) {
    // The side from n - 1 to 0 closes the third tree, so the first chords cut off what lies along its edge.
    if (low == 0 && high > 2 * n / 3) return n - 2 * (n - high);
    return low == 0 && high == 2 * n / 3 ? n / 3 : (low + high) / 2;
  });
}

/// The largest of 2^k + 1 and 3·2^k vertices.
Document complete_polygon(Random& random, int n) {
  if (n < 5) return balanced_polygon(random, std::min(n, 3));
  const int one_tree = static_cast<int>(std::bit_floor(static_cast<unsigned>(n - 1))) + 1;
  const int three_trees = 3 * static_cast<int>(std::bit_floor(static_cast<unsigned>(n / 3)));
  return one_tree > three_trees ? balanced_polygon(random, one_tree) : round_a_triangle(three_trees);
}

std::vector<Graph> next_complete(const Graph& graph) {
  Random unused(0);
  for (int n = graph.n + 1;; ++n) {
    if (Graph larger = complete_polygon(unused, n).graph; larger.n == n) return {std::move(larger)};
  }
}

/// The largest member that fits of a family that is built level by level.
template <Graph (*kBuild)(int levels)>
Document most_levels(Random& random, int n) {
  Document fitting = balanced_polygon(random, std::min(n, 2));
  for (int levels = 1;; ++levels) {
    Graph next = kBuild(levels);
    if (next.n > n) return fitting;
    fitting = {std::move(next)};
  }
}

Document cycle_with_chords(Random& random, int n, int percent) {
  Document document = uniform_polygon(random, n);
  std::erase_if(document.graph.edges, [&](Edge edge) {
    return edge.v - edge.u > 1 && edge.v - edge.u < n - 1 && !random.percent(percent);
  });
  return document;
}

}  // namespace

Family maximal_outerplanar_family() {
  return {
      "maximal-outerplanar",
      {{"uniform", 8, uniform_polygon},
       {"fan", 1, [](Random&, int n) { return split_polygon(n, [](int, int high) { return high - 1; }); }},
       {"strip", 1,
        [](Random&, int n) {
          return split_polygon(n,
                               [](int low, int high) { return (high - low) % 2 == 0 ? low + 1 : high - 1; });
        }},
       {"deep", 2,
        [](Random& random, int n) {
          return split_polygon(n, [&](int low, int high) { return random.pick({low + 1, high - 1}); });
        }},
       {"balanced", 2, balanced_polygon},
       {"lemma-7.11", 0, most_levels<umbrellas_like_paths>},
       {"lemma-7.12", 0, most_levels<umbrellas_twice_pathwidth>},
       {"lemma-7.13", 0, most_levels<umbrellas_half_pathwidth>},
       {"lopsided", 3,
        [](Random& random, int n) {
          return split_polygon(n, [&](int low, int high) { return random.between(low + 1, high - 1); });
        }}},
      [](const Graph& graph) { return stack_on_cliques(graph, 2); }};
}

Family complete_outerplanar_family() {
  return {"complete-outerplanar", {{"complete", 1, complete_polygon}}, next_complete};
}

Family outerplanar_family() {
  Family all = maximal_outerplanar_family();
  all.shapes.insert(all.shapes.begin(), thinned_shape(12, "maximal-outerplanar"));
  all.shapes.insert(all.shapes.end(),
                    {{"biconnected", 4,
                      [](Random& random, int n) {
                        return cycle_with_chords(random, n, random.pick({10, 50}));
                      }},
                     {"cycle", 1, [](Random& random, int n) { return cycle_with_chords(random, n, 0); }},
                     borrowed_shape("forest", 4, "forest"),
                     pieced_shape("blocks", 4, "maximal-outerplanar", true),
                     pieced_shape("disconnected", 2, "maximal-outerplanar", false)});
  return {"outerplanar", std::move(all.shapes), nullptr, {}, 2};
}

}  // namespace certidraw
