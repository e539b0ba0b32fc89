#include "draw/ratio/sp_ratio.hpp"

#include "draw/rows/series_parallel.hpp"

namespace certidraw {

Drawer sp_ratio_drawer() {
  return {.name = "sp-ratio",
          .classes = {"series-parallel"},
          .summary = "few layers, far apart; at their usual distance, ratio <= layers + 1",
          .source = "the method of Çoban 2022, Theorems 9 and 10, corrected",
          .offers = series_parallel_offers(),
          .draw = draw_series_parallel_layers,
          .options = {DrawOption::layer_distance}};
}

}  // namespace certidraw
