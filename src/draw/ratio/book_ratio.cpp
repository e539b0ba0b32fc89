// A constant edge-length ratio for every planar graph, from a book embedding and a colouring.
//
// The vertices keep the order of the spine, and each stands on the layer of its colour, so adjacent ones are
// a layer apart at least. An arc is an arch above or below all layers. It reaches its vertex within that
// vertex's own slot of columns. With the layers further apart than an edge runs outside them, its length is a
// few layers' distances. docs/proofs/ratio.md has the constants.
#include "draw/drawer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "draw/ratio/nested_arches.hpp"
#include "draw/rows/layers.hpp"
#include "graph/colouring.hpp"

namespace certidraw {
namespace {

/// The rows of a book's drawing. The top layer is row 0.
struct BookRows {
  std::int64_t distance;  ///< between layers
  std::int64_t rise;      ///< between arches
  Number bottom;          ///< the last layer
};

Drawing draw_book(const Graph& graph, const Book& book, const NestedArches& arches,
                  const std::vector<int>& colours, const BookRows& rows) {
  Drawing drawing;
  drawing.reserve(graph.n);
  drawing.reserve_routes(graph.m());
  for (Vertex v = 0; v < graph.n; ++v)
    drawing.add_vertex({arches.slots[v].peak, Number(rows.distance) * -colours[v]});
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [u, v] = graph.edges[e];
    // Between neighbours on the spine nothing is in the way.
    if (arches.slots[u].last + 1 == arches.slots[v].first ||
        arches.slots[v].last + 1 == arches.slots[u].first)
      continue;
    std::vector<Point> path;
    path.reserve(book.second_arc[e] == kNone ? 4 : 6);
    path.push_back(drawing.point(u));
    for (const EdgeId arc : {e, book.second_arc[e]}) {
      if (arc == kNone) continue;
      const Number height = rows.rise * arches.arches[arc].height;
      const Number y = book.page[arc] == Page::upper ? height : rows.bottom - height;
      for (const int x : arches.arches[arc].x) path.push_back({x, y});
    }
    path.push_back(drawing.point(v));
    drawing.set_path(e, std::move(path));
  }
  return drawing;
}

/// Nothing unless the graph is series-parallel.
std::optional<Book> book_without_passages(const Graph& graph) {
  if (graph.n < 3) {
    Order order(graph.n);
    std::iota(order.begin(), order.end(), 0);
    return one_page_book(graph, std::move(order));
  }
  const Recognised<TwoTree> tree = augment_to_two_tree(graph);
  if (!std::holds_alternative<TwoTree>(tree)) return std::nullopt;
  return two_page_book(graph, std::get<TwoTree>(tree));
}

Drawn draw_book_ratio(const Document& input, const DrawOptions& options) {
  const Graph& graph = input.graph;
  std::optional<Book> book = book_without_passages(graph);
  const bool is_series_parallel = book.has_value();
  if (!book) book = planar_book(graph, accept(recognise_planar(graph)));
  const std::vector<int> colours = colour_planar(graph);
  const NestedArches arches = nest_arches(*book, graph.n);

  // Low arches are spread over n rows, so that a reader can tell them apart.
  const std::int64_t rise = std::max(1, graph.n / std::max(1, arches.height));
  // The most that an edge runs sideways, or up and down outside the layers.
  const std::int64_t detour =
      std::max<std::int64_t>(1, arches.columns + (is_series_parallel ? 2 : 4) * rise * arches.height);
  const std::int64_t distance = layer_distance(options, detour);
  const int last_colour = colours.empty() ? 0 : *std::max_element(colours.begin(), colours.end());
  Drawn drawn{draw_book(graph, *book, arches, colours, {distance, rise, Number(distance) * -last_colour})};

  if (graph.n < 3) return drawn;
  std::vector<std::string>& claims = drawn.claims;
  if (is_series_parallel) claims = {"max_bends <= 2", "layers <= 3"};
  if (distance <= detour) claims.emplace_back(is_series_parallel ? "area <= 60*n^2" : "area <= 700*n^2");
  if (distance >= detour) {
    claims.insert(claims.end(), {"ratio <= 3*layers - 2", is_series_parallel ? "ratio <= 4" : "ratio <= 13"});
  } else {
    claims.push_back(fmt::format("ratio <= {} + {}/{}", is_series_parallel ? 3 : 12, detour, distance));
  }
  return drawn;
}

}  // namespace

/// Any planar graph with 4 bends an edge and ratio at most 13 in area O(n²); a series-parallel one with 2
/// bends and ratio at most 4. It keeps no embedding. Expected O(n log n).
Drawer book_ratio_drawer() {
  return {.name = "book-ratio",
          .classes = {"planar"},
          .summary =
              "at the layers' usual distance, ratio <= 13 and area <= 700*n^2; if series-parallel, 2 bends, "
              "ratio <= 4 and area <= 60*n^2",
          .source = "Çoban 2022, Theorems 9 and 10, improved; answers its open problem on planar 3-trees",
          .offers = {{Style::polyline, {"planar", "layered", "grid", "max_bends <= 4", "layers <= 5"}}},
          .draw = draw_book_ratio,
          .options = {DrawOption::layer_distance}};
}

}  // namespace certidraw
