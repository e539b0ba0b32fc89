#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>

#include "draw/area/bells.hpp"
#include "draw/area/o1p_one_bend.hpp"
#include "draw/area/o1p_zigzag.hpp"
#include "draw/area/spines.hpp"
#include "draw/orthogonal/boxes.hpp"
#include "draw/orthogonal/cleanup.hpp"
#include "draw/orthogonal/points.hpp"
#include "draw/orthogonal/rules.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "generate/outer1_families.hpp"
#include "graph/classes/classes.hpp"
#include "graph/outer1/subclasses.hpp"

namespace certidraw::outer1 {
namespace {

using Claims = std::vector<std::string>;

void require_all_hold(const Report& report, const Document& document) {
  if (report.culprit() == nullptr) return;
  std::string edges;
  for (const auto [u, v] : document.graph.edges) edges += " " + std::to_string(u) + "-" + std::to_string(v);
  FAIL(document.drawer, " ", show(*report.culprit(), document), " on ", document.graph.n,
       " vertices:", edges);
}

void require_claims(Document document, Drawing drawing, Claims claims) {
  document.drawing = std::move(drawing);
  claims.insert(claims.end(), {"one-planar", "outer", "embedding", "grid"});
  require_all_hold(verify(document, claims), document);
}

/// Draws, and requires all that the drawer claims.
Document drawn_by(std::string_view name, const Document& input, std::optional<Style> style = {}) {
  Attempt attempt = draw_and_verify(drawer(name), input, {style});
  require_all_hold(attempt.report, attempt.document);
  return std::move(attempt.document);
}

Number measure(const Document& document, const std::string& name) { return *evaluate(document, name)->exact; }

template <typename Visit>
void for_each_sample(std::string_view name, int count, int max_n, Visit visit) {
  Random random(7);
  for (const GraphShape& shape : family(name).shapes) {
    for (int i = 0; i < count; ++i) visit(shape.make(random, random.between(3, max_n)));
  }
}

Document sample(std::string_view name, std::string_view shape_name, int n) {
  Random random(3);
  const std::vector<GraphShape>& shapes = family(name).shapes;
  return std::find_if(shapes.begin(), shapes.end(),
                      [&](const GraphShape& shape) { return shape.name == shape_name; })
      ->make(random, n);
}

/// A polygon whose long side carries a complete tree of triangles, or that three such trees surround.
Document complete_outerplanar(int levels, bool central) {
  const int n = central ? 3 << levels : (1 << levels) + 1;
  Document document{{n, {}}};
  for (int span = 1; span <= 1 << levels; span *= 2) {
    for (Vertex v = 0; v + span < n + central; v += span) document.graph.edges.push_back({v, (v + span) % n});
  }
  return document;
}

int max_degree(const Graph& graph) {
  std::vector<int> degree(graph.n + 1);
  for (const auto [u, v] : graph.edges) ++degree[u], ++degree[v];
  return *std::max_element(degree.begin(), degree.end());
}

/// Runs each drawer that takes the plane graph, or only the named one. Counts their drawings by the most
/// bends on an edge.
using Tally = std::map<std::string, std::map<int, std::int64_t>>;
void draw_in_all_ways(const Document& document, Tally& tally, std::string_view only = {}) {
  const auto draw = [&](const char* name) {
    if (!only.empty() && only != name) return;
    std::size_t longest = 2;
    const Document drawn = drawn_by(name, document);
    for (EdgeId e = 0; e < drawn.graph.m(); ++e) longest = std::max(longest, drawn.drawing->path(e).size());
    ++tally[name][static_cast<int>(longest) - 2];
  };
  for (const char* name : {"o1p-trapezoid", "o1p-zigzag", "o1p-one-bend", "o1p-box"}) draw(name);
  if (max_degree(document.graph) <= 4) draw("o1p-orthogonal");
  if (!obstruction(crossing_free_embedding(document))) draw("outer-box");
}

void print(const Tally& tally) {
  for (const auto& [name, counts] : tally) {
    for (const auto& [bends, count] : counts) fmt::print("{}: {} with max_bends {}\n", name, count, bends);
  }
}

/// Drops one edge of each crossing.
Document without_crossings(Document document) {
  const std::vector<Chord> chords = accept(embedding_of(document)).chords;
  std::vector<Edge> kept;
  for (int i = 0; i < std::ssize(chords); ++i) {
    if (chords[i].crosses < i) kept.push_back(document.graph.edges[chords[i].edge]);
  }
  document.graph.edges = std::move(kept);
  return document;
}

TEST_CASE("every claim holds on all outer-1-plane graphs up to 6 vertices") {
  Tally tally;
  for (int n = 0; n <= 6; ++n) {
    for_each_plane_graph(n, [&](const Document& document) {
      draw_in_all_ways(document, tally);
      return true;
    });
  }
  CHECK(tally.size() == 6);
}

// docs/theorems.md has the commands for the two long runs.
TEST_CASE("exhaustive" * doctest::skip()) {
  const auto setting = [](const char* name, const char* otherwise) {
    const char* value = std::getenv(name);
    return std::string(value != nullptr ? value : otherwise);
  };
  const int n = std::stoi(setting("VERTICES", "8"));
  const int shard = std::stoi(setting("SHARD", "0"));
  const int shards = std::stoi(setting("SHARDS", "1"));
  const std::string only = setting("DRAWER", "");
  Tally tally;
  std::int64_t graphs = 0;
  for_each_plane_graph(n, [&](const Document& document) {
    if (graphs++ % shards == shard) draw_in_all_ways(document, tally, only);
    return true;
  });
  CHECK(!tally.empty());
  fmt::print("shard {} of {} of the {} plane graphs on {} vertices\n", shard, shards, graphs, n);
  print(tally);
}

TEST_CASE("large" * doctest::skip()) {
  Tally tally;
  Random random(1);
  for (const char* name : {"outer-1-planar", "outer-1-planar-deg4", "quadrangular-outer-1-planar",
                           "complete-outer-1-planar", "maximal-outer-1-planar"}) {
    for (const GraphShape& shape : family(name).shapes) {
      for (const int n : {1000, 10000, 100000}) {
        if (n < 100000 || &shape == &family(name).shapes[0]) draw_in_all_ways(shape.make(random, n), tally);
      }
    }
  }
  for (const int n : {1000, 10000, 100000}) {
    draw_in_all_ways(without_crossings(sample("outer-1-planar", "uniform", n)), tally, "outer-box");
  }
  CHECK(tally.size() == 6);
  print(tally);
}

TEST_CASE("a given drawing keeps its embedding, whichever drawer made it") {
  for_each_sample("outer-1-planar", 8, 40, [](const Document& document) {
    for (const char* source : {"o1p-box", "o1p-one-bend"}) {
      Document given{document.graph};
      given.drawing = drawn_by(source, document).drawing;
      Document redrawn = drawn_by("o1p-trapezoid", given);
      CHECK(verify(redrawn, {"embedding"}).verdict() == Verdict::holds);
      redrawn.order = document.order;
      CHECK(verify(redrawn, {"embedding"}).verdict() == Verdict::holds);
    }
  });
}

TEST_CASE("a given drawing that no order describes is drawn afresh, with the reason") {
  const auto note = [](const char* name, const Graph& graph, Drawing drawing) {
    Document given{graph};
    given.drawing = std::move(drawing);
    const Attempt attempt = draw_and_verify(drawer(name), given);
    require_all_hold(attempt.report, attempt.document);
    return attempt.notes.back();
  };
  const Graph k4{4, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}};
  CHECK(note("o1p-box", k4, Drawing{{{0, 0}, {6, 0}, {0, 6}, {1, 1}}}).find("enclosed-vertex") !=
        std::string::npos);
  CHECK(note("o1p-box", k4, Drawing{std::vector<Point>(4)}).find("cannot be kept") != std::string::npos);
  const Drawing square{{{0, 0}, {2, 0}, {2, 2}, {0, 2}}};
  CHECK(note("o1p-box", k4, square) == "the embedding of the given drawing is kept");
  CHECK(note("outer-box", {4, {{0, 2}, {1, 3}}}, square).find("planar: fails") != std::string::npos);
  Drawing looped{{{0, 0}, {4, 0}, {2, -2}}};
  looped.set_path(1, {{0, 0}, {2, 2}, {2, -2}});
  CHECK(note("o1p-box", {3, {{0, 1}, {0, 2}}}, looped).find("adjacent-edges-cross") != std::string::npos);
}

TEST_CASE("the missing diagonals of a half-skeleton form a forest (Lemma 7), and so do the critical edges") {
  for_each_sample("maximal-outer-1-planar", 20, 300, [](const Document& document) {
    const Outer1Plane embedded = accept(embedding_of(document));
    const Dissection dissection = dissect(embedded, Fill::maximal);
    Graph missing{document.graph.n};
    for (const auto& diagonal : half_skeleton(root_at(dissection, shallowest_root(dissection))).missing) {
      missing.edges.push_back(document.graph.edges[diagonal.edge]);
    }
    CHECK(graph_class("forest").contains(missing));
    Graph critical{document.graph.n};
    for (const orthogonal::Route& route : orthogonal::draw_boxes(embedded).routes) {
      if (route.bends() <= 2) continue;
      CHECK(route.crosses != kNone);
      critical.edges.push_back(document.graph.edges[route.edge]);
    }
    CHECK(graph_class("forest").contains(critical));
  });
}

TEST_CASE("every claim holds on larger graphs with a given order") {
  for_each_sample("outer-1-planar", 15, 300, [](const Document& document) {
    for (const char* name : {"o1p-trapezoid", "o1p-zigzag", "o1p-one-bend", "o1p-box"})
      drawn_by(name, document);
    drawn_by("o1p-box", document, Style::polyline);
    for (const Style style : {Style::box, Style::polyline})
      drawn_by("outer-box", without_crossings(document), style);
  });
  for_each_sample("outer-1-planar-deg4", 40, 300,
                  [](const Document& document) { drawn_by("o1p-orthogonal", document); });
  for (const char* name : {"quadrangular-outer-1-planar", "complete-outer-1-planar"}) {
    for_each_sample(name, 20, 300, [](const Document& document) { drawn_by("o1p-zigzag", document); });
  }
}

TEST_CASE("zigzag drawings of complete graphs have the sizes of the printed construction") {
  for (const auto [n, columns, rows] :
       {std::array{10, 12, 8}, {28, 32, 19}, {82, 75, 42}, {244, 165, 89}, {730, 350, 184}}) {
    const Document document = drawn_by("o1p-zigzag", sample("complete-outer-1-planar", "complete", n));
    CHECK(document.graph.n == n);
    CHECK(measure(document, "columns") == columns);
    CHECK(measure(document, "rows") == rows);
  }
}

TEST_CASE("the zigzag construction keeps the quadrangles of incomplete graphs convex") {
  for_each_sample("quadrangular-outer-1-planar", 25, 50, [](const Document& document) {
    const Dissection dissection = dissect(accept(embedding_of(document)), Fill::maximal);
    const Skeleton triangles = half_skeleton(root_at(dissection, shallowest_root(dissection))).triangles;
    require_claims(document, to_drawing(triangles.order, place_zigzag(triangles, depth_of(triangles) - 1)),
                   {});
  });
}

TEST_CASE("complete outerplanar graphs of both kinds fit a square of side O(sqrt n)") {
  for (int levels = 0; levels <= 10; ++levels) {
    for (const bool central : {false, true})
      drawn_by("outer-complete", complete_outerplanar(levels, central));
  }
}

TEST_CASE("missing diagonals go into spine, bell and zigzag drawings with one bend") {
  int bent = 0;
  for_each_sample("maximal-outer-1-planar", 40, 200, [&](const Document& document) {
    const Dissection dissection = dissect(accept(embedding_of(document)), Fill::triangles);
    for (const Side root : {deepest_root(dissection), shallowest_root(dissection)}) {
      const HalfSkeleton half = half_skeleton(root_at(dissection, root));
      std::vector<Placement> placements = {place_on_spines(half.triangles), place_bells(half.triangles)};
      const int height = depth_of(half.triangles) - 1;
      if (height <= 20) placements.push_back(place_zigzag(half.triangles, height));
      for (const Placement& placement : placements) {
        const Drawing drawing = add_missing_diagonals(document.graph, half, placement);
        bent += drawing.routed_count() > 0;
        require_claims(document, drawing, {"max_bends <= 1", "area <= 4*" + area_of(placement).to_string()});
      }
    }
  });
  CHECK(bent > 100);
}

TEST_CASE("bells are plane, and take 8 rows for each step of the ladder") {
  for_each_sample("maximal-outerplanar", 40, 600, [&](Document document) {
    if (document.graph.n < 3) return;
    const Dissection dissection = dissect(accept(embedding_of(document)), Fill::triangles);
    document.order = dissection.order;
    const std::size_t steps = size_ladder(document.graph.n - 2).size() - 1;
    for (const Side root : {deepest_root(dissection), shallowest_root(dissection)}) {
      const Skeleton triangles = root_at(dissection, root);
      require_claims(document, to_drawing(triangles.order, place_bells(triangles)),
                     {"planar", "columns == n", fmt::format("rows <= 8*{} + 1", steps)});
    }
  });
}

TEST_CASE("the ladder keeps to the claimed bound for every n that can be read") {
  const auto claimed_rows = [](double n) {
    return 4 * std::exp2(std::sqrt(2 * std::log2(n))) * std::sqrt(std::log2(n));
  };
  constexpr int kTrapezoidsSuffice = 100;
  for (int n = 3; n <= kTrapezoidsSuffice; ++n) CHECK(n <= claimed_rows(n));
  const std::vector<std::int64_t> ladder = size_ladder(std::int64_t{1} << 31);
  for (std::size_t step = 1; step < ladder.size(); ++step) {
    const std::int64_t least_n = std::max<std::int64_t>(ladder[step - 1] + 2, kTrapezoidsSuffice);
    CHECK(8 * step + 1 <= claimed_rows(least_n));
  }
}

TEST_CASE("one bend makes a deep graph far smaller than trapezoids do") {
  const Document deep = sample("maximal-outer-1-planar", "path", 3000);
  CHECK(10 * measure(drawn_by("o1p-one-bend", deep), "area") <
        measure(drawn_by("o1p-trapezoid", deep), "area"));
}

TEST_CASE("the orthogonal constructions keep their bounds before the clean-up, which only ever helps") {
  int critical = 0;
  std::int64_t before = 0;
  std::int64_t after = 0;
  std::int64_t with_spare_rows = 0;
  for_each_sample("outer-1-planar-deg4", 40, 400, [&](const Document& document) {
    const orthogonal::Layout boxes = orthogonal::draw_boxes(accept(embedding_of(document)));
    require_claims(document, to_drawing(document.graph, boxes), drawer("o1p-box").offers[0].claims);
    critical += size_of(boxes).max_bends == 4;
    const orthogonal::Layout points = boxes_to_points(boxes);
    require_claims(document, to_drawing(document.graph, points), drawer("o1p-orthogonal").offers[0].claims);
    orthogonal::Layout clean = points;
    clean_up(clean);
    CHECK_FALSE(to_drawing(document.graph, clean).has_boxes());
    CHECK(size_of(clean).rows <= size_of(points).rows);
    CHECK(size_of(clean).columns <= size_of(points).columns);
    CHECK(std::equal(clean.routes.begin(), clean.routes.end(), points.routes.begin(),
                     [](const auto& a, const auto& b) { return a.bends() <= b.bends(); }));
    before += size_of(points).bends;
    after += size_of(clean).bends;
    orthogonal::Layout taller = points;
    clean_up(taller, 2);
    CHECK(size_of(taller).rows <= size_of(points).rows + 2);
    with_spare_rows += size_of(taller).bends;
  });
  CHECK(critical > 10);
  CHECK(after < before);
  CHECK(with_spare_rows < after);
}

TEST_CASE("a path and a ladder need no bend") {
  Document ladder{{20, {}}};
  for (Vertex v = 1; v < 20; ++v) ladder.graph.edges.push_back({v - 1, v});
  CHECK(measure(drawn_by("o1p-orthogonal", ladder), "total_bends") == 0);
  for (Vertex v = 0; v < 9; ++v) ladder.graph.edges.push_back({v, 19 - v});
  const Document drawn = drawn_by("o1p-orthogonal", ladder);
  CHECK(measure(drawn, "total_bends") == 0);
  CHECK(measure(drawn, "area") == 20);
}

TEST_CASE("every box has a rule that spares its critical edges, as the argument for 6 bends needs") {
  using namespace orthogonal;
  const auto can_spare = [](const Pattern& pattern, unsigned critical) {
    return std::any_of(rules_for(pattern).begin(), rules_for(pattern).end(), [&](const Rule& rule) {
      bool spared = true;
      for (int e = 0; e < pattern.size; ++e)
        spared = spared && ((critical >> e & 1) == 0 || rule.leads[e].bends <= 1);
      return spared;
    });
  };
  int patterns = 0;
  for (int columns = 1; columns <= 4; ++columns) {
    // Two bits for each column, north and south, then east and west.
    for (unsigned exits = 0; exits < 4U << 2 * columns; ++exits) {
      if (std::popcount(exits) > 4) continue;
      Pattern pattern{columns};
      unsigned north = 0;
      unsigned south = 0;
      bool every_column = true;
      for (int column = 1; column <= columns; ++column) {
        const unsigned here = exits >> (2 * column) & 3;
        every_column = every_column && here != 0;
        if ((here & 1) != 0)
          north |= 1U << pattern.size, pattern.exits[pattern.size++] = {Heading::north, column};
        if ((here & 2) != 0)
          south |= 1U << pattern.size, pattern.exits[pattern.size++] = {Heading::south, column};
      }
      if (!every_column && (columns > 1 || exits >= 4)) continue;
      if ((exits & 1) != 0) pattern.exits[pattern.size++] = {Heading::east};
      if ((exits & 2) != 0) pattern.exits[pattern.size++] = {Heading::west};
      // All vertical edges of a box leave on one side, except perhaps one link, which is not critical.
      if (std::popcount(north) > 1 && std::popcount(south) > 1) continue;
      ++patterns;
      CAPTURE(exits);
      CHECK(can_spare(pattern, 0));
      const unsigned may_be_critical =
          (std::popcount(south) <= 1 ? north : 0) | (std::popcount(north) <= 1 ? south : 0);
      for (int e = 0; e < pattern.size; ++e) CHECK(can_spare(pattern, may_be_critical & 1U << e));
      // A hung apex has all its vertical edges on one side, and every edge but the first or last is spared.
      if (north == 15 || south == 15) {
        CHECK(can_spare(pattern, 7));
        CHECK(can_spare(pattern, 14));
        CHECK(!can_spare(pattern, 9));
      } else if (north == 0 || south == 0) {
        CHECK(can_spare(pattern, north | south));
      }
    }
  }
  CHECK(patterns == 84);
}

TEST_CASE("a refusal names the edges or the vertex at fault") {
  const auto refusal = [](std::string_view name, const Document& document) {
    try {
      drawn_by(name, document);
    } catch (const OutsideClass& outside) {
      return outside.witness;
    }
    return Witness{};
  };
  Document star{{6, {{2, 0}, {2, 1}, {2, 3}, {2, 4}, {2, 5}}}};
  CHECK(refusal("o1p-orthogonal", star).vertices == std::vector{2});
  Document crossed{{6, {{1, 5}, {0, 3}, {2, 4}}}};
  crossed.order = {0, 1, 2, 3, 4, 5};
  CHECK(refusal("o1p-trapezoid", crossed).edges == std::vector{1, 0, 2});
  CHECK(refusal("outer-box", crossed).kind == "edges-cross-in-order");
}

}  // namespace
}  // namespace certidraw::outer1
