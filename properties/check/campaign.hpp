#pragma once

#include "check/findings.hpp"
#include "check/trial.hpp"
#include "generate/drawings.hpp"
#include "generate/shrink.hpp"
#include "generate/variants.hpp"

namespace certidraw {

/// Which cases to try. Each has an index, and depends only on that and on these settings.
struct Campaign {
  Domain domain;
  std::int64_t cases = 1000;
  int max_n = 30;
  std::optional<int> exhaustive;  ///< in place of random cases: every member on 1 to this many vertices
  std::string input;              ///< in place of random cases: the graphs of this file
  ReadOptions input_options;
  std::uint64_t seed = 1;
  int jobs = 1;
  int shard = 0;  ///< only the cases whose index is this modulo `shards`
  int shards = 1;
  /// Called now and then with a line on how far the run is.
  std::function<void(const std::string&)> progress;
  Variants variants;                           ///< of each member of an exhaustive run
  Coordinates coordinates = Coordinates::any;  ///< of a checker's random drawings
  bool keep_going = false;                     ///< try all cases, and count each claim's failures
  bool ignore_drawings = false;                ///< those that `input` has
  bool is_part = false;                        ///< `input` is one of several, so it may have no case
  /// Told the size and Trial::readings of each case that has some, in the cases' order.
  std::function<void(int n, const std::vector<double>& readings)> observe;
};

/// Tries the cases up to the first that fails, and shrinks that; or, if it keeps going, the first that fails
/// in each way. The findings do not depend on `jobs`. After an interrupt they cover the cases before the
/// first unfinished one. Throws InputError.
[[nodiscard]] Findings run_campaign(const TestSubject& subject, const Campaign& campaign);

/// The classes that the drawer takes.
[[nodiscard]] Domain domain_of(const Drawer& drawer);

/// Tries a few plain cases, after a program gave no answer to its first. Gives a warning if it answers none
/// of them either. Throws InputError if it ends with an error each time, as it does when its script is
/// missing.
[[nodiscard]] std::optional<std::string> probe(const TestSubject& subject, const Domain& domain);

/// What `save` writes for a counterexample: the case, with the drawing and the failed claim where they fit
/// it.
[[nodiscard]] Document saved_form(const Counterexample& example);

/// Writes that to `path`, and a picture beside it. Without a path it takes a name from the content.
void save(Counterexample& example, std::string path);

/// The path without its ".json".
[[nodiscard]] std::string stem_of(const std::string& path);

}  // namespace certidraw
