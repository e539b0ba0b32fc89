#include "common.hpp"
#include "operations/restyle.hpp"

namespace certidraw::cli {
namespace {

int run_convert(const Arguments& arguments) {
  const std::optional<Style> style = style_of(arguments);
  if (style && arguments.has("--graph-only")) throw InputError("--graph-only leaves no drawing for --style");
  Destinations destinations(arguments);
  operations::read(arguments.operands[0], reading_shards(arguments), [&](Loaded& loaded, std::int64_t) {
    if (style) {
      loaded.document = operations::restyle(loaded, *style, warn);
    } else if (arguments.has("--graph-only")) {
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
  Option style = style_option();
  style.help = "Redraw a planar drawing as box, polyline or straight, with the same rows in the same order";
  return {"convert",
          "Write a graph or drawing in another format or style, or as a picture",
          "FILE",
          joined({output_options(),
                  {{"--graph-only", "", "Leave out the drawing and its claims"}, style},
                  picture_options(),
                  read_options()}),
          {"convert drawing.json -o figure.tikz", "convert graph.csv --to graph6",
           "convert drawing.json --style box -o boxes.svg"},
          run_convert};
}

}  // namespace certidraw::cli
