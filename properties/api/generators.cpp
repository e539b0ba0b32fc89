// The installed generators: conversions round those of properties/generate.
#include <ostream>

#include "api/conversion.hpp"
#include "api/in_process.hpp"
#include "certidraw/check.hpp"
#include "certidraw/fuzz.hpp"
#include "generate/drawings.hpp"
#include "io/limits.hpp"

namespace certidraw::api {
namespace {

Document without_node(const Document& drawing, std::size_t dropped) {
  Document part{.nodes = drawing.nodes};
  part.nodes.erase(part.nodes.begin() + static_cast<std::ptrdiff_t>(dropped));
  for (Edge edge : drawing.edges) {
    if (edge.source == dropped || edge.target == dropped) continue;
    if (edge.source > dropped) --edge.source;
    if (edge.target > dropped) --edge.target;
    part.edges.push_back(std::move(edge));
  }
  return part;
}

}  // namespace

Document generate(const std::string& graph_class, int n, const GenerateOptions& options) {
  return guarded([&] {
    return exported(generate_graph({.graph_class = graph_class,
                                    .n = n,
                                    .seed = options.seed,
                                    .shape = options.shape,
                                    .order = options.order}));
  });
}

Document generate_drawing(const std::string& graph_class, int n, std::uint64_t seed) {
  if (n < 0 || n > kMaxVertices) throw Error("a drawing cannot have " + std::to_string(n) + " nodes");
  Random random(seed);
  return guarded([&] { return exported(sample_drawing(family(graph_class), random, n).document); });
}

Document decode(const std::string& graph_class, const std::uint8_t* data, std::size_t size, int max_n) {
  return guarded([&] { return exported(decode_graph(graph_class, {data, size}, max_n)); });
}

std::vector<Document> smaller_graphs(const std::string& graph_class, const Document& graph) {
  return guarded([&] {
    std::vector<Document> graphs;
    for (const certidraw::Document& member : smaller_members(graph_class, imported(graph), /*min_n=*/0))
      graphs.push_back(exported(member));
    return graphs;
  });
}

std::vector<Document> smaller_drawings(const Document& drawing) {
  std::vector<Document> parts;
  parts.reserve(drawing.nodes.size() + drawing.edges.size());
  for (std::size_t v = 0; v < drawing.nodes.size(); ++v) parts.push_back(without_node(drawing, v));
  for (std::ptrdiff_t e = 0; e < std::ssize(drawing.edges); ++e) {
    Document& part = parts.emplace_back(Document{.nodes = drawing.nodes, .edges = drawing.edges});
    part.edges.erase(part.edges.begin() + e);
  }
  return parts;
}

std::ostream& operator<<(std::ostream& stream, const Document& document) {
  stream << document.nodes.size() << (document.nodes.size() == 1 ? " node" : " nodes");
  if (!document.edges.empty()) stream << ':';
  for (const Edge& edge : document.edges) stream << ' ' << edge.source << "–" << edge.target;
  const char* separator = "; at ";
  for (const Node& node : document.nodes) {
    if (!node.at) continue;
    stream << separator << '(' << node.at->x.text() << ", " << node.at->y.text() << ')';
    separator = " ";
  }
  return stream;
}

}  // namespace certidraw::api
