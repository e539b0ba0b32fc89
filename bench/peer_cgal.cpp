#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Surface_sweep_2_algorithms.h>

#include "peers.hpp"

namespace certidraw::bench {

std::function<bool()> cgal_check(const Document& document) {
  using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
  using Traits = CGAL::Arr_segment_traits_2<Kernel>;
  const auto convert = [](const Point& point) {
    if (std::max(point.x.bit_length(), point.y.bit_length()) <= 53)
      return Kernel::Point_2(point.x.to_double(), point.y.to_double());
    return Kernel::Point_2(Kernel::FT(point.x.to_mpq()), Kernel::FT(point.y.to_mpq()));
  };
  std::vector<Kernel::Point_2> points;
  for (const Point& point : document.drawing->points()) points.push_back(convert(point));
  std::vector<Traits::Curve_2> segments;
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const Polyline line(document.graph, *document.drawing, e);
    Kernel::Point_2 from = points[document.graph.edges[e].u];
    for (int i = 1; i < line.size(); ++i) {
      const Kernel::Point_2 to = i + 1 == line.size() ? points[document.graph.edges[e].v] : convert(line[i]);
      segments.emplace_back(from, to);
      from = to;
    }
  }
  return [segments = std::move(segments)] {
    Traits traits;
    return !CGAL::do_curves_intersect(segments.begin(), segments.end(), traits);
  };
}

}  // namespace certidraw::bench
