// The ledger as Markdown: for each thesis, a table of the entries with a check, and one of the others.
#include <fmt/core.h>

#include "ledger/ledger.hpp"

namespace certidraw {
namespace {

constexpr const char* kPreface = R"(# What has been checked

This page lists every numbered statement and open problem of the four theses that the drawers come from
([bibliography](bibliography.md)), in our own words, with what became of it.

`certidraw theorems` runs every check, and `certidraw theorems ID` those whose id begins with ID. A check on a class
tries all its small members and some random ones; `--exhaustive`, `--cases` and `--max-n` make that longer. Most checks
also try fixed graphs that are large enough for the bound to bite. A drawer is always held to its own claims too.
`--save FOLDER` keeps each counterexample with a picture.

Every check has a *control*: the same kind of test with a wrong drawer or a tightened bound. If a control does not fail,
the run does.

| standing | meaning | `status` in `--json` |
|---|---|---|
| checked | it holds on what was tried; this is evidence, not proof | `holds` |
| corrected | wrong or incomplete as printed; the check is of the repaired form | `corrected` |
| refuted | the check shows a counterexample, or the note cites a proof | `refuted`, or `not testable` |
| settled here | an open problem that a drawer answers | `holds` |
| still open | a check, if there is one, is of a partial answer | `not testable` |
| left out | the note says why | `not testable` |
)";

std::string table_cell(const std::string& text) {
  std::string escaped;
  bool in_code = false;
  for (const char c : text) {
    if (c == '`') in_code = !in_code;
    if (c == '|' || (c == '*' && !in_code)) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

/// "Çoban 2022" of "Çoban 2022, Theorem 1".
std::string thesis_of(const Theorem& entry) { return entry.source.substr(0, entry.source.find(", ")); }

std::string table_row(const Theorem& entry) {
  const std::string place = entry.source.substr(entry.source.find(", ") + 2);
  std::string row =
      fmt::format("| {}<br>`{}` | {} | **{}**{}{} |", place, entry.id, table_cell(entry.statement),
                  standing(entry.status), entry.note.empty() ? "" : ". ", table_cell(entry.note));
  if (entry.check) {
    std::string controls;
    for (const Check& control : entry.controls) controls += (controls.empty() ? "" : "<br>") + control.what;
    row += fmt::format(" {} | {} |", table_cell(entry.check->what), table_cell(controls));
  }
  return row + '\n';
}

}  // namespace

std::string ledger_page() {
  std::string page = kPreface;
  const Theorem* previous = nullptr;
  for (const Theorem& entry : ledger()) {
    if (previous == nullptr || thesis_of(*previous) != thesis_of(entry)) {
      page += "\n## " + thesis_of(entry) + '\n';
      page += "\n| entry | statement | standing | check | controls, which fail |\n|---|---|---|---|---|\n";
    } else if (previous->check && !entry.check) {
      page += "\nWithout a check:\n\n| entry | statement | standing |\n|---|---|---|\n";
    }
    page += table_row(entry);
    previous = &entry;
  }
  return page;
}

}  // namespace certidraw
