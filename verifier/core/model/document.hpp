#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/drawing.hpp"

namespace certidraw {

/// A vertex's id as the user gave it. The integer 1 and the string "1" differ.
struct Name {
  std::string text;
  bool is_integer = false;

  friend auto operator<=>(const Name&, const Name&) = default;
};

/// The Graph Drawing Contest's limits, where the document gives them.
struct Limits {
  std::optional<Number> width;
  std::optional<Number> height;
  std::optional<Number> bends;
  std::optional<std::vector<Point>> points;  ///< each vertex must lie on one of its own

  friend bool operator==(const Limits&, const Limits&) = default;
};

/// A set of vertices that belong together, such as a cluster. A drawing may give it a frame.
struct Group {
  Name name;
  std::string label;
  int parent = kNone;  ///< the group that holds it; there is no cycle

  friend bool operator==(const Group&, const Group&) = default;
};

/// Named lists of vertex tuples that a drawer offers as evidence, such as the edges of an augmentation.
/// The verifier checks whatever it uses of them.
using Certificates = std::map<std::string, std::vector<std::vector<Vertex>>>;

/// A graph, perhaps with a drawing and claims about it: what every reader gives and every writer takes.
struct Document {
  Graph graph;
  std::vector<Name> names;          ///< one for each vertex; or empty, for the integers 0 to n - 1
  std::vector<std::string> labels;  ///< shown in pictures; one for each vertex, or empty
  std::optional<Drawing> drawing;
  std::optional<Order> order;
  std::string drawer;
  std::vector<std::string> claims;
  Certificates certificates;
  Limits limits;
  /// A plane embedding without an outer face: each vertex's neighbours in turn. Empty if there is none.
  std::vector<std::vector<Vertex>> rotations;
  bool directed = false;  ///< each edge runs from its u to its v
  std::vector<Group> groups;
  std::vector<int> group_of;  ///< each vertex's innermost group, or kNone; or empty
  /// The nodes' shapes in a graph that has no drawing yet, as input for a layout. One for each vertex, or
  /// empty.
  std::vector<std::optional<Shape>> sizes;

  [[nodiscard]] Name name(Vertex v) const { return names.empty() ? Name{std::to_string(v), true} : names[v]; }
  [[nodiscard]] int group(Vertex v) const { return group_of.empty() ? kNone : group_of[v]; }
  friend bool operator==(const Document&, const Document&) = default;
};

}  // namespace certidraw
