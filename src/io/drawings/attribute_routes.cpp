#include "io/drawings/attribute_routes.hpp"

#include "io/drawings/graphviz.hpp"
#include "io/routes.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

/// The keyword in capitals is enough. In other spellings numbers must follow, or it may be a name in a
/// program, such as LineString(int).
bool is_line_string(std::string_view text) {
  constexpr std::size_t kLongestPrefix = sizeof "SRID=123456;MULTILINESTRING";
  const std::string_view prefix = text.substr(0, kLongestPrefix);
  if (contains(prefix, "LINESTRING")) return true;
  if (!contains(lower_case(prefix), "linestring")) return false;
  const std::size_t first = text.find_first_not_of("( ", text.find('('));
  return first != std::string_view::npos && contains_any(text.substr(first, 1), "0123456789+-.");
}

/// Well-known text: LINESTRING (x y, x y, ...), from either end.
void read_line_string(std::string_view text, EdgeId e, Builder& builder, const char* at) {
  const std::size_t open = text.find('(');
  if (open == std::string_view::npos) return;
  if (!text.ends_with(')')) throw ParseError(at, "the LINESTRING of " + builder.the_edge(e) + " has no end");
  const std::string_view inside = text.substr(open + 1, text.size() - open - 2);
  if (inside.find('(') != std::string_view::npos) return builder.refuse_route(e, "a line in several parts");
  Route route;
  for (const std::string_view point : split(inside, ",")) {
    const auto numbers = split(point, " \t\n");
    if (numbers.size() < 2)
      throw ParseError(at, "the LINESTRING of " + builder.the_edge(e) + " has a broken point");
    if (numbers.size() > 2) builder.warn_once("elevation", at, "a LINESTRING's third coordinate is ignored");
    route.points.push_back({builder.coordinate(numbers[0], at), builder.coordinate(numbers[1], at)});
  }
  if (route.points.empty()) return;
  if (runs_backwards(route, builder.drawing(), builder.document().graph.edges[e]))
    route = reversed(std::move(route));
  builder.set_route(e, std::move(route));
}

}  // namespace

std::string_view without_quotes(std::string_view value) {
  const bool is_quoted = value.size() > 1 && value.starts_with('"') && value.ends_with('"');
  return is_quoted ? value.substr(1, value.size() - 2) : value;
}

bool read_attribute_route(std::string_view name, std::string_view value, EdgeId e, Builder& builder,
                          const char* at) {
  value = without_quotes(trim(value));
  if (is_line_string(value)) {
    read_line_string(value, e, builder, at);
    return true;
  }
  const bool is_spline = same_letters(name, "pos") && contains(value, ",") && contains(value, " ") &&
                         value.find_first_not_of("0123456789.,;-+es \\\n") == std::string_view::npos;
  if (!is_spline) return false;
  // pydot also leaves the breaks in a long line.
  std::string spline(value);
  std::erase_if(spline, [](char c) { return c == '\\' || c == '\n'; });
  read_graphviz_spline(e, spline, builder, at);
  return true;
}

}  // namespace certidraw
