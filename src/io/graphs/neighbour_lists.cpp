#include "io/graphs/neighbour_lists.hpp"

#include <algorithm>
#include <iterator>

#include "io/graphs/table.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

bool is_listg_title(std::string_view line) {
  return line.starts_with("Graph ") && contains(line, ", order ");
}

/// Where the colon after a line's head stands: before a space or a list, or else the line's only one. Names
/// such as "urn:a" have colons too.
std::size_t head_colon(std::string_view line) {
  const std::size_t clear = std::min({line.find(": "), line.find(":\t"), line.find(":[")});
  // One in networkx's {attributes} is none.
  if (clear != std::string_view::npos) return clear < line.find('{') ? clear : std::string_view::npos;
  if (line.ends_with(':')) return line.size() - 1;
  const std::size_t first = line.find(':');
  return first == line.rfind(':') && first < line.find_first_of(" \t,;/") ? first : std::string_view::npos;
}

/// networkx's multiline form: a head and its degree, and then a line with {attributes} for each neighbour.
bool is_multiline(std::string_view text) {
  for (std::string_view line; !(line = take_data_line(text, "#")).empty();) {
    take_word(line);
    const auto degree = as_count(trim(line));
    if (degree == 0) continue;
    line = take_data_line(text, "#");
    take_word(line);
    return degree && trim(line).starts_with('{');
  }
  return false;
}

std::string_view unquoted_name(std::string_view name) {
  name = trim(name);
  const bool is_quoted =
      name.size() > 2 && name.front() == name.back() && contains_any(name.substr(0, 1), "'\"");
  return is_quoted ? name.substr(1, name.size() - 2) : name;
}

/// In a file with commas, those alone part the names, which may then have spaces.
std::vector<std::string_view> names_after_colon(std::string_view rest, bool has_commas,
                                                std::string_view line) {
  rest = trim(rest);
  if (rest.ends_with(';') || rest.ends_with(',')) rest = trim(rest.substr(0, rest.size() - 1));
  if ((rest.starts_with('[') && rest.ends_with(']')) || (rest.starts_with('{') && rest.ends_with('}')))
    rest = rest.substr(1, rest.size() - 2);
  if (contains_any(rest, "[]{}()"))
    throw bad_line(line, "an adjacency list has plain names, without weights");
  std::vector<std::string_view> names = split(rest, has_commas ? "," : " \t");
  std::transform(names.begin(), names.end(), names.begin(), unquoted_name);
  std::erase(names, std::string_view());
  return names;
}

std::vector<NeighbourLists> split_at_colons(std::string_view text, ListDialect dialect) {
  bool has_commas = false;
  for (std::string_view rest = text; dialect == ListDialect::colons && !has_commas && !rest.empty();)
    has_commas = contains(take_data_line(rest, "#%"), ",");
  std::vector<NeighbourLists> graphs;
  for (std::string_view line; !(line = take_data_line(text, "#%")).empty();) {
    if (dialect == ListDialect::nauty ? is_listg_title(line)
                                      : dialect == ListDialect::planarity && line.starts_with("N=")) {
      graphs.emplace_back();
      continue;
    }
    const std::size_t colon = head_colon(line);
    if (colon == std::string_view::npos) {
      // listg wraps a long list.
      if (dialect != ListDialect::nauty || graphs.back().empty())
        throw bad_line(line, "expected a vertex, a colon and the vertex's neighbours");
      std::ranges::copy(names_after_colon(line, has_commas, line),
                        std::back_inserter(graphs.back().back().neighbours));
      continue;
    }
    NeighbourList list{line.data(), unquoted_name(line.substr(0, colon)),
                       names_after_colon(line.substr(colon + 1), has_commas, line)};
    if (list.head.empty()) throw bad_line(line, "a vertex must stand before the colon");
    // The planarity suite closes each list with the number below its first vertex.
    if (dialect == ListDialect::planarity && !list.neighbours.empty()) list.neighbours.pop_back();
    // The House of Graphs puts graph after graph, each from vertex 1 on.
    const bool starts_again = !graphs.empty() && graphs.back().size() > 1 && as_count(list.head) &&
                              list.head == graphs.back().front().head &&
                              list.head != graphs.back().back().head;
    if (graphs.empty() || starts_again) graphs.emplace_back();
    graphs.back().push_back(std::move(list));
  }
  return graphs;
}

NeighbourLists split_multiline(std::string_view text) {
  NeighbourLists lists;
  for (std::string_view line; !(line = take_data_line(text, "#")).empty();) {
    std::string_view rest = line;
    NeighbourList& list = lists.emplace_back(NeighbourList{line.data(), take_word(rest), {}});
    const auto degree = as_count(trim(rest));
    if (!degree) throw bad_line(line, "expected a vertex and its number of neighbours");
    while (std::ssize(list.neighbours) < *degree) {
      rest = take_data_line(text, "#");
      if (rest.empty()) throw bad_line(line, "the file ends before this vertex has all its neighbours");
      list.neighbours.push_back(take_word(rest));
    }
  }
  return lists;
}

/// networkx quotes nothing, and parts the names with a space unless it is told otherwise.
std::string_view networkx_separator(std::string_view text) {
  for (const std::string_view separator : {"\t", " ", ",", ";", "|"}) {
    for (std::string_view rest = text; !rest.empty();) {
      if (contains(take_data_line(rest, "#"), separator)) return separator;
    }
  }
  return " ";
}

NeighbourLists split_words(std::string_view text, std::string_view separator) {
  NeighbourLists lists;
  for (std::string_view line; !(line = take_data_line(text, "#")).empty();) {
    const std::vector<std::string_view> names = split(line, separator);
    if (!names.empty()) lists.push_back({line.data(), names[0], {names.begin() + 1, names.end()}});
  }
  return lists;
}

ListedGraphs split_table(std::string_view text) {
  ListedGraphs listed;
  Table table(text, ' ');
  for (Table::Row row; table.take(row);) {
    if (row[0].empty()) throw bad_line(row.text, "a row must begin with its vertex");
    std::erase(row.cells, std::string_view());
    if (row.size() > 1 && row[1] == "->") row.cells.erase(row.cells.begin() + 1);
    const auto is_mark = [](std::string_view cell) { return cell.ends_with(':') || contains(cell, "->"); };
    if (!row.has_quotes && std::any_of(row.cells.begin(), row.cells.end(), is_mark))
      throw bad_line(row.text,
                     "write every line as 'a b c' or every line as 'a: b c', and put a # before a title");
    if (listed.graphs.empty()) listed.graphs.emplace_back();
    listed.graphs[0].push_back({row.at(), row[0], {row.cells.begin() + 1, row.cells.end()}});
    std::ranges::move(row.unescaped, std::back_inserter(listed.unescaped));
  }
  return listed;
}

}  // namespace

ListDialect list_dialect(std::string_view text) {
  if (text.starts_with(kListsMark) || text.starts_with(kDirectedListsMark)) return ListDialect::ours;
  if (is_multiline(text)) return ListDialect::multiline;
  std::string_view rest = text;
  // networkx opens with the command line and the time.
  if (take_line(rest).starts_with('#') && rest.starts_with("# GMT ")) return ListDialect::networkx;
  const std::string_view first = take_data_line(text, "#%");
  const bool second_has_colon = head_colon(take_data_line(text, "#%")) != std::string_view::npos;
  if (is_listg_title(first) && second_has_colon) return ListDialect::nauty;
  if (first.starts_with("N=") && as_count(first.substr(2)) && second_has_colon) return ListDialect::planarity;
  const bool is_alone = take_data_line(text, "#%").empty();
  return head_colon(first) != std::string_view::npos && (second_has_colon || is_alone) ? ListDialect::colons
                                                                                       : ListDialect::rows;
}

ListedGraphs split_lists(std::string_view text, ListDialect dialect) {
  if (dialect == ListDialect::rows) return split_table(text);
  ListedGraphs listed;
  if (dialect == ListDialect::multiline) {
    listed.graphs.push_back(split_multiline(text));
  } else if (dialect == ListDialect::ours || dialect == ListDialect::networkx) {
    listed.graphs.push_back(
        split_words(text, dialect == ListDialect::ours ? " \t" : networkx_separator(text)));
  } else {
    listed.graphs = split_at_colons(text, dialect);
  }
  return listed;
}

}  // namespace certidraw
