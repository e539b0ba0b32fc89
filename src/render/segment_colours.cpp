#include "render/segment_colours.hpp"

#include <algorithm>
#include <cmath>

#include "graph/disjoint_sets.hpp"

namespace certidraw {
namespace {

/// Steps of the golden angle keep any run of hues apart; three shades help where they come close.
Colour nth_colour(int index) {
  const double hue = 0.6 + index * 0.381966;
  const double top = index % 3 == 0 ? 215 : index % 3 == 1 ? 165 : 190;
  Colour colour = 0;
  for (const double channel : {0.0, 1.0 / 3, 2.0 / 3}) {
    const double away = std::abs(std::remainder(hue - channel, 1.0));
    colour = colour << 8 | static_cast<Colour>(top * std::clamp(2 - 6 * away, 0.05 + 0.1 * (index % 2), 1.0));
  }
  return colour;
}

}  // namespace

std::vector<Colour> segment_colours(const Graph& graph, const Drawing& drawing) {
  struct End {
    Vertex at;
    std::optional<Number> slope;
    EdgeId edge;
    auto operator<=>(const End&) const = default;
  };
  std::vector<End> ends;
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [u, v] = graph.edges[e];
    const Number run = drawing.point(v).x - drawing.point(u).x;
    const auto slope =
        run == 0 ? std::nullopt : std::optional((drawing.point(v).y - drawing.point(u).y) / run);
    ends.insert(ends.end(), {{u, slope, e}, {v, slope, e}});
  }
  std::sort(ends.begin(), ends.end());
  DisjointSets segments(graph.m());
  for (std::size_t i = 1; i < ends.size(); ++i) {
    if (ends[i].at == ends[i - 1].at && ends[i].slope == ends[i - 1].slope)
      segments.unite(ends[i].edge, ends[i - 1].edge);
  }
  std::vector<Colour> colours(graph.m());
  int count = 0;
  for (const End& end : ends) {
    if (Colour& colour = colours[segments.find(end.edge)]; colour == 0) colour = nth_colour(count++);
  }
  for (EdgeId e = 0; e < graph.m(); ++e) colours[e] = colours[segments.find(e)];
  return colours;
}

}  // namespace certidraw
