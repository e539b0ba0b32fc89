#include <fmt/core.h>

#include <cstdio>

#include "campaign_options.hpp"
#include "check/interrupt.hpp"
#include "common.hpp"
#include "text/text.hpp"

namespace certidraw::cli {
namespace {

/// In the order of Coordinates.
std::vector<std::string> coordinate_names() { return {"integers", "doubles", "any"}; }

/// I and K of an option's I/K; 0 and 1 without it.
std::pair<int, int> share_of(const Arguments& arguments, std::string_view name) {
  const std::string text = arguments.text(name, "0/1");
  int index = 0;
  int count = 0;
  char rest = 0;
  if (std::sscanf(text.c_str(), "%9d/%9d%c", &index, &count, &rest) == 2 && index >= 0 && index < count)
    return {index, count};
  throw InputError(fmt::format("{} must be I/K with I from 0 to K - 1, not {}", name, quote(text)));
}

int report(const Findings& findings, const Arguments& arguments) {
  print(arguments.has("--json") ? to_json(findings) : to_summary(findings, Warnings::left_out));
  return conclude(findings, arguments);
}

int run_check(const Arguments& arguments) {
  if (arguments.has("--coordinates") && !arguments.has("--checker"))
    throw InputError("--coordinates is for --checker");
  if (arguments.has("--part") && (!arguments.has("--input") || arguments.has("--shard")))
    throw InputError("--part numbers an --input, and does not go with --shard");
  if (!arguments.has("--checker") && !arguments.has("--drawer") && !arguments.has("--exec") &&
      !arguments.has("--layout"))
    throw InputError("give exactly one of --drawer, --layout, --exec and --checker");
  const Tested tested =
      arguments.has("--checker") ? checker_of(arguments) : tested_of(arguments, Purpose::check);
  Campaign campaign = campaign_of(arguments, tested);
  std::tie(campaign.shard, campaign.shards) = share_of(arguments, "--shard");
  const std::pair<int, int> part = share_of(arguments, "--part");
  campaign.is_part = arguments.has("--part");
  campaign.keep_going = arguments.has("--keep-going");
  if (const auto kind = arguments.choice("--coordinates", coordinate_names()))
    campaign.coordinates = static_cast<Coordinates>(*kind);
  catch_interrupts();
  Findings findings = run_campaign(tested.subject, campaign);
  findings.run = judging_words("check", arguments) + case_words(arguments, campaign);
  findings.is_part = campaign.is_part;
  if (campaign.is_part) std::tie(findings.shard, findings.shards) = part;
  if (findings.tally.cases == 0 && findings.shards == 1 && !findings.interrupted)
    warn("nothing was tested: the input has no graph to try");
  save_examples(findings, "check", arguments, tested);
  return report(findings, arguments);
}

int run_merge(const Arguments& arguments) {
  std::vector<Findings> shards;
  std::string without_report;
  for (const std::string& path : arguments.operands) {
    const std::size_t before = shards.size();
    for (Findings& findings : parse_findings(read_file(path), path)) shards.push_back(std::move(findings));
    if (shards.size() == before) without_report = path;
  }
  const Findings whole = merge(shards);
  // Of runs that have no numbers, this is the only sign that one is missing.
  if (!without_report.empty() && shards[0].shards == 1)
    throw InputError(without_report + " holds no report: its run was killed, or ended with an error");
  if (whole.tally.cases == 0 && !whole.interrupted) throw InputError("nothing was tested in any shard");
  return report(whole, arguments);
}

}  // namespace

Command check_command() {
  return {
      "check",
      "Test a drawer, a layout library or a checker on many graphs, and shrink the first failure",
      "",
      joined({subject_options(),
              {{"--deterministic", "", "Also check that the same graph gives the same drawing"},
               {"--keep-going", "",
                "Try all cases, tell how often each claim fails, and shrink one example of each"},
               {"--checker", "CMD",
                "An outside planarity checker: it reads a drawing, and exits with 0 for plane and 1 for not"},
               {"--coordinates", "KIND",
                "Those that the checker is sent: integers (below 2^31), doubles, or any (the default)",
                coordinate_names()}},
              campaign_options(),
              {{"--shard", "I/K",
                "Only the cases whose number is I modulo K; 'certidraw merge' joins the reports"},
               {"--part", "I/K",
                "The input is part I of K, such as a shard of nauty's, so that 'certidraw merge' can count "
                "them"}},
              read_options()}),
      {"check --layout dagre --class rooted-tree --claim edges-clear",
       "check --drawer outer-umbrella --claim 'rows <= log2(n) + 1' --min-n 3",
       "check --exec 'python3 layout.py' --class outerplanar --claim planar"},
      run_check};
}

Command merge_command() {
  return {"merge",
          "Join the JSON reports of the shards of one check",
          "FILE...",
          {{"--json", "", "Print the report as JSON"}, {"--junit", "OUT", "Also write it as JUnit's XML"}},
          {"merge shard-*.json"},
          run_merge};
}

}  // namespace certidraw::cli
