#include "draw/pipeline/given_plane.hpp"

#include "claims/verify.hpp"
#include "graph/drawn_embedding.hpp"

namespace certidraw {

std::variant<Document, std::string> with_drawn_rotations(const Document& document) {
  const Graph& graph = document.graph;
  const Drawing& given = *document.drawing;
  if (given.has_curves()) return "it has curves";
  for (Vertex v = 0; v < graph.n; ++v) {
    if (given.is_box(v)) return "it has flat boxes";
  }
  Drawing bare(given.points());
  for (EdgeId e = 0; e < given.routed_count(); ++e) {
    if (given.path(e).empty()) continue;
    std::vector<Point>& path = bare.edit_path(e);
    path = given.path(e);
    const auto [u, v] = graph.edges[e];
    if (path.front() != given.point(u)) path.insert(path.begin(), given.point(u));
    if (path.back() != given.point(v)) path.push_back(given.point(v));
  }
  bare.set_y_axis(given.y_axis());

  Document plane = document;
  plane.drawing = std::move(bare);
  const Report report = verify(plane, {"planar"});
  if (report.culprit() != nullptr) return show(*report.culprit(), plane);
  plane.rotations = drawn_rotations(graph, *plane.drawing);
  return plane;
}

}  // namespace certidraw
