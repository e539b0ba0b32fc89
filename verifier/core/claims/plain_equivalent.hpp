#pragma once

#include "claims/named.hpp"

namespace certidraw {

/// Decides a claim about faces for a drawing or a reference with curves, shapes or joints, on drawings of
/// points and polylines that are proved to have the same embeddings. Undecided, with the place, where the
/// proof fails.
[[nodiscard]] Outcome check_on_plain_equivalent(Subject& subject, const NamedClaim& claim);

}  // namespace certidraw
