#include <fmt/core.h>

#include "bounds/contrast.hpp"
#include "campaign_options.hpp"
#include "check/interrupt.hpp"
#include "common.hpp"
#include "measures/measures.hpp"
#include "text/text.hpp"

namespace certidraw::cli {
namespace {

std::string second_name(std::string_view option) { return fmt::format("--with-{}", option.substr(2)); }

/// The arguments as if only the second layout had been named. If it has no name of its own, it is the first
/// with further options, or from another folder.
Arguments second_of(Arguments arguments) {
  const auto given = [&](std::string_view option) { return arguments.all(second_name(option)); };
  const bool is_named =
      arguments.has("--with-drawer") || arguments.has("--with-layout") || arguments.has("--with-exec");
  if (!is_named && given("--option").empty() && given("--library").empty() && given("--style").empty())
    throw InputError(
        "name the second layout with --with-layout, --with-option, --with-library, --with-drawer or "
        "--with-exec");
  for (const char* option : {"--drawer", "--style", "--layout", "--option", "--library", "--exec"}) {
    const std::vector<std::string> more = given(option);
    std::vector<std::string>& values = arguments.values[option];
    if (is_named) values.clear();
    values.insert(values.end(), more.begin(), more.end());
  }
  return arguments;
}

/// Without the options that are meant for a command on the other side.
Arguments for_one_side(Arguments side, const Arguments& other) {
  if (side.has("--exec") || !other.has("--exec")) return side;
  for (const char* option : {"--persistent", "--send", "--receive"}) side.values[option].clear();
  return side;
}

Number margin_of(const Arguments& arguments) {
  const auto percent = Number::parse(arguments.text("--margin", "0"));
  if (!percent || *percent < 0)
    throw InputError("--margin must be a percentage, not " + quote(arguments.text("--margin")));
  return *percent / 100;
}

int run_compare(const Arguments& arguments) {
  if (!arguments.has("--measure"))
    throw InputError("give the measure with --measure, such as proper_crossings or area");
  require_valid_claim(arguments.text("--measure") + " >= 0");
  const Arguments second_arguments = second_of(arguments);
  const Tested first = tested_of(for_one_side(arguments, second_arguments), Purpose::compare);
  const Tested second = tested_of(for_one_side(second_arguments, arguments), Purpose::compare);
  if (arguments.has("--with-library") && first.library && second.library && first.title == second.title &&
      !first.library->place().empty() && first.library->place() == second.library->place()) {
    throw InputError(
        fmt::format("both layouts are the one copy in {}; name the first's folder with --library",
                    first.library->place()));
  }
  const Contrast contrast{.first = {first.title, first.subject},
                          .second = {second.title, second.subject},
                          .measure = arguments.text("--measure"),
                          .higher_is_better = arguments.has("--higher-is-better"),
                          .margin = margin_of(arguments)};
  Campaign campaign = campaign_of(arguments, first);
  Variety& variety = campaign.domain.variety;
  variety.directed = variety.directed || second.domain.variety.directed;
  // Sizes that only one of them allows for would be unfair to both.
  variety.sizes = std::min(variety.sizes, second.domain.variety.sizes);
  if (second.library && !arguments.has("--min-n")) campaign.domain.min_n = 1;
  campaign.max_n = std::max(campaign.max_n, campaign.domain.min_n);
  if (arguments.has("--html")) (void)OutputFile(arguments.text("--html"));
  catch_interrupts();
  ContrastResult result = run_contrast(contrast, campaign);
  if (result.findings.tally.cases == 0 && !result.findings.interrupted)
    throw InputError("nothing was compared: the input has no graph");
  result.findings.run = judging_words("compare", arguments) + case_words(arguments, campaign);
  save_examples(result.findings, "compare", arguments, second);
  print(arguments.has("--json") ? contrast_json(contrast, result) : contrast_text(contrast, result));
  if (arguments.has("--html")) write_file(arguments.text("--html"), contrast_page(contrast, result));
  return conclude(result.findings, arguments);
}

}  // namespace

Command compare_command() {
  return {"compare",
          "Set two layouts, or two versions of one, against each other by a measure",
          "",
          joined({subject_options(),
                  {{"--with-layout", "NAME", "The second layout, if it is another library or algorithm",
                    names_in(adapters())},
                   {"--with-option", "KEY=VALUE", "An option for the second alone", {}, "", true},
                   {"--with-library", "FOLDER", "Where the second's library is, for another version"},
                   {"--with-drawer", "NAME", "The second, if it is a built-in drawer", names_in(drawers())},
                   {"--with-style", "STYLE", "That drawer's style", style_option().choices},
                   {"--with-exec", "CMD", "The second, if it is a command"},
                   {"--measure", "EXPR", "What to measure: proper_crossings, area, stress, ...",
                    names_in(measures())},
                   {"--higher-is-better", "",
                    "For a measure such as node_gap; by default the lower value is the better"},
                   {"--margin", "PERCENT",
                    "Values within so much of the first's count as the same; 0 by default"},
                   {"--html", "OUT", "Write a page with plots, which needs no other file"}},
                  campaign_options(),
                  read_options()}),
          {"compare --layout dagre --with-layout elk:layered --class dag --measure proper_crossings",
           "compare --layout dagre --library released --with-library . --measure area --html dagre.html"},
          run_compare};
}

}  // namespace certidraw::cli
