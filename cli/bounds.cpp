#include "bounds/bounds.hpp"

#include <fmt/core.h>

#include <chrono>

#include "check/interrupt.hpp"
#include "common.hpp"
#include "io/limits.hpp"
#include "measures/measures.hpp"
#include "subject.hpp"
#include "text/text.hpp"

namespace certidraw::cli {
namespace {

std::vector<int> sizes_of(const Arguments& arguments, bool slow) {
  std::vector<int> sizes;
  const std::string list = arguments.text("--sizes");
  for (const std::string_view size : split(list, ", ")) {
    const Arguments one{.values = {{"--sizes", {std::string(size)}}}};
    sizes.push_back(static_cast<int>(*one.integer("--sizes", 1, kMaxVertices)));
  }
  if (!sizes.empty()) return sizes;
  const auto given_most = arguments.integer("--max-n", 1, kMaxVertices);
  const std::int64_t least = arguments.integer("--min-n", 1, given_most.value_or(kMaxVertices))
                                 .value_or(std::min<std::int64_t>(4, given_most.value_or(4)));
  const std::int64_t most = given_most.value_or(std::max<std::int64_t>(least, slow ? 16 : 256));
  for (std::int64_t n = least; n < most; n *= 2) sizes.push_back(static_cast<int>(n));
  sizes.push_back(static_cast<int>(most));
  return sizes;
}

int run_bounds(const Arguments& arguments) {
  if (!arguments.has("--measure"))
    throw InputError("give the measure with --measure, such as rows or 'area/n'");
  Study study{.measure = arguments.text("--measure"),
              .lower = arguments.text("--lower"),
              .upper = arguments.text("--upper")};
  const Tested tested = tested_of(arguments, Purpose::bounds, study.claims());
  const TestSubject& subject = tested.subject;
  study.domain = tested.domain;
  study.checked = subject.claims;
  study.library = subject.library;
  const Family& first = *study.domain.families[0];
  study.title = fmt::format("{} on {}", tested.title, first.name);
  if (arguments.has("--shape")) study.shape = &first.shape(arguments.text("--shape"));
  study.sizes = sizes_of(arguments, subject.is_slow);
  study.cases = static_cast<int>(arguments.integer("--cases", 1, 100'000'000).value_or(study.cases));
  study.search_steps = static_cast<int>(arguments.integer("--search", 0, 10'000'000).value_or(0));
  study.seed = arguments.seed();
  study.jobs = jobs_of(arguments);
  study.progress = [start = std::chrono::steady_clock::now()](const std::string& line) {
    if (std::chrono::steady_clock::now() - start > std::chrono::seconds(2)) tell(line);
  };
  for (const char* option : {"--csv", "--html"}) {
    if (arguments.has(option)) (void)OutputFile(arguments.text(option));
  }
  Destinations worst(arguments.all("--worst"), "json");
  catch_interrupts();
  const std::vector<StudyRow> rows = run_study(subject, study);

  int code = interrupted() ? kUndecided : kHolds;
  for (const StudyRow& row : rows) {
    code = worse(code, exit_code(row.verdict));
    worst.write(row.worst_drawing);
    for (const std::string& warning : row.warnings) warn(warning);
  }
  if (interrupted()) tell("interrupted: the larger sizes are missing");
  if (arguments.text("--csv") != "-")
    print(arguments.has("--json") ? study_json(study, rows, code == kHolds)
                                  : study_table(study, rows, Warnings::left_out));
  if (rows.empty()) return code;
  worst.commit();
  if (arguments.has("--csv")) write_file(arguments.text("--csv"), study_csv(rows));
  if (arguments.has("--html")) write_file(arguments.text("--html"), study_page(study, rows));
  return code;
}

}  // namespace

Command bounds_command() {
  return {"bounds",
          "Set a measure of a layout's drawings against bounds, over growing n",
          "",
          joined({subject_options(),
                  {{"--measure", "EXPR", "What to measure: rows, ratio, area/n, ...", names_in(measures())},
                   {"--lower", "EXPR", "A lower bound on it, checked exactly on every graph"},
                   {"--upper", "EXPR", "An upper bound, likewise"},
                   {"--min-n", "N", "The first size, 4 by default; each next one is twice as large"},
                   {"--max-n", "N",
                    "The last size; 256 by default, or 16 for a command, a library or a slow drawer"},
                   {"--sizes", "N,N,...", "These sizes instead"},
                   {"--cases", "K", "Random graphs at each size; 50 by default"},
                   {"--shape", "SHAPE", "Only graphs of this shape"},
                   {"--search", "STEPS",
                    "Also search for the worst case at each size, by so many mutations within the class"},
                   {"--json", "", "Print JSON in place of the table"},
                   {"--csv", "OUT", "Write the table as CSV"},
                   {"--html", "OUT", "Write a page with plots, which needs no other file"},
                   {"--worst", "OUT", "Write each size's worst drawing, as a line of JSON"}},
                  read_options()}),
          {"bounds --drawer outer-umbrella --class maximal-outerplanar --measure rows --lower 'ud + 1' "
           "--upper '2*ud + 1' --html rows.html"},
          run_bounds};
}

}  // namespace certidraw::cli
