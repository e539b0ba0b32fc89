#pragma once

#include "io/builder.hpp"
#include "io/json.hpp"

/// Ids, numbers, points and boxes, as every dialect of JSON has them. Bad values throw ParseError.
namespace certidraw {

/// The id of a tool that takes 7 and "7" for the same.
[[nodiscard]] Builder::Key untyped_id(const Json& value);

/// networkx writes a tuple as a list. Its name is what Python prints: (0, 'a').
[[nodiscard]] std::string tuple_name(const Json& tuple);

/// A number, or a string that holds one. NaN and null spoil the geometry.
[[nodiscard]] Number json_number(const Json& value, Builder& builder);
/// The member `key`, or 0 if there is none.
[[nodiscard]] Number json_number_or_zero(const Json& object, std::string_view key, Builder& builder);
/// {"x": 1, "y": 2} or [1, 2].
[[nodiscard]] Point json_point(const Json& value, Builder& builder);
[[nodiscard]] std::vector<Point> json_points(const Json& list, Builder& builder);
/// Gives the vertex the point that `value` is, which may have a third coordinate.
void place_at(Vertex v, const Json& value, Builder& builder);

/// Whether the member is there and `true`.
[[nodiscard]] bool is_true(const Json& object, std::string_view key);

/// Reads `x`, `y` (the centre), `width` and `height` as the group's frame, if it has a place.
void read_centred_frame(const Json& object, int group, Builder& builder);
/// Reads `width`, `height`, `radius` and `shape` as the vertex's shape, if they give it a size.
void read_json_shape(const Json& node, Vertex v, Builder& builder);

}  // namespace certidraw
