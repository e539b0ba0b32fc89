// A low edge-length ratio for outerplanar graphs (Çoban 2022, chapter 5).
//
// The thesis places boxes on *layers* so that every edge is vertical, and then pulls the layers apart. We
// take the rows of outer-umbrella instead, which are fewer, and split each in two. docs/proofs/ratio.md has
// the bounds.
#include "draw/ratio/outer_ratio.hpp"

#include "draw/rows/layers.hpp"
#include "draw/rows/outer_umbrella.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

Drawn draw_outer_ratio(const Document& input, const DrawOptions& options) {
  const Graph& graph = input.graph;
  const Sketch sketch = layered(graph, sketch_outerplanar(graph, accept(recognise_outerplanar(graph))));
  Layers layers = draw_layers(graph, sketch, options);
  std::vector<std::string>& claims = layers.drawn.claims;
  if (graph.n < 3) return std::move(layers.drawn);
  if (layers.distance >= layers.columns && options.style != Style::box)
    claims.emplace_back("ratio <= 4*log2(n) + 4");
  if (layers.distance <= layers.columns) claims.emplace_back("area <= 8*n^2*(2*log2(n) + 1)");
  return std::move(layers.drawn);
}

}  // namespace

Drawer outer_ratio_drawer() {
  const std::string layers = "layers <= 4*log2(n) + 2";
  return {
      .name = "outer-ratio",
      .classes = {"outerplanar"},
      .summary =
          "O(log n) layers; at their usual distance, ratio <= 4*log2(n) + 4 and area <= 8*n^2*(2*log2(n) + "
          "1)",
      .source = "Çoban 2022, Theorems 4 to 7, improved",
      .offers = {{Style::polyline, {"planar", "layered", "grid", "max_bends <= 2", layers, "columns <= 2*n"}},
                 {Style::box, {"visibility", "layered", "grid", layers, "columns <= 2*n"}}},
      .draw = draw_outer_ratio,
      .options = {DrawOption::layer_distance}};
}

}  // namespace certidraw
