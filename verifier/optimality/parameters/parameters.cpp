#include "subject/parameters.hpp"

#include "optimality/parameters/depth.hpp"
#include "optimality/parameters/dual_tree.hpp"
#include "optimality/parameters/tree_height.hpp"

namespace certidraw {

std::span<const Parameter> parameters() {
  static const Parameter table[] = {
      {"ud", "umbrella depth, least over all root edges", "maximal outerplanar graphs", umbrella_depth},
      {"pw", "pathwidth of the dual tree", "maximal outerplanar graphs", dual_pathwidth},
      {"rpw", "rooted pathwidth of the dual tree, least over all roots", "maximal outerplanar graphs",
       dual_rooted_pathwidth},
      {"depth", "faces on the longest dual path of the skeleton, least over all root edges",
       "maximal outer-1-plane graphs with their order, and others with a valid 'skeleton' certificate",
       skeleton_depth},
      {"tree_height", "height of the tallest tree, least over all roots", "forests", tree_height},
  };
  return table;
}

}  // namespace certidraw
