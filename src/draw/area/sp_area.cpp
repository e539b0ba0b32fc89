#include "draw/area/sp_area.hpp"

#include <fmt/core.h>

#include "draw/rows/layers.hpp"
#include "draw/rows/series_parallel.hpp"

namespace certidraw {
namespace {

Drawn draw_close_together(const Document& input, const DrawOptions& options) {
  DrawOptions close = options;
  close.layer_distance = layer_distance(options, 1);
  Drawn drawn = draw_series_parallel_layers(input, close);
  drawn.claims.clear();
  if (input.graph.n >= 3) {
    const std::string times = close.layer_distance == 1 ? "" : fmt::format("{}*", *close.layer_distance);
    drawn.claims = {"rows <= " + times + "layers", "area <= " + times + "2*n*(12*sqrt(n) + 4)"};
  }
  return drawn;
}

}  // namespace

Drawer sp_area_drawer() {
  return {.name = "sp-area",
          .classes = {"series-parallel"},
          .summary = "few layers, close together; at their usual distance, one row a layer and area O(n^1.5)",
          .source = "Çoban 2022, Theorem 11, corrected",
          .offers = series_parallel_offers(),
          .draw = draw_close_together,
          .options = {DrawOption::layer_distance}};
}

}  // namespace certidraw
