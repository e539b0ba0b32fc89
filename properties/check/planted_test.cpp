// Faults planted in sound drawers must be found with the default settings, and shrunk to their least size.
#include <doctest/doctest.h>

#include <algorithm>

#include "check/campaign.hpp"
#include "graph/adjacency.hpp"
#include "graph/connectivity.hpp"
#include "graph/recognise.hpp"

namespace certidraw {
namespace {

struct Planted {
  const char* fault;
  const char* drawer;
  const char* claim;  ///< that must fail
  int least_n;        ///< of any graph that shows the fault, worked out from its condition
  int least_m;
  void (*damage)(const Graph&, Drawn&);
};

Vertex with_degree(const Graph& graph, std::size_t degree) {
  const Adjacency adjacency(graph);
  for (Vertex v = 0; v < graph.n; ++v) {
    if (adjacency[v].size() == degree) return v;
  }
  return kNone;
}

int components(const Graph& graph) { return static_cast<int>(breadth_first(Adjacency(graph)).roots.size()); }

void leave_grid(Drawn& drawn) { drawn.drawing.point(0).x += Number(1) / 1024; }

void bend(const Graph& graph, Drawn& drawn, EdgeId e) {
  const Point& from = drawn.drawing.point(graph.edges[e].u);
  const Point& to = drawn.drawing.point(graph.edges[e].v);

  drawn.drawing.set_path(e, {from, {from.x + from.y - to.y, from.y + to.x - from.x}, to});
}

const Planted kPlanted[] = {
    {"the last vertex is never placed", "tree-ratio", "planar", 2, 0,
     [](const Graph& g, Drawn& d) {
       if (g.n >= 2) d.drawing.point(g.n - 1) = d.drawing.point(0);
     }},
    {"a bound is off by one", "planar-shift", "m <= 3*n - 7", 3, 3,
     [](const Graph& g, Drawn& d) {
       if (g.n >= 3) d.claims.emplace_back("m <= 3*n - 7");
     }},
    {"an edge is lost: it stops where it starts", "planar-shift", "planar", 2, 1,
     [](const Graph& g, Drawn& d) {
       if (g.m() == 0) return;

       d.drawing.edit_path(g.m() - 1).assign(2, d.drawing.point(g.edges.back().u));
     }},
    {"two leaves of a star of four change places", "o1p-trapezoid", "embedding", 5, 4,
     [](const Graph& g, Drawn& d) {
       const Vertex hub = with_degree(g, 4);
       if (hub == kNone) return;
       const Adjacency adjacency(g);
       std::vector<Vertex> leaves;
       for (const Vertex v : *d.order) {
         const auto around = adjacency[v];
         if (around.size() == 1 && around[0].to == hub) leaves.push_back(v);
       }
       if (leaves.size() == 4) std::swap(d.drawing.point(leaves[0]), d.drawing.point(leaves[1]));
     }},
    {"only at degree 6", "tree-ratio", "grid", 7, 6,
     [](const Graph& g, Drawn& d) {
       if (with_degree(g, 6) != kNone) leave_grid(d);
     }},
    {"only at degree 17", "planar-shift", "grid", 18, 17,
     [](const Graph& g, Drawn& d) {
       if (with_degree(g, 17) != kNone) leave_grid(d);
     }},
    {"only with a vertex alone", "planar-shift", "grid", 1, 0,
     [](const Graph& g, Drawn& d) {
       if (with_degree(g, 0) != kNone) leave_grid(d);
     }},
    {"only with three components", "tree-ratio", "grid", 3, 0,
     [](const Graph& g, Drawn& d) {
       if (components(g) >= 3) leave_grid(d);
     }},
    {"only with a cycle", "planar-shift", "grid", 3, 3,
     [](const Graph& g, Drawn& d) {
       if (g.m() > g.n - components(g)) leave_grid(d);
     }},
    {"only on triangulations with a vertex of degree 4", "planar-shift", "grid", 5, 9,
     [](const Graph& g, Drawn& d) {
       if (g.m() == 3 * g.n - 6 && with_degree(g, 4) != kNone) leave_grid(d);
     }},
    {"only on paths of 9 edges or more", "tree-ratio", "grid", 10, 9,
     [](const Graph& g, Drawn& d) {
       const Adjacency adjacency(g);
       bool path = g.n >= 10 && components(g) == 1;
       for (Vertex v = 0; v < g.n; ++v) path = path && adjacency[v].size() <= 2;
       if (path) leave_grid(d);
     }},
    {"a table for 32 vertices is too short", "tree-ratio", "crash", 33, 0,
     [](const Graph& g, Drawn&) { (void)std::vector<int>(33).at(g.n); }},
    {"the graph without vertices is not expected", "tree-ratio", "crash", 0, 0,
     [](const Graph&, Drawn& d) { (void)d.drawing.points().at(0); }},
    {"the fifth edge gets a bend", "planar-shift", "straight", 4, 5,
     [](const Graph& g, Drawn& d) {
       if (g.m() >= 5) bend(g, d, 4);
     }},
    {"all on one line", "tree-segments", "planar", 4, 3,
     [](const Graph& g, Drawn& d) {
       if (with_degree(g, 3) == kNone) return;
       for (Vertex v = 0; v < g.n; ++v) d.drawing.point(v) = {v, 0};
     }},
    {"a member of the class is refused", "outer-ratio", "refusal", 4, 5,
     [](const Graph& g, Drawn&) {
       if (g.m() >= 5) throw OutsideClass({"too-dense"});
     }},
    {"a false claim of the least height", "planar-shift", "min-rows", 2, 1,
     [](const Graph& g, Drawn& d) {
       if (g.n != 2 || g.m() != 1) return;
       d.drawing = Drawing{{{0, 0}, {0, 1}}};
       d.claims.emplace_back("min-rows");
     }},
};

const Planted* planted_now = nullptr;  // a registry entry holds a plain function, which can capture nothing

Drawn draw_with_fault(const Document& input, const DrawOptions& options) {
  Drawn drawn = drawer(planted_now->drawer).draw(input, options);
  if (!drawn.order) drawn.order = input.order;
  planted_now->damage(input.graph, drawn);
  return drawn;
}

TEST_CASE("planted faults are found and shrunk to their least size") {
  for (const Planted& planted : kPlanted) {
    INFO(std::string(planted.fault));
    planted_now = &planted;
    Drawer faulty = drawer(planted.drawer);
    faulty.draw = draw_with_fault;
    // Only the claim under test, so that the least size follows from the fault alone.
    const auto other = [&](const std::string& claim) { return claim != planted.claim; };
    std::erase_if(faulty.offers[0].claims, other);
    const Findings findings =
        run_campaign(drawer_subject(faulty), {.domain = domain_of(faulty), .max_n = faulty.test_size});
    CHECK(findings.counterexample);
    if (!findings.counterexample) continue;
    CHECK(findings.counterexample->claim == planted.claim);
    CHECK(findings.counterexample->graph.graph.n == planted.least_n);
    CHECK(findings.counterexample->graph.graph.m() == planted.least_m);
  }
}

}  // namespace
}  // namespace certidraw
