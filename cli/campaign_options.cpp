#include "campaign_options.hpp"

#include <fmt/core.h>

#include "check/interrupt.hpp"
#include "check/process.hpp"
#include "common.hpp"
#include "io/limits.hpp"
#include "text/text.hpp"

namespace certidraw::cli {
namespace {

/// Those of the options that the command has and that were given, as they would be typed. A name with a space
/// after it takes a value.
std::string typed(const Arguments& arguments, std::initializer_list<std::string_view> options) {
  std::string text;
  for (const std::string_view option : options) {
    const bool is_flag = !option.ends_with(' ');
    if (!arguments.values.contains(trim(option))) continue;
    for (const std::string& value : arguments.all(trim(option)))
      text += fmt::format(" {}{}", option, is_flag ? "" : shell_word(value));
  }
  return text;
}

/// A count, or "all".
int variant_count(const Arguments& arguments, std::string_view name) {
  if (!arguments.has(name)) return 1;
  if (!arguments.has("--exhaustive"))
    throw InputError(fmt::format("{} needs --exhaustive; random cases are shuffled anyway", name));
  return arguments.text(name) == "all" ? Variants::kAll
                                       : static_cast<int>(*arguments.integer(name, 1, 1'000'000));
}

std::string numbered(const std::string& path, int number) {
  return path.empty() || number == 1 ? path : fmt::format("{}-{}.json", stem_of(path), number);
}

}  // namespace

std::vector<Option> campaign_options() {
  return {
      {"--cases", "K", "Random cases; 1000 by default, or 200 where each starts a command"},
      {"--min-n", "N", "The fewest vertices, also for shrinking; 0 by default, or 1 for a library"},
      {"--max-n", "N", "The most vertices in a random case"},
      {"--exhaustive", "N", "In place of random cases, every graph of the class on 1 to N vertices"},
      {"--labellings",
       "K|all",
       "With --exhaustive: so many orders of each graph's vertices and edges, or every labelled graph",
       {"all"}},
      {"--orientations", "K|all", "With --exhaustive: so many ways for the edges to run, or all", {"all"}},
      {"--input", "FILE", "In place of random cases, the graphs of this file"},
      {"--ignore-drawing", "", "Leave out the drawings that the file has, as a replay does"},
      {"--json", "", "Print the report as JSON"},
      {"--junit", "OUT", "Also write it as JUnit's XML, with a test for each claim"},
      {"--counterexample", "OUT",
       "Where a counterexample is saved, with a picture beside it; by default in the current folder"}};
}

Campaign campaign_of(const Arguments& arguments, const Tested& tested) {
  constexpr int kUsualSize = 20;
  Campaign campaign{tested.domain};
  const int size = arguments.has("--drawer") ? drawer(arguments.text("--drawer")).test_size : kUsualSize;
  const bool starts_commands =
      !arguments.has("--drawer") && !tested.library && !arguments.has("--persistent");
  const int min_n = campaign.domain.min_n =
      static_cast<int>(arguments.integer("--min-n", 0, kMaxVertices).value_or(tested.library ? 1 : 0));
  campaign.max_n =
      static_cast<int>(arguments.integer("--max-n", min_n, kMaxVertices).value_or(std::max(size, min_n)));
  campaign.cases =
      arguments.integer("--cases", 1, std::int64_t{1} << 42).value_or(starts_commands ? 200 : 1000);
  campaign.exhaustive = arguments.integer("--exhaustive", 1, 1000);
  campaign.variants = {.labellings = variant_count(arguments, "--labellings"),
                       .orientations = variant_count(arguments, "--orientations")};
  if (campaign.domain.fixes_directions()) campaign.variants.orientations = 1;
  campaign.input = arguments.text("--input");
  campaign.input_options = reading(arguments);
  // An adapter sends no coordinates, so they would only keep the nodes from getting sizes.
  campaign.ignore_drawings =
      arguments.has("--ignore-drawing") || (tested.library && !tested.subject.needs_order);
  campaign.seed = arguments.seed();
  campaign.jobs = jobs_of(arguments);
  campaign.progress = tell;
  if (arguments.has("--input") && (campaign.exhaustive || campaign.input.empty()))
    throw InputError("--input needs a file, and does not go with --exhaustive");
  if ((campaign.exhaustive || arguments.has("--input")) &&
      (arguments.has("--cases") || arguments.has("--max-n")))
    warn("--cases and --max-n are for random cases, and have no effect here");
  if (arguments.text("--counterexample") == "-")
    throw InputError("--counterexample needs a file; --json prints the counterexample");
  for (const char* option : {"--counterexample", "--junit"}) {
    if (!arguments.text(option).empty()) (void)OutputFile(arguments.text(option));
  }
  return campaign;
}

std::string judging_words(const std::string& command, const Arguments& arguments) {
  return command +
         typed(
             arguments,
             {"--drawer ",      "--exec ",         "--checker ",     "--layout ",        "--option ",
              "--library ",     "--style ",        "--with-drawer ", "--with-exec ",     "--with-layout ",
              "--with-option ", "--with-library ", "--with-style ",  "--measure ",       "--higher-is-better",
              "--margin ",      "--class ",        "--claim ",       "--deterministic",  "--nodes ",
              "--node-sizes ",  "--directed",      "--loops",        "--repeated-edges", "--groups",
              "--persistent",   "--send ",         "--receive ",     "--numbers ",       "--straight-edges",
              "--time-limit ",  "--min-n "});
}

std::string case_words(const Arguments& arguments, const Campaign& campaign) {
  const std::string words = typed(
      arguments, {"--keep-going", "--coordinates ", "--labellings ", "--orientations ", "--ignore-drawing"});
  if (!campaign.input.empty()) return words + " --input";
  if (campaign.exhaustive) return fmt::format("{} --exhaustive {}", words, *campaign.exhaustive);
  return fmt::format("{} --cases {} --max-n {}", words, campaign.cases, campaign.max_n);
}

void save_examples(Findings& findings, const std::string& command, const Arguments& arguments,
                   const Tested& tested) {
  int number = 0;
  const auto save_one = [&](Counterexample& example) {
    try {
      save(example, numbered(arguments.text("--counterexample"), ++number));
    } catch (const InputError& error) {
      warn(std::string("the counterexample is not saved: ") + error.what());
      example.file = example.picture = "";
      return;
    }
    std::string words = judging_words(command, arguments);
    const Document saved = saved_form(example);
    // The file has the failed drawing and its claim, which were no part of the case.
    if (saved.drawing && !example.graph.drawing) {
      if (!arguments.has("--drawer") && !saved.claims.empty() && !tested.subject.checks(example.claim))
        words += " --claim " + shell_word(example.claim);
      words += " --ignore-drawing";
    }
    example.replay =
        fmt::format("{} {} --input {}", shell_word(arguments.program), words, shell_word(example.file));
    if (!tested.library || interrupted()) return;
    try {
      tested.library->prepare_filing(example);
    } catch (const InputError& error) {
      warn(std::string("no bug report is written: ") + error.what());
    } catch (const Interrupted&) {
      warn("no bug report is written, because of the interrupt");
    }
  };
  if (findings.counterexample) save_one(*findings.counterexample);
  for (Counterexample& example : findings.later_examples) save_one(example);
}

int conclude(const Findings& findings, const Arguments& arguments) {
  for (const std::string& warning : findings.tally.warnings) warn(warning);
  if (arguments.has("--junit")) write_file(arguments.text("--junit"), to_junit(findings));
  return exit_code(findings.verdict());
}

}  // namespace certidraw::cli
