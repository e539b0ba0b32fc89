#pragma once

#include "check/findings.hpp"
#include "check/program.hpp"
#include "layouts/adapter.hpp"

namespace certidraw {

/// One algorithm of a layout library that is installed here, with its options.
class LayoutLibrary {
 public:
  /// `name` is "dagre" or "elk:radial", and each option KEY=VALUE. If `folder` is set, the library is looked
  /// for there first. Throws InputError for a wrong name, and, with the command that installs it, for a
  /// missing library. It also throws if `folder` has none, and another copy would be tested.
  LayoutLibrary(const std::string& name, const std::vector<std::string>& options, const std::string& folder);

  [[nodiscard]] const Adapter& adapter() const { return *adapter_; }
  /// "elkjs 0.13.0".
  [[nodiscard]] const std::string& version() const { return version_; }
  /// The library's main file. Empty if the adapter does not tell.
  [[nodiscard]] const std::string& place() const { return place_; }
  /// "elk:radial with elk.spacing.nodeNode=5".
  [[nodiscard]] const std::string& title() const { return title_; }
  /// The running adapter.
  [[nodiscard]] Program program() const;

  /// Beside a saved counterexample, writes what the library's makers need: its graph as the library's input,
  /// a script that reproduces it without certidraw, and the text of a bug report. Throws InputError.
  void prepare_filing(Counterexample& example) const;

 private:
  /// Takes the first interpreter that has the library. Throws InputError.
  void find_library(const std::string& folder);
  [[nodiscard]] std::string command(std::string_view mode) const;
  /// What the adapter prints in that mode. Throws InputError with its complaint.
  [[nodiscard]] std::string ask(std::string_view mode, std::string_view input) const;

  const Adapter* adapter_;
  std::string title_;
  std::string start_;      // of the shell command, up to the mode
  std::string arguments_;  // after the mode
  std::string version_;
  std::string place_;
};

}  // namespace certidraw
