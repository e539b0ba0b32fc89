#include "draw/ratio/sp_ratio.hpp"

#include <fmt/core.h>

#include "draw/ratio/outer_ratio.hpp"
#include "draw/rows/outer_umbrella.hpp"
#include "draw/rows/strips.hpp"
#include "graph/ears.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

Sketch sketch_connected(const Graph& graph, const Order&) {
  if (const auto order = outerplanar_order(graph)) {
    return sketch_outerplanar(graph, *order);
  }
  Sketch sketch = sketch_strips(centred(accept(augment_to_two_tree(graph))), graph);
  compact_rows(graph, sketch);
  return sketch;
}

Drawn draw_far_apart(const Document& input, const DrawOptions& options) {
  return draw_layers(input.graph, layered(input.graph, sketch_series_parallel(input.graph)), options).drawn;
}

Drawn draw_close_together(const Document& input, const DrawOptions& options) {
  DrawOptions close = options;
  close.layer_distance = layer_distance(options, 1);
  Drawn drawn = draw_far_apart(input, close);
  drawn.claims.clear();
  if (input.graph.n >= 3) {
    const std::string times = close.layer_distance == 1 ? "" : fmt::format("{}*", *close.layer_distance);
    drawn.claims = {"rows <= " + times + "layers", "area <= " + times + "2*n*(12*sqrt(n) + 4)"};
  }
  return drawn;
}

std::vector<Offer> offers() {
  const std::string layers = "layers <= 12*sqrt(n) + 4";
  return {{Style::polyline, {"planar", "layered", "grid", "max_bends <= 2", layers, "columns <= 2*n"}},
          {Style::box, {"visibility", "layered", "grid", layers, "columns <= 2*n"}}};
}

}  // namespace

Sketch sketch_series_parallel(const Graph& graph) {
  try {
    return sketch_components(graph, {}, sketch_connected);
  } catch (const OutsideClass&) {
    // That witness is in a component's own vertex numbers.
    throw OutsideClass(find_k4(graph).value());
  }
}

Drawer sp_ratio_drawer() {
  return {.name = "sp-ratio",
          .classes = {"series-parallel"},
          .summary = "few layers, far apart; at their usual distance, ratio <= layers + 1",
          .source = "Çoban 2022, Theorems 9 and 10, corrected",
          .offers = offers(),
          .draw = draw_far_apart,
          .options = {DrawOption::layer_distance}};
}

Drawer sp_area_drawer() {
  return {.name = "sp-area",
          .classes = {"series-parallel"},
          .summary = "few layers, close together; at their usual distance, one row a layer and area O(n^1.5)",
          .source = "Çoban 2022, Theorem 11, corrected",
          .offers = offers(),
          .draw = draw_close_together,
          .options = {DrawOption::layer_distance}};
}

}  // namespace certidraw
