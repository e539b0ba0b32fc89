#pragma once

#include <functional>

#include "claims/verify.hpp"
#include "draw/pipeline/registry.hpp"
#include "io/registry/registry.hpp"

namespace certidraw {

/// What became of one case.
struct Trial {
  enum class Result : std::uint8_t {
    passed,
    failed,
    undecided,
    excused,  ///< a claim is undecided on fewer than three vertices, as 1/n is on none
    skipped,  ///< the subject does not take this case
  };
  Result result = Result::passed;
  std::string claim;  ///< or "crash", "hang", ...: two failures are the same if this is
  std::string message;
  std::optional<Document> drawing;  ///< set, where there is one, on a failure and on request
  std::optional<Witness> witness;   ///< in the drawing
};

/// Tries one case. It is used by one thread only.
using Tester = std::function<Trial(const Document&)>;

/// What a campaign tests.
struct TestSubject {
  std::function<Tester()> make_tester;
  bool takes_drawings = false;  ///< its cases are drawings, not graphs
  bool is_slow = false;         ///< a case costs a process or a search
  bool needs_order = false;     ///< a claim is about an embedding that the case must fix
};

/// Options under which every drawer is quick, and gives the same result each time.
[[nodiscard]] DrawOptions test_options();

/// The drawer's own claims, and `claims`. The drawer must outlive the subject.
[[nodiscard]] TestSubject drawer_subject(const Drawer& drawer, const DrawOptions& options = test_options(),
                                         const std::vector<std::string>& claims = {},
                                         bool keep_drawings = false);

/// A statement about graphs. `fault` gives what is wrong, or nothing; it must be safe to call from threads.
[[nodiscard]] TestSubject statement_subject(std::function<std::optional<std::string>(const Document&)> fault);

/// An outside program.
struct Program {
  std::string command;  ///< for the shell. No part of a case ever enters it
  std::string send = "json";
  ReadOptions receive;
  bool persistent = false;  ///< one process answers line after line
  double time_limit = 10;   ///< seconds a case
};

/// A program that draws. Without `claims` it is held to its drawing's own, or else to `planar`.
/// Its testers throw InputError if the shell cannot find or run the command.
[[nodiscard]] TestSubject exec_subject(const Program& program, const std::vector<std::string>& claims,
                                       bool keep_drawings = false);

/// A program that tells whether a drawing is plane: by exit code 0 or 1, or if persistent by such a line.
[[nodiscard]] TestSubject checker_subject(const Program& program);

/// The trial that a verifier's report amounts to.
[[nodiscard]] Trial judged(const Report& report, Document drawing, bool keep_drawing);

}  // namespace certidraw
