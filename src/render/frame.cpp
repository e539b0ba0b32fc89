// Chooses a picture's scale: for each axis a *unit*, the length on the canvas of 1 in the drawing.
//
// Coordinates may have any number of digits, so units are exact rationals, and a point becomes doubles only
// once it is on the canvas. The choice itself is a heuristic, and no verdict depends on it. Nodes with shapes
// get room for a label; a drawing of points is sized by its rows and columns, and enlarged while its vertices
// crowd.
#include "render/frame.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "render/labels.hpp"

namespace certidraw {
namespace {

constexpr double kLongestSide = 9000;
constexpr double kLongestStep = 70;  // between the lines of a small drawing

/// A power of ten within a factor of 100 of a positive number.
Number magnitude(const Number& value) {
  const mpq_class exact = value.to_mpq();
  const auto digits = [](const mpz_class& part) {
    return static_cast<long>(mpz_sizeinbase(part.get_mpz_t(), 10));
  };
  const long exponent = digits(exact.get_num()) - digits(exact.get_den());
  return exponent < 0 ? 1 / power(10, -exponent) : power(10, exponent);
}

/// Rounded down to two digits, so that the places of a small drawing are short decimals.
Number round_unit(const Number& unit) {
  Number step = magnitude(unit) / 1000;
  while (unit >= step * 100) step *= 10;
  return (unit / step).floor() * step;
}

/// Roughly how many lines hold the values, which lie in 0..1.
double lines_in_use(std::vector<double> values, double apart) {
  std::sort(values.begin(), values.end());
  return std::unique(values.begin(), values.end(), [&](double a, double b) { return b - a < apart; }) -
         values.begin();
}

/// Visits the points of the vertices, flat boxes and routes. A curve lies within the hull of its points.
template <typename Visit>
void for_each_point(const Drawing& drawing, Visit visit) {
  for (Vertex v = 0; v < drawing.vertex_count(); ++v) {
    visit(drawing.point(v));
    if (drawing.is_box(v)) visit({drawing.right(v), drawing.point(v).y});
  }
  for (EdgeId e = 0; e < drawing.routed_count(); ++e)
    std::for_each(drawing.path(e).begin(), drawing.path(e).end(), visit);
}

/// Half the width and half the height of a box round the shape's centre that holds the shape.
Point reach_of(const Shape& shape) {
  if (shape.kind != Shape::Kind::polygon) return {shape.width / 2, shape.height / 2};
  Point reach;
  for (const auto& [x, y] : shape.corners) reach = {std::max(reach.x, x.abs()), std::max(reach.y, y.abs())};
  return reach;
}

/// The value that this share of the values is below. There is at least one.
double quantile(std::vector<double> values, double share) {
  const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
  std::nth_element(values.begin(), place, values.end());
  return *place;
}

}  // namespace

bool has_even_edges(const Document& document) {
  return document.drawing && document.drawer == "planar-even" && document.graph.m() > 0;
}

Frame::Frame(const Document& document, const Drawing& drawing, const PictureOptions& options)
    : y_down_(drawing.y_axis() == YAxis::down) {
  if (drawing.points().empty()) return;
  Box all{drawing.point(0), drawing.point(0)};
  const auto include = [&](const Point& point) {
    all.low = {std::min(all.low.x, point.x), std::min(all.low.y, point.y)};
    all.high = {std::max(all.high.x, point.x), std::max(all.high.y, point.y)};
  };
  for_each_point(drawing, include);
  for (EdgeId e = 0, end = drawing.has_tips() ? drawing.routed_count() : 0; e < end; ++e) {
    const Route route = drawing.route(document.graph, e);
    if (route.source_tip) include(*route.source_tip);
    if (route.target_tip) include(*route.target_tip);
  }
  bool has_regions = drawing.has_shapes();
  for (Vertex v = 0; v < drawing.vertex_count(); ++v) {
    if (!drawing.shape(v)) continue;
    const Point reach = reach_of(*drawing.shape(v));
    for (const int side : {-1, 1})
      include({drawing.point(v).x + side * reach.x, drawing.point(v).y + side * reach.y});
  }
  for (int group = 0; group < std::ssize(document.groups); ++group) {
    if (!drawing.frame(group)) continue;
    include(drawing.frame(group)->low);
    include(drawing.frame(group)->high);
    has_regions = true;
  }
  x_ = {all.low.x, all.high.x - all.low.x};
  y_ = {all.low.y, all.high.y - all.low.y};
  if (has_regions) {
    fit_shapes(drawing);
  } else if (has_even_edges(document)) {
    fit_edges(document, options);
  } else {
    fit_points(drawing, options);
  }
}

/// Scales so that all but the shortest edges have room for all but the longest names beside them.
void Frame::fit_edges(const Document& document, const PictureOptions& options) {
  constexpr double kLeastEdge = 34;
  constexpr double kLeastSide = 220;
  constexpr double kEdgePerName = 0.62;  // found by looking at phylogenies
  constexpr double kTypeSize = 11;
  const Number longest = std::max(x_.span, y_.span);
  if (longest == 0) return;
  std::vector<double> lengths;  // as shares of the longest side
  for (const auto [u, v] : document.graph.edges) {
    const Point& from = document.drawing->point(u);
    const Point& to = document.drawing->point(v);
    lengths.push_back(
        std::hypot(((to.x - from.x) / longest).to_double(), ((to.y - from.y) / longest).to_double()));
  }
  std::vector<double> widths = {0};
  for (Vertex v = 0; v < document.graph.n && options.labels; ++v)
    widths.push_back(text_width(printable(label_of(document, v), kLongestLabel), kTypeSize));
  const double edge = std::max(kLeastEdge, kEdgePerName * quantile(std::move(widths), 0.9));
  const double side = std::clamp(edge / quantile(std::move(lengths), 0.15), kLeastSide, kLongestSide);
  x_.unit = y_.unit = round_unit(Number(std::lround(side)) / longest);
}

/// Scales so that a node of middling size can hold a label, as far as the canvas stays of a reasonable size.
void Frame::fit_shapes(const Drawing& drawing) {
  constexpr double kNodeSide = 34;
  constexpr double kLeastSide = 320;
  const Number longest = std::max(x_.span, y_.span);
  if (longest == 0) return;
  std::vector<double> sides;  // each shape's shorter one, as a share of the longest side of all
  for (Vertex v = 0; v < drawing.vertex_count(); ++v) {
    const Point reach = drawing.shape(v) ? reach_of(*drawing.shape(v)) : Point{};
    if (reach.x > 0 && reach.y > 0) sides.push_back((2 * std::min(reach.x, reach.y) / longest).to_double());
  }
  std::sort(sides.begin(), sides.end());
  const double flatness = std::max(0.01, (std::min(x_.span, y_.span) / longest).to_double());
  const double roomy =
      std::min(kLongestSide, std::max(600.0, 130 * std::sqrt(drawing.vertex_count())) / std::sqrt(flatness));
  const double side =
      std::clamp(sides.empty() ? roomy : kNodeSide / sides[sides.size() / 2], kLeastSide, roomy);
  x_.unit = y_.unit = round_unit(Number(std::lround(side)) / longest);
}

/// Sizes the canvas by the rows and columns in use, stretches a drawing that is far too flat or too narrow
/// for them, and zooms in while vertices crowd.
void Frame::fit_points(const Drawing& drawing, const PictureOptions& options) {
  std::vector<double> xs;
  std::vector<double> ys;
  for_each_point(drawing, [&](const Point& point) {
    xs.push_back(x_.span == 0 ? 0 : ((point.x - x_.low) / x_.span).to_double());
    ys.push_back(y_.span == 0 ? 0 : ((point.y - y_.low) / y_.span).to_double());
  });
  const auto n = static_cast<double>(drawing.points().size());
  const double columns = lines_in_use(std::move(xs), 0.2 / n);
  const double rows = lines_in_use(std::move(ys), 0.2 / n);
  const double wanted = std::clamp(0.7 * columns / rows, 0.6, 6.0);
  const double actual = x_.span == 0 ? 0 : y_.span == 0 ? HUGE_VAL : (x_.span / y_.span).to_double();
  const bool stretch = !options.true_scale && x_.span != 0 && y_.span != 0 &&
                       (actual < 0.4 || actual > std::max(4.0, 2 * wanted));
  const double aspect = stretch ? wanted : std::clamp(actual, 0.01, 100.0);
  const double side = std::max(std::min(400.0, kLongestStep * std::max(columns, rows)), 62 * std::sqrt(n));
  for (const double zoom : {1.0, 1.4, 2.0, 2.8}) {
    const double width =
        std::min(zoom * side * std::sqrt(aspect), zoom * kLongestStep * std::max(columns, rows));
    const double shrink = std::min(1.0, kLongestSide / std::max(width, width / aspect));
    fit(width * shrink, width / aspect * shrink);
    if (!stretch) equalise();
    if (shrink < 1 || (n < 40 && zoom > 1.5) || crowding(drawing) < 0.04) break;
  }
}

void Frame::fit(double width, double height) {
  const auto unit = [](double length, const Axis& axis) {
    return round_unit(Number(std::lround(length) + 1) / axis.span);
  };
  if (x_.span != 0) x_.unit = unit(width, x_);
  if (y_.span != 0) y_.unit = unit(height, y_);
}

void Frame::equalise() {
  x_.unit = y_.unit = x_.span == 0 ? y_.unit : y_.span == 0 ? x_.unit : std::min(x_.unit, y_.unit);
}

/// The share of the vertices that fall into one small square with an earlier one.
double Frame::crowding(const Drawing& drawing) const {
  constexpr double kCell = 20;
  std::vector<std::pair<int, int>> cells;
  for (const Point& point : drawing.points()) {
    const Place place = (*this)(point);
    cells.emplace_back(place.x / kCell, place.y / kCell);
  }
  std::sort(cells.begin(), cells.end());
  return static_cast<double>(cells.end() - std::unique(cells.begin(), cells.end())) /
         static_cast<double>(cells.size());
}

Place Frame::operator()(const Point& point) const {
  const double y = y_.scaled(point.y).to_double();
  return {x_.scaled(point.x).to_double(), y_down_ ? y : y_.length() - y};
}

Region Frame::region(const Point& centre, const Shape& shape) const {
  const auto offset = [&](const Point& by) {
    return Place{(by.x * x_.unit).to_double(), (by.y * y_.unit).to_double()};
  };
  Region region{.kind = shape.kind, .centre = (*this)(centre), .radii = offset(reach_of(shape))};
  for (const Point& corner : shape.corners)
    region.corners.push_back(offset({corner.x, y_down_ ? corner.y : -corner.y}));
  return region;
}

Region Frame::region(const Box& box) const {
  return region({(box.low.x + box.high.x) / 2, (box.low.y + box.high.y) / 2},
                {.width = box.high.x - box.low.x, .height = box.high.y - box.low.y});
}

bool Frame::is_exact(const Drawing& drawing) const {
  bool exact = true;
  for_each_point(drawing, [&](const Point& point) {
    exact = exact && (x_.scaled(point.x) * 1000).is_integer() && (y_.scaled(point.y) * 1000).is_integer();
  });
  return exact;
}

std::string Frame::stretch_note() const {
  if (x_.unit == y_.unit) return "";
  const double factor = (std::max(x_.unit, y_.unit) / std::min(x_.unit, y_.unit)).to_double();
  return fmt::format("Stretched {} times in {} for display: lengths and angles are not to scale.",
                     std::isfinite(factor) ? fmt::format("{:.3g}", factor) : "over 1e+300",
                     x_.unit > y_.unit ? "width" : "height");
}

std::pair<std::vector<std::vector<Place>>, std::string> Frame::grid() const {
  std::vector<std::vector<Place>> lines;
  std::string note;
  for (const bool vertical : {true, false}) {
    const Axis& axis = vertical ? x_ : y_;
    Number step = std::max<Number>(1, magnitude(1 / axis.unit) / 10);
    while (step * axis.unit < 5) step *= 10;
    for (Number at = (axis.low / step).ceil() * step; at <= axis.low + axis.span; at += step) {
      lines.push_back(vertical ? std::vector{(*this)({at, y_.low}), (*this)({at, y_.low + y_.span})}
                               : std::vector{(*this)({x_.low, at}), (*this)({x_.low + x_.span, at})});
    }
    const std::string digits = step.to_string();
    note += fmt::format("{} {} in {}", vertical ? "Grid lines every" : " and",
                        digits.size() > 6 ? fmt::format("10^{}", digits.size() - 1) : digits,
                        vertical ? "x" : "y.");
  }
  return {std::move(lines), note};
}

}  // namespace certidraw
