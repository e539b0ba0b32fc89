#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Commands as data: the parser, the manual page and the shell's completion are all made from these.
namespace certidraw::cli {

enum ExitCode : int {
  kHolds = 0,
  kFails = 1,
  kBadInput = 2,
  kUndecided = 3,
  kOurFault = 70,
  kInterrupted = 130
};

struct Option {
  std::string name;   ///< "--drawer"
  std::string value;  ///< "NAME"; empty for a flag
  std::string help;
  std::vector<std::string> choices;  ///< for completion
  std::string letter;                ///< "-o"
  bool repeats = false;
};

/// What the user gave. The getters throw InputError for a value that does not fit.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>, std::less<>> values;  ///< of every option of the command
  std::string program;

  [[nodiscard]] const std::vector<std::string>& all(std::string_view name) const;
  [[nodiscard]] bool has(std::string_view name) const { return !all(name).empty(); }
  [[nodiscard]] std::string text(std::string_view name, std::string_view otherwise = "") const;
  [[nodiscard]] std::optional<std::int64_t> integer(std::string_view name, std::int64_t least,
                                                    std::int64_t most) const;
  [[nodiscard]] std::optional<double> seconds(std::string_view name) const;
  [[nodiscard]] std::uint64_t seed() const;
  /// The index of the value among `choices`.
  [[nodiscard]] std::optional<int> choice(std::string_view name,
                                          const std::vector<std::string>& choices) const;
};

struct Command {
  std::string name;
  std::string summary;
  std::string operand;  ///< "FILE"; with "..." if there may be several, in [ ] if there may be none
  std::vector<Option> options;
  std::vector<std::string> examples;
  int (*run)(const Arguments&);
  std::vector<std::string> operand_choices;  ///< for completion
};

[[nodiscard]] Command draw_command();
[[nodiscard]] Command verify_command();
[[nodiscard]] Command measure_command();
[[nodiscard]] Command inspect_command();
[[nodiscard]] Command generate_command();
[[nodiscard]] Command check_command();
[[nodiscard]] Command merge_command();
[[nodiscard]] Command bounds_command();
[[nodiscard]] Command compare_command();
[[nodiscard]] Command theorems_command();
[[nodiscard]] Command convert_command();
[[nodiscard]] Command list_command();

[[nodiscard]] std::string manual_page(std::span<const Command> commands, std::string_view version);
[[nodiscard]] std::string bash_completion(std::span<const Command> commands);

}  // namespace certidraw::cli
