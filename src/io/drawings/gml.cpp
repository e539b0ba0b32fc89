#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <unordered_set>

#include "io/builder.hpp"
#include "io/export.hpp"
#include "io/formats.hpp"
#include "io/limits.hpp"

namespace certidraw {
namespace {

/// A key with its value or list. A list's items follow it.
struct Item {
  std::string_view key;
  std::string_view value;
  std::size_t size = 1;  // with all that it holds
  bool is_list = false;

  [[nodiscard]] std::vector<const Item*> all(std::string_view name) const {
    std::vector<const Item*> found;
    for (const Item* item = this + 1; item < this + size; item += item->size) {
      if (same_letters(item->key, name)) found.push_back(item);
    }
    return found;
  }
  /// An empty item if there is none.
  [[nodiscard]] const Item& operator[](std::string_view name) const {
    static const Item none;
    for (const Item* item = this + 1; item < this + size; item += item->size) {
      if (same_letters(item->key, name)) return *item;
    }
    return none;
  }
  explicit operator bool() const { return !key.empty(); }
};

std::string_view take_gml_token(std::string_view& text) {
  text = past_comments(text);
  std::size_t size = std::min(text.find_first_of(" \t\n[]\""), text.size());
  if (text.starts_with('"')) {
    size = text.find('"', 1) + 1;
    if (size == 0) throw ParseError(text.data(), "a string has no end");
  }
  const std::string_view token = text.substr(0, std::max<std::size_t>(size, 1));
  text.remove_prefix(token.size());
  return token;
}

std::vector<Item> parse_gml(std::string_view text) {
  std::vector<Item> items(1);
  std::vector<std::size_t> open{0};
  for (std::string_view key = take_gml_token(text); !key.empty(); key = take_gml_token(text)) {
    if (key == "]" && open.size() > 1) {
      items[open.back()].size = items.size() - open.back();
      open.pop_back();
      continue;
    }
    if (!is_letter(key[0]) && key[0] != '_')
      throw ParseError(key.data(), "expected a GML key, not " + quote(key));
    std::string_view value = take_gml_token(text);
    if (value.empty() || value == "]") throw ParseError(key.data(), quote(key) + " has no value");
    const bool is_list = value == "[";
    if (is_list && open.size() > kMaxNesting)
      throw ParseError(key.data(), fmt::format("nested more than {} deep", kMaxNesting));
    if (is_list) open.push_back(items.size());
    if (value[0] == '"') value = value.substr(1, value.size() - 2);
    items.push_back({key, is_list ? std::string_view() : value, 1, is_list});
  }
  if (open.size() > 1) throw ParseError(items[open.back()].key.data(), "this '[' is never closed");
  items[0].size = items.size();
  return items;
}

/// GML writes what is not ASCII as the entities of HTML.
std::optional<char32_t> entity_code(std::string_view name) {
  static constexpr std::pair<std::string_view, char32_t> kMarkup[] = {
      {"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}};
  static const std::vector<std::string_view> from_0xc0 = split(
      "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
      "ETH "
      "Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig "
      "agrave aacute "
      "acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
      "ograve oacute "
      "ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml",
      " ");
  for (const auto& [known, code] : kMarkup) {
    if (name == known) return code;
  }
  if (const auto at = std::find(from_0xc0.begin(), from_0xc0.end(), name); at != from_0xc0.end())
    return 0xC0 + (at - from_0xc0.begin());
  if (!name.starts_with('#')) return std::nullopt;
  const bool hex = name.starts_with("#x");
  std::uint32_t code = 0;
  const auto [end, error] = std::from_chars(name.begin() + (hex ? 2 : 1), name.end(), code, hex ? 16 : 10);
  if (error != std::errc() || end != name.end() || code > 0x10FFFF || code >> 11 == 0x1B) return std::nullopt;
  return code;
}

std::string unescape_gml(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::size_t end = text[0] == '&' ? text.substr(0, 12).find(';') : std::string_view::npos;
    const auto code = end == std::string_view::npos ? std::nullopt : entity_code(text.substr(1, end - 1));
    if (code) text.remove_prefix(end + 1);
    append_utf8(plain, code ? *code : take_character(text));
  }
  return plain;
}

std::string escape_gml(std::string_view text) {
  std::string escaped = "\"";
  while (!text.empty()) {
    const auto code = static_cast<unsigned>(take_character(text));
    const bool plain = code >= ' ' && code < 0x7F && code != '"' && code != '&';
    escaped += plain ? std::string(1, static_cast<char>(code)) : fmt::format("&#{};", code);
  }
  return escaped + '"';
}

/// The values of `key`, if every node has one of its own.
std::optional<std::vector<std::string>> distinct_values(const std::vector<const Item*>& nodes,
                                                        std::string_view key) {
  std::vector<std::string> values;
  std::unordered_set<std::string> seen;
  for (const Item* node : nodes) {
    values.push_back(unescape_gml((*node)[key].value));
    if ((values.back().empty() && (key == "label" || !(*node)[key])) || !seen.insert(values.back()).second)
      return std::nullopt;
  }
  return values;
}

class GmlGraph {
 public:
  GmlGraph(const Item& graph, const Receiver& receiver)
      : graph_(graph), nodes_(graph.all("node")), ids_(receiver), builder_(receiver) {}

  void read() && {
    // Ids are mere numbers, so networkx keeps its names in `label`, and igraph in `name`.
    auto names = distinct_values(nodes_, "name");
    if (!names) names = distinct_values(nodes_, "label");
    for (const Item* item : nodes_) {
      const Item& node = *item;
      const char* at = node.key.data();
      if (!node.is_list) throw ParseError(at, "a node must be a list in [ ]");
      const std::string id =
          node["id"] ? unescape_gml(node["id"].value) : fmt::format("#{}", ids_.document().graph.n);
      const Vertex v = ids_.declare(std::string_view(id), at);
      builder_.declare(std::string_view(names ? (*names)[v] : id), at);
      builder_.set_label(v, unescape_gml(node["label"].value));
      const Item& place = node["graphics"]["center"] ? node["graphics"]["center"]
                          : node["graphics"]["x"]    ? node["graphics"]
                                                     : node;
      if (place["x"] && place["y"] &&
          (&place != &node || (Number::parse(place["x"].value) && Number::parse(place["y"].value)))) {
        builder_.set_point(v, point(place));
      }
    }
    for (const Item* edge : graph_.all("edge")) read_edge(*edge);
    std::move(builder_).finish(true);
  }

 private:
  [[nodiscard]] Number number(const Item& list, std::string_view key) const {
    if (!list[key]) throw ParseError(list.key.data(), fmt::format("this {} has no {}", list.key, key));
    return builder_.coordinate(list[key].value, list[key].key.data());
  }
  [[nodiscard]] Point point(const Item& list) const { return {number(list, "x"), number(list, "y")}; }

  /// yEd moves an edge's end from the node's centre, in units of half the node's size.
  [[nodiscard]] std::optional<Point> port(const Item& anchor, Vertex v, const std::string& end) const {
    if (!anchor["x" + end] && !anchor["y" + end]) return std::nullopt;
    const auto shift = [&](const char* axis, const char* size) {
      const Item& graphics = (*nodes_[v])["graphics"];
      return anchor[axis + end] && graphics[size] ? number(anchor, axis + end) * number(graphics, size) / 2
                                                  : 0;
    };
    const Point& centre = builder_.drawing().point(v);
    return Point{centre.x + shift("x", "w"), centre.y + shift("y", "h")};
  }

  void read_edge(const Item& edge) {
    const auto end = [&](std::string_view key) {
      if (edge.all(key).size() != 1)
        throw ParseError(edge.key.data(), fmt::format("an edge must have one {}", key));
      return ids_.declared(std::string_view(unescape_gml(edge[key].value)), edge[key].key.data());
    };
    const Vertex u = end("source");
    const Vertex v = end("target");
    const EdgeId e = builder_.add_edge(u, v);
    if (!builder_.is_drawn()) return;
    const Item& graphics = edge["graphics"];
    std::vector<Point> bends;
    for (const Item* bend : graphics["line"].all("point")) bends.push_back(point(*bend));
    if (!bends.empty() && bends.front() == builder_.drawing().point(u)) bends.erase(bends.begin());
    if (!bends.empty() && bends.back() == builder_.drawing().point(v)) bends.pop_back();
    const std::string type = lower_case(graphics["type"].value);
    const auto is_set = [&](std::string_view key) { return graphics[key] && graphics[key].value != "0"; };
    const bool rounded = is_set("smoothbends") || is_set("smooth") || is_set("spline") ||
                         !(type.empty() || type == "line" || type == "polyline");
    if (type == "arc" || (rounded && !bends.empty())) return builder_.set_curved(e);
    if (const auto start = port(edge["edgeanchor"], u, "source")) bends.insert(bends.begin(), *start);
    if (const auto finish = port(edge["edgeanchor"], v, "target")) bends.push_back(*finish);
    builder_.set_bends(e, std::move(bends));
  }

  const Item& graph_;
  std::vector<const Item*> nodes_;
  Builder ids_;
  Builder builder_;
};

bool matches_gml(std::string_view text) {
  try {
    for (int i = 0; i < 10; ++i) {
      const std::string_view key = take_gml_token(text);
      if (take_gml_token(text) == "[") return same_letters(key, "graph");
    }
  } catch (const ParseError&) {
    return false;
  }
  return false;
}

void read_gml(std::string_view text, const Receiver& receiver) {
  const std::vector<Item> items = parse_gml(text);
  for (const char* key : {"node", "edge"}) {
    if (items[0][key])
      throw ParseError(items[0][key].key.data(), fmt::format("this {} stands outside 'graph [ ]'", key));
  }
  for (const Item* graph : items[0].all("graph")) {
    if (!graph->is_list) throw ParseError(graph->key.data(), "a graph must be a list in [ ]");
    GmlGraph(*graph, receiver).read();
  }
}

void write_gml(const Document& document, Output& output) {
  Export exported(document, output, "GML", {.names = true, .labels = true, .drawing = true});
  const auto xy = [&](const Point& point) {
    // Without a point, a number must fit 32 bits.
    const auto real = [&](const Number& value) {
      return exported.decimal(value) + (value.is_integer() ? ".0" : "");
    };
    return fmt::format("x {} y {}", real(point.x), real(point.y));
  };
  std::vector<Edge> sorted = document.graph.edges;
  for (Edge& edge : sorted) edge = edge.sorted();
  std::sort(sorted.begin(), sorted.end());
  std::string& out = output.text;
  out += std::adjacent_find(sorted.begin(), sorted.end()) == sorted.end() ? "graph [\n"
                                                                          : "graph [\n  multigraph 1\n";
  const bool empty_name = std::count(document.names.begin(), document.names.end(), Name{}) > 0;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    const std::string name = escape_gml(document.name(v).text);
    out += fmt::format("  node [ id {} label {}", v,
                       exported.label(v).empty() ? name : escape_gml(exported.label(v)));
    if (!document.labels.empty() || empty_name) out += " name " + name;
    if (exported.is_drawn()) out += fmt::format(" graphics [ {} ]", xy(exported.point(v)));
    out += " ]\n";
    output.spill();
  }
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    out += fmt::format("  edge [ source {} target {}", u, v);
    if (std::vector<Point> line = exported.bends(e); !line.empty()) {
      line.insert(line.begin(), exported.point(u));
      line.push_back(exported.point(v));
      out += " graphics [ Line [";
      for (const Point& point : line) out += fmt::format(" point [ {} ]", xy(point));
      out += " ] ]";
    }
    out += " ]\n";
    output.spill();
  }
  out += "]\n";
}

}  // namespace

Format gml_format() {
  return {"gml",    "GML, as yEd, OGDF, networkx and igraph write it", {"gml"}, matches_gml, read_gml,
          write_gml};
}

}  // namespace certidraw
