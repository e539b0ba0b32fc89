// RNA secondary structures: a vertex for each base, an edge for each backbone bond and each pair.
//
// A record is a line ">name", a sequence of letters, and one or more structures; only a structure is needed.
// It has a "mark" for each base: a dot if that is unpaired, else a bracket whose partner is the paired base.
// Pseudoknots use further kinds of bracket, among them the letters A to Z, which a to z close.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "io/builder.hpp"
#include "io/limits.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

constexpr std::string_view kOpening = "([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view kClosing = ")]}>abcdefghijklmnopqrstuvwxyz";
constexpr std::string_view kUnpaired = ".,:_-~|";  // all but the dot are from WUSS and RNAfold
constexpr std::string_view kStrandBreaks = "&+";

bool is_among(char c, std::string_view characters) { return characters.find(c) != std::string_view::npos; }
std::string_view first_word(std::string_view line) { return line.substr(0, line.find_first_of(" \t")); }
bool is_remark(std::string_view line) { return line.empty() || line[0] == '#' || line[0] == ';'; }

bool is_sequence(std::string_view word) {
  return std::any_of(word.begin(), word.end(), is_letter) &&
         std::all_of(word.begin(), word.end(), [](char c) { return is_letter(c) || is_among(c, "&+-"); });
}

bool is_structure(std::string_view word) {
  return std::all_of(word.begin(), word.end(), [](char c) {
    return is_among(c, kOpening) || is_among(c, kClosing) || is_among(c, kUnpaired) ||
           is_among(c, kStrandBreaks);
  });
}

/// With -p or --MEA, ViennaRNA's programs follow the structure with lines on the ensemble of all structures.
/// Some are in dots and brackets too, and have their energy in [ ] or { } where the structure has ( ).
bool describes_ensemble(std::string_view line) {
  for (const std::string_view start :
       {"frequency", "free energy", "minimum free energy", "ensemble diversity", "delta g binding"}) {
    if (begins_like(line, start)) return true;
  }
  take_word(line);
  return contains_any(trim(line).substr(0, 1), "[{") && contains_any(line, "0123456789");
}

class DotBracketReader {
 public:
  explicit DotBracketReader(const Receiver& receiver) : receiver_(receiver) {}

  void read(std::string_view text) {
    while (!text.empty()) {
      const std::string_view line = trim(take_line(text));
      if (is_remark(line) || (is_answered_ && line[0] != '>' && describes_ensemble(line))) continue;
      const std::string_view word = first_word(line);
      // A structure that is wrapped can go on with letters or with '>'.
      const bool continues =
          columns_ > 0 && is_structure(word) && (line[0] != '>' || !open_[kOpening.find('<')].empty());
      if (!continues && line[0] == '>') {
        end_record();
        continue;
      }
      if (!continues && is_sequence(word)) {
        if (is_answered_) end_record();
        sequence_ += word;
      } else {
        add_marks(word);
      }
      last_line_ = line.data();
      // Folding programs append energies: "(-12.30)".
      const std::string_view rest = trim(line.substr(word.size()));
      if (!rest.empty() && std::none_of(rest.begin(), rest.end(), is_digit)) {
        throw ParseError(rest.data(),
                         quote(rest) + " follows a blank; a sequence or a structure has none in it");
      }
      if (columns_ > 0 && (sequence_.empty() ? !first_open() : columns_ >= sequence_.size())) deliver();
    }
    end_record();
  }

 private:
  struct Opened {
    Vertex base;
    const char* at;
  };

  [[nodiscard]] std::optional<Opened> first_open() const {
    for (const std::vector<Opened>& stack : open_) {
      if (!stack.empty()) return stack.front();
    }
    return std::nullopt;
  }

  void add_marks(std::string_view word) {
    for (const char& mark : word) {
      const std::size_t column = columns_++;
      const bool is_break = is_among(mark, kStrandBreaks);
      if (column < sequence_.size() && is_break != is_among(sequence_[column], kStrandBreaks)) {
        throw ParseError(
            &mark, fmt::format("only one of the sequence and the structure has a strand break at position {}",
                               column + 1));
      }
      if (is_break) {
        in_strand_ = false;
        continue;
      }
      if (graph_.n == kMaxVertices)
        throw ParseError(&mark, fmt::format("more vertices than the limit of {}", kMaxVertices));
      const Vertex base = graph_.n++;
      if (std::exchange(in_strand_, true)) graph_.edges.push_back({base - 1, base});
      if (const std::size_t kind = kOpening.find(mark); kind != std::string_view::npos) {
        open_[kind].push_back({base, &mark});
      } else if (const std::size_t closed = kClosing.find(mark); closed != std::string_view::npos) {
        if (open_[closed].empty()) {
          throw ParseError(&mark, fmt::format("the '{}' at base {} has no '{}' before it", mark, base + 1,
                                              kOpening[closed]));
        }
        graph_.edges.push_back({open_[closed].back().base, base});
        open_[closed].pop_back();
      } else if (!is_among(mark, kUnpaired)) {
        std::string_view rest = word.substr(&mark - word.data());
        (void)take_character(rest);
        throw ParseError(&mark, fmt::format("{} is no base, dot or bracket", quote({&mark, rest.data()})));
      }
    }
  }

  void deliver() {
    if (!sequence_.empty() && columns_ != sequence_.size()) {
      throw ParseError(last_line_, fmt::format("the structure has {} positions, but the sequence has {}",
                                               columns_, sequence_.size()));
    }
    if (const auto open = first_open()) {
      throw ParseError(open->at,
                       fmt::format("the '{}' at base {} is never closed", *open->at, open->base + 1));
    }
    Builder builder(receiver_);
    for (Vertex base = 0; base < graph_.n; ++base)
      builder.declare(std::string_view(std::to_string(base + 1)), last_line_);
    Vertex labelled = 0;
    for (const char& letter : sequence_) {
      if (!is_among(letter, kStrandBreaks)) builder.set_label(labelled++, {&letter, 1});
    }
    for (const auto [u, v] : graph_.edges) builder.add_edge(u, v);
    Order& backbone = builder.document().order.emplace(graph_.n);
    std::iota(backbone.begin(), backbone.end(), 0);
    std::move(builder).finish();
    graph_ = {};
    columns_ = 0;
    in_strand_ = false;
    is_answered_ = true;
  }

  void end_record() {
    if (columns_ > 0) deliver();
    if (!sequence_.empty() && !is_answered_) {
      throw ParseError(last_line_, "this sequence has no line of dots and brackets after it; fold it first");
    }
    sequence_.clear();
    is_answered_ = false;
  }

  const Receiver& receiver_;
  const char* last_line_ = nullptr;
  std::string sequence_;
  bool is_answered_ = false;  // a structure has followed the sequence; more may

  Graph graph_;
  std::size_t columns_ = 0;  // bases and strand breaks of the structure so far
  bool in_strand_ = false;
  std::array<std::vector<Opened>, kOpening.size()> open_;
};

bool matches_dot_bracket(std::string_view text) {
  bool announced = false;
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (is_remark(line)) continue;
    if (line[0] == '>' ? line.starts_with(">>") : !is_sequence(line)) {
      const std::string_view word = first_word(line);
      if (word.find_first_of(".(") == std::string_view::npos) return false;
      if (announced ? is_structure(word) : word.find_first_not_of(".()[]{}<>&") == std::string_view::npos)
        return true;
      // With letters or a misprint in it, it still is no tree, no JSON and no edge.
      return word == line && is_among('.', word) && is_among('(', word) &&
             word.find_first_of(",;:\"") == std::string_view::npos;
    }
    announced = true;
  }
  return false;
}

}  // namespace

Format dot_bracket_format() {
  return {
      .name = "dot-bracket",
      .summary = "RNA secondary structures, with the backbone as the order",
      .extensions = {"dbn", "db", "dotbracket", "fa", "fasta", "fx", "fold"},
      .matches = matches_dot_bracket,
      .read = [](std::string_view text, const Receiver& receiver) { DotBracketReader(receiver).read(text); },
      .yields_to_name = true};
}

}  // namespace certidraw
