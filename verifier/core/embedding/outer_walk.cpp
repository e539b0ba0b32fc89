#include "embedding/outer_walk.hpp"

namespace certidraw::embedding {

std::vector<Arm> way_to_next_vertex(const Planarisation& plane, const Arm& start) {
  std::vector<Arm> way;
  for (Dart dart = plane.dart_at_vertex(start);;) {
    dart = plane.next_along_face(dart);
    way.push_back(plane.arm(dart));
    if (dart == plane.dart_at_vertex(way.back())) return way;
  }
}

}  // namespace certidraw::embedding
