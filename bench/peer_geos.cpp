// GEOS, as shapely uses it: an STRtree over one set of figures, queried with each of another. It works in
// doubles and has no curves, so it gets each curve as 16 chords.

#include <geos_c.h>

#include <memory>

#include "geometry/straighten.hpp"
#include "peers.hpp"

namespace certidraw::bench {
namespace {

using Figures = std::vector<std::shared_ptr<GEOSGeometry>>;

GEOSCoordSequence* sequence_of(const std::vector<Point>& points) {
  [[maybe_unused]] static const bool is_ready = (initGEOS(nullptr, nullptr), true);
  GEOSCoordSequence* sequence = GEOSCoordSeq_create(points.size(), 2);
  for (unsigned i = 0; i < points.size(); ++i)
    GEOSCoordSeq_setXY(sequence, i, points[i].x.to_double(), points[i].y.to_double());
  return sequence;
}

Figures rectangles_of(const Document& document) {
  Figures figures;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    const Point& at = document.drawing->point(v);
    const Number dx = document.drawing->shape(v)->width / 2;
    const Number dy = document.drawing->shape(v)->height / 2;
    const Point first{at.x - dx, at.y - dy};
    GEOSGeometry* ring = GEOSGeom_createLinearRing(
        sequence_of({first, {at.x + dx, at.y - dy}, {at.x + dx, at.y + dy}, {at.x - dx, at.y + dy}, first}));
    figures.emplace_back(GEOSGeom_createPolygon(ring, nullptr, 0), GEOSGeom_destroy);
  }
  return figures;
}

Figures routes_of(const Document& document) {
  constexpr int kChords = 16;
  Figures figures;
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const Route route = document.drawing->route(document.graph, e);
    std::vector<Point> points{route.points[0]};
    for (const geometry::Curve& curve : geometry::curves_of(route)) {
      const geometry::Trace trace = curve.trace();
      for (int i = 1; i < kChords && curve.degree > 1; ++i)
        points.push_back(trace(Number::decimal(10000 / kChords * i, 4)));
      points.push_back(curve.end());
    }
    figures.emplace_back(GEOSGeom_createLineString(sequence_of(points)), GEOSGeom_destroy);
  }
  return figures;
}

/// The pairs (i of `these`, j of `those`) that are wanted and intersect.
std::int64_t count_pairs(const Figures& these, const Figures& those,
                         const std::function<bool(int, int)>& is_wanted) {
  constexpr int kNodeCapacity = 10;
  const std::unique_ptr<GEOSSTRtree, void (*)(GEOSSTRtree*)> tree(GEOSSTRtree_create(kNodeCapacity),
                                                                  GEOSSTRtree_destroy);
  std::vector<int> indices(those.size());
  for (int j = 0; j < std::ssize(those); ++j)
    GEOSSTRtree_insert(tree.get(), those[j].get(), &(indices[j] = j));
  std::int64_t count = 0;
  std::vector<int> near;
  for (int i = 0; i < std::ssize(these); ++i) {
    near.clear();
    GEOSSTRtree_query(
        tree.get(), these[i].get(),
        [](void* item, void* list) {
          static_cast<std::vector<int>*>(list)->push_back(*static_cast<int*>(item));
        },
        &near);
    for (const int j : near)
      count += is_wanted(i, j) && GEOSIntersects(these[i].get(), those[j].get()) == 1 ? 1 : 0;
  }
  return count;
}

}  // namespace

std::function<std::int64_t()> geos_node_overlaps(const Document& document) {
  return [nodes = rectangles_of(document)] { return count_pairs(nodes, nodes, std::less()); };
}

std::function<std::int64_t()> geos_edges_through_nodes(const Document& document) {
  return [nodes = rectangles_of(document), routes = routes_of(document), edges = document.graph.edges] {
    return count_pairs(routes, nodes, [&](EdgeId e, Vertex v) { return v != edges[e].u && v != edges[e].v; });
  };
}

std::function<std::int64_t()> geos_meeting_edges(const Document& document) {
  return [routes = routes_of(document)] { return count_pairs(routes, routes, std::less()); };
}

}  // namespace certidraw::bench
