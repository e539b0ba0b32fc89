#pragma once

#include "io/builder.hpp"
#include "io/xml.hpp"

/// yEd's geometry in GraphML. A node's or an edge's look is one element in its data, its *realizer*.
namespace certidraw {

/// The realizer that is shown; null if the node is not yEd's. A group has two, for open and for closed.
[[nodiscard]] Xml yed_node_realizer(Xml node);
/// Whether the node is a closed group, which hides the graph inside it.
[[nodiscard]] bool is_yed_folder(Xml node);
[[nodiscard]] std::string yed_label(Xml realizer, const XmlFile& file);

void read_yed_vertex(Xml realizer, Vertex v, const XmlFile& file, Builder& builder);
void read_yed_frame(Xml realizer, int group, const XmlFile& file, Builder& builder);
/// Adds the edge between the nodes with these ids, with its route. False, and nothing is added, if it is not
/// yEd's or cannot be placed.
[[nodiscard]] bool add_yed_edge(Xml edge, std::string_view source, std::string_view target,
                                const XmlFile& file, Builder& builder);

/// Whether the node has the geometry of yFiles for HTML or yEd Live, which is another.
[[nodiscard]] bool has_yfiles_html_geometry(Xml node);

}  // namespace certidraw
