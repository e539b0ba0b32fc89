// Adjacency matrices as text. An entry other than zero is one edge, from its row to its column; a matrix that
// has the same entries on both sides of its diagonal is an undirected graph.
#include "io/graphs/adjacency_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "io/builder.hpp"
#include "io/export.hpp"
#include "io/graphs/arcs.hpp"
#include "io/graphs/edge_heading.hpp"
#include "io/graphs/matrix_scan.hpp"
#include "io/graphs/table.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

Likeness resembles_matrix(std::string_view text) {
  try {
    const std::vector<Matrix> all = scan_matrices(text);
    Likeness least = all.empty() ? Likeness::none : Likeness::sure;
    for (const Matrix& matrix : all) least = std::min(least, matrix.evidence);
    return least;
  } catch (const ParseError&) {
    return Likeness::none;
  }
}

void read_matrices(std::string_view text, const Receiver& receiver) {
  for (Matrix& matrix : scan_matrices(text)) {
    if (matrix.is_weighted)
      receiver.warn(matrix.at, "each entry other than zero is read as one edge, whatever its size");
    Builder builder(receiver, Builder::Ids::typed);
    for (Vertex v = 0; v < matrix.size; ++v)
      builder.declare(std::string_view(matrix.names.empty() ? std::to_string(v) : matrix.names[v]),
                      matrix.at);
    std::vector<Edge>& edges = matrix.entries;
    const bool has_arcs = std::any_of(edges.begin(), edges.end(), [](Edge edge) { return edge.u != edge.v; });
    builder.set_directed(matrix.corner == kDirectedCorner ||
                         (has_arcs && merge_if_paired(edges) != Pairing::all));
    builder.document().graph.edges = std::move(edges);
    std::move(builder).finish();
  }
}

void write_matrix(const Document& document, Output& output) {
  constexpr int kLargest = 20000;
  const int n = document.graph.n;
  if (n == 0 || n > kLargest) {
    throw InputError(fmt::format(
        "a matrix grows with n², and is written for 1 to {} vertices; use mtx or edges", kLargest));
  }
  const Export exported(document, output, "a matrix", {.names = true, .direction = true});
  std::vector<Edge> entries = document.graph.edges;
  for (const auto [u, v] : document.graph.edges) {
    if (!document.directed && u != v) entries.push_back({v, u});
  }
  std::sort(entries.begin(), entries.end());
  if (std::adjacent_find(entries.begin(), entries.end()) != entries.end())
    output.warn("a matrix leaves out repeated edges");

  const auto cell = [&](Vertex v) { return cell_for(guard_formula(document.name(v).text)); };
  if (document.directed) output.text += kDirectedCorner;
  for (Vertex v = 0; v < n; ++v) output.text += ',' + cell(v);
  auto next = entries.begin();
  for (Vertex u = 0; u < n; ++u) {
    std::string row;
    for (Vertex v = 0; v < n; ++v) row += ",0";
    for (; next != entries.end() && next->u == u; ++next) row[2 * next->v + 1] = '1';
    output.text += '\n' + cell(u) + row;
    output.spill();
  }
  output.text += '\n';
}

/// Whether the rows are zeros and ones, after a name perhaps, and too many of them for an edge with its data.
bool are_rows_of_bits(Table table, std::size_t first_column) {
  constexpr std::size_t kFewestBits = 3;
  constexpr int kSampledRows = 1000;
  const auto is_bit = [](std::string_view cell) { return is_one_of(cell, {"0", "1", "0.0", "1.0"}); };
  int count = 0;
  for (Table::Row row; count < kSampledRows && table.take(row); ++count) {
    if (row.size() < 1 + kFewestBits ||
        !std::all_of(row.cells.begin() + first_column, row.cells.end(), is_bit))
      return false;
  }
  return count > 1;
}

/// Whether the first row has only names, and at least two come again as the names of rows of numbers. That is
/// a matrix with a flaw, such as a row of totals.
bool are_columns_named_again(const Table::Row& first, Table below) {
  if (first.size() < 3 || std::any_of(first.cells.begin(), first.cells.end(), looks_numeric)) return false;
  std::set<std::string_view> waiting(first.cells.begin(), first.cells.end());
  std::size_t named_again = 0;
  Table::Row row;
  for (std::size_t count = 0; count < 2 * first.size() && below.take(row); ++count) {
    const auto is_waiting = [&](std::string_view cell) { return waiting.contains(cell); };
    const auto name = std::find_if(row.cells.begin(), row.cells.end(), is_waiting);
    const auto numbers = std::count_if(row.cells.begin(), row.cells.end(), looks_numeric);
    if (name != row.cells.end() && numbers >= 2) named_again += waiting.erase(*name);
  }
  return named_again >= 2;
}

}  // namespace

void refuse_matrix(std::string_view text) {
  Table table(text, '\t');
  const Table whole = table;
  Table::Row first;
  try {
    if (!table.take(first) || headed_columns(first)) return;
    const bool is_square = resembles_matrix(text) != Likeness::none;
    const bool has_blank_corner = first[0].empty() && first.size() > 2 && table.separator() != '\t';
    const bool has_bits = are_rows_of_bits(whole, 0) || are_rows_of_bits(table, 1);
    if (!is_square && !has_blank_corner && !has_bits && !are_columns_named_again(first, table)) return;
  } catch (const ParseError&) {
    return;  // the edge list's own separator may make sense of it
  }
  std::string advice = "say --format matrix";
  try {
    (void)scan_matrices(text);
  } catch (const ParseError& error) {
    advice = fmt::format("but it is no adjacency matrix ({})", error.what());
  }
  throw bad_line(first.text,
                 fmt::format("this looks like a matrix; {}. If it is an edge list, name its columns "
                             "'source' and 'target', or say --header yes or no",
                             advice));
}

Format matrix_format() {
  return {.name = "matrix",
          .summary = "an adjacency matrix, with or without names",
          .extensions = {"matrix", "adjmat"},
          .read = read_matrices,
          .write = write_matrix,
          .resembles = resembles_matrix};
}

}  // namespace certidraw
