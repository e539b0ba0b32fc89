#include "io/drawings/svg_path.hpp"

#include <algorithm>

#include "io/builder.hpp"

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
  if (skip(".")) skip_digits();
  if (skip("eE")) {
    skip("+-");
    skip_digits();
  }
  const std::string_view number = text.substr(0, end);
  text.remove_prefix(end);
  return number;
}

}  // namespace

bool is_svg_path(std::string_view text) {
  text = trim(text);
  if (text.size() < 2 || (text[0] != 'M' && text[0] != 'm')) return false;
  text.remove_prefix(1);
  return !take_number(text).empty() && !take_number(text).empty();
}

bool is_straight_curve(const Point& start, std::span<const Point> controls, const Point& end) {
  // A cubic with its controls on the segment, in either order, never turns back.
  return std::all_of(controls.begin(), controls.end(), [&](const Point& control) {
    return std::min(start, end) <= control && control <= std::max(start, end) &&
           (control.x - start.x) * (end.y - start.y) == (control.y - start.y) * (end.x - start.x);
  });
}

std::optional<std::vector<Point>> parse_svg_path(std::string_view text, const char* at,
                                                 const ReadOptions& options) {
  std::vector<Point> line;
  std::size_t subpath = 0;  // where the last move led
  char command = 'M';
  for (skip_separators(text); !text.empty(); skip_separators(text)) {
    const bool repeated = !is_letter(text[0]);
    if (!repeated) {
      command = text[0];
      text.remove_prefix(1);
    }
    const Point here = line.empty() ? Point{} : line.back();
    const Point origin = command >= 'a' ? here : Point{};
    const auto number = [&](const Number& from) {
      return from + parse_coordinate(take_number(text), at, options);
    };
    const auto point = [&] { return Point{number(origin.x), number(origin.y)}; };
    const char kind = static_cast<char>(command | 0x20);
    if (kind == 'm' || kind == 'l') {
      line.push_back(point());
      if (kind == 'm' && !repeated && line.size() > 1 && line.back() != here) return std::nullopt;  // a gap
      if (kind == 'm' && !repeated) subpath = line.size() - 1;
    } else if (kind == 'h' || kind == 'v') {
      line.push_back(kind == 'h' ? Point{number(origin.x), here.y} : Point{here.x, number(origin.y)});
    } else if (kind == 'z' && !repeated && !line.empty()) {
      line.push_back(line[subpath]);
    } else if (kind == 'c' || kind == 'q') {
      std::vector<Point> controls{point()};
      if (kind == 'c') controls.push_back(point());
      line.push_back(point());
      if (!is_straight_curve(here, controls, line.back())) return std::nullopt;
    } else if (kind == 's' || kind == 't' || kind == 'a') {
      return std::nullopt;
    } else {
      throw ParseError(at, "an edge's path has the unknown command " + quote({&command, 1}));
    }
  }
  if (line.size() < 2) throw ParseError(at, "an edge's path has fewer than two points");
  return line;
}

}  // namespace certidraw
