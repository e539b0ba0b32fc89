// Matrix Market (Boisvert, Pozo and Remington 1996): a banner, a line of sizes, and the entries, either as
// "row column value" (coordinate) or as all values column by column (array).
//
// Each stored entry is an edge, but for the zeros of an array. A square matrix is an adjacency matrix. Any
// other is a bipartite graph of its rows r1, r2, ... and its columns c1, c2, ...
#include <fmt/core.h>

#include <algorithm>

#include "io/graphs/arcs.hpp"
#include "io/graphs/numbered.hpp"
#include "io/graphs/table.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

/// The comment that keeps a digraph directed even if every arc has its reverse.
constexpr std::string_view kDirectedComment = "% directed\n";

/// The banner after its per cent signs, of which some public collections write only one; else empty.
std::string_view market_banner(std::string_view text) {
  std::string_view line = take_data_line(text, "");
  if (!line.starts_with('%')) return {};
  line = trim(line.substr(std::min(line.find_first_not_of('%'), line.size())));
  return begins_like(line, "matrixmarket") ? line : std::string_view();
}

class MarketReader {
 public:
  MarketReader(std::string_view text, const Receiver& receiver) : text_(text), receiver_(receiver) {}

  void read() && {
    const std::string_view banner = market_banner(text_);
    const std::string words = lower_case(banner);
    if (contains(words, " vector")) throw bad_line(banner, "a vector is no graph");
    is_skew_ = contains(words, "skew");
    is_one_triangle_ = contains(words, "symmetric") || contains(words, "hermitian");
    std::string_view second_line = text_;
    take_line(second_line);
    const bool is_marked_directed = second_line.starts_with(kDirectedComment);

    sizes_ = take_data_line(text_, "%");
    if (sizes_.empty()) throw ParseError(text_.data(), "the Matrix Market file has no line of sizes");
    const bool is_array = contains(words, " array");
    read_sizes(is_array ? 2 : 3);
    is_array ? read_array() : read_coordinates();
    if (const std::string_view line = take_data_line(text_, "%"); !line.empty())
      throw bad_line(line, fmt::format("there are more entries than the line {} promises", quote(sizes_)));

    if (rows_ != columns_) return deliver_bipartite();
    std::vector<Edge>& edges = document_.graph.edges;
    document_.directed = !is_one_triangle_ && (is_marked_directed || merge_if_paired(edges) != Pairing::all);
    deliver_numbered(std::move(document_), receiver_);
  }

 private:
  void read_sizes(std::size_t count) {
    const auto words = split(sizes_, " \t");
    if (words.size() != count ||
        !std::all_of(words.begin(), words.end(), [](auto word) { return as_count(word).has_value(); })) {
      throw bad_line(sizes_, count == 2
                                 ? "Matrix Market has the numbers of rows and columns here"
                                 : "Matrix Market has the numbers of rows, columns and entries here; for "
                                   "an edge list, say --format edges");
    }
    rows_ = promised_vertices(*as_count(words[0]), sizes_, receiver_.options);
    columns_ = promised_vertices(*as_count(words[1]), sizes_, receiver_.options);
    if (is_one_triangle_ && rows_ != columns_) throw bad_line(sizes_, "a symmetric matrix must be square");
    document_.graph.n =
        rows_ == columns_ ? rows_ : promised_vertices(rows_ + columns_, sizes_, receiver_.options);
    if (count == 3) entries_ = promised_edges(*as_count(words[2]), sizes_);
  }

  std::string_view take_entry() {
    const std::string_view line = take_data_line(text_, "%");
    if (line.empty())
      throw bad_line(sizes_, "the file is cut short: it has fewer entries than this line promises");
    return line;
  }

  void add_entry(Vertex row, Vertex column, std::string_view line) {
    add_within_limit(document_.graph, {row, rows_ == columns_ ? column : rows_ + column}, line.data());
  }

  void read_coordinates() {
    for (int entry = 0; entry < entries_; ++entry) {
      const std::string_view line = take_entry();
      std::string_view rest = line;
      const Vertex row = numbered_vertex(take_word(rest), rows_, line);
      add_entry(row, numbered_vertex(take_word(rest), columns_, line), line);
    }
  }

  void read_array() {
    for (Vertex column = 0; column < columns_; ++column) {
      for (Vertex row = is_one_triangle_ ? column + (is_skew_ ? 1 : 0) : 0; row < rows_; ++row) {
        const std::string_view line = take_entry();
        bool is_zero = true;
        for (const std::string_view part : split(line, " \t")) {  // two, for a complex number
          if (!looks_numeric(part)) throw bad_line(line, "expected a number");
          is_zero = is_zero && !contains_any(part.substr(0, part.find_first_of("eE")), "123456789");
        }
        if (!is_zero) add_entry(row, column, line);
      }
    }
  }

  void deliver_bipartite() {
    receiver_.warn(sizes_.data(),
                   "the matrix is not square, and is read as a graph of its rows and its columns");
    for (Vertex row = 0; row < rows_; ++row) document_.names.push_back({fmt::format("r{}", row + 1)});
    for (Vertex column = 0; column < columns_; ++column)
      document_.names.push_back({fmt::format("c{}", column + 1)});
    receiver_.take({std::move(document_)});
  }

  std::string_view text_;
  const Receiver& receiver_;
  std::string_view sizes_;
  bool is_one_triangle_ = false;  // the other follows by symmetry
  bool is_skew_ = false;          // and the diagonal is not stored
  int rows_ = 0;
  int columns_ = 0;
  int entries_ = 0;
  Document document_;
};

void write_matrix_market(const Document& document, Output& output) {
  const std::vector<int> numbers = numbers_from_one(document, output, "Matrix Market", {.direction = true});
  output.text += fmt::format("%%MatrixMarket matrix coordinate pattern {0}\n{1}{2} {2} {3}\n",
                             document.directed ? "general" : "symmetric",
                             document.directed ? kDirectedComment : "", document.graph.n, document.graph.m());
  for (const auto [u, v] : document.graph.edges) {
    // A symmetric matrix stores its lower triangle.
    const bool is_turned = !document.directed && numbers[u] < numbers[v];
    output.text += fmt::format("{} {}\n", numbers[is_turned ? v : u], numbers[is_turned ? u : v]);
    output.spill();
  }
}

}  // namespace

Format matrix_market_format() {
  return {
      .name = "mtx",
      .summary = "Matrix Market's sparse and dense matrices",
      .extensions = {"mtx", "matrixmarket"},
      .matches = [](std::string_view text) { return !market_banner(text).empty(); },
      .read = [](std::string_view text, const Receiver& receiver) { MarketReader(text, receiver).read(); },
      .write = write_matrix_market,
      .first_number = 1};
}

}  // namespace certidraw
