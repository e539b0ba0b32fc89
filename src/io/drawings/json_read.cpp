// The JSON document, and GEG, which differs in `position` and in SVG paths for edges.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/builder.hpp"
#include "io/drawings/json_document.hpp"
#include "io/drawings/svg_path.hpp"
#include "io/formats.hpp"

namespace certidraw {
namespace {

class JsonReader {
 public:
  using Type = Json::Type;

  explicit JsonReader(const Receiver& receiver) : receiver_(receiver), builder_(receiver) {}

  void read(const Json& root) && {
    root.require(Type::object, "a document");
    const Json nodes = root.member("nodes");
    for (const Json node : nodes.require(Type::array, "\"nodes\"")) read_node(node);
    const auto links = root.find("links");
    const Json edges = links && !root.find("edges") ? *links : root.member("edges");
    if (links && *links != edges && links->type() == Type::array && links->begin() != links->end())
      receiver_.warn(links->at(), "\"links\" is ignored, since there is also \"edges\"");
    for (const Json edge : edges.require(Type::array, "\"edges\"")) read_edge(edge);

    Document& document = builder_.document();
    if (const auto order = root.find("order")) document.order = read_order(*order);
    if (const auto rotations = root.find("rotations")) read_rotations(*rotations);
    if (root.find("drawer")) document.drawer = root.string("drawer");
    if (const auto claims = root.find("claims")) {
      for (const Json claim : claims->require(Type::array, "\"claims\"")) {
        document.claims.emplace_back(claim.require(Type::string, "a claim").text());
      }
    }
    if (const auto certificates = root.find("certificates")) read_certificates(*certificates);
    document.limits = {limit(root, "width"), limit(root, "height"), limit(root, "bends")};
    std::move(builder_).finish(is_geg_);
  }

 private:
  static Builder::Key id(const Json& value) {
    if (value.type() == Type::string) return {value.text(), false};
    if (value.type() == Type::number && is_plain_integer(value.text())) return {value.text(), true};
    throw ParseError(value.at(), "an id must be an integer or a string");
  }

  [[nodiscard]] Vertex vertex(const Json& value) const { return builder_.declared(id(value), value.at()); }

  [[nodiscard]] std::vector<Vertex> vertices(const Json& list, std::string_view what) const {
    std::vector<Vertex> all;
    for (const Json item : list.require(Type::array, what)) all.push_back(vertex(item));
    return all;
  }

  [[nodiscard]] Number coordinate(const Json& value) const {
    if (value.type() != Type::string) value.require(Type::number, "a coordinate");
    // A string is always exact: it is how exact numbers are written.
    if (value.type() == Type::string && receiver_.options.binary64)
      return parse_coordinate(value.text(), value.at(), {});
    return builder_.coordinate(value.text(), value.at());
  }

  [[nodiscard]] Point point(const Json& value) const {
    if (value.type() != Type::array) return {coordinate(value.member("x")), coordinate(value.member("y"))};
    std::vector<Number> pair;
    for (const Json item : value) pair.push_back(coordinate(item));
    if (pair.size() != 2) throw ParseError(value.at(), "a point must have two coordinates");
    return {pair[0], pair[1]};
  }

  void read_node(const Json& node) {
    if (node.type() != Type::object) {
      builder_.declare(id(node), node.at());
      return;
    }
    const Vertex v = builder_.declare(id(node.member("id")), node.at());
    if (const auto label = node.find("label")) builder_.set_label(v, label->text());
    if (node.find("x") || node.find("y")) {
      builder_.set_point(v, point(node));
    } else if (const auto position = node.find("position"); position && position->type() >= Type::array) {
      is_geg_ = true;
      builder_.set_point(v, point(*position));
    }
    if (const auto x2 = node.find("x2")) {
      Number right = coordinate(*x2);
      if (right < coordinate(node.member("x"))) throw ParseError(x2->at(), "a box's x2 is less than its x");
      builder_.set_right(v, std::move(right));
    }
  }

  void read_edge(const Json& edge) {
    if (edge.type() == Type::array) {
      const std::vector<Vertex> ends = vertices(edge, "an edge");
      if (ends.size() != 2) throw ParseError(edge.at(), "an edge must have two ends");
      require_points(edge, builder_.add_edge(ends[0], ends[1]), true, true);
      return;
    }
    const Vertex u = vertex(edge.member("source"));
    const Vertex v = vertex(edge.member("target"));
    const EdgeId e = builder_.add_edge(u, v);
    if (!builder_.is_drawn()) return;
    // Most edges have just those two members.
    if (++ ++ ++ ++edge.begin() == edge.end()) return require_points(edge, e, true, true);
    const auto from = edge.find("from");
    const auto to = edge.find("to");
    const auto bends = edge.find("bends");
    require_points(edge, e, !from, !to);
    const auto path = edge.find("path");
    const bool has_path = path && !bends && is_svg_path(path->text());
    if (!has_path) warn_of_unread_route(edge);
    if (!from && !to && !bends && !has_path) return;
    const Point start = from ? point(*from) : builder_.drawing().point(u);
    const Point end = to ? point(*to) : builder_.drawing().point(v);
    if (has_path) return read_path(*path, e, start, end);
    std::vector<Point> line{start};
    if (bends) {
      for (const Json bend : bends->require(Type::array, "an edge's \"bends\"")) line.push_back(point(bend));
    }
    line.push_back(end);
    builder_.set_path(e, std::move(line));
  }

  /// Other tools keep an edge's route under these names. Without it, a verdict is about another drawing.
  void warn_of_unread_route(const Json& edge) {
    static constexpr std::string_view kRoutes[] = {"path",          "points",    "polyline", "bendpoints",
                                                   "controlpoints", "waypoints", "sections"};
    if (warned_of_route_ || receiver_.options.straight_edges) return;
    for (Json item = edge.begin(); item != edge.end(); ++item) {
      const std::string_view name = item.text();
      const Json value = ++item;
      const auto is_name = [&](std::string_view route) { return same_letters(name, route); };
      if (std::none_of(std::begin(kRoutes), std::end(kRoutes), is_name)) continue;
      if (value.type() == Type::array ? value.begin() == value.end() : !is_svg_path(value.text())) continue;
      warned_of_route_ = true;
      return receiver_.warn(
          value.at(),
          fmt::format(
              "an edge's \"{}\" is ignored; its route is read from \"bends\", or else from an SVG \"path\"",
              name));
    }
  }

  void require_points(const Json& edge, EdgeId e, bool at_source, bool at_target) {
    if (!builder_.is_drawn() || !builder_.drawing().has_boxes()) return;
    const auto [u, v] = builder_.document().graph.edges[e];
    if ((at_source && builder_.drawing().is_box(u)) || (at_target && builder_.drawing().is_box(v))) {
      throw ParseError(edge.at(), "an edge at a box must give its end points as \"from\" and \"to\"");
    }
  }

  void read_path(const Json& path, EdgeId e, const Point& start, const Point& end) {
    is_geg_ = true;
    auto line = parse_svg_path(path.text(), path.at(), receiver_.options);
    if (!line) return builder_.set_curved(e);
    const auto gap = [](const Point& a, const Point& b) { return (a.x - b.x).abs() + (a.y - b.y).abs(); };
    const Number forwards = gap(line->front(), start) + gap(line->back(), end);
    const Number backwards = gap(line->front(), end) + gap(line->back(), start);
    if (backwards < forwards) std::reverse(line->begin(), line->end());
    if (std::min(forwards, backwards) != 0 && !receiver_.options.straight_edges &&
        !std::exchange(joined_, true)) {
      receiver_.warn(path.at(), "a path that stops short of its vertex is joined to it by a straight piece");
    }
    if (line->front() != start) line->insert(line->begin(), start);
    if (line->back() != end) line->push_back(end);
    builder_.set_path(e, *std::move(line));
  }

  Order read_order(const Json& list) {
    Order order = vertices(list, "\"order\"");
    std::vector<int> times(builder_.document().graph.n);
    for (const Vertex v : order) ++times[v];
    for (Vertex v = 0; v < std::ssize(times); ++v) {
      if (times[v] == 1) continue;
      throw ParseError(list.at(), fmt::format("\"order\" must list every vertex once, but has {} {} times",
                                              show(builder_.document().name(v)), times[v]));
    }
    return order;
  }

  void read_rotations(const Json& list) {
    Document& document = builder_.document();
    std::vector<Edge> listed;
    for (const Json around : list.require(Type::array, "\"rotations\"")) {
      const auto v = static_cast<Vertex>(document.rotations.size());
      for (const Vertex w : document.rotations.emplace_back(vertices(around, "a rotation")))
        listed.push_back({v, w});
    }
    std::vector<Edge> arcs;
    for (const auto [u, v] : document.graph.edges) arcs.insert(arcs.end(), {{u, v}, {v, u}});
    std::sort(listed.begin(), listed.end());
    std::sort(arcs.begin(), arcs.end());
    if (std::ssize(document.rotations) != document.graph.n || listed != arcs) {
      throw ParseError(list.at(), "\"rotations\" must list, for each node in turn, exactly its neighbours");
    }
  }

  void read_certificates(const Json& all) {
    for (Json item = all.require(Type::object, "\"certificates\"").begin(); item != all.end(); ++item) {
      auto& tuples = builder_.document().certificates[std::string(item.text())];
      for (const Json tuple : (++item).require(Type::array, "a certificate")) {
        tuples.push_back(vertices(tuple, "a certificate's entry"));
      }
    }
  }

  [[nodiscard]] std::optional<Number> limit(const Json& root, std::string_view key) const {
    const auto value = root.find(key);
    if (!value) return std::nullopt;
    Number number = coordinate(*value);
    if (number < 0) throw ParseError(value->at(), fmt::format("\"{}\" must not be negative", key));
    return number;
  }

  const Receiver& receiver_;
  Builder builder_;
  bool is_geg_ = false;
  bool joined_ = false;
  bool warned_of_route_ = false;
};

bool matches_json(std::string_view text) {
  text = past_comments(text);
  if (text.starts_with('[')) text = trim(text.substr(1));
  return text.starts_with('{') && trim(text.substr(1)).find_first_of("\"}") == 0;
}

void read_json(std::string_view text, const Receiver& receiver) {
  parse_json(text, [&](const Json& root) {
    if (root.type() != Json::Type::array) return read_json_document(root, receiver);
    for (const Json item : root) read_json_document(item, receiver);
  });
}

void write_json_line(const Document& document, Output& output) {
  JsonWriter json(output.text);
  write_json(json, document, [&] { output.spill(); });
  output.text += '\n';
}

}  // namespace

void read_json_document(const Json& value, const Receiver& receiver) { JsonReader(receiver).read(value); }

Format json_format() {
  return {"json",
          "certidraw's document, a superset of the contest's",
          {"json", "jsonl", "ndjson"},
          matches_json,
          read_json,
          write_json_line,
          true,
          true};
}

Format geg_format() {
  return {"geg", "JSON with SVG paths for edges", {"geg"}, matches_json, read_json, nullptr};
}

}  // namespace certidraw
