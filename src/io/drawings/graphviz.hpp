#pragma once

#include "io/builder.hpp"

/// What Graphviz's attributes mean, in DOT and in its other output formats (graphviz.org, "Attributes").
namespace certidraw {

inline constexpr int kPointsPerInch = 72;

/// An attribute's value by its name; empty if it is not set.
using GraphvizAttributes = std::function<std::string_view(std::string_view name)>;

/// The text that a label shows: with \N for `name`, line ends for \n, \l and \r, and entities decoded. No
/// label shows the name.
[[nodiscard]] std::string graphviz_label(std::string_view label, std::string_view name);
/// The same for a node of that shape. A record shows its fields, without their ports and braces.
[[nodiscard]] std::string graphviz_node_label(std::string_view label, std::string_view name,
                                              std::string_view shape);
/// The text of a label in < >, without its tags.
[[nodiscard]] std::string graphviz_html_label(std::string_view label);

/// The shapes that Graphviz draws with rational corners, in a box of that size. Nothing for the others.
[[nodiscard]] std::optional<Shape> graphviz_shape(std::string_view name, const Number& width,
                                                  const Number& height);
/// The name under which `graphviz_shape` gives this shape.
[[nodiscard]] std::optional<std::string_view> graphviz_shape_name(const Shape& shape);

/// Reads `pos`, in points, and the size, in inches. `outline` is the polygon that Graphviz drew for the node,
/// if the file has it.
void read_graphviz_node(Vertex v, const GraphvizAttributes& attribute, std::vector<Point> outline,
                        Builder& builder, const char* at);

struct GraphvizGraph {
  bool is_laid_out = false;      ///< Graphviz wrote the file, so every edge should have a route
  bool is_concentrated = false;  ///< of edges with the same ends, only one has
};
/// An edge's `pos`: cubic curves, after the tips "s,x,y" and "e,x,y" of its arrows.
void read_graphviz_spline(EdgeId e, std::string_view pos, Builder& builder, const char* at);
void read_graphviz_edge(EdgeId e, const GraphvizAttributes& attribute, GraphvizGraph graph, Builder& builder,
                        const char* at);

/// Reads the whole graph's attributes. Graphviz's option -y turns its `bb`, and with it the drawing, upside
/// down.
[[nodiscard]] GraphvizGraph read_graphviz_graph(const GraphvizAttributes& attribute, Builder& builder);

[[nodiscard]] bool is_graphviz_cluster(std::string_view name, const GraphvizAttributes& attribute);
/// Declares a group, with the cluster's `label` and with `bb` as its frame.
int read_graphviz_cluster(std::string_view name, int parent, const GraphvizAttributes& attribute,
                          Builder& builder, const char* at);

/// Warns, once, if the style hides the node or edge.
void warn_if_invisible(std::string_view style, const Builder& builder, const char* at);

}  // namespace certidraw
