// Pajek's networks and projects (Batagelj and Mrvar, the Pajek manual). A line that begins with * opens a
// section. "*Vertices n" is followed by lines "number label x y z ...", which may be missing. *Edges and
// *Arcs have an edge a line, *Edgeslist and *Arcslist a vertex and its neighbours, and *Matrix the rows of
// one. A project has several networks, and partitions and vectors with a *Vertices line of their own.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "io/builder.hpp"
#include "io/export.hpp"
#include "io/graphs/arcs.hpp"
#include "io/graphs/numbered.hpp"
#include "io/graphs/table.hpp"
#include "io/placed/straight_export.hpp"
#include "text/entities.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

/// A word, or text in quotes. igraph puts a backslash before a quote or a backslash, and networkx does not.
std::string take_pajek_label(std::string_view& rest, std::string_view line) {
  rest = trim(rest);
  if (!rest.starts_with('"')) return decode_entities(take_word(rest));
  std::string label;
  for (std::size_t i = 1; i < rest.size(); ++i) {
    const std::string_view ahead = rest.substr(i + 1);
    if (rest[i] == '"' && (ahead.empty() || is_space(ahead[0]))) {
      rest = ahead;
      return decode_entities(label);
    }
    const bool escapes =
        rest[i] == '\\' && contains_any(ahead.substr(0, 1), "\\\"") && contains(ahead.substr(1), "\"");
    label += rest[escapes ? ++i : i];
  }
  throw bad_line(line, "a quoted label has no end");
}

bool is_zero_number(std::string_view number) {
  return looks_numeric(number) && !contains_any(number.substr(0, number.find_first_of("eE")), "123456789nN");
}

/// One network, as its lines give it.
struct PajekNetwork {
  struct Node {
    const char* at = nullptr;
    std::string label;
    std::vector<std::string_view> coordinates;
  };

  const char* at = nullptr;
  Graph graph;
  int first_mode = 0;  ///< of a two-mode network: how many vertices are of the first kind
  std::map<Vertex, Node> nodes;
  std::map<std::string, Vertex> by_label;
  DirectionCount directions;
  DirectionCount sections;  ///< which decide if there is no edge
  EdgeId first_curved = kNone;
};

/// Without a layout, networkx and Pajek put every vertex at one place.
bool has_positions(const PajekNetwork& network) {
  if (network.nodes.size() < 2) return true;
  const auto& first = network.nodes.begin()->second.coordinates;
  return std::any_of(network.nodes.begin(), network.nodes.end(),
                     [&](const auto& entry) { return entry.second.coordinates != first; });
}

void deliver_network(PajekNetwork network, const Receiver& receiver) {
  Builder builder(receiver);
  const bool is_named = std::ssize(network.by_label) == network.graph.n;
  for (Vertex v = 0; v < network.graph.n; ++v)
    builder.declare(std::string_view(is_named ? network.nodes[v].label : std::to_string(v + 1)), network.at);
  const bool is_placed = has_positions(network);
  for (const auto& [v, node] : network.nodes) {
    builder.set_label(v, node.label);
    if (!is_placed || node.coordinates.size() < 2) continue;
    builder.place(v, node.coordinates[0], node.coordinates[1], node.at);
    if (node.coordinates.size() > 2) builder.set_depth(v, node.coordinates[2], node.at);
  }
  builder.set_y_axis(YAxis::down);
  builder.document().graph.edges = std::move(network.graph.edges);
  const bool has_edges = !network.directions.is_empty();
  builder.set_directed(has_edges ? network.directions.is_directed(receiver)
                                 : network.sections.are_all_directed());
  if (network.first_curved != kNone) builder.refuse_route(network.first_curved, "a curve of Pajek's");
  std::move(builder).finish();
}

class PajekReader {
 public:
  PajekReader(std::string_view text, const Receiver& receiver) : text_(text), receiver_(receiver) {}

  void read() && {
    for (std::string_view line; !(line = take_data_line(text_, "%")).empty();) {
      if (line[0] == '*') {
        open_section(line);
      } else if (section_ == Section::none) {
        throw bad_line(line, "Pajek begins with *Vertices; for an edge list, say --format edges");
      } else if (section_ == Section::vertices) {
        read_vertex(line);
      } else if (section_ != Section::other) {
        read_edges(line);
      }
    }
    close_network();
  }

 private:
  enum class Section : std::uint8_t { none, vertices, pairs, lists, other };

  void close_network() {
    if (network_) deliver_network(*std::move(network_), receiver_);
    network_.reset();
  }

  void open_section(std::string_view line) {
    std::string_view rest = line.substr(1);
    const std::string keyword = lower_case(take_word(rest));
    if (keyword == "network") {
      section_ = Section::none;
    } else if (is_one_of(keyword, {"partition", "vector", "permutation", "cluster", "hierarchy"})) {
      section_ = Section::other;
    } else if (keyword == "vertices") {
      if (section_ != Section::other) open_network(rest, line);
    } else if (!network_) {
      throw bad_line(line, "*Vertices must come first");
    } else if (keyword == "matrix") {
      read_matrix(line);
    } else if (is_one_of(keyword, {"edges", "arcs", "edgeslist", "arcslist"})) {
      section_ = keyword.ends_with("list") ? Section::lists : Section::pairs;
      has_arcs_ = keyword.starts_with("arcs");
      network_->sections.add(has_arcs_);
    } else {
      throw bad_line(line, "this section of Pajek is not read");
    }
  }

  void open_network(std::string_view counts, std::string_view line) {
    close_network();
    const auto n = as_count(take_word(counts));
    const std::int64_t first_mode = as_count(take_word(counts)).value_or(0);
    if (!n || first_mode > *n) throw bad_line(line, "*Vertices needs the number of vertices");
    network_ = PajekNetwork{.at = line.data(),
                            .graph = {promised_vertices(*n, line, receiver_.options)},
                            .first_mode = static_cast<int>(first_mode)};
    section_ = Section::vertices;
  }

  void read_vertex(std::string_view line) {
    std::string_view rest = line;
    const Vertex v = numbered_vertex(take_word(rest), network_->graph.n, line);
    if (network_->nodes.contains(v)) throw bad_line(line, "this vertex has a line already");
    PajekNetwork::Node& node = network_->nodes[v];
    node.at = line.data();
    const bool has_label = !rest.empty();
    node.label = take_pajek_label(rest, line);
    if (has_label) network_->by_label.emplace(node.label, v);
    for (std::string_view word; node.coordinates.size() < 3 && looks_numeric(word = take_word(rest));)
      node.coordinates.push_back(word);
  }

  /// By its number, or by its label as networkx allows.
  Vertex take_end(std::string_view& rest, std::string_view line) const {
    const std::string word = take_pajek_label(rest, line);
    const auto labelled = as_count(word) ? network_->by_label.end() : network_->by_label.find(word);
    return labelled != network_->by_label.end() ? labelled->second
                                                : numbered_vertex(word, network_->graph.n, line);
  }

  void read_edges(std::string_view line) {
    std::string_view rest = line;
    // A line may begin with the number of its relation: "2: 1 3".
    if (!take_word(rest).ends_with(':')) rest = line;
    const Vertex u = take_end(rest, line);
    if (section_ == Section::lists && rest.empty()) return;
    do {
      add_within_limit(network_->graph, {u, take_end(rest, line)}, line.data());
    } while (section_ == Section::lists && !rest.empty());
    network_->directions.add(has_arcs_);
    // After the weight come pairs of a parameter and its value. k1 and k2 are the lengths of a curve's
    // tangents.
    for (std::string_view word; !(word = take_word(rest)).empty() && network_->first_curved == kNone;) {
      if (is_one_of(word, {"k1", "k2"}) && !is_zero_number(take_word(rest)))
        network_->first_curved = network_->graph.m() - 1;
    }
  }

  /// That of a two-mode network has a row for each vertex of the first kind, and a column for each other.
  void read_matrix(std::string_view heading) {
    const int first_mode = network_->first_mode;
    Graph entries;
    std::string_view line;
    std::string_view rest;
    for (Vertex u = 0; u < (first_mode > 0 ? first_mode : network_->graph.n); ++u) {
      for (Vertex v = first_mode; v < network_->graph.n; ++v) {
        if (rest.empty()) rest = line = take_data_line(text_, "%");
        const std::string_view entry = take_word(rest);
        if (!looks_numeric(entry)) throw bad_line(line.empty() ? heading : line, "the matrix lacks entries");
        if (!is_zero_number(entry)) add_within_limit(entries, {u, v}, line.data());
      }
    }
    const std::string_view next = trim(rest.empty() ? text_ : rest);
    if (!next.empty() && !contains_any(next.substr(0, 1), "*%"))
      throw bad_line(next, "the matrix has too many entries");
    if (!entries.edges.empty())
      network_->directions.add(first_mode == 0 && merge_if_paired(entries.edges) != Pairing::all);
    for (const Edge edge : entries.edges) add_within_limit(network_->graph, edge, heading.data());
    section_ = Section::none;
  }

  std::string_view text_;
  const Receiver& receiver_;
  Section section_ = Section::none;
  bool has_arcs_ = false;  // the section
  std::optional<PajekNetwork> network_;
};

bool matches_pajek(std::string_view text) {
  std::string_view line = take_data_line(text, "%#");
  return is_one_of(take_word(line), {"*vertices", "*network"});
}

/// Pajek has no escapes but numeric references. A backslash is safe unless other programs would take it for
/// one.
std::string pajek_label(std::string_view name) {
  const bool has_entities = decode_entities(name) != name;
  std::string label = "\"";
  for (std::size_t i = 0; i < name.size(); ++i) {
    const char c = name[i];
    const bool seems_escape = c == '\\' && (i + 1 == name.size() || name[i + 1] == '\\');
    const bool is_special =
        c == '"' || static_cast<unsigned char>(c) < ' ' || (c == '&' && has_entities) || seems_escape;
    label += is_special ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
  }
  return label + '"';
}

void write_pajek(const Document& document, Output& output) {
  Export exported(document, output, "Pajek",
                  {.names = true, .drawing = true, .direction = true, .y_axis = YAxis::down});
  warn_of_straightening(document, output, "Pajek");
  output.text += fmt::format("*Vertices {}\n", document.graph.n);
  for (Vertex v = 0; v < document.graph.n; ++v) {
    output.text += fmt::format("{} {}", v + 1, pajek_label(document.name(v).text));
    if (exported.is_drawn()) {
      const Point point = exported.point(v);
      output.text += fmt::format(" {} {} 0.5", exported.decimal(point.x), exported.decimal(point.y));
    }
    output.text += '\n';
    output.spill();
  }
  output.text += document.directed ? "*Arcs\n" : "*Edges\n";
  for (const auto [u, v] : document.graph.edges) {
    output.text += fmt::format("{} {}\n", u + 1, v + 1);
    output.spill();
  }
}

}  // namespace

Format pajek_format() {
  return {.name = "pajek",
          .summary = "Pajek's networks and projects, with coordinates",
          .extensions = {"net", "paj", "pajek"},
          .matches = matches_pajek,
          .read = [](std::string_view text, const Receiver& receiver) { PajekReader(text, receiver).read(); },
          .write = write_pajek};
}

}  // namespace certidraw
