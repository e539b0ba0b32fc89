#pragma once

#include <memory>

#include "check/process.hpp"
#include "check/program.hpp"

namespace certidraw {

/// Runs a program once for each case, or keeps it running while it behaves.
class Conversation {
 public:
  explicit Conversation(Program program) : program_(std::move(program)) {}

  [[nodiscard]] const Program& program() const { return program_; }
  /// `input` is a case in the program's format.
  [[nodiscard]] Process::Reply ask(std::string input);
  /// The next case goes to a new process.
  void restart() { process_.reset(); }

  /// The failure, if the program did not end or answer as it may. Exit codes up to `highest` are answers,
  /// unless an interpreter gives one for an uncaught exception.
  [[nodiscard]] std::optional<Trial> mishap(const Process::Reply& reply, int highest) const;

 private:
  Program program_;
  std::unique_ptr<Process> process_;
  std::size_t most_bytes_ = 0;
  bool has_run_ = false;
};

/// A failure that left nothing to judge.
[[nodiscard]] Trial unanswered(const std::string& kind, const std::string& message);

/// Throws InputError unless the program's formats exist, and the one that it is sent can carry `example`.
void require_sendable(const Program& program, const Document& example);

/// The part of a program's standard error that tells what went wrong, on one line.
[[nodiscard]] std::string cause_in(std::string_view errors);

}  // namespace certidraw
