#include "common.hpp"

namespace certidraw::cli {
namespace {

int run_convert(const Arguments& arguments) {
  Destinations destinations(arguments);
  operations::read(arguments.operands[0], reading_shards(arguments), [&](Loaded& loaded, std::int64_t) {
    if (arguments.has("--graph-only")) {
      operations::drop_drawing(loaded.document);
    } else if (!loaded.geometry_fault.empty()) {
      warn(loaded.geometry_fault + ". Only the graph is converted");
    }
    operations::convert(loaded.document, destinations, picturing(arguments));
  });
  destinations.commit();
  return kHolds;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Write a graph or drawing in another format, or as a picture",
          "FILE",
          joined({output_options(),
                  {{"--graph-only", "", "Leave out the drawing and its claims"}},
                  picture_options(),
                  read_options()}),
          {"convert drawing.json -o figure.tikz", "convert graph.csv --to graph6"},
          run_convert};
}

}  // namespace certidraw::cli
