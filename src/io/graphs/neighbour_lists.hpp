#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

/// The syntax of adjacency lists. adjacency_list.cpp shows the dialects.
namespace certidraw {

/// The first line of the lists that we write.
inline constexpr std::string_view kListsMark = "# adjacency lists: a vertex, then its neighbours\n";
inline constexpr std::string_view kDirectedListsMark = "# adjacency lists: a vertex, then its successors\n";

enum class ListDialect : std::uint8_t { rows, colons, nauty, planarity, networkx, multiline, ours };

/// By the first lines. `rows` if nothing else fits.
[[nodiscard]] ListDialect list_dialect(std::string_view text);

struct NeighbourList {
  const char* at;
  std::string_view head;
  std::vector<std::string_view> neighbours;
};
using NeighbourLists = std::vector<NeighbourList>;

struct ListedGraphs {
  std::vector<NeighbourLists> graphs;
  std::vector<std::unique_ptr<std::string>> unescaped;  ///< holds the names that are no part of the text
};

/// Throws ParseError.
[[nodiscard]] ListedGraphs split_lists(std::string_view text, ListDialect dialect);

}  // namespace certidraw
