#include "ledger/ledger.hpp"

#include <algorithm>
#include <stdexcept>

#include "ledger/topics.hpp"

namespace certidraw {
namespace {

struct StatusWords {
  const char* status;
  const char* standing;
};

/// In the order of Status.
constexpr StatusWords kStatusWords[] = {{"holds", "checked"},        {"corrected", "corrected"},
                                        {"refuted", "refuted"},      {"not testable", "refuted"},
                                        {"holds", "settled here"},   {"not testable", "still open"},
                                        {"not testable", "left out"}};

std::vector<Theorem> all_entries() {
  std::vector<Theorem> entries;
  for (const auto topic : {tree_theorems, ratio_theorems, traversal_theorems, two_tree_theorems,
                           height_theorems, pathwidth_theorems, outer1_theorems, orthogonal_theorems,
                           segment_theorems, cited_theorems, unchecked_statements}) {
    for (Theorem& entry : topic()) entries.push_back(std::move(entry));
  }
  std::vector<Theorem> by_thesis;
  for (const char* thesis : {"coban-", "demontigny-", "bulatovic-", "samee-"}) {
    const auto first_other = std::stable_partition(
        entries.begin(), entries.end(), [&](const Theorem& entry) { return entry.id.starts_with(thesis); });
    by_thesis.insert(by_thesis.end(), std::move_iterator(entries.begin()), std::move_iterator(first_other));
    entries.erase(entries.begin(), first_other);
  }
  if (!entries.empty()) throw std::logic_error(entries.front().id + " belongs to no thesis");
  return by_thesis;
}

}  // namespace

const char* to_string(Status status) { return kStatusWords[static_cast<int>(status)].status; }

const char* standing(Status status) { return kStatusWords[static_cast<int>(status)].standing; }

std::span<const Theorem> ledger() {
  static const std::vector<Theorem> entries = all_entries();
  return entries;
}

Theorem restated(const std::vector<Theorem>& entries, std::string_view original, std::string id,
                 std::string source) {
  const auto found = std::find_if(entries.begin(), entries.end(),
                                  [&](const Theorem& entry) { return entry.id == original; });
  if (found == entries.end()) throw std::logic_error(id + " restates no entry");
  Theorem copy = *found;
  copy.id = std::move(id);
  copy.source = std::move(source);
  copy.note = "It says what `" + found->id + "` says, and has the same check.";
  return copy;
}

bool Audit::is_as_recorded() const {
  return evidence.as_recorded &&
         std::all_of(controls.begin(), controls.end(), [](const Control& control) { return control.fails; });
}

Audit audit(const Theorem& entry, const Effort& effort) {
  if (!entry.check) return {.evidence = {.as_recorded = true, .found = "nothing"}};
  Audit result{.evidence = entry.check->run(effort)};
  for (const Check& control : entry.controls) {
    const Evidence evidence = control({.jobs = effort.jobs});
    result.controls.push_back({.what = control.what,
                               .fails = !evidence.as_recorded && !evidence.broke_down,
                               .found = evidence.found});
  }
  return result;
}

}  // namespace certidraw
