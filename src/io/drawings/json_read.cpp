// Our JSON document, and its kin with lists of nodes and edges: the contest's, networkx's node-link data,
// what d3-force leaves, and GEG. The edges' routes are read in json_routes.cpp.
#include <fmt/core.h>

#include <algorithm>

#include "io/drawings/attribute_routes.hpp"
#include "io/drawings/graphviz.hpp"
#include "io/drawings/json_document.hpp"
#include "io/drawings/json_fields.hpp"
#include "io/drawings/json_routes.hpp"

namespace certidraw {
namespace {

class JsonReader {
 public:
  using Type = Json::Type;

  JsonReader(const Receiver& receiver, YAxis y_axis) : receiver_(receiver), builder_(receiver) {
    builder_.set_y_axis(y_axis);
  }

  void read(const Json& root) && {
    root.require(Type::object, "a document");
    if (root.find("format_version") && root.natural("format_version") > kFormatVersion) {
      throw ParseError(root.at(),
                       fmt::format("the document is of version {}, and this certidraw reads up to {}",
                                   root.natural("format_version"), kFormatVersion));
    }
    const Json nodes = root.member("nodes");
    nodes.require(Type::array, "\"nodes\"");
    const auto links = root.find("links");
    has_links_ = links && !root.find("edges");
    if (links && !has_links_ && links->is_array() && !links->empty())
      receiver_.warn(links->at(), "\"links\" is ignored, since there is also \"edges\"");

    read_groups(root);
    choose_id_key(nodes, root);
    for (const Json node : nodes) read_node(node);
    read_orientation(root);
    if (!has_links_ && !root.has("edges") && root.has("adjacency")) {
      read_adjacency(root.list("adjacency"));
    } else {
      const Json edges = has_links_ ? *links : root.member("edges");
      for (const Json edge : edges.require(Type::array, "\"edges\"")) read_edge(edge);
    }
    read_claims(root);
    if (!is_simulation_) read_limits(root);
    std::move(builder_).finish();
  }

 private:
  /// The key lasts until the next call.
  Builder::Key id(const Json& value) {
    if (value.is_string()) return {value.text(), false};
    if (const std::string_view text = value.text(); is_plain_integer(text)) return {text, true};
    if (!value.is_array()) throw ParseError(value.at(), "an id must be an integer or a string");
    tuple_ = tuple_name(value);
    return {tuple_, false};
  }

  Vertex vertex(const Json& value) {
    // d3 replaces each end of a link with the whole node.
    if (value.is_object()) return named(value.member(id_key_.empty() ? "index" : id_key_));
    return named(value);
  }

  Vertex named(const Json& value) {
    const Builder::Key name = id(value);
    if (const Vertex v = builder_.find(name); v != kNone) return v;
    // Unless told otherwise, d3 takes a number for a place in the list of nodes.
    if (has_links_ && name.is_integer && !has_numeral_id_) {
      const auto place = Number::parse(name.text);
      if (place && *place >= 0 && *place < builder_.document().graph.n)
        return static_cast<Vertex>(*place->to_int64());
    }
    return builder_.declared(name, value.at());
  }

  std::vector<Vertex> vertices(const Json& list, std::string_view what) {
    std::vector<Vertex> all;
    for (const Json item : list.require(Type::array, what)) all.push_back(vertex(item));
    return all;
  }

  /// d3's nodes need no id: the links then give their names, or their places in the list.
  void choose_id_key(const Json& nodes, const Json& root) {
    const auto has_id = [](const Json& node) { return !node.is_object() || node.has("id"); };
    for (const Json node : nodes) {
      if (has_id(node)) return;
    }
    const Json edges = root.list(has_links_ ? "links" : "edges");
    const bool by_name =
        !edges.empty() && edges.begin().has("source") && edges.begin().member("source").is_string();
    id_key_ = by_name ? "name" : "";
  }

  int group_named(const Json& value, const std::string& holder) {
    const int group = builder_.find_group(id(value));
    if (group != kNone) return group;
    throw ParseError(value.at(),
                     fmt::format("{} is in {}, but no group has that id", holder, quote(value.text())));
  }

  void read_groups(const Json& root) {
    const auto groups = root.find("groups");
    if (!groups || !groups->is_array() || groups->empty()) return;
    if (!groups->begin().has("id"))
      return receiver_.warn(groups->at(), "\"groups\" is ignored, since they have no \"id\"");
    for (const Json entry : *groups) {
      const int group = builder_.declare_group(id(entry.member("id")), entry.at());
      builder_.set_group_label(group, entry.text_of("label"));
      read_centred_frame(entry, group, builder_);
    }
    int group = 0;
    for (const Json entry : *groups) {
      if (const auto parent = entry.has("group") ? entry.find("group") : entry.find("parent"))
        builder_.set_parent(
            group, group_named(*parent, "the group " + show(builder_.document().groups[group].name)));
      ++group;
    }
  }

  Vertex declare(Builder::Key name, const char* at) {
    has_numeral_id_ = has_numeral_id_ || name.is_integer || is_plain_integer(name.text);
    return builder_.declare(name, at);
  }

  void read_node(const Json& node) {
    if (node.is_record("id", "x", "y"))
      return place(declare(id(node.value_at(0)), node.at()), node, node.value_at(1), node.value_at(2));
    if (!node.is_object()) {
      declare(id(node), node.at());
      return;
    }
    const std::string place_in_list = id_key_.empty() ? std::to_string(builder_.document().graph.n) : "";
    const Vertex v =
        declare(id_key_.empty() ? Builder::Key(place_in_list) : id(node.member(id_key_)), node.at());
    builder_.set_label(v, node.text_of(id_key_.empty() && !node.has("label") ? "name" : "label"));
    read_place_and_size(node, v);
    if (const auto x2 = node.find("x2")) {
      Number right = json_number(*x2, builder_);
      if (right < json_number(node.member("x"), builder_))
        throw ParseError(x2->at(), builder_.the_node(v) + " has an x2 that is less than its x");
      builder_.set_right(v, std::move(right));
      if (builder_.drawing().is_box(v) && builder_.drawing().shape(v))
        throw ParseError(x2->at(), builder_.the_node(v) + " has both a size and an x2");
    }
    // Without a list of groups, `group` is d3's colour.
    if (const auto group = builder_.document().groups.empty() ? std::nullopt : node.find("group"))
      builder_.set_group(v, group_named(*group, builder_.the_node(v)));
  }

  void place(Vertex v, const Json& node, const Json& x, const Json& y) {
    if (is_not_finite(x.text()) || is_not_finite(y.text())) return place_at(v, node, builder_);
    builder_.set_point(v, {json_number(x, builder_), json_number(y, builder_)});
  }

  void read_place_and_size(const Json& node, Vertex v) {
    // networkx keeps the attributes of a graph that came from Graphviz, such as the text "x,y".
    const auto parts = split(node.has("x") ? std::string_view() : node.text_of("pos"), ",!\" ");
    if (parts.size() == 2 && Number::parse(parts[0]) && Number::parse(parts[1])) {
      if (node.has("width") && node.member("width").is_string()) {
        const auto attribute = [&](std::string_view name) { return without_quotes(node.text_of(name)); };
        return read_graphviz_node(v, attribute, {}, builder_, node.at());
      }
      builder_.place(v, parts[0], parts[1], node.at());
    } else {
      read_position(node, v);
    }
    read_json_shape(node, v, builder_);
  }

  void read_position(const Json& node, Vertex v) {
    if (node.find_or_null("x") || node.find_or_null("y")) {
      place_at(v, node, builder_);
      is_simulation_ = is_simulation_ || node.has("vx");
      if (is_simulation_) builder_.set_y_axis(YAxis::down);
      const auto z = node.find("z");
      if (z && node.has("vz")) {
        builder_.set_depth(v, z->text(), z->at());
      } else if (z && z->is_number() && Number::parse(z->text()) != Number()) {
        builder_.warn_once("z", z->at(), "\"z\" is ignored: the drawing is judged as seen from above");
      }
    } else if (const auto position = node.find("position"); position && position->type() >= Type::array) {
      builder_.set_y_axis(YAxis::down);  // GEG's coordinates are SVG's
      place_at(v, *position, builder_);
    } else if (const auto pos = node.find("pos"); pos && pos->type() >= Type::array) {
      // In other data, `pos` is a part of speech.
      const bool is_words =
          pos->is_array() &&
          (pos->empty() || (pos->begin().is_string() && !Number::parse(pos->begin().text())));
      if (!is_words) place_at(v, *pos, builder_);
    }
  }

  void read_edge(const Json& edge) {
    if (edge.is_record("source", "target")) {
      const Vertex u = named(edge.value_at(0));
      return require_point_ends(edge, builder_.add_edge(u, named(edge.value_at(1))), builder_);
    }
    if (edge.is_array()) {
      const std::vector<Vertex> ends = vertices(edge, "an edge");
      if (ends.size() != 2) throw ParseError(edge.at(), "an edge must have two ends");
      return require_point_ends(edge, builder_.add_edge(ends[0], ends[1]), builder_);
    }
    const Vertex u = vertex(edge.member("source"));
    const EdgeId e = builder_.add_edge(u, vertex(edge.member("target")));
    if (builder_.is_drawn()) read_json_route(edge, e, builder_);
  }

  /// networkx's adjacency_data: each node's neighbours in turn. An undirected edge is there twice.
  void read_adjacency(const Json& lists) {
    Vertex u = 0;
    for (const Json list : lists) {
      if (u == builder_.document().graph.n) throw ParseError(list.at(), "there are more lists than nodes");
      for (const Json edge : list.require(Type::array, "a list of neighbours")) {
        const Vertex v = named(edge.member("id"));
        if (v < u && !builder_.document().directed) continue;
        const EdgeId e = builder_.add_edge(u, v);
        if (builder_.is_drawn()) read_json_route(edge, e, builder_);
      }
      ++u;
    }
  }

  void read_orientation(const Json& root) {
    const auto inner = root.find("graph");  // GEG's place for it
    const auto directed = root.has("directed") || !inner || !inner->is_object() ? root.find("directed")
                                                                                : inner->find("directed");
    if (directed && directed->type() != Type::boolean)
      receiver_.warn(directed->at(), "\"directed\" is ignored, since it is neither true nor false");
    builder_.set_directed(directed && directed->type() == Type::boolean && directed->text() == "true");

    const auto axis = root.find("y_axis");
    if (!axis) return;
    if (axis->text() != "up" && axis->text() != "down")
      throw ParseError(axis->at(), "\"y_axis\" must be \"up\" or \"down\"");
    builder_.set_y_axis(axis->text() == "up" ? YAxis::up : YAxis::down);
  }

  /// With what they rest on.
  void read_claims(const Json& root) {
    Document& document = builder_.document();
    if (const auto order = root.find("order")) document.order = read_order(*order);
    if (const auto rotations = root.find("rotations")) read_rotations(*rotations);
    if (root.find("drawer")) document.drawer = root.string("drawer");
    for (const Json claim : root.list("claims"))
      document.claims.emplace_back(claim.require(Type::string, "a claim").text());
    if (const auto certificates = root.find("certificates")) read_certificates(*certificates);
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
    for (const auto& [name, list] : all.require(Type::object, "\"certificates\"").members()) {
      auto& tuples = builder_.document().certificates[std::string(name)];
      for (const Json tuple : list.require(Type::array, "a certificate"))
        tuples.push_back(vertices(tuple, "a certificate's entry"));
    }
  }

  void read_limits(const Json& root) {
    const auto limit = [&](std::string_view key) -> std::optional<Number> {
      const auto value = root.find(key);
      if (!value) return std::nullopt;
      Number number = json_number(*value, builder_);
      if (number < 0) throw ParseError(value->at(), fmt::format("\"{}\" must not be negative", key));
      return number;
    };
    Limits& limits = builder_.document().limits;
    limits = {.width = limit("width"), .height = limit("height"), .bends = limit("bends")};
    if (const auto points = root.find("points"); points && points->is_array())
      limits.points = json_points(*points, builder_);
  }

  const Receiver& receiver_;
  Builder builder_;
  std::string_view id_key_ = "id";  // empty: nodes are known by their places in the list
  bool has_links_ = false;          // and no "edges"
  bool is_simulation_ = false;      // d3's: it draws on the screen, and a width is that of its canvas
  bool has_numeral_id_ = false;
  std::string tuple_;
};

}  // namespace

void read_json_document(const Json& value, const Receiver& receiver, YAxis y_axis) {
  JsonReader(receiver, y_axis).read(value);
}

}  // namespace certidraw
