// Reads path data by following its commands with a current point, as SVG 1.1, section 8.3, describes.
// Relative and shorthand commands become absolute lines and Bézier curves, exactly. An *obstacle* is
// something valid that a route cannot hold: an elliptical arc, or a gap.
#include "io/drawings/svg_path.hpp"

#include <fmt/core.h>

#include "io/routes.hpp"

namespace certidraw {
namespace {

void skip_separators(std::string_view& text) {
  while (!text.empty() && (is_space(text[0]) || text[0] == ',')) text.remove_prefix(1);
}

/// SVG lets a sign or a second point begin the next number: "1-2", ".5.5".
std::string_view take_number(std::string_view& text) {
  skip_separators(text);
  std::size_t end = 0;
  const auto skip = [&](std::string_view these) {
    const bool found = end < text.size() && these.find(text[end]) != std::string_view::npos;
    end += found ? 1 : 0;
    return found;
  };
  const auto skip_digits = [&] {
    while (end < text.size() && is_digit(text[end])) ++end;
  };
  skip("+-");
  skip_digits();
  if (skip("./")) skip_digits();
  if (skip("eE")) {
    skip("+-");
    skip_digits();
  }
  const std::string_view number = text.substr(0, end);
  text.remove_prefix(end);
  return number;
}

/// Follows a path's commands. It throws ParseError without a place.
class PathTracer {
 public:
  PathTracer(std::string_view text, const ReadOptions& options) : text_(text), options_(options) {
    skip_separators(text_);
    if (!text_.starts_with('M') && !text_.starts_with('m'))
      throw ParseError(nullptr, "it does not begin with M");
    char command = text_[0];
    text_.remove_prefix(1);
    route_ = route_from(point());
    subpath_start_ = route_.points[0];
    for (skip_separators(text_); !text_.empty(); skip_separators(text_)) {
      if (is_letter(text_[0])) {
        command = text_[0];
        text_.remove_prefix(1);
      } else if (command == 'M' || command == 'm') {
        command = command == 'M' ? 'L' : 'l';  // further points after a move are lines
      } else if (command == 'Z' || command == 'z') {
        throw ParseError(nullptr, "Z is followed by " + quote(text_));
      }
      follow(command);
    }
    if (route_.points.size() < 2) throw ParseError(nullptr, "it has fewer than two points");
  }

  [[nodiscard]] const Route& route() const { return route_; }
  /// What the path has that a route cannot hold; empty if nothing.
  [[nodiscard]] std::string_view obstacle() const { return obstacle_; }

 private:
  Number number() {
    const std::string_view digits = take_number(text_);
    if (!digits.empty()) return parse_coordinate(digits, nullptr, options_);
    throw ParseError(
        nullptr, text_.empty() ? "a number is missing at its end" : "a number is missing at " + quote(text_));
  }
  Point point() { return {origin_.x + number(), origin_.y + number()}; }

  /// S and T mirror the last control point of a curve of their own degree just before them.
  [[nodiscard]] Point mirrored_control(int degree) const {
    const Point& here = route_.points.back();
    return degree == last_degree_ ? point_between(route_.points[route_.points.size() - 2], here, 2) : here;
  }

  void follow(char command) {
    const Point here = route_.points.back();
    origin_ = command >= 'a' ? here : Point{};
    std::vector<Point> piece;
    switch (lower_case({&command, 1})[0]) {
      case 'm':
        subpath_start_ = point();
        if (route_.points.size() == 1) {
          route_.points[0] = subpath_start_;
          return;
        }
        if (subpath_start_ != here) obstacle_ = "a path with a gap";
        piece = {subpath_start_};
        break;
      case 'z':
        piece = {subpath_start_};
        break;
      case 'l':
        piece = {point()};
        break;
      case 'h':
        piece = {Point{origin_.x + number(), here.y}};
        break;
      case 'v':
        piece = {Point{here.x, origin_.y + number()}};
        break;
      case 'q':
        piece = {point(), point()};
        break;
      case 't':
        piece = {mirrored_control(2), point()};
        break;
      case 'c':
        piece = {point(), point(), point()};
        break;
      case 's':
        piece = {mirrored_control(3), point(), point()};
        break;
      case 'a':
        piece = {arc_end(here)};
        break;
      default:
        throw ParseError(nullptr, "it has the unknown command " + quote({&command, 1}));
    }
    last_degree_ = static_cast<int>(piece.size());
    extend(route_, std::move(piece));
  }

  /// By the standard, an arc with a radius of 0 is a line, and one that ends where it starts is nothing.
  Point arc_end(const Point& start) {
    const Point radii{number(), number()};
    (void)number();  // the ellipse's rotation
    for (int flag = 0; flag < 2; ++flag) {
      skip_separators(text_);
      if (!text_.starts_with('0') && !text_.starts_with('1'))
        throw ParseError(nullptr, "an arc's flag is not 0 or 1");
      text_.remove_prefix(1);
    }
    Point end = point();
    if (radii.x != 0 && radii.y != 0 && end != start) obstacle_ = "an elliptical arc";
    return end;
  }

  std::string_view text_;
  const ReadOptions& options_;
  Route route_;
  Point origin_;  // of the command's coordinates
  Point subpath_start_;
  int last_degree_ = 0;
  std::string_view obstacle_;
};

}  // namespace

bool is_svg_path(std::string_view text) {
  text = trim(text);
  if (text.empty() || std::string_view("MmLlHVCcQqSTA").find(text[0]) == std::string_view::npos) return false;
  const bool is_move = text[0] == 'M' || text[0] == 'm';
  text.remove_prefix(1);
  if (is_move && trim(text).starts_with("NaN")) return true;
  if (is_move && (text.empty() || is_space(text[0]))) return text.empty() || !is_letter(trim(text)[0]);
  if (is_move && text.find_first_of(" ,") != std::string_view::npos)
    return Number::parse(take_number(text)).has_value();
  return Number::parse(take_number(text)) && Number::parse(take_number(text));
}

std::optional<Route> read_svg_path(std::string_view text, EdgeId e, Builder& builder, const char* at) {
  try {
    const PathTracer tracer(text, builder.options());
    if (tracer.obstacle().empty()) return straightened(tracer.route());
    builder.refuse_route(e, tracer.obstacle());
    return std::nullopt;
  } catch (const ParseError& error) {
    throw ParseError(at, fmt::format("the path of {} is broken: {}", builder.the_edge(e), error.what()));
  }
}

std::string to_svg_path(const Route& route, const std::function<std::string(const Number&)>& digits) {
  static constexpr const char* kCommandOfDegree[] = {"", " L", " Q", " C"};
  std::string path = "M";
  const auto add = [&](const Point& point) { path += ' ' + digits(point.x) + ' ' + digits(point.y); };
  add(route.points.front());
  for (const std::span<const Point> piece : pieces_of(route)) {
    path += kCommandOfDegree[piece.size() - 1];
    for (const Point& point : piece.subspan(1)) add(point);
  }
  return path;
}

}  // namespace certidraw
