#include "common.hpp"

#include <fmt/core.h>

#include <cmath>
#include <set>

#include "operations/verify.hpp"

namespace certidraw::cli {

void print(std::string_view text) { OutputFile("-").write(text); }

void tell(const std::string& message) {
  std::fflush(stdout);
  std::fputs(("certidraw: " + message + '\n').c_str(), stderr);
}

void warn(const std::string& warning) {
  constexpr std::size_t kMost = 20;
  static std::set<std::string> given;
  if (given.size() > kMost || !given.insert(warning).second) return;
  tell(given.size() > kMost ? "warning: there are more warnings" : "warning: " + warning);
}

int exit_code(Verdict verdict) {
  return verdict == Verdict::holds ? kHolds : verdict == Verdict::fails ? kFails : kUndecided;
}

int worse(int code, int other) {
  for (const int candidate : {kBadInput, kFails, kUndecided}) {
    if (code == candidate || other == candidate) return candidate;
  }
  return kHolds;
}

std::vector<std::string> format_names(bool to_write) {
  std::vector<std::string> names;
  for (const Format& format : formats()) {
    if (to_write ? format.write != nullptr : format.read != nullptr) names.emplace_back(format.name);
  }
  return names;
}

std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups) {
  std::vector<Option> all;
  for (const auto& group : groups) all.insert(all.end(), group.begin(), group.end());
  return all;
}

std::vector<Option> read_options() {
  return {{"--format", "FORMAT", "The input's format, in place of the guess from its name and content",
           format_names(false)},
          {"--numbers",
           "KIND",
           "exact (the default) reads decimals as their digits say; binary64, as the nearest doubles",
           {"exact", "binary64"}},
          {"--straight-edges", "",
           "Treat every edge of the input as a straight line, whatever bends and curves it has"},
          {"--encoding", "NAME", "The input's character encoding, such as latin2, where it does not tell"},
          {"--header",
           "yes|no",
           "Whether an edge list begins with a header, where it does not tell",
           {"yes", "no"}}};
}

ReadOptions reading(const Arguments& arguments) {
  ReadOptions options{arguments.text("--format"), arguments.text("--encoding"),
                      arguments.choice("--numbers", {"exact", "binary64"}) == 1,
                      arguments.has("--straight-edges")};
  if (const auto header = arguments.choice("--header", {"yes", "no"})) options.header = *header == 0;
  options.warn = warn;
  return options;
}

ReadOptions reading_shards(const Arguments& arguments) {
  ReadOptions options = reading(arguments);
  options.may_be_empty = true;
  return options;
}

std::vector<Option> picture_options() {
  return {{"--grid", "", "Show the integer grid in a picture"},
          {"--no-labels", "", "Show no names in a picture"},
          {"--true-scale", "", "Never stretch a long, flat picture"}};
}

PictureOptions picturing(const Arguments& arguments) {
  return {.true_scale = arguments.has("--true-scale"),
          .grid = arguments.has("--grid"),
          .labels = !arguments.has("--no-labels")};
}

std::vector<Option> output_options() {
  return {{"--output",
           "OUT",
           "Write here, in the format of the name's ending; may be given several times",
           {},
           "-o",
           true},
          {"--to", "FORMAT", "The output's format, whatever its name; json by default", format_names(true)}};
}

Option style_option() {
  return {"--style",
          "STYLE",
          "box, polyline or straight, where the drawer offers it",
          {"box", "polyline", "straight"}};
}

std::optional<Style> style_of(const Arguments& arguments) {
  const auto index = arguments.choice("--style", style_option().choices);
  return index ? std::optional(static_cast<Style>(*index)) : std::nullopt;
}

std::vector<Option> engine_options() {
  return {
      {"--nodes",
       "MODEL",
       "shapes or points: whether a node with a size is its shape or its centre; by default shapes if some "
       "edge is attached at an outline or port",
       {"shapes", "points"}},
      {"--engine", "ENGINE", "auto (the default), sweep, pairs or arrangement; no verdict depends on it",
       engine_names()},
      {"--threads", "T", "Threads for a large drawing; by default one for each core"},
      {"--count-crossings", "K", "Stop counting crossings for the measures after this many"},
      {"--time-limit", "S", "Seconds for a claim that needs a search; it is then undecided"}};
}

VerifyOptions verifying(const Arguments& arguments) {
  constexpr int kMostThreads = 1024;
  VerifyOptions options;
  if (arguments.has("--nodes")) options.nodes = operations::node_model_named(arguments.text("--nodes"));
  if (arguments.has("--engine")) options.engine = operations::engine_named(arguments.text("--engine"));
  options.threads = static_cast<int>(arguments.integer("--threads", 1, kMostThreads).value_or(0));
  options.crossings_to_count =
      arguments.integer("--count-crossings", 0, INT64_MAX / 8).value_or(options.crossings_to_count);
  options.time_limit = arguments.seconds("--time-limit");
  return options;
}

std::string short_text(const Reading& reading) {
  const std::optional<Number> value = reading.rounded ? Number::parse(reading.text) : reading.exact;
  // Neither an infinite value nor one beyond the doubles has shorter digits.
  if (!value || (reading.rounded && !std::isfinite(reading.approximate)))
    return fmt::format("{} {} {}", reading.name, reading.rounded && !reading.infinite ? "≈" : "=",
                       reading.text);
  const std::string digits = reading.rounded ? show_decimal(*value) : show(*value);
  const bool is_exact = !reading.rounded && Number::parse(digits) == value;
  return fmt::format("{} {} {}", reading.name, is_exact ? "=" : "≈", digits);
}

Destinations::Destinations(const Arguments& arguments)
    : Destinations(arguments.has("--output") ? arguments.all("--output") : std::vector<std::string>{"-"},
                   arguments.text("--to")) {}

}  // namespace certidraw::cli
