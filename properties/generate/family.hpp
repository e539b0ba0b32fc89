#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "graph/random.hpp"
#include "model/document.hpp"

namespace certidraw {

/// One way to make members of a class.
struct GraphShape {
  std::string_view name;
  int weight;  ///< how often it is chosen, against the other shapes of its class; 0: only by name
  /// A member on n ≥ 0 vertices, in about linear time; or the largest that the shape has below n. It sets
  /// the document's graph, and its order if it knows an embedding. Callers shuffle names and edges.
  std::function<Document(Random&, int n)> make;
};

/// How to generate, list and shrink the graph class of the same name.
struct Family {
  std::string_view name;
  /// The first is the class's plain random graph, as uniform as we can make it.
  std::vector<GraphShape> shapes;
  /// For listing all members: larger graphs made from a member, in or out of the class, such that every
  /// member arises step by step from the graph without vertices. Isomorphs and strangers are dropped by
  /// the caller. Null, for a class closed under removing vertices: a new vertex with any neighbours.
  std::vector<Graph> (*grow)(const Graph&) = nullptr;
  /// If set, the members are listed by filtering this wider family instead.
  std::string_view listed_from;
  /// Every member has a vertex of at most this degree; it limits the default `grow`.
  int degeneracy = 5;

  /// Its members' edges are arcs. `grow` must then add only arcs into the new vertices.
  [[nodiscard]] bool is_directed() const;
  /// Throws InputError, listing the shapes, if there is none of that name.
  [[nodiscard]] const GraphShape& shape(std::string_view wanted) const;
};

[[nodiscard]] std::span<const Family> families();

/// Throws InputError, listing the classes, if there is none of that name.
[[nodiscard]] const Family& family(std::string_view name);

}  // namespace certidraw
