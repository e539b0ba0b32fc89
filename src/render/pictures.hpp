#pragma once

#include "render/output.hpp"

/// Picture formats. All show the same scene; a graph without a drawing is shown round a circle.
namespace certidraw {

void write_svg(const Document& document, Output& output);
void write_html(const Document& document, Output& output);
void write_tikz(const Document& document, Output& output);
void write_ipe(const Document& document, Output& output);
void write_pdf(const Document& document, Output& output);
void write_png(const Document& document, Output& output);

}  // namespace certidraw
