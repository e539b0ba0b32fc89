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

  friend bool operator==(const Limits&, const Limits&) = default;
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

  [[nodiscard]] Name name(Vertex v) const { return names.empty() ? Name{std::to_string(v), true} : names[v]; }
  friend bool operator==(const Document&, const Document&) = default;
};

}  // namespace certidraw
