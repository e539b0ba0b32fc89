#pragma once

#include <string_view>

namespace certidraw {

/// For the reader of edge lists: throws ParseError if the table is a matrix, of adjacency or another kind.
void refuse_matrix(std::string_view text);

}  // namespace certidraw
