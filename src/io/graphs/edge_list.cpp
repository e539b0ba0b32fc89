// Edge lists: two names a row, or one for a vertex alone. `edges`, `csv` and `tsv` differ only in the
// separator that they expect and write.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "io/builder.hpp"
#include "io/export.hpp"
#include "io/graphs/adjacency_matrix.hpp"
#include "io/graphs/arcs.hpp"
#include "io/graphs/edge_evidence.hpp"
#include "io/graphs/edge_heading.hpp"
#include "io/graphs/number_pairs.hpp"
#include "io/limits.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

/// Whether the opening comments say so, as those of SNAP and KONECT do.
bool is_announced_as_directed(std::string_view text) {
  while (text.starts_with('#') || text.starts_with('%')) {
    std::string_view comment = take_line(text).substr(1);
    if (is_one_of(take_word(comment), {"directed", "asym"})) return true;
  }
  return false;
}

/// Counts the rows of a list that is long enough to pass the limit, before any is stored.
void require_few_edges(Table table) {
  constexpr std::size_t kShortestRow = 4;  // "a b\n"
  if (table.rest().size() < kShortestRow * kMaxEdges) return;
  if (std::count(table.rest().begin(), table.rest().end(), '\n') < kMaxEdges) return;
  int edges = 0;
  for (Table::Row row; table.take(row);) {
    if (row.size() > 1 && ++edges > kMaxEdges)
      throw ParseError(row.at(), fmt::format("more edges than the limit of {}", kMaxEdges));
  }
}

class EdgeListReader {
 public:
  EdgeListReader(std::string_view text, char usual, const Receiver& receiver)
      : text_(text),
        table_(text, usual),
        is_spaced_(table_.separator() == ' '),
        usual_(usual),
        receiver_(receiver),
        builder_(receiver, Builder::Ids::typed) {}

  void read() && {
    const bool is_told = receiver_.options.header.has_value() || text_.starts_with(kNoHeader);
    if (!is_told) refuse_matrix(text_);
    heading_ = take_heading(table_, usual_, receiver_);
    if (!heading_.header && !text_.starts_with(kNoHeader)) require_edge_rows(table_, receiver_);
    require_few_edges(table_);
    if (!read_quickly()) read_rows();
  }

 private:
  bool read_quickly() {
    const bool has_plain_columns = heading_.columns.source == 0 && heading_.columns.target == 1;
    if (!has_plain_columns || heading_.vertex_count > 0 || (heading_.header && is_spaced_)) return false;
    Table ahead = table_;
    Table::Row first;
    if (!ahead.take(first)) return false;
    const bool has_weights = first.size() > 2;
    std::optional<Document> document =
        read_number_pairs(first.text, table_.separator(), has_weights ? Weights::skipped : Weights::none);
    if (!document) return false;
    if (has_weights && (!heading_.header || first.size() > heading_.header->size())) check_surplus(first, 2);
    warn_of_comment(ahead);
    document->directed = is_announced_as_directed(text_);
    receiver_.take({*std::move(document)});
    return true;
  }

  void read_rows() {
    for (int i = 0; i < heading_.vertex_count; ++i)
      builder_.declare(std::string_view(std::to_string(heading_.first_number + i)), text_.data());
    for (std::size_t column = 0; heading_.header && column < heading_.header->size(); ++column) {
      if (same_letters((*heading_.header)[column], "type")) type_column_ = column;
    }
    read_in_batches();
    warn_of_comment(table_);
    if (builder_.document().graph.n == 0 && !heading_.header && !text_.starts_with(kNoHeader)) return;
    builder_.set_directed(is_announced_as_directed(text_) || directions_.is_directed(receiver_));
    std::move(builder_).finish();
  }

  void read_in_batches() {
    constexpr std::size_t kBatch = 64;
    std::vector<Table::Row> rows(kBatch);
    std::vector<std::string_view> names;
    for (std::size_t count = kBatch; count == kBatch; names.clear()) {
      for (count = 0; count < kBatch && table_.take(rows[count]); ++count) {
        names.push_back(rows[count][heading_.columns.source]);
        names.push_back(rows[count][heading_.columns.target]);
      }
      builder_.prefetch(names);
      for (std::size_t i = 0; i < count; ++i) read_row(rows[i]);
    }
  }

  void warn_of_comment(const Table& table) const {
    if (const char* at = table.doubtful_comment())
      receiver_.warn(at, "this line is skipped as a comment; a name that begins with # or % needs quotes");
  }

  [[nodiscard]] bool repeats_header(const Table::Row& row) const {
    return heading_.header && !receiver_.options.header && row.cells == heading_.header->cells &&
           row.has_quotes == heading_.header->has_quotes;
  }

  void read_row(const Table::Row& row) {
    if (repeats_header(row)) return receiver_.warn(row.at(), "the header comes again, and is skipped");
    const bool is_markdown_rule = table_.separator() == '|' && heading_.header && contains(row[1], "---");
    if (is_markdown_rule) return;
    const bool has_arrow = is_spaced_ && row.size() >= 3 && is_one_of(row[1], {"--", "->", "-", "→"});
    const std::string_view source = row[heading_.columns.source];
    const std::string_view target = row[has_arrow ? 2 : heading_.columns.target];
    if (source.empty() && target.empty())
      throw bad_line(row.text, "this row has no name in the columns of the edge's ends");
    const std::size_t used =
        std::max<std::size_t>(has_arrow ? 3 : 2, heading_.header ? heading_.header->size() : 0);
    if (row.size() > used) check_surplus(row, has_arrow ? 3 : 2);
    if (is_spaced_ && !row.has_quotes &&
        (source.ends_with(':') || source.ends_with(',') || row.cells.back().ends_with(';')))
      builder_.warn_once("marks", row.at(), "the punctuation on this line is read as part of the names");
    if (source.empty() || target.empty()) return read_lone_name(source.empty() ? target : source, row);

    const Vertex u = vertex(source, row);
    builder_.add_edge(u, vertex(target, row));
    // Gephi's tables have a column for this.
    const bool is_arc =
        has_arrow ? row[1] == "->" || row[1] == "→" : same_letters(row[type_column_], "directed");
    directions_.add(is_arc);
  }

  void read_lone_name(std::string_view name, const Table::Row& row) {
    if (!row.has_quotes && (contains(name, "->") || contains(name.substr(1), "--"))) {
      throw bad_line(
          row.text,
          "an edge list has spaces round an arrow, as in 'a -> b'; a name with one in it needs quotes");
    }
    if (!row.has_quotes && !row.has_separator && !is_spaced_ && contains_any(name, " \t,;")) {
      receiver_.warn(row.at(), fmt::format("this line has no {}, and is read as the one vertex {}",
                                           quote(std::string(1, table_.separator())), quote(name)));
    }
    if (heading_.header) {
      builder_.warn_once("lone name", row.at(),
                         fmt::format("this row has one name, and is read as the vertex {}", quote(name)));
    }
    vertex(name, row);
  }

  Vertex vertex(std::string_view name, const Table::Row& row) {
    if (heading_.header && !is_spaced_) name = unguard_formula(name);
    const int known = builder_.document().graph.n;
    const Vertex v = builder_.find_or_declare(name, row.at());
    if (v == known) warn_of_letter_case(name, v, row);
    return v;
  }

  /// Names are typed by hand here, and nothing declares them, so a slip would make a vertex in silence.
  void warn_of_letter_case(std::string_view name, Vertex v, const Table::Row& row) {
    const bool has_capital =
        std::any_of(name.begin(), name.end(), [](char c) { return c >= 'A' && c <= 'Z'; });
    if ((!has_capital && capitalised_.empty()) || looks_numeric(name)) return;
    const std::string lower = lower_case(name);
    Vertex earlier = has_capital ? builder_.find(std::string_view(lower)) : kNone;
    if (const auto found = capitalised_.find(lower); found != capitalised_.end()) earlier = found->second;
    if (has_capital) capitalised_.emplace(lower, v);
    if (earlier == kNone) return;
    receiver_.warn(row.at(), fmt::format("{} and {} differ only in letter case, and are read as two vertices",
                                         quote(builder_.document().name(earlier).text), quote(name)));
  }

  void check_surplus(const Table::Row& row, std::size_t used) {
    if (is_spaced_ && !std::all_of(row.cells.begin() + used, row.cells.end(), looks_numeric)) {
      if (contains(row[1], "->") || contains(row[1], "--") || contains(row[1], "=>") ||
          contains(row[1], "<-")) {
        throw bad_line(
            row.text,
            "this looks like Mermaid or DOT without its first line; an edge list has one 'a -> b' or "
            "'a -- b' a line");
      }
      throw bad_line(row.text,
                     "more than two names on a line; a name with a space needs quotes, a title needs a #, "
                     "further columns of text need a header, and adjacency lists need --format adjlist");
    }
    if (!std::exchange(warned_of_columns_, true)) {
      receiver_.warn(
          row.at(),
          "columns after the two names, such as weights, are ignored; if they are more neighbours, "
          "say --format adjlist");
    }
  }

  std::string_view text_;
  Table table_;
  bool is_spaced_;
  char usual_;
  const Receiver& receiver_;
  Builder builder_;
  EdgeHeading heading_;
  std::size_t type_column_ = std::string::npos;
  DirectionCount directions_;
  std::unordered_map<std::string, Vertex> capitalised_;  // by their names in lower case
  bool warned_of_columns_ = false;
};

template <char kSeparator>
void read_edge_list(std::string_view text, const Receiver& receiver) {
  EdgeListReader(text, kSeparator, receiver).read();
}

template <char kSeparator>
void write_edge_list(const Document& document, Output& output) {
  constexpr bool kIsSheet = kSeparator != ' ';
  const Export exported(document, output, "an edge list", {.names = true});
  const auto cell = [&](Vertex v) {
    const std::string name = document.name(v).text;
    return cell_for(kIsSheet ? guard_formula(name) : name);
  };
  if (kIsSheet) output.text += fmt::format("source{}target\n", kSeparator);
  if (!kIsSheet && (document.graph.n == 0 || !document.names.empty())) output.text += kNoHeader;
  std::vector<bool> listed(document.graph.n);
  for (const auto [u, v] : document.graph.edges) {
    std::string source = cell(u);
    const std::string target = cell(v);
    if (kIsSheet && source == "source" && target == "target") source = "\"source\"";  // not the header again
    output.text += fmt::format("{}{}{}\n", source, kSeparator, target);
    listed[u] = listed[v] = true;
    output.spill();
  }
  for (Vertex v = 0; v < document.graph.n; ++v) {
    if (!listed[v]) output.text += kIsSheet ? cell(v) + kSeparator + '\n' : cell(v) + '\n';
    output.spill();
  }
}

}  // namespace

Format edges_format() {
  return {.name = "edges",
          .summary = "two names a line",
          .extensions = {"edges", "edgelist", "el", "ncol", "txt"},
          .read = read_edge_list<' '>,
          .write = write_edge_list<' '>};
}

Format csv_format() {
  return {.name = "csv",
          .summary = "an edge a row",
          .extensions = {"csv"},
          .read = read_edge_list<','>,
          .write = write_edge_list<','>};
}

Format tsv_format() {
  return {.name = "tsv",
          .summary = "an edge a row",
          .extensions = {"tsv", "tab"},
          .read = read_edge_list<'\t'>,
          .write = write_edge_list<'\t'>};
}

}  // namespace certidraw
