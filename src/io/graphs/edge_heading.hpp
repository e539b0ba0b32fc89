#pragma once

#include <optional>

#include "io/format.hpp"
#include "io/graphs/table.hpp"

namespace certidraw {

/// A first line that tells us that no row of an edge list is a header, and that other programs skip.
inline constexpr std::string_view kNoHeader = "# source target\n";

struct EndColumns {
  std::size_t source = 0;
  std::size_t target = 1;
};

/// The columns whose headings name the two ends of an edge, such as "From" and "To".
[[nodiscard]] std::optional<EndColumns> headed_columns(const Table::Row& row);

/// What stands above the edges of an edge list.
struct EdgeHeading {
  std::optional<Table::Row> header;
  EndColumns columns;
  /// From a line of counts: the vertices are `first_number` and those after it.
  int vertex_count = 0;
  int first_number = 0;
};

/// Takes any title, header or line of counts off the table, and warns where a row could as well be an edge.
/// `usual` is the separator that the file's name suggests. Throws ParseError for a table of nodes.
[[nodiscard]] EdgeHeading take_heading(Table& table, char usual, const Receiver& receiver);

}  // namespace certidraw
