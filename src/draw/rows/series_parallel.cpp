// Few rows for graphs of treewidth 2 (Çoban 2022, chapter 6).
//
// Each component is completed to a 2-tree, rooted at its centre, and drawn by the dynamic programme of
// strips.cpp. The thesis's O(log² n) rows are impossible for some graphs (Frati 2010); docs/proofs/ratio.md
// proves O(√n).
#include "draw/rows/series_parallel.hpp"

#include "draw/rows/layers.hpp"
#include "draw/rows/outer_umbrella.hpp"
#include "draw/rows/strips.hpp"
#include "graph/ears.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

Sketch sketch_series_parallel_component(const Graph& graph, const Order&) {
  if (const auto order = outerplanar_order(graph)) {
    return sketch_outerplanar(graph, *order);
  }
  Sketch sketch = sketch_strips(centred(accept(augment_to_two_tree(graph))), graph);
  compact_rows(graph, sketch);
  return sketch;
}

}  // namespace

Sketch sketch_series_parallel(const Graph& graph) {
  try {
    return sketch_components(graph, {}, sketch_series_parallel_component);
  } catch (const OutsideClass&) {
    // That witness is in a component's own vertex numbers.
    throw OutsideClass(find_k4(graph).value());
  }
}

Drawn draw_series_parallel_layers(const Document& input, const DrawOptions& options) {
  return draw_layers(input.graph, layered(input.graph, sketch_series_parallel(input.graph)), options).drawn;
}

std::vector<Offer> series_parallel_offers() {
  const std::string layers = "layers <= 12*sqrt(n) + 4";
  return {{Style::polyline, {"planar", "layered", "grid", "max_bends <= 2", layers, "columns <= 2*n"}},
          {Style::box, {"visibility", "layered", "grid", layers, "columns <= 2*n"}}};
}

}  // namespace certidraw
