// The second engine. CGAL's Arrangement_2 (Fogel, Halperin and Wein 2012) builds the subdivision of the
// plane, and this file only reads the answers off it.
//
// A *node* is a point of the subdivision, and a *dart* is a directed segment between two nodes. Each dart
// knows its *origins*, the pieces of edges and boxes that run along it. Two origins on one dart are an
// overlap. Every other fault, and every crossing, shows in the darts round one node.

#include <CGAL/Arr_consolidated_curve_data_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <random>
#include <span>

#include "engines/survey.hpp"

namespace certidraw {
namespace {

/// CGAL 5.5 takes two lines for parallel where its intervals overflow, from coordinates of about 10^102, and
/// the arrangement then reads a point that is not there. This kernel asks again in exact numbers.
struct Kernel : CGAL::Epeck {
  [[nodiscard]] auto intersect_2_object() const {
    return [](const Line_2& p, const Line_2& q) {
      auto found = CGAL::intersection(p, q);
      if (found) return found;
      const FT w = p.a() * q.b() - q.a() * p.b();
      if (w != 0) found = Point_2((p.b() * q.c() - q.b() * p.c()) / w, (q.a() * p.c() - p.a() * q.c()) / w);
      return found;
    };
  }
};
using Segments = CGAL::Arr_segment_traits_2<Kernel>;
using Traits = CGAL::Arr_consolidated_curve_data_traits_2<Segments, int>;
using Arrangement = CGAL::Arrangement_2<Traits>;
using Node = Arrangement::Vertex_const_handle;
using Dart = Arrangement::Halfedge_const_handle;
using Site = Kernel::Point_2;

Site site_of(const Point& point) { return {Kernel::FT(point.x.to_mpq()), Kernel::FT(point.y.to_mpq())}; }
Point point_of(Node node) { return {Number(node->point().exact().x()), Number(node->point().exact().y())}; }

/// What a segment of the arrangement came from.
struct Origin {
  Site from;
  Site to;
  std::int32_t owner;  // an edge, or a vertex if `is_box`
  bool is_box = false;
  bool opens_edge = false;
  bool closes_edge = false;
};

/// The darts out of a node, counter-clockwise.
std::vector<Dart> darts_from(Node node) {
  std::vector<Dart> darts;
  if (node->is_isolated()) return darts;
  const Dart first = node->incident_halfedges()->twin();
  Dart dart = first;
  do {
    darts.push_back(dart);
    dart = dart->prev()->twin();
  } while (dart != first);
  return darts;
}

/// All the vertices and some of the edges of a drawing.
class Subdivision {
 public:
  Subdivision(const Graph& graph, const Drawing& drawing, std::span<const EdgeId> edges, const Demand& demand)
      : demand_(demand) {
    for (Vertex v = 0; v < graph.n; ++v) {
      const Site site = site_of(drawing.point(v));
      vertices_at_[site].push_back(v);
      if (drawing.is_box(v))
        origins_.push_back({.from = site,
                            .to = site_of({drawing.right(v), drawing.point(v).y}),
                            .owner = v,
                            .is_box = true});
    }
    for (const EdgeId e : edges) add_edge(Polyline(graph, drawing, e), e, graph.edges[e]);
    if (demand.faces) {
      survey_.on_outer_face.resize(graph.n);
      survey_.rotations.resize(graph.n);
    }
    std::vector<Traits::X_monotone_curve_2> curves;
    curves.reserve(origins_.size());
    for (const Origin& origin : origins_) {
      curves.emplace_back(Segments::X_monotone_curve_2(origin.from, origin.to),
                          static_cast<int>(curves.size()));
    }
    std::vector<Site> sites;
    sites.reserve(vertices_at_.size());
    for (const auto& entry : vertices_at_) sites.push_back(entry.first);
    CGAL::insert_empty(arrangement_, curves.begin(), curves.end(), sites.begin(), sites.end());
  }

  Survey read() && {
    const Arrangement& built = arrangement_;
    for (Node node = built.vertices_begin(); node != built.vertices_end(); ++node) {
      const std::vector<Dart> darts = darts_from(node);
      const std::vector<Vertex> vertices = vertices_at(node, darts);
      if (!survey_.fault) survey_.fault = judge(node, darts, vertices);
      if (!demand_.faces) continue;
      const bool outside = darts.empty() ? node->face()->is_unbounded()
                                         : std::any_of(darts.begin(), darts.end(), [](Dart dart) {
                                             return dart->face()->is_unbounded();
                                           });
      for (const Vertex v : vertices) survey_.on_outer_face[v] = survey_.on_outer_face[v] || outside;
      if (vertices.size() == 1) vertex_darts_.emplace_back(vertices[0], darts);
    }
    if (!survey_.fault) read_rotations();
    return std::move(survey_);
  }

 private:
  void add_edge(const Polyline& line, EdgeId e, Edge ends) {
    const std::size_t first = origins_.size();
    Site from = site_of(line.front());
    for (int i = 1; i < line.size(); ++i) {
      const Site to = site_of(line[i]);
      if (to != from) origins_.push_back({from, to, e});
      from = to;
    }
    if (origins_.size() > first) {
      origins_[first].opens_edge = true;
      origins_.back().closes_edge = true;
    } else if (ends.u == ends.v) {
      survey_.fault = {"zero-length-edge", {}, {e}, line.front()};
    }
  }

  [[nodiscard]] const Origin& origin_of(Dart dart) const { return origins_[dart->curve().data().front()]; }

  [[nodiscard]] Arm arm_of(Dart dart) const {
    const Origin& origin = origin_of(dart);
    const bool forward = (origin.from < origin.to) == (dart->direction() == CGAL::ARR_LEFT_TO_RIGHT);
    return {origin.owner, forward, demand_.faces && dart->face()->is_unbounded()};
  }

  [[nodiscard]] std::vector<Vertex> vertices_at(Node node, const std::vector<Dart>& darts) const {
    std::vector<Vertex> vertices;
    if (const auto entry = vertices_at_.find(node->point()); entry != vertices_at_.end())
      vertices = entry->second;
    for (const Dart dart : darts) {
      for (const int id : dart->curve().data()) {
        if (origins_[id].is_box) vertices.push_back(origins_[id].owner);
      }
    }
    std::sort(vertices.begin(), vertices.end());
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    return vertices;
  }

  std::optional<Witness> judge(Node node, const std::vector<Dart>& darts,
                               const std::vector<Vertex>& vertices) {
    if (vertices.size() > 1)
      return Witness{"coincident-vertices", {vertices[0], vertices[1]}, {}, point_of(node)};
    for (const Dart dart : darts) {
      if (dart->curve().data().size() == 1) continue;
      const Origin& a = origin_of(dart);
      const Origin& b = origins_[dart->curve().data().back()];
      if (a.is_box || b.is_box)
        return Witness{"vertex-on-edge", vertices, {(a.is_box ? b : a).owner}, point_of(node)};
      if (a.owner == b.owner) return Witness{"self-intersection", {}, {a.owner}, point_of(node)};
      return Witness{"overlap", {}, {std::min(a.owner, b.owner), std::max(a.owner, b.owner)}, point_of(node)};
    }
    if (vertices.empty()) return darts.size() > 2 ? judge_junction(node, darts) : std::nullopt;
    for (const Dart dart : darts) {
      const Origin& origin = origin_of(dart);
      if (origin.is_box || (origin.opens_edge && origin.from == node->point()) ||
          (origin.closes_edge && origin.to == node->point())) {
        continue;
      }
      return Witness{"vertex-on-edge", vertices, {origin.owner}, point_of(node)};
    }
    return std::nullopt;
  }

  std::optional<Witness> judge_junction(Node node, const std::vector<Dart>& darts) {
    Star star;
    std::map<EdgeId, std::vector<std::size_t>> places;
    for (const Dart dart : darts) {
      star.push_back(arm_of(dart));
      places[star.back().edge].push_back(star.size() - 1);
    }
    for (const auto& [edge, at] : places) {
      if (at.size() > 2) return Witness{"self-intersection", {}, {edge}, point_of(node)};
    }
    // An edge that all others cross has half of their arms on each side; any other edge has one wholly on
    // one side.
    const std::size_t k = places.size();
    for (const auto& [edge, at] : places) {
      if (at[1] - at[0] == k) continue;
      for (const auto& [other, to] : places) {
        if (other != edge && (at[0] < to[0] && to[0] < at[1]) == (at[0] < to[1] && to[1] < at[1])) {
          return Witness{"touch", {}, {std::min(edge, other), std::max(edge, other)}, point_of(node)};
        }
      }
    }
    survey_.crossing_count += static_cast<std::int64_t>(k * (k - 1) / 2);
    if (demand_.list_crossings) survey_.crossings.push_back({point_of(node), std::move(star)});
    return std::nullopt;
  }

  /// Turns round each vertex, running along its box wherever the turn meets it.
  void read_rotations() {
    std::vector<bool> done(survey_.rotations.size());
    for (const auto& [v, darts] : vertex_darts_) {
      if (darts.empty() || done[v]) continue;
      done[v] = true;
      Dart dart = darts.front();
      do {
        if (origin_of(dart).is_box) {
          dart = dart->twin();
        } else {
          survey_.rotations[v].push_back(arm_of(dart));
        }
        dart = dart->prev()->twin();
      } while (dart != darts.front());
    }
  }

  Demand demand_;
  Survey survey_;
  std::vector<Origin> origins_;
  std::map<Site, std::vector<Vertex>> vertices_at_;
  std::vector<std::pair<Vertex, std::vector<Dart>>> vertex_darts_;
  Arrangement arrangement_;
};

}  // namespace

Survey survey_by_arrangement(const Graph& graph, const Drawing& drawing, const Demand& demand) {
  // A fault or crossing among some edges is one of the whole drawing. In a shuffled order, doubling the
  // sample about quadruples its crossings, so no arrangement grows far past the limit.
  std::vector<EdgeId> edges(graph.m());
  std::iota(edges.begin(), edges.end(), 0);
  std::shuffle(edges.begin(), edges.end(), std::minstd_rand());
  constexpr std::size_t kFirstSample = 128;
  constexpr std::size_t kGrowthWithoutCrossings = 8;
  const bool needs_all = demand.past_faults && demand.crossing_limit == Demand::kUnlimited;
  for (std::size_t size = needs_all ? edges.size() : kFirstSample;;) {
    size = std::min(size, edges.size());
    Survey survey = Subdivision(graph, drawing, std::span(edges).first(size), demand).read();
    survey.complete = size == edges.size();
    if (survey.complete || (survey.fault && !demand.past_faults) ||
        survey.crossing_count > demand.crossing_limit) {
      return survey;
    }
    size *= survey.crossing_count == 0 ? kGrowthWithoutCrossings : 2;
  }
}

}  // namespace certidraw
