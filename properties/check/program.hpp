#pragma once

#include "check/trial.hpp"

/// Subjects that are other people's programs. Their testers throw InputError if the shell cannot find or run
/// the command.
namespace certidraw {

struct Program {
  std::string command;  ///< for the shell. No part of a case ever enters it
  std::string send = "json";
  ReadOptions receive;
  bool persistent = false;          ///< one process answers case after case
  double time_limit = 10;           ///< seconds a case
  std::optional<int> refusal_code;  ///< the exit code by which it has a case skipped
};

/// What a program's drawings are held to, besides showing the case's graph with finite coordinates.
struct Judging {
  /// Without any: `usual`, the case's own claims and the drawing's.
  std::vector<std::string> claims;
  std::vector<std::string> usual{"planar"};
  /// If set, it stands for `usual` where the drawing has claims of its own.
  std::optional<std::string> least;
  std::vector<std::string> bounds;  ///< claims that are checked in any case, and replace none
  std::optional<NodeModel> nodes;   ///< unset: shapes if the case has sizes, and otherwise as for `verify`
  bool keep_drawings = false;
};

/// A program that draws. Only the geometry of its answer counts: all else is taken from the case.
[[nodiscard]] TestSubject exec_subject(const Program& program, const Judging& judging);

/// A program that tells whether a drawing is plane: by exit code 0 or 1, or if persistent by such a line.
[[nodiscard]] TestSubject checker_subject(const Program& program);

}  // namespace certidraw
