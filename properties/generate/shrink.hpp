#pragma once

#include "generate/domain.hpp"

namespace certidraw {

using Predicate = std::function<bool(const Document&)>;

/// Offers smaller graphs, coarse to fine, until one is taken: without runs of vertices or edges, with runs
/// of edges contracted, and last without the order. Every single removal and contraction is among them.
bool try_smaller(const Document& document, const Predicate& take);
/// The same with removals alone, which keep a drawing.
bool try_subgraphs(const Document& document, const Predicate& take);

/// Offers the same graph in plainer forms until one is taken: with fewer groups, with more nodes of the usual
/// size, and with more edges that run from the lower number to the higher.
bool try_plainer(const Document& document, const Predicate& take);

/// A graph of the domain that still fails, and that does not once any vertex or edge is removed or any edge
/// contracted. It is also no larger than any failing one among the `listed` smallest of the domain. With
/// `resamples`, up to so many random graphs of each of the next two smaller sizes are tried too, and the
/// result is made plainer.
[[nodiscard]] Document shrink(Document document, const Domain& domain, const Predicate& fails, int listed,
                              int resamples = 0);

/// A drawing that still fails, with no vertex or edge to spare and with small coordinates.
[[nodiscard]] Document shrink_drawing(Document document, int min_n, const Predicate& fails);

}  // namespace certidraw
