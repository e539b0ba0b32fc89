#pragma once

#include <climits>

#include "check/campaign.hpp"

/// The parts that the ledger's checks are made of. A check is an assertion tried on some graphs. Each part
/// carries its own words, so what the ledger says of a check is what the check does.
namespace certidraw {

/// How much to try, besides the fixed large graphs at which the bounds bite.
struct Effort {
  std::int64_t cases = 200;
  int max_n = 60;
  int exhaustive = 7;  ///< every member up to this many vertices
  std::uint64_t seed = 1;
  int jobs = 1;
};

struct Evidence {
  bool as_recorded = false;  ///< the check passed
  std::string found;         ///< what was tried and seen, in one line
  /// The stored one of a refutation, or one that makes the check fail. It has the drawing and the failing
  /// claim where the statement is about a drawing.
  std::optional<Document> counterexample;
  /// A crash, a refusal or an undecided claim. That is a fault of ours, and says nothing about the statement.
  bool broke_down = false;
};

struct Check {
  std::string what;
  std::function<Evidence(const Effort&)> run;

  Evidence operator()(const Effort& effort) const { return run(effort); }
};

/// What is said of each graph.
struct Assertion {
  std::string what;
  std::function<TestSubject()> subject;
};

/// What is wrong with a graph, or nothing.
using Fault = std::optional<std::string>;

/// The drawer's drawing meets its own claims and these.
[[nodiscard]] Assertion keeps(const std::string& drawer_name, const std::vector<std::string>& claims = {},
                              const DrawOptions& options = test_options());
/// The document itself meets the claims.
[[nodiscard]] Assertion meets(const std::vector<std::string>& claims);
/// `fault` finds nothing. It must be safe to call from threads.
[[nodiscard]] Assertion that(std::string what, std::function<Fault(const Document&)> fault);

/// Graphs that are the same on every run.
struct Specimens {
  std::string what;
  std::function<std::vector<Document>()> make;
};

/// The member of that shape for each size, or the largest below it.
[[nodiscard]] Specimens shaped(const std::string& class_name, const std::string& shape_name,
                               const std::vector<int>& sizes);
[[nodiscard]] Specimens specimen_in_graph6(const std::string& code);

/// Adapts the effort to a class with few members, or to a costly assertion.
struct Reach {
  int least_exhaustive = 0;
  int greatest_n = INT_MAX;
  int cases_divisor = 1;
};

/// Passes if the assertion holds on every small member of the class and on random ones, from n = 3 on.
[[nodiscard]] Check on_class(const Assertion& assertion, const std::string& class_name, Reach reach = {});
/// The same, and also on the large graphs.
[[nodiscard]] Check on_class_and(const Assertion& assertion, const std::string& class_name,
                                 const Specimens& large, Reach reach = {});
/// Passes if the assertion holds on each of the graphs.
[[nodiscard]] Check on_each(const Assertion& assertion, const Specimens& specimens);
/// Passes if the assertion fails on one of the graphs.
[[nodiscard]] Check refutation(const Assertion& assertion, const Specimens& specimens);
/// Passes if all do.
[[nodiscard]] Check each_of(const std::vector<Check>& checks);

/// A check that the drawer's own claims, and `claims`, hold on the class.
[[nodiscard]] Check drawer_check(const std::string& drawer_name, const std::string& class_name,
                                 const std::vector<std::string>& claims = {},
                                 const DrawOptions& options = test_options());
/// The usual control: one drawer, held to one claim on fixed graphs.
[[nodiscard]] Check held_to(const std::string& drawer_name, const std::string& claim,
                            const Specimens& specimens);

/// What `on_class` and `on_each` run. There must be some documents.
[[nodiscard]] Evidence try_on_class(const TestSubject& subject, std::string_view class_name,
                                    const Effort& effort);
[[nodiscard]] Evidence try_on_all(const TestSubject& subject, const std::vector<Document>& documents);

}  // namespace certidraw
