// Molfiles and SD files (BIOVIA, "CTfile Formats"). Atoms are vertices, named by their numbers and labelled
// with their symbols, and a bond of any order is one edge.
//
// A molfile has three lines of title, a "counts line", a table of atoms and bonds, and "M  END". In V2000 the
// table has fixed columns. In V3000 its lines begin with "M  V30", and stand in blocks from BEGIN to END. An
// SD file is a series of molfiles, each with data after it and closed by "$$$$".
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <memory>

#include "io/builder.hpp"
#include "io/graphs/numbered.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

constexpr int kTitleLines = 3;
// V2000's widths.
constexpr std::size_t kCountWidth = 3;  // also that of an atom's number
constexpr std::size_t kCoordinateWidth = 10;

std::string_view fixed_field(std::string_view line, std::size_t index, std::size_t width) {
  return trim(line.substr(std::min(index * width, line.size()), width));
}

/// The two numbers that open a counts line or a bond. From 100 on they touch, so the columns decide; but text
/// that was copied from a page may have lost its columns.
std::array<std::string_view, 2> leading_numbers(std::string_view line) {
  const std::array fixed{fixed_field(line, 0, kCountWidth), fixed_field(line, 1, kCountWidth)};
  const bool is_aligned = line.size() >= 2 * kCountWidth && is_digit(line[kCountWidth - 1]) &&
                          is_digit(line[2 * kCountWidth - 1]);
  if (is_aligned && as_count(fixed[0]) && as_count(fixed[1])) return fixed;
  const std::string_view first = take_word(line);
  return {first, take_word(line)};
}

bool is_versioned_counts_line(std::string_view line) {
  const std::string_view end = trim(line);
  return (end.ends_with("V2000") || end.ends_with("V3000")) && as_count(leading_numbers(line)[1]);
}

/// Takes the title and the counts line off the text, and gives the latter. Blank lines of a title are often
/// lost or added, so a line with a version counts near its place.
std::string_view take_counts_line(std::string_view& text) {
  std::string_view rest = text;
  for (int i = 0; i < 2 * kTitleLines; ++i) {
    if (const std::string_view line = take_line(rest); is_versioned_counts_line(line)) {
      text = rest;
      return line;
    }
  }
  for (int i = 0; i < kTitleLines; ++i) take_line(text);
  return take_line(text);
}

class MoleculeReader {
 public:
  MoleculeReader(std::string_view& text, const Receiver& receiver) : text_(text), builder_(receiver) {}

  void read() && {
    counts_ = take_counts_line(text_);
    trim(counts_).ends_with("V3000") ? read_v3000() : read_v2000();
    place_atoms();
    std::move(builder_).finish();
  }

 private:
  struct Atom {
    const char* at;
    std::array<std::string_view, 3> place;
  };

  std::string_view take_table_line() {
    if (text_.empty()) throw bad_line(counts_, "the molecule is cut short");
    return take_line(text_);
  }

  void add_atom(std::string_view number, std::string_view symbol, const Atom& atom, std::string_view line) {
    const auto is_number = [](std::string_view text) {
      return Number::parse(text) || is_one_of(text, {"nan", "-nan"});
    };
    if (symbol.empty() || !std::all_of(atom.place.begin(), atom.place.end(), is_number))
      throw bad_line(line, "expected an atom, with its symbol and three coordinates");
    builder_.set_label(builder_.declare(number, atom.at), symbol);
    atoms_.push_back(atom);
  }

  void read_v2000() {
    const auto counts = leading_numbers(counts_);
    const auto atoms = as_count(counts[0]);
    const auto bonds = as_count(counts[1]);
    if (!atoms || !bonds)
      throw bad_line(counts_, "a molfile's fourth line has the numbers of atoms and bonds");
    for (std::int64_t number = 1; number <= *atoms; ++number) {
      const std::string_view line = take_table_line();
      std::string_view rest = line;
      Atom atom{line.data(), {take_word(rest), take_word(rest), take_word(rest)}};
      // Long coordinates touch.
      if (std::any_of(atom.place.begin(), atom.place.end(),
                      [](auto word) { return std::ranges::count(word, '.') > 1; })) {
        for (std::size_t i = 0; i < atom.place.size(); ++i)
          atom.place[i] = fixed_field(line, i, kCoordinateWidth);
        rest = line.substr(std::min(line.size(), atom.place.size() * kCoordinateWidth));
      }
      const std::string_view symbol = take_word(rest);
      add_atom(std::to_string(number), as_count(symbol) ? "" : symbol, atom, line);
    }
    for (std::int64_t i = 0; i < *bonds; ++i) {
      const std::string_view line = take_table_line();
      const auto ends = leading_numbers(line);
      const int n = builder_.document().graph.n;
      const Vertex u = numbered_vertex(ends[0], n, line);
      builder_.add_edge(u, numbered_vertex(ends[1], n, line));
    }
  }

  /// The words of the next entry. One that ends in "-" goes on in the next line.
  std::string_view take_v3000_entry() {
    std::string& entry = *entries_.emplace_back(std::make_unique<std::string>());
    for (bool goes_on = true; goes_on;) {
      line_ = trim(take_table_line());
      const std::size_t tag = line_.find("V30");
      if (!line_.starts_with('M') || tag == std::string_view::npos)
        throw bad_line(line_, "expected a line 'M  V30 ...'");
      entry += line_.substr(std::min(tag + std::string_view("V30 ").size(), line_.size()));
      goes_on = entry.ends_with('-');
      if (goes_on) entry.pop_back();
    }
    return entry;
  }

  void read_v3000() {
    std::string_view block;
    std::optional<std::int64_t> atoms;
    std::optional<std::int64_t> bonds;
    for (;;) {
      std::string_view rest = take_v3000_entry();
      const std::string_view first = take_word(rest);
      if (first == "END" && take_word(rest) == "CTAB") break;
      if (first == "BEGIN" || first == "END") {
        block = first == "BEGIN" ? take_word(rest) : "";
      } else if (first == "COUNTS") {
        counts_ = line_;
        atoms = as_count(take_word(rest));
        bonds = as_count(take_word(rest));
      } else if (block == "ATOM") {
        read_v3000_atom(first, rest);
      } else if (block == "BOND") {
        take_word(rest);  // its order
        const Vertex u = builder_.declared(take_word(rest), line_.data());
        builder_.add_edge(u, builder_.declared(take_word(rest), line_.data()));
      }
    }
    const Graph& graph = builder_.document().graph;
    if (atoms != graph.n || bonds != graph.m())
      throw bad_line(counts_, fmt::format("the molecule has {} atoms and {} bonds", graph.n, graph.m()));
  }

  void read_v3000_atom(std::string_view number, std::string_view rest) {
    // A query atom such as "NOT [N,O]" has a space in it, with quotes or without.
    std::string symbol(take_word(rest));
    while (!rest.empty() && (symbol == "NOT" || std::ranges::count(symbol, '"') == 1))
      (symbol += ' ') += take_word(rest);
    std::erase(symbol, '"');
    add_atom(number, symbol, {line_.data(), {take_word(rest), take_word(rest), take_word(rest)}}, line_);
  }

  /// A molecule that was never laid out has all its atoms at the origin.
  void place_atoms() {
    const auto is_at_origin = [](const Atom& atom) {
      return std::none_of(atom.place.begin(), atom.place.end(),
                          [](auto text) { return contains_any(text, "123456789nN"); });
    };
    if (atoms_.size() > 1 && std::all_of(atoms_.begin(), atoms_.end(), is_at_origin)) return;
    for (Vertex v = 0; v < std::ssize(atoms_); ++v) {
      const Atom& atom = atoms_[v];
      builder_.place(v, atom.place[0], atom.place[1], atom.at);
      builder_.set_depth(v, atom.place[2], atom.at);
    }
  }

  std::string_view& text_;
  Builder builder_;
  std::string_view counts_;
  std::vector<Atom> atoms_;
  std::string_view line_;                              // V3000's last
  std::vector<std::unique_ptr<std::string>> entries_;  // and all its entries, which the atoms point into
};

void read_molecules(std::string_view text, const Receiver& receiver) {
  while (!trim(text).empty()) {
    MoleculeReader(text, receiver).read();
    // Molfiles that were simply joined have no "$$$$" between them.
    for (bool is_closed = false; !is_closed && !text.empty();) {
      std::string_view rest = text;
      const std::string_view line = take_line(rest);
      if (is_versioned_counts_line(line)) break;
      is_closed = line.starts_with("$$$$");
      text = rest;
    }
  }
}

bool matches_molfile(std::string_view text) {
  if (text.starts_with("$RXN") || text.starts_with("$MDL") || text.starts_with("$RDFILE")) return false;
  const std::string_view counts = take_counts_line(text);
  if (is_versioned_counts_line(counts)) return true;
  // Old files have no version. Their first atom tells them.
  const auto atom = split(take_line(text).substr(0, 4 * kCoordinateWidth), " ");
  const auto is_coordinate = [](std::string_view word) { return contains(word, ".") && Number::parse(word); };
  return as_count(leading_numbers(counts)[1]) && atom.size() > 4 && is_letter(atom[3][0]) &&
         std::all_of(atom.begin(), atom.begin() + 3, is_coordinate);
}

}  // namespace

Format molfile_format() {
  return {.name = "mol",
          .summary = "molfiles and SD files, V2000 and V3000, with coordinates",
          .extensions = {"mol", "sdf"},
          .matches = matches_molfile,
          .read = read_molecules};
}

}  // namespace certidraw
