#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "check/interrupt.hpp"
#include "claims/named.hpp"
#include "common.hpp"
#include "io/limits.hpp"
#include "subject.hpp"
#include "text/text.hpp"

namespace certidraw::cli {
namespace {

std::string shell_word(std::string_view text) {
  const auto plain = [](char c) {
    return is_letter(c) || is_digit(c) || std::string_view("_-./:").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::all_of(text.begin(), text.end(), plain)) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + '\'';
}

/// Those of the options that were given, as they would be typed.
std::string typed(const Arguments& arguments, std::initializer_list<const char*> names) {
  std::string text;
  for (const std::string_view name : names) {
    const bool flag = name == "--persistent" || name == "--straight-edges";
    for (const std::string& value : arguments.all(name))
      text += flag ? fmt::format(" {}", name) : fmt::format(" {} {}", name, shell_word(value));
  }
  return text;
}

std::string judging_options(const Arguments& arguments) {
  return typed(arguments,
               {"--drawer", "--exec", "--checker", "--style", "--class", "--claim", "--persistent", "--send",
                "--receive", "--numbers", "--straight-edges", "--time-limit", "--min-n"});
}

Campaign campaign_of(const Arguments& arguments) {
  Campaign campaign{domain_of(arguments)};
  const bool outside = !arguments.has("--drawer");
  const int size = outside ? 20 : drawer(arguments.text("--drawer")).test_size;
  campaign.domain.min_n = static_cast<int>(arguments.integer("--min-n", 0, kMaxVertices).value_or(0));
  campaign.max_n = static_cast<int>(arguments.integer("--max-n", campaign.domain.min_n, kMaxVertices)
                                        .value_or(std::max(size, campaign.domain.min_n)));
  campaign.cases = arguments.integer("--cases", 1, std::int64_t{1} << 42)
                       .value_or(outside && !arguments.has("--persistent") ? 200 : 1000);
  campaign.exhaustive = arguments.integer("--exhaustive", 1, 1000);
  campaign.input = arguments.text("--input");
  campaign.input_options = reading(arguments);
  campaign.seed = arguments.seed();
  campaign.jobs = jobs_of(arguments);
  campaign.progress = tell;
  if (arguments.has("--input") && (campaign.exhaustive || campaign.input.empty()))
    throw InputError("--input needs a file, and does not go with --exhaustive");
  if ((campaign.exhaustive || arguments.has("--input")) &&
      (arguments.has("--cases") || arguments.has("--max-n"))) {
    warn("--cases and --max-n are for random cases, and have no effect here");
  }
  const std::string shard = arguments.text("--shard", "0/1");
  char rest = 0;
  if (std::sscanf(shard.c_str(), "%9d/%9d%c", &campaign.shard, &campaign.shards, &rest) != 2 ||
      campaign.shard < 0 || campaign.shard >= campaign.shards) {
    throw InputError("--shard must be I/K with I from 0 to K - 1, not " + quote(shard));
  }
  return campaign;
}

int report(const Findings& findings, const Arguments& arguments) {
  print(arguments.has("--json") ? to_json(findings) : to_summary(findings));
  return exit_code(findings.verdict());
}

int run_check(const Arguments& arguments) {
  const bool checker = arguments.has("--checker");
  if (int{checker} + int{arguments.has("--drawer")} + int{arguments.has("--exec")} != 1)
    throw InputError("give exactly one of --drawer, --exec and --checker");
  if (checker && arguments.has("--claim"))
    throw InputError("--claim is for drawers; a checker is compared with the verdict on planar");
  const TestSubject subject = checker ? checker_subject(program_of(arguments, "--checker"))
                                      : subject_of(arguments, arguments.all("--claim"), false);
  const Campaign campaign = campaign_of(arguments);
  const std::string path = arguments.text("--counterexample");
  if (path == "-") throw InputError("--counterexample needs a file; --json prints the counterexample");
  if (!path.empty()) (void)OutputFile(path);  // fails now, and not after a long run
  catch_interrupts();
  Findings findings = run_campaign(subject, campaign);
  findings.run =
      "check" + judging_options(arguments) +
      (!campaign.input.empty() ? " --input"
       : campaign.exhaustive   ? fmt::format(" --exhaustive {}", *campaign.exhaustive)
                               : fmt::format(" --cases {} --max-n {}", campaign.cases, campaign.max_n));
  if (auto& example = findings.counterexample) {
    try {
      save(*example, path);
      example->replay = fmt::format("{} check{} --input {}", shell_word(arguments.program),
                                    judging_options(arguments), shell_word(example->file));
    } catch (const InputError& error) {
      warn(std::string("the counterexample is not saved: ") + error.what());
      example->file = example->picture = "";
    }
  }
  return report(findings, arguments);
}

int run_merge(const Arguments& arguments) {
  std::vector<Findings> shards;
  for (const std::string& path : arguments.operands) {
    for (Findings& findings : parse_findings(read_file(path), path)) shards.push_back(std::move(findings));
  }
  const Findings whole = merge(shards);
  if (whole.tally.cases == 0 && !whole.interrupted) throw InputError("nothing was tested in any shard");
  return report(whole, arguments);
}

}  // namespace

Command check_command() {
  return {
      "check",
      "Test a drawer or a checker on many graphs, and shrink the first failure",
      "",
      joined(
          {subject_options(),
           {{"--checker", "CMD",
             "An outside planarity checker: it reads a drawing, and exits with 0 for plane and 1 for not"},
            {"--claim", "C", "A claim to test, beside a built-in drawer's own", names_in(named_claims()), "",
             true},
            {"--cases", "K", "Random cases; 1000 by default, or 200 where each starts a command"},
            {"--min-n", "N", "The fewest vertices, also for shrinking; 0 by default"},
            {"--max-n", "N", "The most vertices in a random case"},
            {"--exhaustive", "N", "In place of random cases, every graph of the class on 1 to N vertices"},
            {"--input", "FILE", "In place of random cases, the graphs of this file"},
            {"--shard", "I/K",
             "Only the cases whose number is I modulo K; 'certidraw merge' joins the reports"},
            {"--json", "", "Print the report as JSON"},
            {"--counterexample", "OUT",
             "Where a counterexample is saved, with a picture beside it; by default in the current folder"}},
           read_options()}),
      {"check --drawer outer-umbrella --claim 'rows <= log2(n) + 1' --min-n 3",
       "check --exec 'python3 layout.py' --class outerplanar --claim planar"},
      run_check};
}

Command merge_command() {
  return {"merge",
          "Join the JSON reports of the shards of one check",
          "FILE...",
          {{"--json", "", "Print the report as JSON"}},
          {"merge shard-*.json"},
          run_merge};
}

}  // namespace certidraw::cli
