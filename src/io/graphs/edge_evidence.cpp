// Keeps other text from being read as an edge list, which would give a wrong graph without a word.
//
// The first rows are tried against the looks of what is not one: prose, programs and settings; adjacency
// lists; names with an arrow in them; points; a lone word a row. A file is *promised* to be an edge list by
// --format or by its ending, and is then spared some of these tests.
#include "io/graphs/edge_evidence.hpp"

#include <algorithm>
#include <set>

#include "io/builder.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

using SampleRows = std::vector<Table::Row>;

SampleRows first_rows(Table table) {
  constexpr std::size_t kSampledRows = 1000;
  SampleRows rows;
  for (Table::Row row; rows.size() < kSampledRows && table.take(row); row = {})
    rows.push_back(std::move(row));
  return rows;
}

/// Rows of several lengths, whose further cells are integers or vertices.
void refuse_lists_of_neighbours(const SampleRows& rows) {
  const Table::Row& widest = *std::max_element(
      rows.begin(), rows.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
  const auto is_shorter = [&](const Table::Row& row) { return row.size() > 1 && row.size() < widest.size(); };
  if (std::none_of(rows.begin(), rows.end(), is_shorter)) return;
  std::set<std::string_view> heads;
  for (const Table::Row& row : rows) heads.insert(row[0]);
  const auto names_a_head = [&](const Table::Row& row) {
    return row.size() > 2 && std::any_of(row.cells.begin() + 2, row.cells.end(), [&](std::string_view cell) {
             return !cell.empty() && !looks_numeric(cell) && heads.contains(cell);
           });
  };
  const bool of_integers =
      widest.size() > 3 && std::all_of(widest.cells.begin(), widest.cells.end(), is_plain_integer);
  if (of_integers || (heads.size() == rows.size() && std::any_of(rows.begin(), rows.end(), names_a_head))) {
    throw bad_line(widest.text,
                   "lines of several lengths look like adjacency lists: say --format adjlist. An edge list "
                   "takes further columns under a header 'source target ...'");
  }
}

/// A row of a program, of settings or of prose.
bool is_foreign_row(const Table::Row& row) {
  if (row.has_quotes) return false;
  const std::string_view last = row.cells.back();
  const bool ends_sentence = contains_any(last.substr(last.size() - 1), ".!?") && contains(last, " ") &&
                             (last[0] < 'A' || last[0] > 'Z');  // unlike "Acme Inc."
  if (ends_sentence) return true;
  if (!row.has_separator) return contains_any(row[0], " \t={}[]<>:;");
  return row[0].ends_with(':') || is_one_of(row[0], {"-", "*", "{", "}"}) ||
         is_one_of(row[1], {"=", "{", ":"}) || row.cells.back().ends_with(';') ||
         row.cells.back().ends_with('{');
}

/// For a file whose name does not promise an edge list.
void refuse_other_text(const SampleRows& rows) {
  if (rows[0].text.starts_with("[[") || rows[0].text.starts_with("{{"))
    throw bad_line(rows[0].text, "these lists in brackets are no square matrix; write one edge a line");
  if (2 * std::count_if(rows.begin(), rows.end(), is_foreign_row) >= std::ssize(rows)) {
    const Table::Row& row = *std::find_if(rows.begin(), rows.end(), is_foreign_row);
    throw bad_line(row.text, row[0].ends_with(':')
                                 ? "this is no edge list; if it has adjacency lists, say --format adjlist"
                                 : "this is no edge list, nor any other format that 'certidraw list' names; "
                                   "--format edges reads it as one all the same");
  }
}

/// "a -> b, c" would be cut at its comma.
void refuse_arrows_in_names(const SampleRows& rows) {
  for (const Table::Row& row : rows) {
    if (row.has_quotes || (!contains(row[0], " -> ") && !contains(row[0], " -- "))) continue;
    throw bad_line(row.text, "an edge list has one 'a -> b' a line; a name with an arrow in it needs quotes");
  }
}

/// "(1, 2)" would give the names "(1," and "2)".
void refuse_cut_brackets(const SampleRows& rows) {
  const auto is_cut = [](std::string_view name) {
    const auto count = [&](std::string_view marks) {
      return std::count_if(name.begin(), name.end(), [&](char c) { return marks.find(c) != marks.npos; });
    };
    return count("([{") > count(")]}");
  };
  const auto has_cut_name = [&](const Table::Row& row) { return !row.has_quotes && is_cut(row[0]); };
  if (2 * std::count_if(rows.begin(), rows.end(), has_cut_name) <= std::ssize(rows)) return;
  throw bad_line(std::find_if(rows.begin(), rows.end(), has_cut_name)->text,
                 "a bracket opens in one name and closes in another; write an edge as two names without "
                 "brackets round them, and put a name with a space or comma in quotes");
}

/// Rows of numbers, mostly with fractions, that hardly ever come twice as the vertices of a graph would.
/// They are not refused, since the ids of papers or diagnoses look the same.
void warn_of_points(const SampleRows& rows, const Receiver& receiver) {
  constexpr std::size_t kFewestRows = 3;
  std::set<std::string_view> names;
  std::size_t fractions = 0;
  for (const Table::Row& row : rows) {
    if (row.size() < 2 || row.has_quotes) return;
    for (const std::string_view name : {row[0], row[1]}) {
      const std::optional<Number> value = Number::parse(name);
      if (!value) return;
      fractions += value->is_integer() ? 0 : 1;
      names.insert(name);
    }
  }
  if (rows.size() < kFewestRows || fractions <= rows.size() || 2 * names.size() <= 3 * rows.size()) return;
  receiver.warn(rows[0].at(), "these rows look like points, but are read as edges between names");
}

/// Rows of one word each: "a-b", or a list of anything.
void refuse_single_words(const SampleRows& rows, bool is_promised) {
  const auto is_lone = [](const Table::Row& row) { return row.size() == 1 && !row.has_quotes; };
  if (!std::all_of(rows.begin(), rows.end(), is_lone)) return;
  const auto is_joined = [](const Table::Row& row) { return contains_any(row[0].substr(1), "->:"); };
  if (std::all_of(rows.begin(), rows.end(), is_joined))
    throw bad_line(rows[0].text, "no line has two names; put a space or a comma between the ends of an edge");
  const auto is_number = [](const Table::Row& row) { return is_plain_integer(row[0]); };
  if (!is_promised && !std::all_of(rows.begin(), rows.end(), is_number))
    throw bad_line(rows[0].text,
                   "no line has two names; if these are vertices without edges, say --format edges");
}

}  // namespace

void require_edge_rows(const Table& table, const Receiver& receiver) {
  const SampleRows rows = first_rows(table);
  if (rows.empty()) return;
  if (rows[0].text.starts_with("Graph 1, order "))
    throw bad_line(rows[0].text,
                   "of the forms of nauty's listg, only the default, -a and -A are read; or give graph6");
  const bool is_promised =
      !receiver.options.format.empty() ||
      is_one_of(receiver.extension, {"edges", "edgelist", "el", "ncol", "csv", "tsv", "tab"});
  if (!is_promised) refuse_other_text(rows);
  refuse_arrows_in_names(rows);
  if (receiver.options.format.empty()) refuse_cut_brackets(rows);
  refuse_lists_of_neighbours(rows);
  if (!receiver.options.format.empty()) return;
  warn_of_points(rows, receiver);
  refuse_single_words(rows, is_promised);
}

}  // namespace certidraw
