// The format of METIS and Chaco, and of the tenth DIMACS challenge: a line "n m", and then line i has the
// neighbours of vertex i, so that each edge stands twice. PACE's digraphs list each arc once.
//
// A third number in the first line has three digits, for whether the lines begin with a vertex's size, go on
// with its weights, and have a weight after each neighbour. A fourth is the number of a vertex's weights.
#include <fmt/core.h>

#include <algorithm>

#include "io/graphs/arcs.hpp"
#include "io/graphs/numbered.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

struct MetisHeader {
  std::string_view line;
  int n = 0;
  int m = 0;
  bool has_flags = false;
  std::int64_t words_before = 0;  ///< a vertex's neighbours
  bool has_edge_weights = false;
};

MetisHeader take_metis_header(std::string_view& text, const ReadOptions& options) {
  MetisHeader header{take_data_line(text, "%")};
  std::string_view rest = header.line;
  const auto n = as_count(take_word(rest));
  const auto m = as_count(take_word(rest));
  const std::string_view flags = take_word(rest);
  const auto vertex_weights = rest.empty() ? 1 : as_count(trim(rest));
  if (!n || !m || !vertex_weights || flags.size() > 3 ||
      flags.find_first_not_of("01") != std::string_view::npos)
    throw bad_line(header.line, "METIS begins with the numbers of vertices and edges");
  header.n = promised_vertices(*n, header.line, options);
  header.m = promised_edges(*m, header.line);
  const std::string digits = std::string(3 - flags.size(), '0').append(flags);
  header.has_flags = !flags.empty();
  header.words_before = (digits[0] == '1' ? 1 : 0) + (digits[1] == '1' ? *vertex_weights : 0);
  header.has_edge_weights = digits[2] == '1';
  return header;
}

Document parse_metis(std::string_view text, const ReadOptions& options) {
  const MetisHeader header = take_metis_header(text, options);
  Document document{.graph = {header.n}};
  std::vector<Edge>& arcs = document.graph.edges;
  for (Vertex u = 0; !text.empty();) {
    const std::string_view line = trim(take_line(text));
    if (line.starts_with('%') || (line.empty() && u == header.n)) continue;
    if (u == header.n)
      throw bad_line(line, fmt::format("there are lines for more than {} vertices", header.n));
    std::string_view rest = line;
    for (std::int64_t i = 0; i < header.words_before && !rest.empty(); ++i) take_word(rest);
    while (!rest.empty()) {
      if (std::ssize(arcs) == 2 * header.m)
        throw bad_line(line, fmt::format("there are more than {} edges", header.m));
      arcs.push_back({u, numbered_vertex(take_word(rest), header.n, line)});
      if (header.has_edge_weights && take_word(rest).empty())
        throw bad_line(line, "a neighbour has no weight");
    }
    ++u;
  }
  document.directed = header.has_flags && header.m > 0 && document.graph.m() == header.m;
  if (!document.directed && !arcs.empty() && merge_if_paired(arcs) != Pairing::all)
    throw bad_line(header.line, "METIS lists each edge at both its ends, and this file does not");
  if (document.graph.m() != header.m)
    throw bad_line(header.line, fmt::format("the file has {} of these edges", document.graph.m()));
  return document;
}

/// Counts and lists that agree are no accident, unless they are very few or list each arc once.
Likeness resembles_metis(std::string_view text) {
  try {
    const Document document = parse_metis(text, {});
    const std::vector<Edge>& edges = document.graph.edges;
    const bool has_loop = std::any_of(edges.begin(), edges.end(), [](Edge edge) { return edge.u == edge.v; });
    if (edges.empty() || has_loop) return Likeness::none;
    if (!document.directed) return edges.size() > 1 ? Likeness::sure : Likeness::likely;
    // An edge list with weights has rows of one length.
    std::vector<int> degrees(edges.back().u + 1);
    for (const Edge edge : edges) ++degrees[edge.u];
    return std::ranges::count(degrees, degrees[0]) < std::ssize(degrees) ? Likeness::likely : Likeness::none;
  } catch (const ParseError&) {
    return Likeness::none;
  }
}

void write_metis(const Document& document, Output& output) {
  const std::vector<int> numbers = numbers_from_one(document, output, "METIS", {});
  std::vector<Edge> arcs;
  for (const auto [u, v] : document.graph.edges)
    arcs.insert(arcs.end(), {{numbers[u], numbers[v]}, {numbers[v], numbers[u]}});
  std::sort(arcs.begin(), arcs.end());
  if (std::adjacent_find(arcs.begin(), arcs.end()) != arcs.end())
    throw InputError("METIS cannot hold loops or repeated edges; write dimacs or mtx");
  output.text += fmt::format("{} {}\n", document.graph.n, document.graph.m());
  auto next = arcs.begin();
  for (int u = 1; u <= document.graph.n; ++u) {
    for (const char* space = ""; next != arcs.end() && next->u == u; ++next, space = " ")
      output.text += fmt::format("{}{}", space, next->v);
    output.text += '\n';
    output.spill();
  }
}

}  // namespace

Format metis_format() {
  return {.name = "metis",
          .summary = "a line of neighbours for each vertex, as METIS has",
          .extensions = {"metis", "chaco"},
          .read =
              [](std::string_view text, const Receiver& receiver) {
                deliver_numbered(parse_metis(text, receiver.options), receiver);
              },
          .write = write_metis,
          .resembles = resembles_metis,
          .first_number = 1};
}

}  // namespace certidraw
