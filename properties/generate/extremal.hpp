#pragma once

#include "model/graph.hpp"

/// Graphs that are built level by level and push a bound to its limit. Each takes time linear in its size,
/// and has the edge from 0 to 1 as its root edge.
namespace certidraw {

/// Demontigny 2016, Lemma 7.11: from the root edge, ud = rpw = levels. n = 3·2^levels − 1.
[[nodiscard]] Graph umbrellas_like_paths(int levels);

/// Lemma 7.12: from the root edge, ud = 2·levels, while pw = levels. n = 3·4^levels − 1.
[[nodiscard]] Graph umbrellas_twice_pathwidth(int levels);

/// Lemma 7.13: from the root edge, ud = levels, while pw = rpw = 2·levels. n = (11·9^levels + 5)/8.
[[nodiscard]] Graph umbrellas_half_pathwidth(int levels);

/// The 2-tree that puts `fanout` triangles on every new edge, for so many rounds. One round gives K2,fanout
/// plus an edge.
[[nodiscard]] Graph stacked_two_tree(int fanout, int rounds);

/// Its number of vertices, without building it; INT_MAX if that is more.
[[nodiscard]] int stacked_two_tree_size(int fanout, int rounds);

/// The planar 3-tree that puts a vertex into every inner face of a triangle, for so many rounds.
/// n = (3^rounds + 5)/2.
[[nodiscard]] Graph stacked_three_tree(int rounds);

}  // namespace certidraw
