// People give an edge's route in several fields, from either end, and with or without its end points. The
// route is read from the first field that holds one, turned round if it runs from the target, and led on to
// its vertices where nothing else joins it to them.
#include "io/drawings/json_routes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/drawings/attribute_routes.hpp"
#include "io/drawings/json_dialects.hpp"
#include "io/drawings/json_fields.hpp"
#include "io/drawings/svg_path.hpp"
#include "io/routes.hpp"
#include "io/shapes.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

void require_point_end(const Json& edge, EdgeId e, Vertex end, const Builder& builder) {
  if (!builder.drawing().is_box(end)) return;
  throw ParseError(edge.at(),
                   builder.the_edge(e) + " is at a box, and must give its end points as \"from\" and \"to\"");
}

bool holds_route(const Json& value) { return value.is_array() ? !value.empty() : is_svg_path(value.text()); }

/// The first of the fields that we read which holds the edge's route; empty if none does.
std::string_view route_field(const Json& edge) {
  if (edge.find("bends")) return "bends";
  if (is_svg_path(edge.text_of("path"))) return "path";
  for (const std::string_view key : {"sections", "points"}) {
    const auto list = edge.find(key);
    if (list && list->is_array() && !list->empty() && list->begin().type() >= Json::Type::array) return key;
  }
  return {};
}

bool names_an_end(std::string_view key) { return is_one_of(key, {"source", "target"}); }

bool seems_route(const Json::Member& member) {
  const Json& value = member.value;
  if (value.is_array() && !value.empty() && value.begin().has("x") && value.begin().has("y"))
    return !same_letters(member.key, "labels");
  return is_one_of(member.key, {"path", "points", "polyline", "bends", "bendpoints", "controlpoints",
                                "waypoints", "sections", "route", "vertices", "coordinates"}) &&
         holds_route(value);
}

/// Tools keep an edge's route under many names, also one level down. Without it, a verdict is about another
/// drawing.
void warn_of_unread_route(const Json& edge, std::string_view read, const Builder& builder) {
  if (builder.options().straight_edges) return;
  std::vector<Json::Member> unread;
  for (const Json::Member& member : edge.members()) {
    if (same_letters(member.key, read) || names_an_end(member.key)) continue;
    unread.push_back(member);
    if (member.value.is_object()) std::ranges::copy(member.value.members(), std::back_inserter(unread));
  }
  for (const Json::Member& member : unread) {
    if (!seems_route(member)) continue;
    builder.warn_once(
        "unread route", member.value.at(),
        fmt::format("an edge's \"{}\" is ignored; its route is read from \"bends\", or else from an SVG "
                    "\"path\", \"sections\" or \"points\"",
                    member.key));
  }
}

/// Sections come from ELK, whose nodes may have been copied beside them as they were.
void warn_of_corners(const Route& route, Edge ends, const Builder& builder, const char* at) {
  const auto misses = [&](Vertex v, const Point& end) {
    const Shape* shape = builder.drawing().shape(v);
    return shape && !covers(box_around(builder.drawing().point(v), shape->width + 2, shape->height + 2), end);
  };
  if (!misses(ends.u, route.points.front()) && !misses(ends.v, route.points.back())) return;
  builder.warn_once("corners", at,
                    "an edge's sections miss its nodes, whose x and y are read as centres; if they are ELK's "
                    "corners, list the nodes as \"children\"");
}

/// Lengthens the route at its last point: to `given`, or to a vertex that nothing else joins it to.
void lead_to_end(Route& route, const std::optional<Point>& given, Vertex v, const Builder& builder,
                 const char* at) {
  if (!given && (route.target_tip || builder.drawing().shape(v))) return;
  const Point& end = given ? *given : builder.drawing().point(v);
  if (route.points.back() == end) return;
  extend(route, {end});
  if (!builder.options().straight_edges)
    builder.warn_once("short path", at,
                      "a path that stops short of its vertex is joined to it by a straight piece");
}

}  // namespace

void require_point_ends(const Json& edge, EdgeId e, Builder& builder) {
  if (!builder.drawing().has_boxes() || !builder.is_drawn()) return;
  const auto [u, v] = builder.document().graph.edges[e];
  require_point_end(edge, e, u, builder);
  require_point_end(edge, e, v, builder);
}

void read_json_route(const Json& edge, EdgeId e, Builder& builder) {
  const Edge ends = builder.document().graph.edges[e];
  const auto point_of = [&](std::string_view key) -> std::optional<Point> {
    const auto value = edge.find(key);
    return value ? std::optional(json_point(*value, builder)) : std::nullopt;
  };
  const std::optional<Point> from = point_of("from");
  const std::optional<Point> to = point_of("to");
  if (!from) require_point_end(edge, e, ends.u, builder);
  if (!to) require_point_end(edge, e, ends.v, builder);
  const std::string_view field = route_field(edge);
  warn_of_unread_route(edge, field, builder);
  if (field.empty() && !from && !to) {
    for (const auto& [key, value] : edge.members()) {
      if (!value.is_string() || names_an_end(key)) continue;
      if (read_attribute_route(key, value.text(), e, builder, value.at())) return;
    }
  }
  const Point start = from.value_or(builder.drawing().point(ends.u));
  const Point end = to.value_or(builder.drawing().point(ends.v));

  std::optional<Route> route;
  if (field == "path") {
    route = read_svg_path(edge.text_of("path"), e, builder, edge.at());
  } else if (field == "sections") {
    route = read_elk_sections(edge.member("sections"), e, builder);
  } else {
    route = Route{.points = field.empty() ? std::vector<Point>() : json_points(edge.member(field), builder)};
    // `points` is the whole route, unless it is a single bend.
    if (field != "points" || route->points.size() < 2) {
      route->points.insert(route->points.begin(), start);
      route->points.push_back(end);
    }
  }
  if (!route) return;
  if (field == "sections") warn_of_corners(*route, ends, builder, edge.at());
  route->source_tip = point_of("source_tip");
  route->target_tip = point_of("target_tip");

  const bool starts_right = route->points.front() == start && route->points.back() == end;
  const bool ends_exchanged = route->points.front() == end && route->points.back() == start;
  if (!starts_right &&
      (ends_exchanged || (!(from && to) && runs_backwards(*route, builder.drawing(), ends)))) {
    route = reversed(*std::move(route));
    std::swap(route->source_tip, route->target_tip);  // they are named after the edge's ends, not the path's
  }
  if (!starts_right) {
    route = reversed(*std::move(route));
    lead_to_end(*route, from, ends.u, builder, edge.at());
    route = reversed(*std::move(route));
    lead_to_end(*route, to, ends.v, builder, edge.at());
  }
  builder.set_exact_route(e, *std::move(route));
}

}  // namespace certidraw
