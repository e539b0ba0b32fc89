// The umbrella depth of a maximal outerplanar graph (Demontigny 2016, chapters 3 and 6).
//
// An *umbrella* on an edge, its *cap*, is a path of faces that starts there (the *handle*) with all other
// faces at the cap's two ends (the *fans*). A *partial* umbrella has a handle and only one fan. What is left
// of the graph *hangs* from the umbrella by *anchor* edges, and is split into umbrellas in turn. The umbrella
// depth is the least number of levels of such a *system*.
//
// The thesis's dynamic programme takes one root edge, and leaves a linear-time search over all of them open.
// `fold_sides` runs its recurrences on both sides of every edge in two passes. A third pass from the best
// root gives each face its *role* in the umbrella that it belongs to.
#include "graph/outerplanar/umbrellas.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace certidraw {
namespace {

using std::max;
using std::min;

/// Depths are at most log2(n).
using Depth = std::uint8_t;

/// The six values of chapter 6 for a side from a to b. All but `ud` give the deepest hanging subgraph of
/// the best such piece of an umbrella. Index 0 is for a and 1 for b. Unlike the thesis's, our fans and
/// partial umbrellas count the subgraph on their first face too, so that a side needs only its two children.
struct Depths {
  Depth ud = 0;
  Depth handle = 0;
  std::array<Depth, 2> fan = {};
  std::array<Depth, 2> partial = {};
};

/// Lemmas 6.2, 6.4, 6.6 and 6.7.
Depths join(const Depths& left, const Depths& right) {
  // In each minimum, the handle goes on to the left or else to the right.
  const Depth hanging = min(max(left.partial[0], right.fan[1]), max(left.fan[0], right.partial[1]));
  return {.ud = static_cast<Depth>(hanging + 1),
          .handle = min(max(left.handle, right.ud), max(left.ud, right.handle)),
          .fan = {max(left.fan[0], right.ud), max(left.ud, right.fan[1])},
          .partial = {min(max(left.partial[0], right.ud), max(left.fan[0], right.handle)),
                      min(max(left.handle, right.fan[1]), max(left.ud, right.partial[1]))}};
}

enum class Role : std::uint8_t { cap, handle, left_fan, right_fan, left_partial, right_partial };

bool has_handle(Role role) {
  return role == Role::handle || role == Role::left_partial || role == Role::right_partial;
}

/// The roles of a side's two children, as the minimum in `join` chose them.
std::array<Role, 2> split(Role role, const Depths& own, const Depths& left, const Depths& right) {
  using enum Role;
  using Roles = std::array<Role, 2>;
  switch (role) {
    case cap:
      return own.ud > max(left.partial[0], right.fan[1]) ? Roles{left_partial, right_fan}
                                                         : Roles{left_fan, right_partial};
    case handle:
      return own.handle == max(left.handle, right.ud) ? Roles{handle, cap} : Roles{cap, handle};
    case left_fan:
      return {left_fan, cap};
    case right_fan:
      return {cap, right_fan};
    case left_partial:
      return own.partial[0] == max(left.partial[0], right.ud) ? Roles{left_partial, cap}
                                                              : Roles{left_fan, handle};
    default:
      return own.partial[1] == max(left.ud, right.partial[1]) ? Roles{cap, right_partial}
                                                              : Roles{handle, right_fan};
  }
}

}  // namespace

std::vector<int> rooted_umbrella_depths(const Triangulation& graph) {
  std::vector<int> result;
  for (const Depths& depths : fold_sides<Depths>(graph, join)) result.push_back(depths.ud);
  return result;
}

UmbrellaSystem shallowest_umbrella_system(const Triangulation& graph) {
  if (graph.sides() == 0) return {};
  const std::vector<Depths> depths = fold_sides<Depths>(graph, join);
  const auto at = [&](Side s) { return s == kNone ? Depths{} : depths[s]; };
  Side root = 0;
  for (Side s = 0; s < graph.sides(); ++s) {
    if (graph.twin[s] == kNone && depths[s].ud < depths[root].ud) root = s;
  }

  UmbrellaSystem system{.depth = depths[root].ud, .of_face = std::vector<int>(graph.faces())};
  struct Open {
    Side side;
    Role role;
    int umbrella;
  };
  std::vector<Open> open = {{root, Role::cap, kNone}};
  while (!open.empty()) {
    auto [s, role, umbrella] = open.back();
    open.pop_back();
    if (role == Role::cap) {
      system.umbrellas.push_back({.cap = {graph.from(s), graph.to(s)}, .parent = umbrella});
      umbrella = static_cast<int>(system.umbrellas.size()) - 1;
    }
    system.of_face[s / 3] = umbrella;
    const std::array roles = split(role, depths[s], at(graph.left(s)), at(graph.right(s)));
    for (const int i : {0, 1}) {
      const Side child = i == 0 ? graph.left(s) : graph.right(s);
      if (child != kNone) {
        open.push_back({child, roles[i], umbrella});
      } else if (has_handle(roles[i])) {
        system.umbrellas[umbrella].tip = {i == 0 ? graph.from(s) : graph.to(s), graph.apex(s)};
      }
    }
  }
  return system;
}

int deepest_maximal_subgraph(const Triangulation& graph) {
  const auto is_real = [&](int face) {
    return min({graph.edge[3 * face], graph.edge[3 * face + 1], graph.edge[3 * face + 2]}) != kNone;
  };
  // Cut the dual tree at every face with an added edge, and take the least depth within each part.
  Triangulation parts{.corner = graph.corner, .twin = graph.twin};
  for (Side s = 0; s < graph.sides(); ++s) {
    if (graph.twin[s] != kNone && !(is_real(s / 3) && is_real(graph.twin[s] / 3))) parts.twin[s] = kNone;
  }
  const std::vector<int> rooted = rooted_umbrella_depths(parts);
  std::vector<int> least(graph.faces(), graph.faces());
  int deepest = 0;
  for (int face = graph.faces() - 1; face >= 0; --face) {
    for (Side s = 3 * face; s < 3 * face + 3; ++s) {
      if (parts.twin[s] == kNone) least[face] = min(least[face], rooted[s]);
    }
    if (const Side up = parts.twin[3 * face]; up != kNone) {
      least[up / 3] = min(least[up / 3], least[face]);
    } else if (is_real(face)) {
      deepest = max(deepest, least[face]);
    }
  }
  return deepest;
}

}  // namespace certidraw
