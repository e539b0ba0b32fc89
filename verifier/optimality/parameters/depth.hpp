#pragma once

#include <cstdint>
#include <optional>

#include "model/document.hpp"

namespace certidraw {

/// The depth of a maximal outer-1-plane graph (Bulatovic 2020, section 2.2): the faces on the longest
/// root-to-leaf path of its skeleton's dual tree, least over all outer edges. O(m log m).
///
/// The embedding is that of the document's order. A graph that is not maximal needs the certificate
/// "skeleton", which lists the inner skeleton edges of an augmentation; the depth is then that
/// augmentation's. Nothing unless the skeleton is that of a maximal outer-1-plane graph which contains the
/// document's.
[[nodiscard]] std::optional<std::int64_t> skeleton_depth(const Document& document);

}  // namespace certidraw
