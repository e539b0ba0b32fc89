// The sweep on CGAL's exact predicates and constructions: any rational coordinates.
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "engines/sweep_line.hpp"

namespace certidraw {
namespace {

struct CgalGeometry {
  using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
  using Spot = Kernel::Point_2;
  using Meeting = Spot;

  static Spot spot(const Point& point) {
    const auto is_double = [](const Number& value) { return value.is_integer() && value.bit_length() <= 53; };
    if (is_double(point.x) && is_double(point.y)) return {point.x.to_double(), point.y.to_double()};
    return {Kernel::FT(point.x.to_mpq()), Kernel::FT(point.y.to_mpq())};
  }
  static Point point(const Spot& spot) { return {Number(spot.exact().x()), Number(spot.exact().y())}; }
  static int compare(const Spot& a, const Spot& b) { return CGAL::compare_xy(a, b); }
  static int side(const Spot& a, const Spot& b, const Spot& c) { return CGAL::orientation(a, b, c); }
  static Spot meet(const Spot& a, const Spot& b, const Spot& c, const Spot& d) {
    if (const auto found = CGAL::intersection(Kernel::Line_2(a, b), Kernel::Line_2(c, d)))
      return get<Spot>(*found);  // Boost's variant in CGAL 5, the standard one in CGAL 6
    // CGAL 5.5 takes the lines for parallel where its intervals overflow, from coordinates of about 10^102.
    const Kernel::FT along = CGAL::determinant(c - a, d - c) / CGAL::determinant(b - a, d - c);
    return a + along * (b - a);
  }
};

}  // namespace

Survey sweep_on_cgal(const Graph& graph, const Drawing& drawing, const Demand& demand) {
  return sweep::Sweep<CgalGeometry>(graph, drawing, demand).run();
}

}  // namespace certidraw
