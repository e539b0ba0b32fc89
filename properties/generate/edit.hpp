#pragma once

#include <span>

#include "graph/random.hpp"
#include "model/document.hpp"

/// Smaller documents. What is left keeps its names, order, rotations, drawing, direction, sizes and groups.
namespace certidraw {

[[nodiscard]] Document without_vertices(const Document& document, std::span<const Vertex> vertices);
[[nodiscard]] Document without_edges(const Document& document, std::span<const EdgeId> edges);
/// Each merged vertex stands for one of its parts. The result is simple, and has no rotations or drawing.
[[nodiscard]] Document contracted(const Document& document, std::span<const EdgeId> edges);
/// Leaves out the groups that hold no vertex.
void drop_empty_groups(Document& document);

/// The graph with its direction, sizes, groups and limits alone, and with vertex v as number[v].
[[nodiscard]] Document relabelled(const Document& document, std::span<const Vertex> number);
/// The same for random numbers, and with the edges in random order.
[[nodiscard]] Document randomly_relabelled(const Document& document, Random& random);

}  // namespace certidraw
