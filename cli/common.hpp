#pragma once

#include "command.hpp"
#include "draw/pipeline/registry.hpp"
#include "io/files.hpp"
#include "io/registry/registry.hpp"
#include "operations/read.hpp"
#include "operations/write.hpp"

/// Options and printing that several commands share.
namespace certidraw::cli {

void print(std::string_view text);
/// A line on standard error.
void tell(const std::string& message);
/// Each warning once, and only so many.
void warn(const std::string& warning);

[[nodiscard]] int exit_code(Verdict verdict);
/// Bad input outranks a failure, which outranks an undecided claim.
[[nodiscard]] int worse(int code, int other);

template <typename Registry>
[[nodiscard]] std::vector<std::string> names_in(const Registry& registry) {
  std::vector<std::string> names;
  names.reserve(registry.size());
  for (const auto& entry : registry) names.emplace_back(entry.name);
  return names;
}
[[nodiscard]] std::vector<std::string> format_names(bool to_write);
[[nodiscard]] std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups);

[[nodiscard]] std::vector<Option> read_options();
[[nodiscard]] ReadOptions reading(const Arguments& arguments);
/// The same, for a command that gives no verdict: to that, an empty shard of a stream is no error.
[[nodiscard]] ReadOptions reading_shards(const Arguments& arguments);
[[nodiscard]] std::vector<Option> picture_options();
[[nodiscard]] PictureOptions picturing(const Arguments& arguments);
[[nodiscard]] std::vector<Option> output_options();
[[nodiscard]] Option style_option();
[[nodiscard]] std::optional<Style> style_of(const Arguments& arguments);
[[nodiscard]] std::vector<Option> engine_options();
[[nodiscard]] VerifyOptions verifying(const Arguments& arguments);

/// "rows = 4", "width = 390.11" or "ratio ≈ 1.414".
[[nodiscard]] std::string short_text(const Reading& reading);

/// Outputs whose warnings go to standard error.
class Destinations : public operations::Outputs {
 public:
  Destinations(const std::vector<std::string>& paths, const std::string& format)
      : Outputs(paths, format, warn) {}
  /// From -o and --to; standard output without them.
  explicit Destinations(const Arguments& arguments);
};

}  // namespace certidraw::cli
