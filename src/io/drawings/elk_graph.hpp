#pragma once

#include "io/builder.hpp"
#include "io/json.hpp"

/// ELK's JSON graph, with its coordinates as they stand in the file.
namespace certidraw::elk {

/// What coordinates are relative to: the values of the options json.shapeCoords and json.edgeCoords.
enum class Origin : std::uint8_t { container, parent, root };

struct Node {
  Json json;
  int parent = kNone;
  int depth = 0;
  Point position;  ///< of its top left corner
  Number width;
  Number height;
  bool is_placed = false;
  // The options that the file states for what is listed inside the node.
  std::optional<Origin> shape_origin;
  std::optional<Origin> edge_origin;
  std::optional<bool> has_splines;
};

/// Where an edge ends.
struct End {
  int node = kNone;
  std::optional<Json> port;
};

struct Edge {
  Json json;
  End source;
  End target;
  int holder = kNone;     ///< the node in which it is listed
  int container = kNone;  ///< the innermost node that holds both ends
  std::vector<std::vector<Point>> sections;
};

struct Graph {
  static constexpr int kRoot = 0;
  std::vector<Node> nodes;  ///< each after its parent
  std::vector<Edge> edges;
};

/// The builder only reads the numbers. Throws ParseError.
[[nodiscard]] Graph read_graph(const Json& root, Builder& builder);
/// The points of each section, its ends included.
[[nodiscard]] std::vector<std::vector<Point>> read_sections(const Json& sections, Builder& builder);

}  // namespace certidraw::elk
