// Adjacency lists: a vertex, the "head", and then its neighbours. These dialects are in use:
//
//     a b c      a: b, c      Graph 1, order 3.      N=3            a 2
//     b c        b: [c]         0 : 1 2;             0: 1 2 -1      b {}
//     c                         ...                  ...            c {}
//     rows       colons       nauty's listg          planarity's    networkx's multiline
//
// Lists that have every edge at both its ends are undirected, and so are lists that have each at one end
// only, as networkx writes them. Lists with some of each are directed.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "io/builder.hpp"
#include "io/export.hpp"
#include "io/graphs/arcs.hpp"
#include "io/graphs/edge_heading.hpp"
#include "io/graphs/neighbour_lists.hpp"
#include "io/graphs/single_words.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

/// What a file's lists are like, as far as that tells them from an edge list with further columns.
struct ListTraits {
  bool has_distinct_heads = true;
  bool has_inner_neighbour = false;  ///< that heads a list itself
  bool has_outer_neighbour = false;  ///< that does not
  bool has_empty_list = false;
  bool has_named_neighbour = false;  ///< past the first, and no number: so no weight
  bool are_all_numbers = true;
  std::size_t longest = 0;
  std::size_t shortest = std::string::npos;
  Pairing pairing = Pairing::none;
};

ListTraits traits_of(const NeighbourLists& lists) {
  ListTraits traits;
  std::unordered_map<std::string_view, Vertex> heads;
  for (const NeighbourList& list : lists) {
    if (!heads.emplace(list.head, heads.size()).second) traits.has_distinct_heads = false;
  }
  std::vector<Edge> arcs;
  for (const NeighbourList& list : lists) {
    const std::size_t length = list.neighbours.size();
    traits.longest = std::max(traits.longest, length);
    traits.shortest = std::min(traits.shortest, length);
    if (length == 0) traits.has_empty_list = true;
    if (!as_count(list.head)) traits.are_all_numbers = false;
    for (std::size_t i = 0; i < length; ++i) {
      const std::string_view name = list.neighbours[i];
      if (!as_count(name)) traits.are_all_numbers = false;
      if (i > 0 && !looks_numeric(name)) traits.has_named_neighbour = true;
      const auto head = heads.find(name);
      (head == heads.end() ? traits.has_outer_neighbour : traits.has_inner_neighbour) = true;
      if (head != heads.end()) arcs.push_back({heads[list.head], head->second});
    }
  }
  traits.pairing = pairing_of(arcs);
  return traits;
}

/// Rules out most edge lists within their first rows: they repeat a head, have a decimal for a weight, or
/// have no long row.
bool could_be_rows_of_neighbours(std::string_view text) {
  constexpr std::size_t kSampledRows = 1000;
  Table table(text, ' ');
  std::unordered_set<std::string> heads;
  bool has_long_row = false;
  for (Table::Row row; (has_long_row || heads.size() < kSampledRows) && table.take(row);) {
    if ((heads.empty() && headed_columns(row)) || !heads.emplace(row[0]).second) return false;
    if (contains(row[2], ".") && looks_numeric(row[2])) return false;
    has_long_row = has_long_row || row.size() > 2;
  }
  return has_long_row;
}

Likeness resembles_adjacency_lists(std::string_view text) {
  try {
    const ListDialect dialect = list_dialect(text);
    if (dialect != ListDialect::rows && dialect != ListDialect::colons) return Likeness::sure;
    if (dialect == ListDialect::rows && !could_be_rows_of_neighbours(text)) return Likeness::none;
    const ListedGraphs listed = split_lists(text, dialect);
    if (listed.graphs.empty()) return Likeness::none;
    const ListTraits traits = traits_of(listed.graphs[0]);
    if (dialect == ListDialect::colons) {
      if (traits.has_inner_neighbour && traits.has_distinct_heads) return Likeness::sure;
      const bool is_plausible =
          traits.has_inner_neighbour || (traits.are_all_numbers && traits.has_distinct_heads);
      return is_plausible ? Likeness::likely : Likeness::none;
    }

    if (!traits.has_distinct_heads || traits.has_outer_neighbour) return Likeness::none;
    const bool is_ragged = traits.longest > 2 && traits.shortest < traits.longest;
    const bool has_no_weights =
        traits.has_empty_list || traits.has_named_neighbour || is_ragged || traits.pairing == Pairing::all;
    return has_no_weights ? Likeness::likely : Likeness::none;
  } catch (const ParseError&) {
    return Likeness::none;
  }
}

/// networkx gives each vertex one list. If that is not so, it has written names with its separator in them.
void require_whole_names(const NeighbourLists& lists) {
  const ListTraits traits = traits_of(lists);
  if (traits.has_distinct_heads && !traits.has_outer_neighbour) return;
  throw ParseError(
      lists[0].at,
      "these lists of networkx's do not have one line for each vertex, as happens when names have "
      "spaces; write them with delimiter='\\t', or as GraphML");
}

void read_adjacency_lists(std::string_view text, const Receiver& receiver) {
  const ListDialect dialect = list_dialect(text);
  const ListedGraphs listed = split_lists(text, dialect);
  for (const NeighbourLists& lists : listed.graphs) {
    if (dialect == ListDialect::networkx) require_whole_names(lists);
    Builder builder(receiver, Builder::Ids::typed);
    for (const NeighbourList& list : lists) builder.find_or_declare(list.head, list.at);
    for (const NeighbourList& list : lists) {
      const Vertex u = builder.find_or_declare(list.head, list.at);
      for (const std::string_view name : list.neighbours)
        builder.add_edge(u, builder.find_or_declare(name, list.at));
    }
    if (dialect == ListDialect::ours) {
      builder.set_directed(text.starts_with(kDirectedListsMark));
    } else {
      std::vector<Edge>& edges = builder.document().graph.edges;
      const Pairing pairing = merge_if_paired(edges);
      // nauty lists an undirected edge at both its ends, always.
      const bool has_lone_arcs = dialect == ListDialect::nauty && pairing == Pairing::none && !edges.empty();
      builder.set_directed(pairing == Pairing::some || has_lone_arcs);
    }
    std::move(builder).finish();
  }
}

void write_adjacency_lists(const Document& document, Output& output) {
  constexpr std::string_view kFormat = "an adjacency list";
  const Export exported(document, output, kFormat, {.names = true, .direction = true});
  require_single_words(document, kFormat);
  std::vector<Edge> edges = document.graph.edges;
  std::stable_sort(edges.begin(), edges.end(), [](Edge a, Edge b) { return a.u < b.u; });
  output.text += document.directed ? kDirectedListsMark : kListsMark;
  auto next = edges.begin();
  for (Vertex u = 0; u < document.graph.n; ++u) {
    output.text += document.name(u).text;
    for (; next != edges.end() && next->u == u; ++next) output.text += ' ' + document.name(next->v).text;
    output.text += '\n';
    output.spill();
  }
}

}  // namespace

Format adjlist_format() {
  return {.name = "adjlist",
          .summary = "adjacency lists: a vertex and its neighbours a line",
          .extensions = {"adjlist", "adj", "multiline_adjlist"},
          .read = read_adjacency_lists,
          .write = write_adjacency_lists,
          .resembles = resembles_adjacency_lists};
}

}  // namespace certidraw
