#pragma once

#include <deque>

#include "command.hpp"
#include "draw/pipeline/registry.hpp"
#include "io/files.hpp"
#include "io/registry/registry.hpp"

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
[[nodiscard]] std::vector<Option> picture_options();
[[nodiscard]] PictureOptions picturing(const Arguments& arguments);
[[nodiscard]] std::vector<Option> output_options();
[[nodiscard]] Option style_option();
[[nodiscard]] std::optional<Style> style_of(const Arguments& arguments);

/// Visits a file's graphs. `number` counts from 1, and is 0 for a file's only graph.
void for_each_graph(const std::string& path, const ReadOptions& options,
                    const std::function<void(Loaded&, std::int64_t number)>& visit);

/// Where documents go: each path in the format of its ending, or of `format` if that is set. No file is
/// touched before `commit`.
class Destinations {
 public:
  Destinations(const std::vector<std::string>& paths, const std::string& format);
  /// From -o and --to; standard output without them.
  explicit Destinations(const Arguments& arguments);

  [[nodiscard]] bool has_picture() const;
  void write(const Document& document, const PictureOptions& picture = {});
  /// Stands in for a graph that has no result, so that lines on standard output keep their places.
  void write_error(const std::string& message);
  void commit();

 private:
  struct Destination {
    Destination(const std::string& name, const Format& kind) : path(name), format(kind), file(name) {}
    std::string path;
    const Format& format;
    OutputFile file;
  };
  std::deque<Destination> all_;
  bool written_ = false;
};

}  // namespace certidraw::cli
