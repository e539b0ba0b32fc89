#include "io/drawings/json_fields.hpp"

#include <fmt/core.h>

#include "io/shapes.hpp"

namespace certidraw {
namespace {

/// JavaScript writes NaN as null, so a null is a coordinate too.
Json coordinate_member(const Json& object, std::string_view key) {
  const auto found = object.find_or_null(key);
  return found ? *found : object.member(key);
}

}  // namespace

Builder::Key untyped_id(const Json& value) {
  if (!value.is_string() && !value.is_number())
    throw ParseError(value.at(), "an id must be a number or a string");
  return value.text();
}

std::string tuple_name(const Json& tuple) {
  std::string name = "(";
  std::vector<Json> ends{tuple.end()};
  for (Json item = tuple.begin(); !ends.empty();) {
    if (item == ends.back()) {
      name += ')';
      ends.pop_back();
      continue;
    }
    if (name.back() != '(') name += ", ";
    if (item.is_object()) throw ParseError(item.at(), "an id must be an integer, a string or a list of such");
    if (item.is_array()) {
      name += '(';
      ends.push_back(item.end());
      item = item.begin();
    } else {
      name += item.is_string() ? fmt::format("'{}'", item.text()) : std::string(item.text());
      ++item;
    }
  }
  return name;
}

Number json_number(const Json& value, Builder& builder) {
  if (!value.is_string() && value.type() != Json::Type::null)
    value.require(Json::Type::number, "a coordinate");
  // A string is always exact: it is how exact numbers are written.
  if (value.is_string() && builder.options().binary64 && !is_not_finite(value.text()))
    return parse_coordinate(value.text(), value.at(), {});
  return builder.coordinate(value.text(), value.at());
}

Number json_number_or_zero(const Json& object, std::string_view key, Builder& builder) {
  const auto value = object.find_or_null(key);
  return value ? json_number(*value, builder) : Number();
}

Point json_point(const Json& value, Builder& builder) {
  if (value.is_record("x", "y"))
    return {json_number(value.value_at(0), builder), json_number(value.value_at(1), builder)};
  if (!value.is_array())
    return {json_number(coordinate_member(value, "x"), builder),
            json_number(coordinate_member(value, "y"), builder)};
  const std::vector<Json> pair = value.items();
  if (pair.size() != 2) throw ParseError(value.at(), "a point must have two coordinates");
  return {json_number(pair[0], builder), json_number(pair[1], builder)};
}

std::vector<Point> json_points(const Json& list, Builder& builder) {
  std::vector<Point> points;
  for (const Json item : list.require(Json::Type::array, "a list of points"))
    points.push_back(json_point(item, builder));
  return points;
}

void place_at(Vertex v, const Json& value, Builder& builder) {
  const std::vector<Json> parts =
      value.is_array() ? value.items()
                       : std::vector{coordinate_member(value, "x"), coordinate_member(value, "y")};
  if (parts.size() < 2) throw ParseError(value.at(), builder.the_node(v) + " must have two coordinates");
  if (is_not_finite(parts[0].text()) || is_not_finite(parts[1].text()))
    return builder.place(v, parts[0].text(), parts[1].text(), value.at());
  builder.set_point(v, {json_number(parts[0], builder), json_number(parts[1], builder)});
  if (parts.size() == 3) builder.set_depth(v, parts[2].text(), value.at());
  if (parts.size() > 3) builder.spoil_geometry(builder.the_node(v) + " has more than three coordinates");
}

bool is_true(const Json& object, std::string_view key) { return object.text_of(key) == "true"; }

void read_centred_frame(const Json& object, int group, Builder& builder) {
  if (!object.find_or_null("x") && !object.find_or_null("y")) return;
  const Point centre = json_point(object, builder);
  const Number width = json_number(coordinate_member(object, "width"), builder);
  builder.set_frame(group, centre, width, json_number(coordinate_member(object, "height"), builder),
                    object.at());
}

void read_json_shape(const Json& node, Vertex v, Builder& builder) {
  const auto outline = node.find("shape");
  const auto width = node.find("width");
  const auto height = node.find("height");
  if (outline && outline->is_array()) {
    Shape polygon = polygon_shape(json_points(*outline, builder));
    if (width) polygon.width = json_number(*width, builder);
    if (height) polygon.height = json_number(*height, builder);
    return builder.set_shape(v, std::move(polygon), node.at());
  }
  Shape shape;
  std::string_view name = outline ? outline->text() : "";
  // d3's simulations carry a circle's size as `r`, beside their `vx`.
  const auto radius = node.has("radius") || !node.has("vx") ? node.find("radius") : node.find("r");
  if (width && height) {
    shape = {.width = json_number(*width, builder), .height = json_number(*height, builder)};
  } else if (radius && radius->is_number()) {
    shape.width = shape.height = json_number(*radius, builder) * 2;
    if (name.empty()) name = "circle";
  } else {
    if (outline && node.has("size")) {
      builder.warn_once(
          "size", node.at(),
          builder.the_node(v) +
              " has a \"size\", which is ignored; give \"width\" and \"height\", or \"radius\"");
    }
    if (!width && !height) return;
    if (const auto size = Number::parse((width ? *width : *height).text()); size && *size < 0)
      throw ParseError(node.at(),
                       fmt::format("{} has a negative {}", builder.the_node(v), width ? "width" : "height"));
    return builder.warn_once(
        "half a size", node.at(),
        builder.the_node(v) + " has only one of \"width\" and \"height\", and counts as a point");
  }
  const auto kind = basic_kind(name);
  if (!kind) return builder.set_shape_as_box(v, name, shape.width, shape.height, node.at());
  shape.kind = *kind;
  builder.set_shape(v, std::move(shape), node.at());
}

}  // namespace certidraw
