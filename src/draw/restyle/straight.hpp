#pragma once

#include "draw/restyle/sketch.hpp"

namespace certidraw {

/// A planar straight-line grid drawing with the sketch's rows and its left-to-right order in every row
/// (Demontigny 2016, Theorem 2.3). With h rows it is at most about h times as wide as the narrowest such
/// drawing, which may itself be exponentially wide. Solves a linear program in a few dozen steps of
/// O(n·h²), and checks the result exactly. Throws InputError if the numbers would not fit in memory.
[[nodiscard]] Drawing to_straight_lines(const Graph& graph, const Sketch& sketch);

/// The same, with row r at y = heights[r]. These must rise.
[[nodiscard]] Drawing to_straight_lines(const Graph& graph, const Sketch& sketch,
                                        const std::vector<Number>& heights);

}  // namespace certidraw
