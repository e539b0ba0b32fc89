#pragma once

#include <exception>

namespace certidraw::cli {

inline constexpr char kNoMemory[] = "there is not enough memory for this input";

/// Whether the exception comes of a lack of memory: for data, or for a thread's stack.
[[nodiscard]] bool is_out_of_memory(const std::exception& error);

/// While it lives, running out of memory where no exception can be caught ends the process with a message and
/// the exit code for bad input, and not with a signal: in GMP, in a C library, in a thread, or on the stack.
class MemoryGuard {
 public:
  MemoryGuard();
  MemoryGuard(const MemoryGuard&) = delete;
  MemoryGuard& operator=(const MemoryGuard&) = delete;
  ~MemoryGuard();
};

}  // namespace certidraw::cli
