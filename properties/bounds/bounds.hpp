#pragma once

#include "check/campaign.hpp"

namespace certidraw {

/// A measure of a subject's drawings, to be set against two expressions over growing n.
struct Study {
  std::string title;  ///< names the subject and the class
  Domain domain;
  const GraphShape* shape = nullptr;  ///< null for the classes' mix
  std::string measure;
  std::string lower;  ///< may be empty, as may `upper`
  std::string upper;
  std::vector<int> sizes;
  int cases = 50;        ///< random graphs at each size
  int search_steps = 0;  ///< mutations tried at each size, climbing from the worst of those
  std::uint64_t seed = 1;
  int jobs = 1;
  std::function<void(const std::string&)> progress;
  std::vector<std::string> checked;  ///< for the outputs, TestSubject::claims
  std::string library;

  /// The bounds as claims, for the subject to check exactly.
  [[nodiscard]] std::vector<std::string> claims() const;
};

struct StudyRow {
  int n = 0;  ///< of the worst graph: some classes lack some sizes
  int graphs = 0;
  /// This and the median are of the random graphs alone. All three are NaN if every graph failed and left no
  /// value.
  Reading least;
  Reading median;
  Reading worst;  ///< the largest
  /// These are of the worst graph: the one with the largest measure among those that break a claim, or else
  /// of all.
  std::optional<Reading> lower;
  std::optional<Reading> upper;
  std::string shape;  ///< of the worst graph; "search" if mutation found it
  Document worst_drawing;
  Verdict verdict = Verdict::holds;
  std::string message;
  ShortList own_claims;
  ShortList warnings;
};

/// The subject must keep its drawings. Gives the rows so far after an interrupt. Throws InputError where the
/// measure has no value on a drawing that passes, or the program never works.
[[nodiscard]] std::vector<StudyRow> run_study(const TestSubject& subject, const Study& study);

[[nodiscard]] std::string study_table(const Study& study, const std::vector<StudyRow>& rows,
                                      Warnings warnings = Warnings::included);
[[nodiscard]] std::string study_csv(const std::vector<StudyRow>& rows);
[[nodiscard]] std::string study_json(const Study& study, const std::vector<StudyRow>& rows, bool ok);
/// Needs no other file.
[[nodiscard]] std::string study_page(const Study& study, const std::vector<StudyRow>& rows);

}  // namespace certidraw
