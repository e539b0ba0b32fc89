#include "draw/area/augment.hpp"

#include "graph/outer1/least_depth.hpp"

namespace certidraw::outer1 {

Skeleton augment(const Outer1Plane& embedded, Drawn& drawn) {
  const Dissection dissection = dissect_to_least_depth(embedded);
  drawn.order = embedded.order;
  if (!adds_nothing(dissection)) drawn.certificates["skeleton"] = inner_sides(dissection);
  return root_at(dissection, shallowest_root(dissection));
}

}  // namespace certidraw::outer1
