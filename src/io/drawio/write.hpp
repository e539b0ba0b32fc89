#pragma once

#include "io/format.hpp"

namespace certidraw::drawio {

/// One uncompressed page. Throws InputError for a graph without a drawing.
void write_diagram(const Document& document, Output& output);

}  // namespace certidraw::drawio
