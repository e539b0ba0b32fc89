// The Builder's geometry: points, shapes, frames and routes, and what spoils them.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "io/builder.hpp"
#include "io/limits.hpp"
#include "io/routes.hpp"
#include "io/shapes.hpp"

namespace certidraw {

Number parse_coordinate(std::string_view text, const char* at, const ReadOptions& options) {
  // An integer this short is a double too, whatever the options.
  constexpr std::size_t kDigitsOfDouble = 15;
  if (text.size() <= kDigitsOfDouble) {
    std::int64_t word = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), word);
    if (error == std::errc() && end == text.data() + text.size()) return word;
  }
  text = trim(text);
  if (text.size() > kMaxDigits)
    throw ParseError(at, fmt::format("a number has more than {} digits", kMaxDigits));
  std::optional<Number> number = Number::parse(text);
  if (!number) {
    throw ParseError(at, quote(text) +
                             " is not a coordinate; write an integer, a decimal with a point and an "
                             "exponent within ±10000, or p/q");
  }
  if (!options.binary64 || text.find('/') != std::string_view::npos) return *std::move(number);
  const double nearest = std::strtod(std::string(text).c_str(), nullptr);
  if (!std::isfinite(nearest)) throw ParseError(at, quote(text) + " is too large for --numbers binary64");
  return Number(mpq_class(nearest));
}

bool is_not_finite(std::string_view text) {
  if (text.empty() || is_digit(text.back())) return false;
  text = trim(text);
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  // JavaScript writes NaN into JSON as null, and R writes NA.
  static constexpr std::string_view kSpellings[] = {"nan", "inf", "infinity", "null", "na", "nan(ind)"};
  return std::any_of(std::begin(kSpellings), std::end(kSpellings),
                     [&](std::string_view spelling) { return same_letters(text, spelling); });
}

Point centre_of(const Point& corner, const Number& width, const Number& height) {
  return {corner.x + width / 2, corner.y + height / 2};
}

Number Builder::coordinate(std::string_view text, const char* at) {
  if (!is_not_finite(text)) return parse_coordinate(text, at, receiver_.options);
  spoil_geometry(fmt::format("a coordinate or size is {}, so there is no drawing to judge", quote(text)));
  return 0;
}

void Builder::set_point(Vertex v, Point point) {
  if (std::ssize(placed_) <= v) {
    placed_.resize(v);
    placed_.push_back(false);
    drawing_.resize(v + 1);
  }
  placed_count_ += placed_[v] ? 0 : 1;
  placed_[v] = true;
  drawing_.point(v) = std::move(point);
  if (drawing_.has_boxes()) drawing_.set_right(v, drawing_.point(v).x);
}

void Builder::place(Vertex v, std::string_view x, std::string_view y, const char* at) {
  if (is_not_finite(x) || is_not_finite(y)) {
    spoil_geometry(fmt::format("{} has the coordinate {}, so there is no drawing to judge", the_node(v),
                               quote(is_not_finite(x) ? x : y)));
  }
  set_point(v, {coordinate(x, at), coordinate(y, at)});
}

void Builder::set_depth(Vertex v, std::string_view z, const char* at) {
  const Number depth = coordinate(z, at);
  if (!depth_) depth_ = depth;
  if (depth != *depth_ && geometry_fault_.empty())
    spoil_geometry(the_node(v) + " is out of the others' plane: a drawing in three dimensions is not judged");
}

void Builder::set_right(Vertex v, Number x) {
  if (drawing_.has_boxes() || x != drawing_.point(v).x) drawing_.set_right(v, std::move(x));
}

void Builder::set_shape(Vertex v, Shape shape, const char* at) {
  if (shape.width.sign() < 0 || shape.height.sign() < 0)
    throw ParseError(at,
                     fmt::format("{} has a negative {}", the_node(v), shape.width < 0 ? "width" : "height"));
  if (shape.kind == Shape::Kind::polygon && shape.corners.size() < 3)
    throw ParseError(at, the_node(v) + " is a polygon of fewer than three corners");
  // Growing the drawing later must not cut this shape off.
  if (std::ssize(placed_) <= v) {
    placed_.resize(v + 1);
    drawing_.resize(v + 1);
  }
  drawing_.set_shape(v, std::move(shape));
}

void Builder::set_named_shape(Vertex v, std::string_view shape_name, Number width, Number height,
                              const char* at) {
  if (auto shape = editor_shape(shape_name, width, height, drawing_.y_axis()))
    return set_shape(v, *std::move(shape), at);
  set_shape_as_box(v, shape_name, std::move(width), std::move(height), at);
}

void Builder::set_shape_as_box(Vertex v, std::string_view shape_name, Number width, Number height,
                               const char* at) {
  set_shape(v, {.width = std::move(width), .height = std::move(height)}, at);
  warn_once(
      fmt::format("shape {}", shape_name), at,
      fmt::format("{} has the shape {}; every such node counts as its box", the_node(v), quote(shape_name)));
}

void Builder::set_frame(int group, const Point& centre, const Number& width, const Number& height,
                        const char* at) {
  if (width.sign() < 0 || height.sign() < 0) {
    throw ParseError(at, fmt::format("the group {} has a negative {}", show(document_.groups[group].name),
                                     width < 0 ? "width" : "height"));
  }
  drawing_.set_frame(group, box_around(centre, width, height));
}

Vertex Builder::vertex_on_frame(int group, const Point& end, const char* at) {
  const Point place = nearest_in(*drawing_.frame(group), end);
  std::map<Point, Vertex>& known = frame_vertices_[group];
  if (const auto found = known.find(place); found != known.end()) return found->second;
  const Name& group_name = document_.groups[group].name;
  std::string name = fmt::format("{}@{}", group_name.text, known.size() + 1);
  while (find(std::string_view(name)) != kNone) name += '\'';
  const Vertex v = known[place] = declare(std::string_view(name), at);
  set_group(v, group);
  set_point(v, place);
  warn_once(
      "vertex on a frame", at,
      fmt::format("an edge ends at the group {}, which is no vertex; every such end is a point vertex on "
                  "the frame, named like {}",
                  show(group_name), quote(name)));
  return v;
}

void Builder::set_bends(EdgeId e, std::vector<Point> bends) {
  if (bends.empty() || !is_drawn()) return;
  const Point& start = drawing_.point(document_.graph.edges[e].u);
  const Point& end = drawing_.point(document_.graph.edges[e].v);
  if (bends.front() != start) bends.insert(bends.begin(), start);
  if (bends.back() != end || bends.size() == 1) bends.push_back(end);
  set_path(e, std::move(bends));
}

void Builder::set_exact_route(EdgeId e, Route route) {
  if (!is_drawn()) return;
  const auto [u, v] = document_.graph.edges[e];
  const bool boxed = drawing_.is_box(u) || drawing_.is_box(v);
  if (receiver_.options.straight_edges && !boxed) return;
  // On a flat box, an edge has no place but the one that the route gives it.
  if (receiver_.options.straight_edges) route = {.points = {route.points.front(), route.points.back()}};
  const bool is_chord = route.points.size() == 2 && route.points[0] == drawing_.point(u) &&
                        route.points[1] == drawing_.point(v) && !route.source_tip && !route.target_tip;
  if (boxed || !is_chord) drawing_.set_route(e, std::move(route));
}

void Builder::set_route(EdgeId e, Route route) {
  if (!is_drawn() || route.points.empty()) return;
  const auto [u, v] = document_.graph.edges[e];
  route = straightened(route);
  const auto join = [&](Vertex vertex, const Point& end, std::optional<Point>& tip) {
    if (!tip && !drawing_.shape(vertex) && end != drawing_.point(vertex)) tip = drawing_.point(vertex);
  };
  join(u, route.points.front(), route.source_tip);
  join(v, route.points.back(), route.target_tip);
  set_exact_route(e, std::move(route));
}

void Builder::refuse_route(EdgeId e, std::string_view drawn_as) {
  if (receiver_.options.straight_edges || !geometry_fault_.empty() || !is_drawn()) return;
  spoil_geometry(
      fmt::format("{} is {}, which cannot be held exactly and is never approximated; --straight-edges "
                  "treats every edge as the straight line between its vertices",
                  the_edge(e), drawn_as));
}

void Builder::miss_route(EdgeId e, const char* at) const {
  if (!is_drawn() || receiver_.options.straight_edges) return;
  warn_once("no route", at,
            fmt::format("the layout gave {} no route; every such edge is taken as straight", the_edge(e)));
}

void Builder::spoil_geometry(const std::string& cause) {
  if (geometry_fault_.empty()) geometry_fault_ = cause;
}

void Builder::mirror() { drawing_ = mirrored(std::move(drawing_)); }

void Builder::finish_geometry() {
  if (placed_count_ == 0 && drawing_.has_shapes()) {
    document_.sizes.resize(document_.graph.n);
    for (Vertex v = 0; v < document_.graph.n; ++v) {
      if (const Shape* shape = drawing_.shape(v)) document_.sizes[v] = *shape;
    }
  }
  if (placed_count_ > 0 && !is_drawn()) {
    const auto bare = static_cast<Vertex>(std::find(placed_.begin(), placed_.end(), false) - placed_.begin());
    spoil_geometry(the_node(bare) + " has no coordinates, though others have");
  }
  // What is only a graph has no geometry to be at fault.
  if (placed_count_ == 0) geometry_fault_.clear();
  if (is_drawn() && geometry_fault_.empty()) document_.drawing = std::move(drawing_);
}

}  // namespace certidraw
