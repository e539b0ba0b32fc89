#pragma once

#include <map>
#include <set>

#include "claims/verify.hpp"

namespace certidraw {

/// Distinct lines, of which only the first few in the alphabet are kept. So it is the same in whatever order
/// they come. Lines that differ only in the witness that they quote count as one, or they would crowd out the
/// rest.
class ShortList {
 public:
  void add(const std::string& line);
  [[nodiscard]] auto begin() const { return lines_.begin(); }
  [[nodiscard]] auto end() const { return lines_.end(); }
  [[nodiscard]] bool is_full() const { return lines_.size() == kMost; }

 private:
  static constexpr std::size_t kMost = 12;
  std::set<std::string> lines_;
};

using Counts = std::map<std::string, std::int64_t, std::less<>>;

/// The cases that a run really saw.
struct Tally {
  std::int64_t cases = 0;  ///< without the skipped ones
  std::int64_t skipped = 0;
  std::int64_t undecided = 0;
  std::int64_t excused = 0;
  std::int64_t disconnected = 0;
  Counts shapes;
  std::map<int, std::int64_t> sizes;
  std::int64_t failed = 0;
  std::int64_t unanswered = 0;  ///< of the failed ones, those that left nothing to judge
  Counts failures;              ///< by claim
  Counts open;                  ///< by claim, the cases on which it is undecided
  ShortList own_claims;         ///< those that some case or drawing added
  ShortList warnings;

  void add(const Tally& other);
  /// Whether the subject turned down every generated graph on 3 or more vertices.
  [[nodiscard]] bool took_only_tiny_graphs() const;
};

struct Counterexample {
  std::int64_t index = 0;  ///< of the case in the whole run
  int found_n = 0;         ///< its size before shrinking
  int found_m = 0;
  std::string claim;
  std::string message;
  Document graph;
  std::optional<Document> drawing;
  std::optional<Witness> witness;  ///< in the drawing
  std::string file;
  std::string picture;
  std::string replay;
  /// For a layout library, the files with the graph as its own input, with a script that needs only the
  /// library, and with the text of a bug report.
  std::string library_input;
  std::string script;
  std::string bug_report;
  bool is_unfinished = false;  ///< an interrupt ended its shrinking
};

/// How one claim fared.
struct ClaimRate {
  std::string claim;
  std::int64_t failed = 0;
  std::int64_t open = 0;
  const Counterexample* example = nullptr;
};

struct Findings {
  /// The options that choose the cases and judge them. Shards of one run have the same.
  std::string run;
  std::uint64_t seed = 1;
  int shard = 0;
  int shards = 1;
  bool interrupted = false;
  std::string digest;  ///< of the graphs of --input, once all are read
  Tally tally;
  std::string first_undecided;
  std::optional<Counterexample> counterexample;  ///< that of the first failing case
  std::vector<std::string> claims;               ///< checked on every case
  std::string library;
  std::string coverage;  ///< in words, which cases were tried
  bool kept_going = false;
  std::vector<Counterexample> later_examples;  ///< if it kept going, one for each other claim that fails
  bool is_part = false;                        ///< `shard` numbers its input, and not its cases

  /// Without a counterexample, a run is undecided if it was interrupted, has an undecided case, or has none
  /// but excused ones; or if the subject took only tiny graphs.
  [[nodiscard]] Verdict verdict() const;
  /// Keeps it, as the first or as a later one.
  void add(Counterexample example);
  [[nodiscard]] std::vector<const Counterexample*> examples() const;
  /// For each of `claims`, and then for each other way in which a case failed.
  [[nodiscard]] std::vector<ClaimRate> rates() const;
};

/// One line of JSON.
[[nodiscard]] std::string to_json(const Findings& findings);
/// The command shows warnings on standard error, and so leaves them out of its summaries.
enum class Warnings : std::uint8_t { included, left_out };
/// For people.
[[nodiscard]] std::string to_summary(const Findings& findings, Warnings warnings = Warnings::included);
/// JUnit's XML, with a test for each claim.
[[nodiscard]] std::string to_junit(const Findings& findings);
/// The lines of the summary on one counterexample.
[[nodiscard]] std::string described(const Counterexample& example);
/// "planar, grid".
[[nodiscard]] std::string claims_checked(const std::vector<std::string>& claims, const ShortList& own_claims);

/// Every report in a file's text. Throws InputError.
[[nodiscard]] std::vector<Findings> parse_findings(std::string text, const std::string& name);

/// The findings of the whole run. Throws InputError for reports of different runs, and for a shard that is
/// missing or repeated. Runs that differ only in their input are joined too, with a warning unless they are
/// numbered.
[[nodiscard]] Findings merge(const std::vector<Findings>& shards);

}  // namespace certidraw
