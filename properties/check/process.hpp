#pragma once

#include <sys/types.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace certidraw {

/// A shell command in a process group of its own. The whole group is ended with the object.
class Process {
 public:
  enum class End : std::uint8_t { answered, exited, signalled, timed_out, flooded };
  struct Reply {
    End end;
    int code = 0;  ///< the exit code or the signal
    std::string output;
    std::string errors;  ///< the last of its standard error
  };

  /// Throws InputError if no process can be started.
  explicit Process(const std::string& command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  /// Whether the output so far, in which a line has just ended, is a whole answer.
  using IsWhole = bool (*)(std::string_view output);

  /// Sends `input`, and waits for a whole answer ("answered"). If `is_whole` is null, it closes the input and
  /// waits for the exit. Only after "answered" can it be asked again. Throws Interrupted.
  [[nodiscard]] Reply ask(std::string_view input, IsWhole is_whole, double seconds, std::size_t most_bytes);

 private:
  pid_t id_ = 0;
  int input_ = -1;
  int output_ = -1;
  int errors_ = -1;
};

/// The text as one word of a shell command.
[[nodiscard]] std::string shell_word(std::string_view text);

}  // namespace certidraw
