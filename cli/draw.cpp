#include <fmt/core.h>

#include "common.hpp"
#include "draw/pipeline/choose.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "graph/recognise.hpp"
#include "search_options.hpp"

namespace certidraw::cli {
namespace {

DrawOptions draw_options(const Arguments& arguments) {
  DrawOptions options;
  options.style = style_of(arguments);
  options.time_limit = arguments.seconds("--time-limit");
  options.layer_distance = arguments.integer("--layer-distance", 1, 1'000'000'000);
  options.seed = arguments.seed();
  read_search_options(arguments, options);
  return options;
}

void tell_result(const Attempt& attempt) {
  std::string claims;
  for (const CheckedClaim& claim : attempt.report.claims)
    claims += (claims.empty() ? "" : ", ") + claim.claim;
  for (const std::string& note : attempt.notes) tell(note);
  tell(fmt::format("{} drew {} vertices and {} edges; certified: {}", attempt.document.drawer,
                   attempt.document.graph.n, attempt.document.graph.m(), claims));
}

int run_draw(const Arguments& arguments) {
  const Drawer* named = arguments.has("--drawer") ? &drawer(arguments.text("--drawer")) : nullptr;
  const DrawOptions options = draw_options(arguments);
  if (named) (void)offer_for(*named, options.style);
  Destinations destinations(arguments);
  int code = kHolds;
  std::map<std::string, std::int64_t> tally;
  for_each_graph(arguments.operands[0], reading(arguments), [&](Loaded& loaded, std::int64_t number) {
    Document& input = loaded.document;
    const std::string where =
        arguments.operands[0] + (number == 0 ? ": " : fmt::format(": graph {}: ", number));
    const auto give_up = [&](int why, const std::string& message) {
      tell(where + message);
      if (number != 0) destinations.write_error(message);
      code = worse(code, why);
    };
    if (const auto warning = simplify(input)) warn(where + *warning);
    const Drawer* chosen = named;
    DrawOptions these = options;
    try {
      if (!chosen) {
        const Choice choice = choose_drawer(input, options.style, options.polish);
        chosen = choice.drawer;
        these.polish = choice.polish;
        if (number == 0) tell(fmt::format("using {}, since {}", chosen->name, choice.reason));
      }
      std::optional<WatchedSearch> watch;
      if (searches(*chosen, these)) watch.emplace(these, number == 0);
      const Attempt attempt = draw_and_verify(*chosen, input, these);
      if (const CheckedClaim* culprit = attempt.report.culprit()) {
        return give_up(exit_code(culprit->outcome.verdict),
                       fmt::format("the drawing of {} is not certified, and so not written: {}", chosen->name,
                                   show(*culprit, attempt.document)));
      }
      PictureOptions picture = picturing(arguments);
      picture.report = &attempt.report;
      destinations.write(attempt.document, picture);
      if (number == 0) tell_result(attempt);
      if (number != 0) ++tally[attempt.document.drawer];
    } catch (const OutsideClass& refusal) {
      give_up(kBadInput, explain_refusal(named, input, refusal.witness));
    } catch (const NoDrawingFound& failure) {
      give_up(kUndecided, failure.what());
    }
  });
  for (const auto& [name, count] : tally)
    tell(fmt::format("{} drew {} of the graphs; all its claims are certified", name, count));
  if (code == kHolds) destinations.commit();
  if (code != kHolds && !tally.empty() && arguments.has("--output"))
    tell("no file is written, since not every graph is drawn");
  return code;
}

}  // namespace

Command draw_command() {
  return {"draw",
          "Draw a graph, and certify the drawing's claims before writing it",
          "FILE",
          joined({{{"--drawer", "NAME", "The drawer; without it, one that suits the graph's class",
                    names_in(drawers())},
                   style_option(),
                   {"--time-limit", "S", "Seconds for a drawer that searches"},
                   {"--layer-distance", "ROWS", "The distance between layers, for a layered drawer"},
                   {"--seed", "S", "For a drawer that makes random choices; 1 by default"}},
                  search_options(),
                  output_options(),
                  picture_options(),
                  read_options()}),
          {"draw graph.graphml -o graph.svg", "draw tree.nwk --drawer tree-ratio -o tree.json -o tree.pdf",
           "draw contest.json --drawer planar-ratio --time-limit 60 -o answer.json"},
          run_draw};
}

}  // namespace certidraw::cli
