#pragma once

#include "subject.hpp"

/// What `check` and `compare` share: the options that choose the cases, and the saving of counterexamples.
namespace certidraw::cli {

[[nodiscard]] std::vector<Option> campaign_options();
/// It fails at once if a counterexample could not be saved.
[[nodiscard]] Campaign campaign_of(const Arguments& arguments, const Tested& tested);

/// The command and those of its options that say what is tested and how it is judged, as they would be typed.
[[nodiscard]] std::string judging_words(const std::string& command, const Arguments& arguments);
/// Those that say which cases are tried. With the former they identify a run.
[[nodiscard]] std::string case_words(const Arguments& arguments, const Campaign& campaign);

/// Saves each with its picture and its replay, and for a library with what is needed to file it.
void save_examples(Findings& findings, const std::string& command, const Arguments& arguments,
                   const Tested& tested);

/// Shows the warnings, writes --junit, and gives the exit code.
[[nodiscard]] int conclude(const Findings& findings, const Arguments& arguments);

}  // namespace certidraw::cli
