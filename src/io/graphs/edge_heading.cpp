// Tells the first rows of an edge list from its edges.
//
// A header is known by its words ("source", "target"), or by words above columns of numbers. But those words
// could be names: a row "recurs" if one of its two names is an end of another edge, and then it is an edge.
// A line of counts ("n m") is known by the rows below it, which must be m edges on at most n vertices.
#include "io/graphs/edge_heading.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "io/graphs/numbered.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

constexpr std::size_t kRowsWithTitle = 10;  // a header is among these
constexpr const char* kSkippedAsHeader =
    "this line is skipped as a header; if it is an edge, say --header no";
constexpr const char* kReadAsEdge = "this line is read as an edge; if it is a header, say --header yes";

/// In lower case and without spaces or marks, so that "Source ID" is "sourceid".
std::vector<std::string> heading_words(const Table::Row& row) {
  std::vector<std::string> words;
  for (const std::string_view cell : row.cells) {
    std::string& word = words.emplace_back(lower_case(cell));
    std::erase_if(word, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.' || c == ':'; });
  }
  return words;
}

bool heads_node_table(const Table::Row& row) {
  const std::vector<std::string> words = heading_words(row);
  const auto has = [&](const char* word) { return std::count(words.begin(), words.end(), word) > 0; };
  const bool has_place = (has("x") && has("y")) || (has("lat") && has("lon")) || has("latitude");
  return (has("id") && has("label")) || ((has("id") || has("node") || has("name")) && has_place);
}

template <typename Test>
bool all_rows(Table table, Test test) {
  for (Table::Row row; table.take(row);) {
    if (!test(row)) return false;
  }
  return true;
}

class HeadingFinder {
 public:
  HeadingFinder(Table& table, char usual, const Receiver& receiver)
      : table_(table),
        receiver_(receiver),
        is_sheet_(usual != ' '),
        is_told_(receiver.options.header.has_value()) {
    Table ahead = table;
    for (Table::Row row; rows_.size() < kRowsWithTitle && ahead.take(row); row = {}) {
      rows_.push_back(std::move(row));
      below_.push_back(ahead);
    }
  }

  EdgeHeading find() && {
    if (!rows_.empty() && !find_by_words() && !find_counts()) find_by_columns();
    return std::move(heading_);
  }

 private:
  [[nodiscard]] bool recurs(std::size_t row, EndColumns columns) const {
    const std::string_view a = rows_[row][columns.source];
    const std::string_view b = rows_[row][columns.target];
    const std::string_view rest = below_[row].rest();
    if (rows_[row].unescaped.empty() && !contains(rest, a) && !contains(rest, b)) return false;
    return !all_rows(below_[row], [&](const Table::Row& other) {
      if (other.size() <= std::max(columns.source, columns.target)) return true;
      const std::string_view c = other[columns.source];
      const std::string_view d = other[columns.target];
      return (a == c && b == d) || (a != c && a != d && b != c && b != d);
    });
  }

  /// Whether the rows above this one are edges rather than a title, which is not two bare names.
  [[nodiscard]] bool follows_edges(std::size_t row, EndColumns columns) const {
    const auto is_as_wide = [&](const Table::Row& above) { return above.size() == rows_[row].size(); };
    return row > 0 && std::all_of(rows_.begin(), rows_.begin() + row, is_as_wide) &&
           (row > 1 || recurs(0, columns));
  }

  /// True if that settles the heading.
  bool find_by_words() {
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      const auto columns = headed_columns(rows_[row]);
      if (!columns) continue;
      if (follows_edges(row, *columns)) return false;
      if (!is_told_ && recurs(row, *columns)) {
        const bool is_as_we_write =
            is_sheet_ && row == 0 && std::ranges::equal(rows_[0].cells, std::array{"source", "target"});
        receiver_.warn(rows_[row].at(), is_as_we_write ? kSkippedAsHeader
                                                       : "this line is read as an edge, since its names come "
                                                         "again; if it is a header, say --header yes");
        if (!is_as_we_write) return true;
      }
      if (row > 0) receiver_.warn(rows_[0].at(), "what stands above the header is skipped as a title");
      heading_.columns = *columns;
      take_header(row);
      return true;
    }
    return false;
  }

  /// If the rows are `m` edges on the numbers from 0 or from 1 of `n` vertices, the first number.
  [[nodiscard]] static std::optional<int> first_number(const Table& edges, std::int64_t n, std::int64_t m) {
    std::int64_t least = 1;
    std::int64_t greatest = 0;
    const bool fit = all_rows(edges, [&](const Table::Row& row) {
      const auto u = as_count(row[0]);
      const auto v = as_count(row[1]);
      if (!u || !v) return false;
      least = std::min({least, *u, *v});
      greatest = std::max({greatest, *u, *v});
      return --m >= 0 && greatest - least < n;
    });
    return fit && m == 0 ? std::optional(static_cast<int>(least)) : std::nullopt;
  }

  /// Counts come as "n m", as "n n m" from a matrix, or as n and m on a line each. True if that settles the
  /// heading.
  bool find_counts() {
    if (rows_.size() < 2) return false;
    const std::size_t width = rows_[0].size();
    const std::size_t last = width == 1 ? 1 : 0;  // row of the counts
    const auto n = as_count(rows_[0][0]);
    const auto m = as_count(rows_[last].cells.back());
    const bool is_shaped =
        width == 1 ? rows_[1].size() == 1 : width == 2 || (width == 3 && rows_[0][1] == rows_[0][0]);
    if (!n || !m || *m == 0 || !is_shaped) return false;
    const auto first = first_number(below_[last], *n, *m);
    if (!first) return false;
    const bool could_be_edge = width > 1 && rows_[1].size() == width;
    if (could_be_edge && !is_told_) {
      receiver_.warn(rows_[0].at(),
                     "this line is read as an edge; if it counts the vertices and edges, say --header yes");
      return true;
    }
    if (!is_told_)
      receiver_.warn(rows_[0].at(),
                     "this line is read as the number of vertices; if it is not, say --header no");
    heading_.vertex_count = promised_vertices(*n, rows_[0].text, receiver_.options);
    heading_.first_number = *first;
    table_ = below_[last];
    return true;
  }

  [[nodiscard]] bool heads_numbers(std::size_t column) const {
    return column < rows_[0].size() && !looks_numeric(rows_[0][column]) && column < rows_[1].size() &&
           all_rows(below_[0], [&](const Table::Row& row) {
             return row.size() <= column || looks_numeric(row[column]);
           });
  }

  void find_by_columns() {
    if (is_told_) return take_header(0);
    if (rows_.size() < 2) return;
    const Table::Row& first = rows_[0];
    if (first.size() == 1) {
      if (as_count(first[0]) && rows_[1].size() > 1 && as_count(rows_[1][0]))
        receiver_.warn(first.at(), "this line is read as a vertex; if it is a count, say --header yes");
      return;
    }
    if (heads_node_table(first) && !recurs(0, {})) {
      throw bad_line(first.text,
                     "this looks like a table of nodes; give the table of edges, or say --header yes if its "
                     "first two columns are an edge's ends");
    }
    if (((heads_numbers(0) && heads_numbers(1)) || heads_numbers(2)) && !recurs(0, {})) {
      receiver_.warn(first.at(), kSkippedAsHeader);
      return take_header(0);
    }
    if (is_sheet_ && !looks_numeric(first[0]) && !recurs(0, {})) receiver_.warn(first.at(), kReadAsEdge);
  }

  void take_header(std::size_t row) {
    heading_.header = std::move(rows_[row]);
    table_ = below_[row];
  }

  Table& table_;
  const Receiver& receiver_;
  bool is_sheet_;
  bool is_told_;                  // by --header yes
  std::vector<Table::Row> rows_;  // the first few
  std::vector<Table> below_;      // each of them
  EdgeHeading heading_{};
};

}  // namespace

std::optional<EndColumns> headed_columns(const Table::Row& row) {
  static constexpr std::pair<std::string_view, std::string_view> kHeadings[] = {{"source", "target"},
                                                                                {"from", "to"},
                                                                                {"src", "dst"},
                                                                                {"src", "dest"},
                                                                                {"source", "destination"},
                                                                                {"origin", "destination"},
                                                                                {"parent", "child"},
                                                                                {"tail", "head"},
                                                                                {"start", "end"},
                                                                                {"node1", "node2"},
                                                                                {"nodea", "nodeb"},
                                                                                {"vertex1", "vertex2"},
                                                                                {"id1", "id2"}};
  const std::vector<std::string> words = heading_words(row);
  for (const auto& [source, target] : kHeadings) {
    for (const char* suffix : {"", "id", "node", "nodeid", "name", "vertex"}) {
      const auto column = [&](std::string_view word) -> std::size_t {
        return std::find(words.begin(), words.end(), std::string(word) + suffix) - words.begin();
      };
      const EndColumns columns{column(source), column(target)};
      if (columns.source < words.size() && columns.target < words.size()) return columns;
    }
  }
  return std::nullopt;
}

EdgeHeading take_heading(Table& table, char usual, const Receiver& receiver) {
  if (!receiver.options.header.value_or(!table.rest().starts_with(kNoHeader))) return {};
  HeadingFinder finder(table, usual, receiver);
  return std::move(finder).find();
}

}  // namespace certidraw
