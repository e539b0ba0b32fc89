#include "operations/draw.hpp"

#include <fmt/core.h>

#include "common.hpp"
#include "operations/obstruction.hpp"
#include "search_options.hpp"

namespace certidraw::cli {
namespace {

operations::DrawRequest draw_request(const Arguments& arguments) {
  operations::DrawRequest request;
  if (arguments.has("--drawer")) request.drawer = &drawer(arguments.text("--drawer"));
  request.style = style_of(arguments);
  request.time_limit = arguments.seconds("--time-limit");
  request.layer_distance = arguments.integer("--layer-distance", 1, 1'000'000'000);
  if (arguments.has("--seed")) request.seed = arguments.seed();
  read_search_options(arguments, request);
  if (request.drawer) (void)offer_for(*request.drawer, request.style);
  return request;
}

int exit_code_of(const operations::NotDrawn& failure) {
  using Cause = operations::NotDrawn::Cause;
  if (failure.cause == Cause::outside_class) return kBadInput;
  return failure.cause == Cause::claim_fails ? kFails : kUndecided;
}

void tell_result(const Attempt& attempt) {
  std::string claims;
  for (const CheckedClaim& claim : attempt.report.claims)
    claims += (claims.empty() ? "" : ", ") + claim.claim;
  for (const std::string& note : attempt.notes) tell(note);
  tell(fmt::format("{} drew {} vertices and {} edges; certified: {}", attempt.document.drawer,
                   attempt.document.graph.n, attempt.document.graph.m(), claims));
}

/// Where --picture goes; SVG if the name has no ending.
Destinations obstruction_destinations(const Arguments& arguments) {
  const std::string path = arguments.text("--picture");
  const bool is_picture = !extension_of(path).empty() && format_for_output(path, "").read == nullptr;
  return {arguments.all("--picture"), is_picture ? "" : "svg"};
}

int run_draw(const Arguments& arguments) {
  operations::DrawRequest request = draw_request(arguments);
  Destinations destinations(arguments);
  request.only_pictures = destinations.has_only_pictures();
  const std::string& path = arguments.operands[0];
  Destinations obstructions = obstruction_destinations(arguments);
  bool wants_obstruction = arguments.has("--picture");
  int code = kHolds;
  std::map<std::string, std::int64_t> tally;
  operations::read(path, reading_shards(arguments), [&](Loaded& loaded, std::int64_t number) {
    const bool is_alone = number == 0;
    const std::string where = operations::place_of(path, number) + ": ";
    std::optional<WatchedSearch> watch;
    request.warn_of_graph = [&](const std::string& warning) { warn(where + warning); };
    request.warn = warn;
    request.before_drawing = [&](const Choice& choice, DrawOptions& options) {
      if (!request.drawer && is_alone)
        tell(fmt::format("using {}, since {}", choice.drawer->name, choice.reason));
      if (searches(*choice.drawer, options)) watch.emplace(options, is_alone);
    };
    if (wants_obstruction &&
        operations::picture_obstruction(loaded.document, obstructions, picturing(arguments))) {
      obstructions.commit();
      wants_obstruction = false;
      tell(where + "the picture in " + arguments.text("--picture") + " shows why it is not planar");
    }
    try {
      const Attempt attempt = operations::draw(std::move(loaded.document), request);
      PictureOptions picture = picturing(arguments);
      picture.report = &attempt.report;
      destinations.write(attempt.document, picture);
      if (is_alone) tell_result(attempt);
      if (!is_alone) ++tally[attempt.document.drawer];
    } catch (const operations::NotDrawn& failure) {
      tell(where + failure.what());
      if (!is_alone) destinations.write_error(failure.what());
      code = worse(code, exit_code_of(failure));
    }
  });
  for (const auto& [name, count] : tally)
    tell(fmt::format("{} drew {} of the graphs; all its claims are certified", name, count));
  if (code == kHolds) destinations.commit();
  if (wants_obstruction) tell("--picture writes nothing, since the input is planar; -o writes its drawing");
  if (code != kHolds && !tally.empty() && arguments.has("--output"))
    tell("no file is written, since not every graph is drawn");
  return code;
}

}  // namespace

Command draw_command() {
  return {
      "draw",
      "Draw a graph, and certify the drawing's claims before writing it",
      "FILE",
      joined(
          {{{"--drawer", "NAME", "The drawer; without it, one that suits the graph's class",
             names_in(drawers())},
            style_option(),
            {"--time-limit", "S", "Seconds for a drawer that searches"},
            {"--layer-distance", "ROWS", "The distance between layers, for a layered drawer"},
            {"--seed", "S", "For a drawer that makes random choices; 1 by default"},
            {"--picture", "OUT",
             "If a graph is not planar, a picture of a K5 or K3,3 in it; of several graphs, the first such"}},
           search_options(),
           output_options(),
           picture_options(),
           read_options()}),
      {"draw graph.graphml -o graph.svg", "draw tree.nwk --drawer tree-ratio -o tree.json -o tree.pdf",
       "draw contest.json --drawer planar-ratio --time-limit 60 -o answer.json"},
      run_draw};
}

}  // namespace certidraw::cli
