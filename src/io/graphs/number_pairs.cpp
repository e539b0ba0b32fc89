// Reads an edge list of plain numbers without hashing and without a branch for each digit.
//
// The digits of a number are converted together in one 64-bit word (Lemire, "Number parsing at a gigabyte per
// second", 2021). A first pass stores the numbers as they stand. A second turns them into vertices, in the
// order of their first appearance, through a flat table; kept apart from the parsing, its cache misses
// overlap.
#include "io/graphs/number_pairs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

#include "io/graphs/table.hpp"
#include "io/limits.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr std::uint64_t each_byte(std::uint8_t value) { return value * std::uint64_t{0x0101010101010101}; }

class PairScanner {
 public:
  PairScanner(std::string_view text, char separator, Weights weights)
      : next_(text.data()), end_(text.data() + text.size()), separator_(separator), weights_(weights) {}

  [[nodiscard]] bool is_done() const { return next_ >= end_; }

  /// The numbers of the next line. The first is kNone if the line is of another kind, the second if it has
  /// one.
  Edge take_pair() {
    const bool spaced = separator_ == ' ';
    const int first = take_number();
    const char between = take_mark();
    if (between == '\n' && spaced) return {first, kNone};
    if (!is_separator(between)) return {kNone, kNone};
    const int second = take_number();
    const char after = take_mark();
    if (second == kNone) return {kNone, kNone};
    if (after == '\n') return {first, second};
    if (weights_ == Weights::skipped) return skip_weights(after) ? Edge{first, second} : Edge{kNone, kNone};
    if (!spaced || after != ' ' || take_mark() != '{') return {kNone, kNone};
    next_ = std::find(next_, end_, '\n');
    take_mark();
    return {first, second};
  }

 private:
  [[nodiscard]] bool is_separator(char mark) const {
    return mark == separator_ || (separator_ == ' ' && mark == '\t');
  }

  /// Whether, from `mark` on, the line has only separators with a number after each.
  bool skip_weights(char mark) {
    const auto ends_weight = [&](char c) { return c == '\n' || is_separator(c); };
    for (; is_separator(mark); mark = take_mark()) {
      const char* start = std::exchange(next_, std::find_if(next_, end_, ends_weight));
      if (!looks_numeric({start, next_})) return false;
    }
    return mark == '\n';
  }

  /// The text ends as if with a line end.
  char take_mark() { return is_done() ? '\n' : *next_++; }

  /// Up to eight digits. kNone if there are none, or if they begin with a needless zero, as the name 007
  /// does.
  int take_number() {
    std::uint64_t word = 0;
    if (end_ - next_ >= 8) {
      std::memcpy(&word, next_, 8);
    } else {
      std::memcpy(&word, next_, end_ - next_);
    }
    word ^= each_byte('0');  // a digit becomes its value, and any other byte 10 or more
    const std::uint64_t others = ((word + each_byte(0x80 - 10)) | word) & each_byte(0x80);
    const int length = std::countr_zero(others) / 8;
    if (length == 0 || (length > 1 && *next_ == '0')) return kNone;
    next_ += length;
    word <<= 8 * (8 - length);  // as if with zeros in front
    // Neighbours join: digits to pairs, pairs to fours, and those to the number.
    word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
    word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
    return static_cast<int>((word * 10000 + (word >> 32)) & 0xFFFFFFFF);
  }

  const char* next_;
  const char* end_;
  char separator_;
  Weights weights_;
};

/// Turns the numbers into vertices, and drops the lines that had one number.
Document renumbered(std::vector<Edge> lines, int greatest) {
  std::vector<Vertex> vertex_of(greatest + 1, kNone);
  std::vector<int> numbers;  // of each vertex
  const auto renumber = [&](int& number) {
    Vertex& v = vertex_of[number];
    if (v == kNone) {
      v = static_cast<Vertex>(numbers.size());
      numbers.push_back(number);
    }
    number = v;
  };
  std::size_t kept = 0;
  for (Edge line : lines) {
    renumber(line.u);
    if (line.v == kNone) continue;
    renumber(line.v);
    lines[kept++] = line;
  }
  lines.resize(kept);
  if (std::ssize(numbers) > kMaxVertices)
    throw ParseError(nullptr, fmt::format("more vertices than the limit of {}", kMaxVertices));

  Document document{.graph = {static_cast<int>(numbers.size()), std::move(lines)}};
  const bool are_own_numbers =
      document.graph.n == greatest + 1 && std::is_sorted(numbers.begin(), numbers.end());
  if (are_own_numbers) return document;
  document.names.reserve(numbers.size());
  for (const int number : numbers) document.names.push_back({std::to_string(number), true});
  return document;
}

}  // namespace

std::optional<Document> read_number_pairs(std::string_view text, char separator, Weights weights) {
  if (std::endian::native != std::endian::little) return std::nullopt;
  text = trim(text);
  if (text.empty() || !is_digit(text[0])) return std::nullopt;
  // A sample from the middle tells how much room the lines will need; a quarter more is reserved.
  constexpr std::size_t kSample = 1 << 16;
  const std::string_view sample = text.substr(text.size() / 2, kSample);
  const std::size_t sampled_lines = std::count(sample.begin(), sample.end(), '\n') + 1;
  std::vector<Edge> lines;
  lines.reserve(std::min<std::size_t>(text.size() * sampled_lines / sample.size() * 5 / 4, kMaxEdges));

  int greatest = 0;
  for (PairScanner scanner(text, separator, weights); !scanner.is_done();) {
    const Edge line = scanner.take_pair();
    if (line.u == kNone || std::ssize(lines) == kMaxEdges) return std::nullopt;
    greatest = std::max({greatest, line.u, line.v});
    lines.push_back(line);
  }
  // The flat table must not dwarf the graph.
  constexpr std::int64_t kSlotsPerLine = 64;
  if (greatest > kSlotsPerLine * std::ssize(lines)) return std::nullopt;
  return renumbered(std::move(lines), greatest);
}

}  // namespace certidraw
