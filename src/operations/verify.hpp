#pragma once

#include "claims/verify.hpp"
#include "io/format.hpp"

namespace certidraw::operations {

/// The most faults of one claim that a picture marks: the `witness_limit` for a report that will be shown.
inline constexpr int kFaultsInPicture = 1000;

/// Decides the claims; without any, the document's own; without those, `planar`. Geometry that could not be
/// read is an error: the drawing's always, and the reference's if a claim compares embeddings.
[[nodiscard]] Report verify(const Loaded& drawing, const std::vector<std::string>& claims,
                            const Loaded* reference, VerifyOptions options);

/// A report without claims, and with every measure that the document has. Of a graph without a drawing these
/// are only the graph's, and a warning says so.
[[nodiscard]] Report measure(const Loaded& drawing, VerifyOptions options);

/// Throws InputError for a name other than "points" and "shapes".
[[nodiscard]] NodeModel node_model_named(std::string_view name);
/// Throws InputError for a name that `engine_names` lacks.
[[nodiscard]] Engine engine_named(std::string_view name);

}  // namespace certidraw::operations
