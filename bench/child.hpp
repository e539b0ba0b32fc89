#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

/// Work in other processes, for its peak memory or under a time limit.
namespace certidraw::bench {

/// A file in the temporary folder, removed with the object.
class ScratchFile {
 public:
  explicit ScratchFile(std::string_view content);
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

/// Runs the certidraw command with its output thrown away. Gives its peak memory in bytes if it exits with 0.
[[nodiscard]] std::optional<double> run_command(const std::vector<std::string>& arguments);

/// The seconds that `work` takes in a copy of this process, on a stack of 4 GB; nothing if it gives false,
/// crashes or passes the limit.
[[nodiscard]] std::optional<double> time_apart(const std::function<bool()>& work, unsigned limit);

}  // namespace certidraw::bench
