#pragma once

#include <optional>
#include <string>

#include "subject/subject.hpp"

namespace certidraw {

/// The claim `min-rows`: the drawing is planar, its vertices and bends lie on integer rows, and no planar
/// straight-line drawing of the graph has fewer. It holds at once if a component is maximal outerplanar with
/// ud + 1 ≥ rows (Demontigny 2016, Theorem 5.5), or if rows ≤ 2 and the reason is plain; otherwise RowFormula
/// decides, component by component. The subgraph that a "tall-core" certificate names is tried first. A
/// failure lists a lower drawing's rows. Undecided after the time limit (300 s unless given), or if a formula
/// would not fit in about 1 GB.
[[nodiscard]] Outcome check_min_rows(Subject& subject);

/// Writes the formula for a drawing of the whole graph on one row fewer in DIMACS form and, if `drat_path`
/// is not empty, a DRAT proof that it has no model. Gives the reason if there is no proof to write. Throws
/// InputError if the formula is too large or a file cannot be written.
[[nodiscard]] std::optional<std::string> export_min_rows(const Document& document,
                                                         const std::string& dimacs_path,
                                                         const std::string& drat_path,
                                                         std::optional<double> seconds);

}  // namespace certidraw
