#pragma once

#include "io/format.hpp"

/// The writers of the formats whose registry entries stand with their readers.
namespace certidraw {

void write_dot(const Document& document, Output& output);
void write_gml(const Document& document, Output& output);
void write_graphml(const Document& document, Output& output);

}  // namespace certidraw
