#include <fmt/core.h>

#include <map>
#include <pugixml.hpp>
#include <utility>

#include "io/builder.hpp"
#include "io/export.hpp"
#include "io/formats.hpp"
#include "io/limits.hpp"

namespace certidraw {
namespace {

using Xml = pugi::xml_node;

std::string_view local_name(Xml element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

Xml descendant(Xml element, std::string_view name) {
  return element.find_node([&](Xml inner) { return local_name(inner) == name; });
}

/// What the attributes of nodes or of edges mean, by their keys' ids.
struct Keys {
  std::map<std::string, std::string, std::less<>> meaning;
  std::map<std::string, std::string, std::less<>> fallback;  // by meaning

  /// Nothing if neither the element nor the key has a value.
  [[nodiscard]] std::optional<std::string_view> value(Xml element, std::string_view wanted) const {
    for (const Xml data : element.children()) {
      if (local_name(data) != "data") continue;
      const std::string_view key = data.attribute("key").value();
      const auto known = meaning.find(key);
      if (same_letters(known == meaning.end() ? key : known->second, wanted)) return data.child_value();
    }
    const auto given = fallback.find(wanted);
    return given == fallback.end() ? std::nullopt : std::optional<std::string_view>(given->second);
  }
};

/// An element of yEd's geometry, in the data of the node or edge itself and not of a graph inside it.
Xml yed_part(Xml element, std::string_view name) {
  for (const Xml data : element.children()) {
    if (const Xml found = local_name(data) == "data" ? descendant(data, name) : Xml()) return found;
  }
  return {};
}

class GraphmlReader {
 public:
  GraphmlReader(std::string_view text, const Receiver& receiver) : text_(text), receiver_(receiver) {}

  void read() {
    pugi::xml_document file;
    const auto options = pugi::parse_default | pugi::parse_doctype | pugi::parse_ws_pcdata_single;
    const auto result = file.load_buffer(text_.data(), text_.size(), options, pugi::encoding_utf8);
    if (!result) {
      throw ParseError(text_.data() + std::min<std::size_t>(result.offset, text_.size()),
                       "not XML: " + lower_case(result.description()));
    }
    for (const Xml root : file.children()) {
      if (root.type() == pugi::node_doctype &&
          std::string_view(root.value()).find("<!ENTITY") != std::string_view::npos) {
        throw ParseError(
            at(root),
            "the file declares XML entities, which are never expanded or loaded; write their text in place");
      }
      if (root.type() != pugi::node_element) continue;
      if (local_name(root) != "graphml")
        throw ParseError(at(root), "this XML is not GraphML: its root is " + quote(root.name()));
      for (const Xml child : root.children()) {
        if (local_name(child) == "key") read_key(child);
      }
      for (const Xml child : root.children()) {
        if (local_name(child) == "graph") read_graph(child);
      }
    }
  }

 private:
  [[nodiscard]] const char* at(Xml element) const {
    return element.offset_debug() < 0 ? nullptr : text_.data() + element.offset_debug();
  }

  /// pugixml decodes a reference to any number, also one that is no character.
  [[nodiscard]] std::string_view checked(std::string_view text, Xml element) const {
    if (valid_utf8_length(text) == text.size()) return text;
    throw ParseError(at(element), "a reference such as &#xD800; names no character");
  }

  [[nodiscard]] std::string_view required(Xml element, const char* name) const {
    if (!element.attribute(name))
      throw ParseError(at(element), fmt::format("<{}> has no {}", local_name(element), name));
    return checked(element.attribute(name).value(), element);
  }

  void read_key(Xml key) {
    const std::string_view owner = key.attribute("for").as_string("all");
    const std::string meaning = lower_case(key.attribute("attr.name").as_string(key.attribute("id").value()));
    for (auto [keys, name] : {std::pair(&node_keys_, "node"), std::pair(&edge_keys_, "edge")}) {
      if (owner != name && owner != "all") continue;
      keys->meaning[key.attribute("id").value()] = meaning;
      if (const Xml fallback = descendant(key, "default")) keys->fallback[meaning] = fallback.child_value();
    }
  }

  /// Graphs inside nodes and edges are part of the whole.
  void read_graph(Xml graph) {
    Builder builder(receiver_);
    std::vector<Xml> edges;
    for (std::vector<Xml> next{graph.first_child()}; !next.empty();) {
      const Xml element = next.back();
      next.pop_back();
      if (!element) continue;
      next.push_back(element.next_sibling());
      const std::string_view name = local_name(element);
      if (name == "hyperedge")
        throw ParseError(at(element), "a hyperedge: certidraw takes edges with two ends only");
      if (name == "locator")
        throw ParseError(at(element), "a locator points to another file, which is never loaded");
      if (name == "node") read_node(element, builder);
      if (name == "edge") edges.push_back(element);
      if (name == "node" || name == "edge" || name == "graph") next.push_back(element.first_child());
      if (next.size() > kMaxNesting)
        throw ParseError(at(element), fmt::format("nested more than {} deep", kMaxNesting));
    }
    for (const Xml edge : edges) read_edge(edge, builder);
    std::move(builder).finish(from_yed_);
  }

  void read_node(Xml node, Builder& builder) {
    const Vertex v = builder.declare(required(node, "id"), at(node));
    if (!node.first_child() && node_keys_.fallback.empty()) return;
    const auto label = node_keys_.value(node, "label");
    builder.set_label(
        v,
        checked(
            label ? *label
                  : trim(node_keys_.value(node, "name").value_or(yed_part(node, "NodeLabel").child_value())),
            node));
    const auto x = node_keys_.value(node, "x");
    const auto y = node_keys_.value(node, "y");
    if (const Xml box = yed_part(node, "Geometry")) {
      from_yed_ = true;
      const auto centre = [&](const char* corner, const char* size) {
        return number(box, corner, builder) + number(box, size, builder) / 2;
      };
      builder.set_point(v, {centre("x", "width"), centre("y", "height")});
    } else if (x && y) {
      builder.set_point(v, {builder.coordinate(*x, at(node)), builder.coordinate(*y, at(node))});
    } else if (yed_part(node, "RectD")) {
      builder.spoil_geometry(
          "the geometry of yFiles for HTML and yEd Live is not read; save the file with yEd");
    }
  }

  [[nodiscard]] Number number(Xml element, const char* name, const Builder& builder) const {
    return builder.coordinate(element.attribute(name).as_string("0"), at(element));
  }

  void read_edge(Xml edge, Builder& builder) {
    const Vertex u = builder.declared(required(edge, "source"), at(edge));
    const EdgeId e = builder.add_edge(u, builder.declared(required(edge, "target"), at(edge)));
    if (!builder.is_drawn()) return;
    if (const Xml path = yed_part(edge, "Path")) return read_yed_path(path, e, builder);
    const auto numbers = split(edge_keys_.value(edge, "bends").value_or(""), " \t\n,");
    if (numbers.size() % 2 != 0) throw ParseError(at(edge), "an edge's bends must be pairs of numbers");
    std::vector<Point> bends;
    for (std::size_t i = 0; i < numbers.size(); i += 2) {
      bends.push_back(
          {builder.coordinate(numbers[i], at(edge)), builder.coordinate(numbers[i + 1], at(edge))});
    }
    builder.set_bends(e, std::move(bends));
  }

  void read_yed_path(Xml path, EdgeId e, Builder& builder) {
    std::vector<Point> bends;
    for (const Xml bend : path.children()) {
      if (local_name(bend) == "Point")
        bends.push_back({number(bend, "x", builder), number(bend, "y", builder)});
    }
    const std::string_view kind = local_name(path.parent());
    const bool cornered =
        kind == "PolyLineEdge" && !descendant(path.parent(), "BendStyle").attribute("smoothed").as_bool();
    if (kind == "ArcEdge" || (!bends.empty() && !cornered)) return builder.set_curved(e);
    const auto [u, v] = builder.document().graph.edges[e];
    const auto port = [&](Vertex end, const char* x, const char* y) {
      const Point& centre = builder.drawing().point(end);
      Point point{centre.x + number(path, x, builder), centre.y + number(path, y, builder)};
      if (point != centre && !receiver_.options.straight_edges && !std::exchange(warned_of_ports_, true)) {
        receiver_.warn(at(path),
                       "a node counts as its centre, so an edge that ends off centre gets a piece to there");
      }
      return point;
    };
    bends.insert(bends.begin(), port(u, "sx", "sy"));
    bends.push_back(port(v, "tx", "ty"));
    builder.set_bends(e, std::move(bends));
  }

  std::string_view text_;
  const Receiver& receiver_;
  Keys node_keys_;
  Keys edge_keys_;
  bool from_yed_ = false;
  bool warned_of_ports_ = false;
};

bool matches_graphml(std::string_view text) {
  text = trim(text);
  return text.starts_with("<?xml") || text.starts_with("<!") ||
         (text.starts_with('<') && text.substr(0, 100).find("graphml") != std::string_view::npos);
}

void write_graphml(const Document& document, Output& output) {
  Export exported(document, output, "GraphML", {.names = true, .labels = true, .drawing = true});
  const auto text = [](std::string_view name) {
    if (!fits_xml(name))
      throw InputError("XML cannot hold the control character in " + quote(name) + "; write JSON or GML");
    return escape_xml(name);
  };
  std::string& out = output.text;
  out +=
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
      "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  const auto key = [&](const char* name, const char* owner, const char* type) {
    out += fmt::format("  <key id=\"{0}\" for=\"{1}\" attr.name=\"{0}\" attr.type=\"{2}\"/>\n", name, owner,
                       type);
  };
  const auto data = [&](const char* name, const std::string& value) {
    out += fmt::format("<data key=\"{}\">{}</data>", name, value);
  };
  if (!document.labels.empty()) key("label", "node", "string");
  if (exported.is_drawn()) {
    key("x", "node", "double");
    key("y", "node", "double");
    key("bends", "edge", "string");
  }
  out += "  <graph edgedefault=\"undirected\">\n";
  for (Vertex v = 0; v < document.graph.n; ++v) {
    out += fmt::format("    <node id=\"{}\">", text(document.name(v).text));
    if (!exported.label(v).empty()) data("label", text(exported.label(v)));
    if (exported.is_drawn()) {
      data("x", exported.decimal(exported.point(v).x));
      data("y", exported.decimal(exported.point(v).y));
    }
    out += "</node>\n";
    output.spill();
  }
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    out += fmt::format("    <edge source=\"{}\" target=\"{}\">", text(document.name(u).text),
                       text(document.name(v).text));
    std::string bends;
    for (const Point& bend : exported.bends(e))
      bends += fmt::format(" {} {}", exported.decimal(bend.x), exported.decimal(bend.y));
    if (!bends.empty()) data("bends", bends.substr(1));
    out += "</edge>\n";
    output.spill();
  }
  out += "  </graph>\n</graphml>\n";
}

}  // namespace

Format graphml_format() {
  return {"graphml",
          "GraphML, with yEd's geometry or x and y",
          {"graphml", "xml"},
          matches_graphml,
          [](std::string_view text, const Receiver& receiver) { GraphmlReader(text, receiver).read(); },
          write_graphml};
}

}  // namespace certidraw
