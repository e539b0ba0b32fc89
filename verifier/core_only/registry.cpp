// Stands in for verifier/optimality in certidraw::core, which needs no SAT solver. Its claims and parameters
// are then unknown names, and asking for one is bad input.

#include "claims/named.hpp"
#include "subject/parameters.hpp"

namespace certidraw {

std::span<const NamedClaim> optimality_claims() { return {}; }

std::span<const Parameter> parameters() { return {}; }

}  // namespace certidraw
