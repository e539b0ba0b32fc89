#pragma once

#include <cstdint>
#include <optional>

#include "model/document.hpp"

/// Parameters of a maximal outerplanar graph (Demontigny 2016); nothing for any other graph. All are 0 for
/// the complete graphs on at most two vertices. Each takes O(n log max_degree).
namespace certidraw {

/// The umbrella depth, least over all root edges (section 3.2).
[[nodiscard]] std::optional<std::int64_t> umbrella_depth(const Document& document);

/// The pathwidth of the dual tree; a single face has 0 (Lemma 7.1).
[[nodiscard]] std::optional<std::int64_t> dual_pathwidth(const Document& document);

/// The rooted pathwidth of the dual tree, least over all roots (Definition 7.2).
[[nodiscard]] std::optional<std::int64_t> dual_rooted_pathwidth(const Document& document);

}  // namespace certidraw
