#pragma once

#include "io/format.hpp"

/// The registry's entries for graphs and drawings. docs/formats.md says what each reads and keeps.
namespace certidraw {

[[nodiscard]] Format json_format();
[[nodiscard]] Format geg_format();
[[nodiscard]] Format graphml_format();
[[nodiscard]] Format gml_format();
[[nodiscard]] Format dot_format();
[[nodiscard]] Format plain_format();
[[nodiscard]] Format newick_format();
[[nodiscard]] Format dot_bracket_format();
[[nodiscard]] Format graph6_format();
[[nodiscard]] Format sparse6_format();
[[nodiscard]] Format planar_code_format();
[[nodiscard]] Format edges_format();
[[nodiscard]] Format csv_format();
[[nodiscard]] Format tsv_format();

}  // namespace certidraw
