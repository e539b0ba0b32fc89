#pragma once

#include "io/format.hpp"
#include "io/graphs/table.hpp"

namespace certidraw {

/// Almost any text can be cut into two words a line, so an edge list has to look like one. Throws ParseError,
/// with the likely format and the line, if the rows, which have no header, look like something else.
void require_edge_rows(const Table& table, const Receiver& receiver);

}  // namespace certidraw
