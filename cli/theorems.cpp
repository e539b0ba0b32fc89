#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>

#include "common.hpp"
#include "io/drawings/json_document.hpp"
#include "io/report_json.hpp"
#include "ledger/ledger.hpp"
#include "model/suggest.hpp"
#include "subject.hpp"

namespace certidraw::cli {
namespace {

std::string audit_json(const Theorem& entry, const Audit& result) {
  std::string line;
  JsonWriter json(line);
  json.open('{').key("id").string(entry.id).key("source").string(entry.source);
  json.key("statement").string(entry.statement);
  json.key("status").string(to_string(entry.status)).key("note").string(entry.note);
  json.key("ok").boolean(result.is_as_recorded()).key("evidence").string(result.evidence.found);
  if (result.evidence.counterexample) write_json(json.key("counterexample"), *result.evidence.counterexample);
  json.key("standing").string(standing(entry.status));
  if (entry.check) json.key("check").string(entry.check->what);
  json.key("controls").open('[');
  for (const Audit::Control& control : result.controls) {
    json.open('{').key("control").string(control.what).key("fails").boolean(control.fails);
    json.key("evidence").string(control.found).close('}');
  }
  json.close(']').close('}');
  return line + '\n';
}

std::string audit_heading(const Theorem& entry, const Audit& result) {
  std::string words = to_string(entry.status);
  if (entry.status == Status::open || entry.status == Status::left_out) words = standing(entry.status);
  if (entry.status == Status::settled || entry.status == Status::untestable)
    words += fmt::format(", {}", standing(entry.status));
  if (!result.evidence.as_recorded) {
    words += ", BUT THE CHECK DISAGREES";
  } else if (!result.is_as_recorded()) {
    words += ", BUT A CONTROL DOES NOT FAIL";
  }
  return fmt::format("{} ({}): {}\n", entry.id, entry.source, words);
}

std::string audit_text(const Theorem& entry, const Audit& result) {
  std::string text = audit_heading(entry, result) + "  " + entry.statement + '\n';
  if (!entry.note.empty()) text += "  " + entry.note + '\n';
  if (entry.check)
    text += fmt::format("  check: {}\n  checked: {}\n", entry.check->what, result.evidence.found);
  if (result.evidence.counterexample)
    text += "  counterexample (sparse6): " + to_text({result.evidence.counterexample->graph}, "sparse6");
  for (const Audit::Control& control : result.controls) {
    text += fmt::format("  control: {}\n    {}: {}\n", control.what,
                        control.fails ? "fails, as it must" : "DOES NOT FAIL", control.found);
  }
  return text;
}

/// The entries whose id is one of `ids`, or begins with one and a hyphen; all if there are none.
std::vector<const Theorem*> entries_named(const std::vector<std::string>& ids) {
  const auto matches = [](const Theorem& entry, const std::string& id) {
    return entry.id == id || entry.id.starts_with(id + '-');
  };
  std::vector<std::string_view> known;
  std::vector<const Theorem*> chosen;
  for (const Theorem& entry : ledger()) {
    known.emplace_back(entry.id);
    const auto names_it = [&](const std::string& id) { return matches(entry, id); };
    if (ids.empty() || std::any_of(ids.begin(), ids.end(), names_it)) chosen.push_back(&entry);
  }
  for (const std::string& id : ids) {
    if (std::any_of(chosen.begin(), chosen.end(), [&](const Theorem* entry) { return matches(*entry, id); }))
      continue;
    const std::string nearest = did_you_mean(id, known);
    throw InputError(fmt::format("there is no entry {}{} 'certidraw theorems --markdown' lists them",
                                 quote(id), nearest.empty() ? ";" : nearest));
  }
  return chosen;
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
  const std::vector<const Theorem*> entries = entries_named(arguments.operands);
  Effort effort;
  effort = {arguments.integer("--cases", 1, 1'000'000'000).value_or(effort.cases),
            static_cast<int>(arguments.integer("--max-n", 4, 1'000'000).value_or(effort.max_n)),
            static_cast<int>(arguments.integer("--exhaustive", 4, 30).value_or(effort.exhaustive)),
            arguments.seed(), jobs_of(arguments)};
  const std::string folder = arguments.text("--save");
  if (!folder.empty()) mkdir(folder.c_str(), 0777);
  int code = kHolds;
  for (const Theorem* entry : entries) {
    const Audit result = audit(*entry, effort);
    print(arguments.has("--json") ? audit_json(*entry, result) : audit_text(*entry, result));
    if (result.evidence.counterexample && !folder.empty())
      save_counterexample(folder + '/' + entry->id, *result.evidence.counterexample);
    if (!result.is_as_recorded()) code = kFails;
  }
  return code;
}

}  // namespace

Command theorems_command() {
  std::vector<std::string> ids;
  for (const Theorem& entry : ledger()) ids.push_back(entry.id);
  return {"theorems",
          "Run the checks and controls of the theses' statements: all, or those whose id begins with ID",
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
