#pragma once

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>
#include <string>

namespace certidraw::cli {

/// A line on standard error that shows how many of several files are done. Off a terminal it does nothing.
class ProgressBar {
 public:
  explicit ProgressBar(std::size_t total)
      : total_(total), is_wanted_(total > 1 && isatty(STDERR_FILENO) != 0) {}

  void show(std::size_t done) {
    constexpr std::size_t kLength = 30;
    if (!is_wanted_) return;
    const std::string filled(kLength * done / total_, '#');
    std::fflush(stdout);
    std::fputs(fmt::format("\r[{:<{}}] {}/{} files", filled, kLength, done, total_).c_str(), stderr);
  }

  /// Call it before printing anything else.
  void erase() const {
    if (is_wanted_) std::fputs("\r\x1b[K", stderr);
  }

 private:
  std::size_t total_;
  bool is_wanted_;
};

}  // namespace certidraw::cli
