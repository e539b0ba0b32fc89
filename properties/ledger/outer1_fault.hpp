#pragma once

#include "ledger/checks.hpp"

namespace certidraw {

/// The first claim that a construction's drawing misses. Each must also be an outer-1-plane drawing on the
/// grid that keeps the order.
[[nodiscard]] inline Fault outer1_fault(const Graph& graph, const Order& order, Drawing drawing,
                                        std::vector<std::string> claims) {
  Document document{graph};
  document.order = order;
  document.drawing = std::move(drawing);
  claims.insert(claims.end(), {"one-planar", "outer", "embedding", "grid"});
  const Report report = verify(document, claims);
  return report.culprit() != nullptr ? Fault(show(*report.culprit(), document)) : std::nullopt;
}

}  // namespace certidraw
