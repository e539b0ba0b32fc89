#include "generate/family.hpp"

#include "generate/bounded_degree_families.hpp"
#include "generate/families.hpp"
#include "generate/lower_bounds.hpp"
#include "generate/outer1_families.hpp"
#include "graph/classes/classes.hpp"
#include "graph/named.hpp"

namespace certidraw {
namespace {

std::vector<Family> with_lower_bounds(std::vector<Family> table) {
  for (Family& entry : table) {
    for (GraphShape& shape : lower_bound_shapes(entry.name)) entry.shapes.push_back(std::move(shape));
  }
  return table;
}

}  // namespace

std::span<const Family> families() {
  static const std::vector<Family> table = with_lower_bounds({
      tree_family(),
      forest_family(),
      outerplanar_family(),
      maximal_outerplanar_family(),
      complete_outerplanar_family(),

      outer1::general_family(),
      outer1::maximal_family(),
      outer1::complete_family(),
      outer1::quadrangular_family(),
      outer1::degree4_family(),

      series_parallel_family(),
      two_tree_family(),
      subcubic_family(),
      three_tree_family(),
      planar_family(),
      subcubic_planar_family(),
      planar_degree4_family(),

      rooted_tree_family(),
      dag_family(),
      bipartite_family(),
      connected_family(),
      any_family(),
  });
  return table;
}

const GraphShape& Family::shape(std::string_view wanted) const { return find_named(shapes, wanted, "shape"); }

bool Family::is_directed() const { return graph_class(name).directed; }

const Family& family(std::string_view name) { return find_named(families(), name, "class"); }

}  // namespace certidraw
