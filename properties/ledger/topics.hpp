#pragma once

#include "ledger/ledger.hpp"

/// The ledger's entries: a function for each topic, in a file of its own.
namespace certidraw {

// Çoban 2022
[[nodiscard]] std::vector<Theorem> tree_theorems();
[[nodiscard]] std::vector<Theorem> ratio_theorems();
[[nodiscard]] std::vector<Theorem> traversal_theorems();
[[nodiscard]] std::vector<Theorem> two_tree_theorems();
// Demontigny 2016
[[nodiscard]] std::vector<Theorem> height_theorems();
[[nodiscard]] std::vector<Theorem> pathwidth_theorems();
// Bulatovic 2020
[[nodiscard]] std::vector<Theorem> outer1_theorems();
[[nodiscard]] std::vector<Theorem> orthogonal_theorems();
// Samee 2008
[[nodiscard]] std::vector<Theorem> segment_theorems();
// Of several theses
[[nodiscard]] std::vector<Theorem> cited_theorems();
[[nodiscard]] std::vector<Theorem> unchecked_statements();

/// The usual wrong drawer. It takes every planar graph, on n - 1 rows and 2n - 3 columns.
inline const char* const kQuadraticDrawer = "planar-shift";

/// A copy of the entry `original`, for another statement that says the same.
[[nodiscard]] Theorem restated(const std::vector<Theorem>& entries, std::string_view original, std::string id,
                               std::string source);

}  // namespace certidraw
