#pragma once

#include "claims/verify.hpp"
#include "draw/pipeline/registry.hpp"

namespace certidraw {

/// Merges repeated edges and drops loops, keeping the first of each edge. Gives a warning if it did.
/// O(n + m).
std::optional<std::string> simplify(Document& document);

/// The drawer's offer in that style, or its first. Throws InputError if it has none such.
[[nodiscard]] const Offer& offer_for(const Drawer& drawer, std::optional<Style> style);

struct Attempt {
  Document document;  ///< the input's graph, names, order and limits, with the drawing and its claims
  std::vector<std::string> notes;
  Report report;
};

/// Draws a simple graph and has the verifier check the drawer's claims, then `more_claims`. Throws what the
/// drawer throws; an obstruction is checked first.
[[nodiscard]] Attempt draw_and_verify(const Drawer& drawer, const Document& input, DrawOptions options = {},
                                      const std::vector<std::string>& more_claims = {},
                                      VerifyOptions verify_options = {});

}  // namespace certidraw
