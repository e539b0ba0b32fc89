// draw.io (diagrams.net). Each page is a graph. cells.cpp finds its vertices and groups, and edge_route.cpp
// the routes, which the file does not store.
#include <fmt/core.h>

#include "io/drawio/edge_route.hpp"
#include "io/drawio/pages.hpp"
#include "io/drawio/terminal.hpp"
#include "io/drawio/write.hpp"
#include "io/graphs/arcs.hpp"
#include "io/routes.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace drawio {
namespace {

class PageReader {
 public:
  PageReader(const XmlFile& file, Xml model, const Receiver& receiver)
      : file_(file),
        receiver_(receiver),
        builder_(receiver),
        cells_(read_cells(file, model, builder_)),
        index_(cells_.size(), kNone) {}

  void read() && {
    builder_.set_y_axis(YAxis::down);
    for (int i = 0; i < std::ssize(cells_); ++i) {
      if (cells_[i].role == Cell::Role::group) add_group(i);
      if (cells_[i].role == Cell::Role::vertex) add_vertex(i);
    }
    for (const Cell& cell : cells_) {
      if (cell.role == Cell::Role::edge) add_edge(cell);
    }
    builder_.set_directed(directions_.is_directed(receiver_));
    std::move(builder_).finish();
  }

 private:
  [[nodiscard]] int group_round(const Cell& cell) const {
    return cell.parent != kNone && cells_[cell.parent].role == Cell::Role::group ? index_[cell.parent]
                                                                                 : kNone;
  }

  void add_group(int i) {
    const Cell& cell = cells_[i];
    const int group = index_[i] = builder_.declare_group(cell.id, cell.at);
    builder_.set_group_label(group, cell.label);
    builder_.set_parent(group, group_round(cell));
    const auto& [low, high] = cell.box;
    builder_.set_frame(group, middle_of(cell.box), high.x - low.x, high.y - low.y, cell.at);
  }

  void add_vertex(int i) {
    const Cell& cell = cells_[i];
    const Vertex v = index_[i] = builder_.declare(cell.id, cell.at);
    builder_.set_label(v, cell.label);
    builder_.set_group(v, group_round(cell));
    if (!cell.geometry) return;
    builder_.set_point(v, middle_of(cell.box));

    Number width = cell.box.high.x - cell.box.low.x;
    Number height = cell.box.high.y - cell.box.low.y;
    const std::string_view shape = cell.style.shape();
    const auto turns = quarter_turns(cell.style);
    if (!turns)
      builder_.spoil_geometry(builder_.the_node(v) + " is rotated by an angle that cannot be held exactly");
    if (turns.value_or(0) % 2 == 1) std::swap(width, height);
    if (is_one_of(shape, {"ellipse", "doubleellipse", "rhombus"})) {
      builder_.set_named_shape(v, shape == "rhombus" ? shape : "ellipse", width, height, cell.at);
    } else if (is_one_of(shape, {"", "rect", "rectangle"}) && cell.style.is_on("rounded")) {
      builder_.set_shape_as_box(v, "rounded rectangle", width, height, cell.at);
    } else if (is_one_of(shape, {"", "rect", "rectangle", "text", "label", "image", "swimlane", "table",
                                 "process", "group"})) {
      builder_.set_shape(v, {.width = width, .height = height}, cell.at);
    } else {
      builder_.set_shape_as_box(v, shape, width, height, cell.at);
    }
  }

  /// For a line that is no edge of the graph.
  void leave_out(const Cell& line, std::string_view because) {
    const std::string cause = fmt::format("the line {} {}", quote(line.id), because);
    builder_.warn_once("loose line", line.at, cause + "; such lines are left out of the graph");
    // With an end attached it was meant as an edge, and a verdict without it would mislead.
    const bool is_decoration = line.source == kNone && line.target == kNone;
    if (!is_decoration && !builder_.options().straight_edges)
      builder_.spoil_geometry(cause +
                              "; attach it, or say --straight-edges to judge the rest as straight lines");
  }

  /// Whether the end of a route can stand for the cell: at a group, it must lie on the frame.
  [[nodiscard]] bool can_end_at(const Cell& cell, const Point* end) const {
    if (cell.role != Cell::Role::group) return true;
    const auto& [low, high] = cell.box;
    return end != nullptr && builder_.is_drawn() && covers(cell.box, *end) &&
           (end->x == low.x || end->x == high.x || end->y == low.y || end->y == high.y);
  }

  Vertex vertex_at(const Cell& cell, const Point* end, const char* at) {
    if (cell.role != Cell::Role::group) return index_[cell.owner];
    return builder_.vertex_on_frame(index_[cell.shown], *end, at);
  }

  void add_edge(const Cell& edge) {
    const auto has_end = [&](Cell::Role role) {
      const auto role_of = [&](int end) { return end == kNone ? Cell::Role::edge : cells_[end].role; };
      return role_of(edge.source) == role || role_of(edge.target) == role;
    };
    if (has_end(Cell::Role::nothing)) return;  // draw.io hides it with its end
    if (has_end(Cell::Role::edge)) return leave_out(edge, "is not attached to a shape at both ends");
    const Cell& source = cells_[cells_[edge.source].shown];
    const Cell& target = cells_[cells_[edge.target].shown];
    const bool is_folded_away = &source == &target && edge.source != edge.target;
    if (is_folded_away) return;

    const auto drawn = edge_route(edge.style, source, waypoints_of(edge), target);
    const Route* route = std::get_if<Route>(&drawn);
    const Point* start = !route ? nullptr : route->source_tip ? &*route->source_tip : &route->points.front();
    const Point* end = !route ? nullptr : route->target_tip ? &*route->target_tip : &route->points.back();
    if (!can_end_at(source, start) || !can_end_at(target, end))
      return leave_out(edge, "ends at a group, and the file does not say where");
    const Vertex u = vertex_at(source, start, edge.at);
    const Vertex v = vertex_at(target, end, edge.at);

    // The arrowheads give the direction, whichever way the line was drawn.
    const bool has_start_arrow = edge.style.value("startArrow").value_or("none") != "none";
    const bool has_end_arrow = edge.style.value("endArrow") != "none";
    directions_.add(has_start_arrow != has_end_arrow);
    const bool is_reversed = has_start_arrow && !has_end_arrow;
    const EdgeId e = is_reversed ? builder_.add_edge(v, u) : builder_.add_edge(u, v);
    if (!route) return builder_.refuse_route(e, std::get<std::string>(drawn));
    const bool has_corners = route->points.size() > 2 && route->degrees.empty();
    if (has_corners && edge.style.value("rounded") != "0" && !builder_.options().straight_edges)
      builder_.warn_once("rounded", edge.at, "the rounded corners of edges are read as sharp ones");
    builder_.set_route(e, is_reversed ? reversed(*route) : *route);
  }

  std::vector<Point> waypoints_of(const Cell& edge) {
    std::vector<Point> waypoints;
    for (const Xml point : edge.geometry.find_child_by_attribute("as", "points").children("mxPoint")) {
      const auto coordinate = [&](const char* name) {
        return builder_.coordinate(point.attribute(name).as_string("0"), file_.at(point));
      };
      waypoints.push_back({edge.box.low.x + coordinate("x"), edge.box.low.y + coordinate("y")});
    }
    return waypoints;
  }

  const XmlFile& file_;
  const Receiver& receiver_;
  Builder builder_;
  std::vector<Cell> cells_;
  std::vector<int> index_;  // of each cell's vertex or group
  DirectionCount directions_;
};

void read_pages(std::string_view text, const Receiver& receiver) {
  for_each_page(text, [&](const XmlFile& file, Xml model) { PageReader(file, model, receiver).read(); });
}

}  // namespace
}  // namespace drawio

Format drawio_format() {
  return {.name = "drawio",
          .summary = "draw.io's diagrams, plain or compressed",
          .extensions = {"drawio", "dio"},
          .matches = drawio::is_diagram,
          .read = drawio::read_pages,
          .write = drawio::write_diagram};
}

}  // namespace certidraw
