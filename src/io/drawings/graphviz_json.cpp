// Graphviz's -Tjson, -Tjson0, -Tdot_json and -Txdot_json.
//
// `objects` lists the subgraphs and then the nodes, and everything refers to them by their places in that
// list. Attributes are strings, as in DOT.
#include <fmt/core.h>

#include <charconv>

#include "io/drawings/graphviz.hpp"
#include "io/drawings/json_dialects.hpp"
#include "io/drawings/json_fields.hpp"

namespace certidraw {
namespace {

GraphvizAttributes json_attributes(const Json& object) {
  return [object](std::string_view name) { return object.text_of(name); };
}

class GraphvizJsonReader {
 public:
  GraphvizJsonReader(const Json& root, const Receiver& receiver)
      : root_(root),
        builder_(receiver),
        objects_(root.list("objects").items()),
        subgraph_count_(std::min<std::size_t>(root.natural("_subgraph_cnt"), objects_.size())) {}

  void read() && {
    builder_.set_directed(is_true(root_, "directed"));
    const GraphvizGraph whole = read_graphviz_graph(json_attributes(root_), builder_);
    for (std::size_t i = subgraph_count_; i < objects_.size(); ++i) read_node(objects_[i]);
    for (const Json edge : root_.list("edges")) {
      const Vertex tail = vertex(edge.member("tail"));
      const EdgeId e = builder_.add_edge(tail, vertex(edge.member("head")));
      read_graphviz_edge(e, json_attributes(edge), whole, builder_, edge.at());
    }
    read_clusters();
    std::move(builder_).finish();
  }

 private:
  /// A place in `objects`, which must be from `first` to before `last`.
  static std::size_t place_in(const Json& value, std::size_t first, std::size_t last, std::string_view what) {
    const std::string_view digits = value.text();
    std::size_t place = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), place);
    if (error == std::errc() && end == digits.end() && place >= first && place < last) return place;
    throw ParseError(value.at(), fmt::format("no {} has the _gvid {}", what, quote(digits)));
  }

  [[nodiscard]] Vertex vertex(const Json& value) const {
    return static_cast<Vertex>(place_in(value, subgraph_count_, objects_.size(), "node") - subgraph_count_);
  }

  void read_node(const Json& node) {
    const std::string name = node.string("name");
    const Vertex v = builder_.declare(std::string_view(name), node.at());
    // The format does not mark a label that was in < >.
    const std::string_view label = trim(node.text_of("label"));
    const bool is_html = label.starts_with('<') && label.find("</") != std::string_view::npos;
    builder_.set_label(v, is_html ? graphviz_html_label(label)
                                  : graphviz_node_label(node.text_of("label"), name, node.text_of("shape")));
    std::vector<Point> outline;
    if (const auto operations = node.find("_draw_"); operations && operations->is_array()) {
      for (const Json operation : *operations) {
        if (same_letters(operation.text_of("op"), "p"))
          outline = json_points(operation.member("points"), builder_);
      }
    }
    read_graphviz_node(v, json_attributes(node), std::move(outline), builder_, node.at());
  }

  /// A subgraph is listed before those inside it.
  void read_clusters() {
    std::vector<int> outer_group(subgraph_count_, kNone);
    std::vector<std::string_view> outer_box(subgraph_count_, root_.text_of("bb"));
    for (std::size_t i = 0; i < subgraph_count_; ++i) {
      const Json& subgraph = objects_[i];
      int group = outer_group[i];
      if (is_graphviz_cluster(subgraph.text_of("name"), json_attributes(subgraph))) {
        // A cluster that the engine did not draw has inherited its parent's bb.
        const bool has_frame = subgraph.has("_draw_") || subgraph.text_of("bb") != outer_box[i];
        const auto own = [&](std::string_view name) {
          return name != "bb" || has_frame ? subgraph.text_of(name) : "";
        };
        group = read_graphviz_cluster(subgraph.text_of("name"), outer_group[i], own, builder_, subgraph.at());
        for (const Json member : subgraph.list("nodes")) {
          if (builder_.document().group(vertex(member)) == outer_group[i])
            builder_.set_group(vertex(member), group);
        }
      }
      for (const Json inner : subgraph.list("subgraphs")) {
        const std::size_t place = place_in(inner, i + 1, subgraph_count_, "later subgraph");
        outer_group[place] = group;
        outer_box[place] = subgraph.text_of("bb");
      }
    }
  }

  Json root_;
  Builder builder_;
  std::vector<Json> objects_;
  std::size_t subgraph_count_;
};

}  // namespace

bool is_graphviz_json(const Json& root) { return root.has("_subgraph_cnt"); }

void read_graphviz_json(const Json& root, const Receiver& receiver) {
  GraphvizJsonReader(root, receiver).read();
}

}  // namespace certidraw
