#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "io/builder.hpp"
#include "io/export.hpp"
#include "io/formats.hpp"
#include "io/graphs/table.hpp"

namespace certidraw {
namespace {

using Cells = std::span<const std::string_view>;

/// A first line that tells us that no row is a header, and that other programs skip.
constexpr std::string_view kNoHeader = "# source target\n";

struct Columns {
  std::size_t source = 0;
  std::size_t target = 1;
};

/// The columns whose headings name the two ends of an edge.
std::optional<Columns> headed_columns(Cells cells) {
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
  std::vector<std::string> words;
  for (const std::string_view cell : cells) {
    std::string& word = words.emplace_back(lower_case(cell));
    std::erase_if(word, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
  }
  for (const auto& [source, target] : kHeadings) {
    for (const char* suffix : {"", "id", "node", "nodeid", "name", "vertex"}) {
      const auto column = [&](std::string_view word) -> std::size_t {
        return std::find(words.begin(), words.end(), std::string(word) + suffix) - words.begin();
      };
      if (column(source) < words.size() && column(target) < words.size())
        return Columns{column(source), column(target)};
    }
  }
  return std::nullopt;
}

class EdgeListReader {
 public:
  EdgeListReader(std::string_view text, char usual, const Receiver& receiver)
      : table_(text, usual),
        rows_(table_.rows()),
        receiver_(receiver),
        builder_(receiver),
        sheet_(usual != ' '),
        unheaded_(text.starts_with(kNoHeader)) {}

  void read() && {
    if (const char* at = table_.doubtful_comment()) {
      receiver_.warn(at, "this line is skipped as a comment; a name that begins with # or % needs quotes");
    }
    if (rows_.empty() && !unheaded_) return;
    if (!rows_.empty()) refuse_matrix();
    if (receiver_.options.header.value_or(!unheaded_) && !rows_.empty()) skip_header();
    if (!headed_ && !rows_.empty()) refuse_adjacency_lists();
    for (const Table::Row& row : rows_) read_row(row);
    std::move(builder_).finish();
  }

 private:
  [[nodiscard]] Cells cells(std::size_t row) const { return table_.cells(rows_[row]); }

  template <typename Test>
  [[nodiscard]] bool all_rows_from(std::size_t first, Test test) const {
    return std::all_of(rows_.begin() + first, rows_.end(),
                       [&](const Table::Row& row) { return test(table_.cells(row)); });
  }

  /// Whether one of the row's two names is an end of an edge in another row that differs from it.
  [[nodiscard]] bool recurs(std::size_t row, Columns columns) const {
    const auto ends = [&](Cells these) { return std::pair(these[columns.source], these[columns.target]); };
    const auto [a, b] = ends(cells(row));
    return !all_rows_from(row + 1, [&, a = a, b = b](Cells other) {
      if (other.size() <= std::max(columns.source, columns.target)) return true;
      const auto [c, d] = ends(other);
      return (a == c && b == d) || (a != c && a != d && b != c && b != d);
    });
  }

  void skip_header() {
    const bool told = receiver_.options.header.has_value();
    for (std::size_t row = 0; row < std::min<std::size_t>(rows_.size(), 10); ++row) {
      const auto columns = headed_columns(cells(row));
      if (!columns) continue;
      // Rows above a header are titles, and a title is not two bare names.
      const auto is_edge = [&](const Table::Row& above) { return above.size == rows_[row].size; };
      if (row > 0 && std::all_of(rows_.begin(), rows_.begin() + row, is_edge) &&
          (row > 1 || recurs(0, *columns)))
        break;
      const bool ours = sheet_ && row == 0 && std::ranges::equal(cells(0), std::array{"source", "target"});
      if (!told && ours && recurs(row, *columns)) {
        receiver_.warn(rows_[0].at, "this line is skipped as a header; if it is an edge, say --header no");
      } else if (!told && recurs(row, *columns)) {
        return receiver_.warn(
            rows_[row].at,
            "this line is read as an edge, since its names come again; if it is a header, say --header yes");
      }
      if (row > 0) receiver_.warn(rows_[0].at, "what stands above the header is skipped as a title");
      columns_ = *columns;
      return take_header(row);
    }
    if (told) return take_header(0);
    if (rows_.size() < 2 || cells(0).size() < 2) return;
    const auto numbers_below = [&](std::size_t column) {
      return column < cells(0).size() && !looks_numeric(cells(0)[column]) && column < cells(1).size() &&
             all_rows_from(1, [&](Cells row) { return row.size() <= column || looks_numeric(row[column]); });
    };
    if (((numbers_below(0) && numbers_below(1)) || numbers_below(2)) && !recurs(0, {})) {
      receiver_.warn(rows_[0].at, "this line is skipped as a header; if it is an edge, say --header no");
      return take_header(0);
    }
    const bool counts =
        cells(0).size() == 2 && rows_.size() > 3 && cells(0)[1] == std::to_string(rows_.size() - 1);
    if (counts || (sheet_ && !looks_numeric(cells(0)[0]) && !recurs(0, {}))) {
      receiver_.warn(rows_[0].at, "this line is read as an edge; if it is a header, say --header yes");
    }
  }

  void take_header(std::size_t row) {
    header_ = cells(row);
    headed_ = true;
    rows_ = rows_.subspan(row + 1);
  }

  void refuse_matrix() const {
    const std::size_t n = rows_.size();
    const auto square = [&](std::size_t labels) {
      return n >= 3 + labels && cells(0).size() == n && (labels == 0 || cells(0)[0].empty()) &&
             all_rows_from(labels, [&](Cells row) {
               return row.size() == n &&
                      std::all_of(row.begin() + labels, row.end(), [&](std::string_view cell) {
                        return labels > 0 ? looks_numeric(cell)
                                          : cell == "0" || cell == "1" || cell == "0.0" || cell == "1.0";
                      });
             });
    };
    if ((square(0) || square(1)) && !headed_columns(cells(0))) {
      throw ParseError(rows_[0].at, "this looks like an adjacency matrix; certidraw reads one edge a line");
    }
  }

  void refuse_adjacency_lists() const {
    const auto widest = std::max_element(rows_.begin(), rows_.end(),
                                         [](const auto& a, const auto& b) { return a.size < b.size; });
    const bool ragged = std::any_of(rows_.begin(), rows_.end(),
                                    [&](const auto& row) { return row.size > 1 && row.size < widest->size; });
    const Cells longest = table_.cells(*widest);
    if (ragged && widest->size > 3 && std::all_of(longest.begin(), longest.end(), is_plain_integer)) {
      throw ParseError(widest->at,
                       "lines of several lengths look like adjacency lists; certidraw reads one edge a "
                       "line, and takes further columns under a header 'source target ...'");
    }
  }

  void read_row(const Table::Row& row) {
    const Cells all = table_.cells(row);
    if (headed_ && std::equal(all.begin(), all.end(), header_.begin(), header_.end()) &&
        !receiver_.options.header) {
      return receiver_.warn(row.at, "the header comes again, and is skipped");
    }
    const bool spaced = table_.separator() == ' ';
    const bool arrow = spaced && all.size() >= 3 && (all[1] == "--" || all[1] == "->" || all[1] == "-");
    const auto cell = [&](std::size_t column) {
      return column < all.size() ? all[column] : std::string_view();
    };
    const std::string_view source = cell(columns_.source);
    const std::string_view target = cell(arrow ? 2 : columns_.target);
    if (source.empty() && target.empty())
      throw ParseError(row.at, "this row has no name in the columns of the edge's ends");
    if (const std::size_t used = arrow ? 3 : 2; all.size() > std::max(used, header_.size()))
      check_surplus(row, all.subspan(used));
    if (row.plain && !spaced && source.find_first_of(" \t,;") != std::string_view::npos) {
      receiver_.warn(row.at, fmt::format("this line has no {}, and is read as the one vertex {}",
                                         quote(std::string(1, table_.separator())), quote(source)));
    }
    if (spaced && (source.ends_with(':') || all.back().ends_with(';') || source.ends_with(','))) {
      if (!std::exchange(warned_of_marks_, true))
        receiver_.warn(row.at, "the punctuation on this line is read as part of the names");
    }
    const std::string_view first = source.empty() ? target : source;
    const bool alone = source.empty() || target.empty();
    if (alone && headed_ && !std::exchange(warned_of_lone_name_, true))
      receiver_.warn(row.at,
                     fmt::format("this row has one name, and is read as the vertex {}", quote(first)));
    const Vertex u = vertex(first, row);
    if (!alone) builder_.add_edge(u, vertex(target, row));
  }

  /// Names are typed by hand here, and nothing declares them, so a slip would make a vertex in silence.
  Vertex vertex(std::string_view name, const Table::Row& row) {
    const Vertex v = builder_.find_or_declare(name, row.at);
    if (v < vertices_) return v;
    ++vertices_;
    if (looks_numeric(name)) return v;
    if (const auto [earlier, fresh] = spellings_.emplace(lower_case(name), name); !fresh) {
      receiver_.warn(row.at, fmt::format("{} and {} differ only in letter case, and are read as two vertices",
                                         quote(earlier->second), quote(name)));
    }
    return v;
  }

  void check_surplus(const Table::Row& row, Cells surplus) {
    if (table_.separator() == ' ' && !std::all_of(surplus.begin(), surplus.end(), looks_numeric)) {
      throw ParseError(row.at,
                       "more than two names on a line; a name with a space needs quotes, a title needs a #, "
                       "and further columns of text need a header");
    }
    if (!std::exchange(warned_of_columns_, true))
      receiver_.warn(row.at, "columns after the two names, such as weights, are ignored");
  }

  Table table_;
  std::span<const Table::Row> rows_;
  const Receiver& receiver_;
  Builder builder_;
  bool sheet_;
  bool unheaded_;
  Columns columns_;
  Cells header_;
  std::unordered_map<std::string, std::string_view> spellings_;
  Vertex vertices_ = 0;
  bool headed_ = false;
  bool warned_of_lone_name_ = false;
  bool warned_of_columns_ = false;
  bool warned_of_marks_ = false;
};

template <char kSeparator>
void read_edge_list(std::string_view text, const Receiver& receiver) {
  EdgeListReader(text, kSeparator, receiver).read();
}

std::string cell_for(const std::string& name) {
  if (name.empty() || name.find_first_of(std::string_view("\r\0", 2)) != std::string::npos) {
    throw InputError("an edge list cannot hold the name " + quote(name) + "; write JSON");
  }
  const auto plain = [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.'; };
  if (std::all_of(name.begin(), name.end(), plain)) return name;
  std::string cell = "\"";
  for (const char c : name) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

template <char kSeparator>
void write_edge_list(const Document& document, Output& output) {
  const Export exported(document, output, "an edge list", {.names = true});
  const auto cell = [&](Vertex v) { return cell_for(document.name(v).text); };
  if (kSeparator != ' ') output.text += fmt::format("source{}target\n", kSeparator);
  if (kSeparator == ' ' && (document.graph.n == 0 || !document.names.empty())) output.text += kNoHeader;
  std::vector<bool> listed(document.graph.n);
  for (auto [u, v] : document.graph.edges) {
    if (kSeparator != ' ' && cell(u) == "source" && cell(v) == "target")
      std::swap(u, v);  // not the header again
    output.text += fmt::format("{}{}{}\n", cell(u), kSeparator, cell(v));
    listed[u] = listed[v] = true;
    output.spill();
  }
  for (Vertex v = 0; v < document.graph.n; ++v) {
    if (!listed[v]) output.text += kSeparator == ' ' ? cell(v) + '\n' : cell(v) + kSeparator + '\n';
  }
}

}  // namespace

Format edges_format() {
  return {"edges", "two names a line",  {"edges", "edgelist", "el", "txt"},
          nullptr, read_edge_list<' '>, write_edge_list<' '>};
}

Format csv_format() {
  return {"csv", "an edge a row", {"csv"}, nullptr, read_edge_list<','>, write_edge_list<','>};
}

Format tsv_format() {
  return {"tsv", "an edge a row", {"tsv", "tab"}, nullptr, read_edge_list<'\t'>, write_edge_list<'\t'>};
}

}  // namespace certidraw
