#include "layouts/adapter.hpp"

namespace certidraw {

std::span<const Adapter> adapters() {
  // A distribution's Python packages are for its own interpreter, which need not be the first on the PATH.
  static const std::vector<std::string_view> python{"python3 -B", "/usr/bin/python3 -B"};
  static const Adapter table[] = {
      {.name = "graphviz",
       .meaning = "graphviz:ENGINE, such as dot, neato, fdp, circo or twopi",
       .file = "graphviz.sh",
       .interpreters = {"sh"},
       .usual_algorithm = "dot",
       .format = "dot",
       .script_extension = "sh",
       .takes_sizes = true,
       .takes_groups = true},
      {.name = "dagre",
       .meaning = "dagre, which has one algorithm",
       .file = "dagre.mjs",
       .interpreters = {"node"},
       .script_extension = "cjs",
       .takes_sizes = true,
       .takes_groups = true,
       .is_directed = true},
      {.name = "elk",
       .meaning = "elk:ALGORITHM, such as layered, mrtree, radial, stress or force",
       .file = "elk.mjs",
       .interpreters = {"node"},
       .usual_algorithm = "layered",
       .script_extension = "cjs",
       .takes_sizes = true,
       .takes_groups = true,
       .is_directed = true},
      {.name = "cytoscape",
       .meaning = "cytoscape:LAYOUT, such as breadthfirst, cose, circle or grid",
       .file = "cytoscape.mjs",
       .interpreters = {"node"},
       .usual_algorithm = "breadthfirst",
       .script_extension = "cjs",
       .takes_sizes = true,
       .takes_groups = true,
       .gives_loops = false},
      {.name = "d3",
       .meaning = "d3:tree, d3:cluster or d3:force",
       .file = "d3.mjs",
       .interpreters = {"node"},
       .usual_algorithm = "tree",
       .script_extension = "cjs",
       .usual_class = "rooted-tree",
       .takes_sizes = true},
      {.name = "networkx",
       .meaning = "networkx:FUNCTION, such as planar_layout or spring_layout",
       .file = "networkx_adapter.py",
       .interpreters = python,
       .usual_algorithm = "spring_layout",
       .script_extension = "py"},
      {.name = "igraph",
       .meaning = "igraph:LAYOUT, such as reingold_tilford or kamada_kawai",
       .file = "igraph_adapter.py",
       .interpreters = python,
       .usual_algorithm = "auto",
       .script_extension = "py"},
  };
  return table;
}

}  // namespace certidraw
