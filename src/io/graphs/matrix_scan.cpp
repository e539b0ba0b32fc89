// Finds the layout of an adjacency matrix in a table. These are in use, with any separator:
//
//     0 1 1     a b c     a 0 1 1       a b c     id a b c     011     [[0, 1, 1],
//     1 0 0     0 1 1     b 1 0 0     a 0 1 1     a  0 1 1     100      [1, 0, 0],
//     1 0 0     1 0 0     c 1 0 0     b 1 0 0     b  1 0 0     100      [1, 0, 0]]
//               1 0 0                 c 1 0 0     c  1 0 0
//
// The first two rows tell them apart. Names on both sides that agree prove a matrix. Without those, a small
// matrix looks like an edge list with weights, and the evidence lies in its entries.
#include "io/graphs/matrix_scan.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "io/graphs/arcs.hpp"
#include "io/graphs/edge_heading.hpp"
#include "io/graphs/table.hpp"
#include "io/limits.hpp"
#include "text/unicode.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

enum class Entry : std::uint8_t { zero, one, weight, text };

Entry entry_of(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell[0]))
    return cell == "0" ? Entry::zero : cell == "1" ? Entry::one : Entry::weight;
  if (is_one_of(cell, {"", "-", ".", "false", "na", "nan", "inf"})) return Entry::zero;
  if (is_one_of(cell, {"x", "true"})) return Entry::one;
  if (!looks_numeric(cell)) return Entry::text;
  if (!contains_any(cell.substr(0, cell.find_first_of("eE")), "123456789")) return Entry::zero;
  // As numpy writes it: "1." or "1.000e+00".
  const bool is_one =
      (cell.starts_with("1.") || cell.starts_with("1,")) && !contains_any(cell.substr(2), "123456789");
  return is_one ? Entry::one : Entry::weight;
}

/// A row of a matrix may be one word of zeros and ones.
void split_bits(Table::Row& row) {
  const std::string_view word = row[0];
  if (row.size() != 1 || word.find_first_not_of("01") != std::string_view::npos) return;
  row.cells.clear();
  for (const char& bit : word) row.cells.emplace_back(&bit, 1);
}

/// Rows in the brackets of Python, JSON or Mathematica become lines.
std::string without_brackets(std::string_view text) {
  std::string lines(text);
  for (char& c : lines)
    c = c == ']' || c == '}' ? '\n' : c == '[' || c == '{' || c == ',' || c == '\n' ? ' ' : c;
  return lines;
}

class MatrixScanner {
 public:
  explicit MatrixScanner(std::string_view text) : table_(text, '\t') {}

  std::vector<Matrix> scan() && {
    std::vector<Matrix> all;
    for (advance(); has_row_; all.push_back(std::move(matrix_))) {
      // Only zeros and ones tell a second matrix from more edges.
      if (!all.empty() && (!all.back().names.empty() || all.back().is_weighted))
        throw bad_line(row_.text, "the matrix has more rows than columns");
      matrix_ = {.at = row_.at()};
      read_heading();
      read_rows();
      matrix_.evidence = weigh_evidence();
    }
    return all;
  }

 private:
  void advance() { has_row_ = table_.take(row_); }

  static bool is_name(std::string_view cell) { return !cell.empty() && !looks_numeric(cell); }

  /// Skips a title or a line with the size, and takes the names of the columns.
  void read_heading() {
    Table::Row next;
    const auto look_ahead = [&] {
      if (Table ahead = table_; !ahead.take(next)) next = {};
    };
    look_ahead();
    const auto stated_size = row_.size() == 1 ? as_count(row_[0]) : std::nullopt;
    const bool is_title = row_.size() == 1 && is_name(row_[0]) && next.size() > 2;
    const auto next_width = next.size() == 1 ? std::ssize(next[0]) : std::ssize(next.cells);
    if (is_title || (stated_size > 1 && stated_size == next_width)) {
      advance();
      look_ahead();
    }
    has_row_names_ = has_column_names_ = false;
    const bool is_headed = std::any_of(row_.cells.begin() + 1, row_.cells.end(),
                                       [](std::string_view cell) { return entry_of(cell) == Entry::text; });
    const bool is_named_below =
        std::count(row_.cells.begin(), row_.cells.end(), next[0]) > 0 && (is_headed || row_[0].empty());
    const bool lacks_corner = next.size() == row_.size() + 1 && next[0] == row_[0];
    // Columns that are named by numbers need a corner that is none, or no corner.
    const bool is_numbered = is_name(row_[0]) && row_.size() > 2 && next[0] == row_[1];
    if (is_named_below || lacks_corner || is_numbered || row_[0] == kDirectedCorner) {
      has_row_names_ = true;
      take_column_names(next.size() > row_.size() && !row_[0].empty() ? 0 : 1);
    } else if (is_headed) {
      take_column_names(0);
    } else {
      has_row_names_ = entry_of(row_[0]) == Entry::text;
      split_bits(row_);
      matrix_.size = static_cast<int>(row_.size()) - (has_row_names_ ? 1 : 0);
    }
  }

  void take_column_names(std::size_t first) {
    if (!has_row_names_ && headed_columns(row_))
      throw bad_line(row_.text, "this is the header of an edge list");
    has_column_names_ = true;
    if (first > 0) matrix_.corner = std::string(row_[0]);
    places_.clear();
    for (std::size_t column = first; column < row_.size(); ++column) {
      const std::string_view name = matrix_.names.emplace_back(unguard_formula(row_[column]));
      if (name.empty() || !places_.emplace(composed(name), matrix_.size++).second)
        throw bad_line(row_.text, "each column needs a name of its own");
    }
    advance();
  }

  /// The vertex of the current row, which is the `index`th. Rows may come in another order than the columns.
  Vertex row_vertex(int index) {
    if (!has_row_names_) return index;
    const std::string_view name = unguard_formula(row_[0]);
    if (!has_column_names_) {
      matrix_.names.emplace_back(name);
      return index;
    }
    const auto place = places_.extract(composed(name));
    if (!place) throw bad_line(row_.text, "this row's name is that of no column, or of an earlier row");
    return place.mapped();
  }

  void read_rows() {
    const std::size_t first = has_row_names_ ? 1 : 0;
    for (int index = 0; index < matrix_.size; ++index, advance()) {
      if (!has_row_)
        throw ParseError(matrix_.at,
                         fmt::format("the matrix has {} columns, but {} rows", matrix_.size, index));
      if (!has_row_names_) split_bits(row_);
      // Under names, a spreadsheet may leave the zeros blank.
      const std::size_t full = first + matrix_.size;
      if (row_.size() > full || (row_.size() < full && !(has_row_names_ && has_column_names_)))
        throw bad_line(row_.text, fmt::format("a row of this matrix needs {} entries", matrix_.size));
      const Vertex u = row_vertex(index);
      for (std::size_t column = first; column < row_.size(); ++column)
        add_entry({u, static_cast<Vertex>(column - first)}, row_[column]);
    }
    if (matrix_.size == 0) throw ParseError(matrix_.at, "the matrix has no columns");
  }

  void add_entry(Edge place, std::string_view cell) {
    const Entry entry = entry_of(cell);
    if (entry == Entry::text) throw bad_line(row_.text, quote(cell) + " is no entry of a matrix");
    if (entry == Entry::zero) return;
    if (std::ssize(matrix_.entries) == kMaxEdges)
      throw ParseError(row_.at(), fmt::format("more edges than the limit of {}", kMaxEdges));
    matrix_.entries.push_back(place);
    matrix_.is_weighted = matrix_.is_weighted || entry == Entry::weight;
    if (matrix_.size == kEdgeRowWidth) small_weights_[place] = cell;
  }

  [[nodiscard]] Likeness weigh_evidence() const {
    const int size = matrix_.size;
    if (has_row_names_ && has_column_names_) {
      const bool is_corner_clear = matrix_.corner == "" || matrix_.corner == kDirectedCorner;
      const bool are_names_clear = size > 2 || (size == 2 && is_name(matrix_.names[0]));
      return is_corner_clear || are_names_clear ? Likeness::sure : Likeness::none;
    }
    if (size < kEdgeRowWidth) return Likeness::none;
    if (!matrix_.is_weighted) return Likeness::sure;
    const std::vector<Edge>& entries = matrix_.entries;
    const bool has_loop =
        std::any_of(entries.begin(), entries.end(), [](Edge entry) { return entry.u == entry.v; });
    if (size == kEdgeRowWidth) {
      const bool is_symmetric = std::all_of(entries.begin(), entries.end(), [&](Edge entry) {
        const auto mirrored = small_weights_.find({entry.v, entry.u});
        return mirrored != small_weights_.end() && mirrored->second == small_weights_.at(entry);
      });
      return is_symmetric && !has_loop ? Likeness::likely : Likeness::none;
    }
    if (!has_loop) return Likeness::sure;
    const bool has_zeros = std::ssize(entries) < std::int64_t{size} * size;
    return size > kWidestEdgeRow || (has_zeros && pairing_of(entries) == Pairing::all) ? Likeness::likely
                                                                                       : Likeness::none;
  }

  static constexpr int kEdgeRowWidth = 3;   // two names and a weight
  static constexpr int kWidestEdgeRow = 5;  // with a time and the like

  Table table_;
  Table::Row row_;
  bool has_row_ = false;
  Matrix matrix_;
  bool has_row_names_ = false;
  bool has_column_names_ = false;
  std::map<std::string, Vertex> places_;       // of the columns whose row is still to come
  std::map<Edge, std::string> small_weights_;  // of a matrix as narrow as an edge list
};

/// nauty's listg puts "Graph 1, order 4." above each matrix.
std::string without_titles(std::string_view text) {
  std::string rows;
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    rows.append(line.starts_with("Graph ") ? "" : line) += '\n';
  }
  return rows;
}

}  // namespace

std::vector<Matrix> scan_matrices(std::string_view text) {
  const std::string_view start = trim(text);
  const bool is_bracketed =
      contains_any(start.substr(0, 1), "[{") && contains_any(trim(start.substr(1)).substr(0, 1), "[{");
  const bool is_listed =
      start.starts_with("Graph ") && contains(start.substr(0, start.find('\n')), ", order ");
  if (!is_bracketed && !is_listed) return MatrixScanner(text).scan();

  // Places in the rewritten text mean nothing to the caller.
  const std::string rewritten = is_bracketed ? without_brackets(text) : without_titles(text);
  try {
    std::vector<Matrix> all = MatrixScanner(rewritten).scan();
    for (Matrix& matrix : all) {
      matrix.at = nullptr;
      if (is_listed) matrix.evidence = Likeness::sure;
    }
    return all;
  } catch (const ParseError& error) {
    throw ParseError(nullptr, error.what());
  }
}

}  // namespace certidraw
