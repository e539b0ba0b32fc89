#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>

#include "common.hpp"
#include "io/drawings/json_document.hpp"
#include "io/report_json.hpp"
#include "ledger/ledger.hpp"
#include "subject.hpp"

namespace certidraw::cli {
namespace {

std::string evidence_json(const Theorem& entry, const Evidence& evidence) {
  std::string line;
  JsonWriter json(line);
  json.open('{')
      .key("id")
      .string(entry.id)
      .key("source")
      .string(entry.source)
      .key("statement")
      .string(entry.statement);
  json.key("status").string(to_string(entry.status)).key("note").string(entry.note);
  json.key("ok").boolean(evidence.as_recorded).key("evidence").string(evidence.found);
  if (evidence.counterexample) write_json(json.key("counterexample"), *evidence.counterexample);
  json.close('}');
  return line + '\n';
}

std::string evidence_text(const Theorem& entry, const Evidence& evidence) {
  std::string text = fmt::format("{} ({}): {}{}\n  {}\n", entry.id, entry.source, to_string(entry.status),
                                 evidence.as_recorded ? "" : ", BUT THE CHECK DISAGREES", entry.statement);
  if (!entry.note.empty()) text += "  " + entry.note + '\n';
  text += "  checked: " + evidence.found + '\n';
  if (evidence.counterexample)
    text += "  counterexample (sparse6): " + to_text({evidence.counterexample->graph}, "sparse6");
  return text;
}

void save_counterexample(const std::string& stem, const Document& document) {
  const Report report = verify(document, document.drawing ? document.claims : std::vector<std::string>());
  Destinations files({stem + ".json", stem + ".svg"}, "");
  files.write(document, {.report = &report});
  files.commit();
}

int run_theorems(const Arguments& arguments) {
  if (arguments.has("--markdown")) {
    print(ledger_page());
    return kHolds;
  }
  const auto matches = [](const Theorem& entry, const std::string& id) {
    return entry.id == id || entry.id.starts_with(id + '-');
  };
  for (const std::string& id : arguments.operands) {
    if (std::any_of(ledger().begin(), ledger().end(),
                    [&](const Theorem& entry) { return matches(entry, id); }))
      continue;
    throw InputError(
        fmt::format("there is no entry {}; 'certidraw theorems --markdown' lists them", quote(id)));
  }
  Effort effort;
  effort = {arguments.integer("--cases", 1, 1'000'000'000).value_or(effort.cases),
            static_cast<int>(arguments.integer("--max-n", 4, 1'000'000).value_or(effort.max_n)),
            static_cast<int>(arguments.integer("--exhaustive", 4, 30).value_or(effort.exhaustive)),
            arguments.seed(), jobs_of(arguments)};
  const std::string folder = arguments.text("--save");
  if (!folder.empty()) mkdir(folder.c_str(), 0777);
  int code = kHolds;
  for (const Theorem& entry : ledger()) {
    const auto& ids = arguments.operands;
    if (!ids.empty() &&
        std::none_of(ids.begin(), ids.end(), [&](const std::string& id) { return matches(entry, id); }))
      continue;
    const Evidence evidence = entry.check(effort);
    print(arguments.has("--json") ? evidence_json(entry, evidence) : evidence_text(entry, evidence));
    if (evidence.counterexample && !folder.empty())
      save_counterexample(folder + '/' + entry.id, *evidence.counterexample);
    if (!evidence.as_recorded) code = kFails;
  }
  return code;
}

}  // namespace

Command theorems_command() {
  std::vector<std::string> ids;
  for (const Theorem& entry : ledger()) ids.push_back(entry.id);
  return {"theorems",
          "Run the checks of the theses' statements: all, or those whose id begins with ID",
          "[ID...]",
          {{"--cases", "K", "Random graphs for each check; 200 by default"},
           {"--max-n", "N", "The most vertices in them; 60 by default"},
           {"--exhaustive", "N", "Also every graph up to N vertices; 7 by default"},
           {"--seed", "S", "1 by default"},
           {"--jobs", "J", "Cases tried at a time; by default the number of cores", {}, "-j"},
           {"--save", "FOLDER", "Save each counterexample there, with a picture"},
           {"--json", "", "Print a line of JSON for each entry"},
           {"--markdown", "", "Run nothing, and print the ledger as a page"}},
          {"theorems", "theorems coban --cases 10000 --save counterexamples"},
          run_theorems,
          ids};
}

}  // namespace certidraw::cli
