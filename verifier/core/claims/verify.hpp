#pragma once

#include <optional>
#include <string>
#include <vector>

#include "subject/report.hpp"

namespace certidraw {

/// Decides each claim exactly. Throws InputError for a claim that does not parse, or that needs a drawing
/// where the document has none.
[[nodiscard]] Report verify(const Document& document, const std::vector<std::string>& claims,
                            const VerifyOptions& options = {});

/// Throws InputError, with the place and the cause, unless `claim` is a claim's name or a comparison.
void require_valid_claim(const std::string& claim);

/// The value of an expression such as "rows" or "2*ud + 1"; nothing where it is not defined.
[[nodiscard]] std::optional<Reading> evaluate(const Document& document, const std::string& expression,
                                              const VerifyOptions& options = {});

/// One line: "planar: fails (crossing: edges ...)".
[[nodiscard]] std::string show(const CheckedClaim& claim, const Document& document);

}  // namespace certidraw
