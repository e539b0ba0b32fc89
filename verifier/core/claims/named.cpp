#include "claims/named.hpp"

#include <vector>

namespace certidraw {

static std::span<const NamedClaim> core_claims() {
  constexpr Traits kOfShapes{.needs_shapes = true, .ignores_node_model = true};
  constexpr Traits kOfFlow{.needs_direction = true, .ignores_node_model = true};
  static const NamedClaim table[] = {
      {"planar",
       "edges meet vertices only at their own ends, and each other nowhere else",
       CERTIDRAW_CLAIM(check_planar),
       {.implies_planar = true}},
      {"one-planar", "planar, except that each edge may be properly crossed once",
       CERTIDRAW_CLAIM(check_one_planar)},
      {"outer",
       "every vertex lies on the unbounded face",
       CERTIDRAW_CLAIM(check_outer),
       {.needs_faces = true}},
      {"embedding",
       "rotations, crossings and outer face are those of the order or reference drawing",
       CERTIDRAW_CLAIM(check_embedding),
       {.needs_embedding = true, .needs_faces = true}},
      {"grid", "all coordinates are integers", CERTIDRAW_CLAIM(check_grid), {.ignores_node_model = true}},
      {"straight", "no bends, curves or flat boxes", CERTIDRAW_CLAIM(check_straight)},
      {"orthogonal",
       "every piece of every edge is horizontal or vertical",
       CERTIDRAW_CLAIM(check_orthogonal),
       {.fixes_slopes = true}},
      {"visibility",
       "planar, each edge one horizontal or vertical piece",
       CERTIDRAW_CLAIM(check_visibility),
       {.implies_planar = true, .fixes_slopes = true}},
      {"layered",
       "vertices on integer rows, adjacent ones on different rows",
       CERTIDRAW_CLAIM(check_layered),
       {.ignores_node_model = true, .fixes_rows = true}},
      {"contest",
       "planar, point vertices on the grid, within the document's limits",
       CERTIDRAW_CLAIM(check_contest),
       {.needs_plain_drawing = true, .implies_planar = true}},
      {"nodes-apart", "no two nodes' shapes meet", CERTIDRAW_CLAIM(check_nodes_apart), kOfShapes},
      {"edges-clear", "no edge meets a node other than its own ends", CERTIDRAW_CLAIM(check_edges_clear),
       kOfShapes},
      {"contained",
       "each group's frame holds its nodes, and meets no others",
       CERTIDRAW_CLAIM(check_contained),
       {.needs_shapes = true, .needs_groups = true, .ignores_node_model = true}},
      {"flows-up", "every edge's target lies above its source", CERTIDRAW_CLAIM(check_flows_up), kOfFlow},
      {"flows-down", "every edge's target lies below its source", CERTIDRAW_CLAIM(check_flows_down), kOfFlow},
      {"flows-left", "every edge's target lies left of its source", CERTIDRAW_CLAIM(check_flows_left),
       kOfFlow},
      {"flows-right", "every edge's target lies right of its source", CERTIDRAW_CLAIM(check_flows_right),
       kOfFlow},
      {"upward",
       "every edge rises strictly all along its route",
       CERTIDRAW_CLAIM(check_upward),
       {.needs_direction = true}},
  };
  return table;
}

std::span<const NamedClaim> named_claims() {
  static const std::vector<NamedClaim> table = [] {
    std::vector<NamedClaim> all(core_claims().begin(), core_claims().end());
    all.insert(all.end(), optimality_claims().begin(), optimality_claims().end());
    return all;
  }();
  return table;
}

void Faults::add(Witness witness) {
  if (!wants_more()) return;
  if (count_++ == 0) {
    outcome_ = Outcome::fails(std::move(witness));
  } else {
    outcome_.others.push_back(std::move(witness));
  }
}

Outcome check_all(Subject& subject, std::initializer_list<CheckClaim*> checks) {
  for (CheckClaim* check : checks) {
    if (Outcome outcome = check(subject); outcome.verdict != Verdict::holds) return outcome;
  }
  return Outcome::holds();
}

}  // namespace certidraw
