#pragma once

#include "generate/family.hpp"

/// The registry's entries, and what their generators share.
namespace certidraw {

// tree_families.cpp
[[nodiscard]] Family tree_family();
[[nodiscard]] Family forest_family();
/// Vertex v > 0 hangs from (v - 1) / k.
[[nodiscard]] Graph complete_tree(int n, int k);

// outerplanar_families.cpp
[[nodiscard]] Family outerplanar_family();
[[nodiscard]] Family maximal_outerplanar_family();
[[nodiscard]] Family complete_outerplanar_family();

// series_parallel_families.cpp
[[nodiscard]] Family series_parallel_family();
[[nodiscard]] Family two_tree_family();
[[nodiscard]] Family subcubic_family();

// planar_families.cpp
[[nodiscard]] Family three_tree_family();
[[nodiscard]] Family planar_family();

// general_families.cpp
[[nodiscard]] Family rooted_tree_family();
[[nodiscard]] Family dag_family();
[[nodiscard]] Family bipartite_family();
[[nodiscard]] Family connected_family();
[[nodiscard]] Family any_family();

// mixing.cpp
/// Any shape of the family, by the weights.
[[nodiscard]] const GraphShape& any_shape(const Family& family, Random& random);
/// A member of a narrower class.
[[nodiscard]] GraphShape borrowed_shape(std::string_view name, int weight, std::string_view from);
/// A member of that class, without a random share of its edges.
[[nodiscard]] GraphShape thinned_shape(int weight, std::string_view from);
/// A few members of that class side by side; or, if `joined`, with some of them sharing a vertex.
[[nodiscard]] GraphShape pieced_shape(std::string_view name, int weight, std::string_view from, bool joined);
/// For Family::grow: a new vertex on each clique of k vertices in turn, k being 1 to 3.
[[nodiscard]] std::vector<Graph> stack_on_cliques(const Graph& graph, int k);
/// The complete graph.
[[nodiscard]] Graph clique(int n);

}  // namespace certidraw
