// Counts on doubles, shapes and curves, beside plain loops in doubles and GEOS.

#include <fmt/core.h>

#include <cmath>
#include <random>

#include "bench.hpp"
#include "child.hpp"
#include "claims/verify.hpp"

#include "peers.hpp"

namespace certidraw::bench {
namespace {

/// Doubles as a program prints them: the shortest decimals that read back the same.
class Doubles {
 public:
  Number near(double middle, double reach) {
    const double unit = static_cast<double>(bits_() >> 11) * 0x1p-53;
    return *Number::parse(fmt::format("{}", middle + reach * (2 * unit - 1)));
  }

 private:
  std::mt19937_64 bits_{1};
};

Document random_edges(int count) {
  Doubles random;
  Document document{.graph = {2 * count}, .drawing = Drawing()};
  for (Vertex v = 0; v < 2 * count; ++v)
    document.drawing->add_vertex({random.near(500, 500), random.near(500, 500)});
  for (EdgeId e = 0; e < count; ++e) document.graph.edges.push_back({2 * e, 2 * e + 1});
  return document;
}

/// A triangular mesh of unit cells, each vertex moved by up to `noise` along each axis.
Document noisy_mesh(int side, double noise) {
  Doubles random;
  Document document{.graph = {side * side}, .drawing = Drawing()};
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) {
      const Vertex v = y * side + x;
      document.drawing->add_vertex({random.near(x, noise), random.near(y, noise)});
      if (x > 0) document.graph.edges.push_back({v - 1, v});
      if (y > 0) document.graph.edges.push_back({v - side, v});
      if (x > 0 && y > 0) document.graph.edges.push_back({v - side - 1, v});
    }
  }
  return document;
}

constexpr int kMillionEdges = 578;  // the side of such a mesh
constexpr double kPlaneNoise = 0.15;
constexpr double kTangledNoise = 0.8;

Document plane_mesh_on_integers() {
  Document document = noisy_mesh(kMillionEdges, kPlaneNoise);
  document.drawing->move_points([](Point& at) { at = {(at.x * 1000).floor(), (at.y * 1000).floor()}; });
  return document;
}

Document sized_nodes(int count) {
  Doubles random;
  Document document = noisy_mesh(static_cast<int>(std::sqrt(count)), 0.4);
  for (Vertex v = 0; v < document.graph.n; ++v)
    document.drawing->set_shape(v, {Shape::Kind::rectangle, random.near(0.5, 0.2), random.near(0.4, 0.1)});
  return document;
}

Document short_curves(int count) {
  Doubles random;
  const double side = std::sqrt(count);
  Document document{.graph = {2 * count}, .drawing = Drawing()};
  for (EdgeId e = 0; e < count; ++e) {
    const double x = random.near(0, side / 2).to_double();
    const double y = random.near(0, side / 2).to_double();
    Route route{.degrees = {3}};
    for (int i = 0; i < 4; ++i) route.points.push_back({random.near(x, 1), random.near(y, 1)});
    document.drawing->add_vertex(route.points.front());
    document.drawing->add_vertex(route.points.back());
    document.drawing->set_route(e, std::move(route));
    document.graph.edges.push_back({2 * e, 2 * e + 1});
  }
  return document;
}

using Make = std::function<Document()>;
using Counter = std::function<std::function<std::int64_t()>(const Document&)>;

void add_count(const std::string& name, const Make& make, const Counter& prepare) {
  add(name, [=](benchmark::State& state) {
    const Document document = make();
    const std::function<std::int64_t()> count = prepare(document);
    for ([[maybe_unused]] const auto round : state) state.counters["count"] = static_cast<double>(count());
  });
}

Counter in_memory(const std::string& measure) {
  return [=](const Document& document) {
    return [=, &document] { return evaluate(document, measure).value().exact.value().to_int64().value(); };
  };
}

/// As another program would write it: numbers, not fractions.
std::string decimal_json(const Document& document) {
  std::string text = R"({"nodes": [)";
  for (Vertex v = 0; v < document.graph.n; ++v) {
    const Point& at = document.drawing->point(v);
    text += fmt::format(R"({}{{"id": {}, "x": {}, "y": {}}})", v > 0 ? ", " : "", v, at.x.to_double(),
                        at.y.to_double());
  }
  text += R"(], "edges": [)";
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    text += fmt::format(R"({}{{"source": {}, "target": {}}})", e > 0 ? ", " : "", u, v);
  }
  return text + "]}";
}

enum class Figure : std::uint8_t { time, megabytes };

/// The whole `certidraw verify` process, from a JSON file.
void add_process(const std::string& name, const Make& make, const std::string& claim,
                 Figure figure = Figure::time) {
  add(
      name,
      [=](benchmark::State& state) {
        const ScratchFile file(decimal_json(make()));
        for ([[maybe_unused]] const auto round : state) {
          const std::optional<double> bytes = run_command({"verify", file.path(), "--claim", claim});
          if (!bytes) state.SkipWithError("the claim does not hold");
          if (bytes && figure == Figure::megabytes) state.counters["figure"] = *bytes / 1e6;
        }
      },
      5);
}

void add_beside_geos(const std::string& measure, Document (*make)(int), const Counter& peer) {
  const std::string name = "pairs/" + measure;
  add_count(
      name + "/ours-10^4", [=] { return make(10'000); }, in_memory(measure));
  add_count(
      name + "/ours", [=] { return make(100'000); }, in_memory(measure));
  add_count(
      name + "/geos", [=] { return make(100'000); }, peer);
  at_most(20, name + "/ours", name + "/ours-10^4");
  at_least(1, name + "/geos", name + "/ours");
}

const Suite pairs_suite([] {
  const std::string count = "crossings < 10^9";
  const Make random = [] { return random_edges(10'000); };
  add_count("pairs/random/loop", random, all_pairs_loop);
  add_process("pairs/random/process", random, count);
  add_process("pairs/random/per-edge", random, "max_edge_crossings < 10^9");
  add_process("pairs/random/megabytes", random, count, Figure::megabytes);
  at_least(2, "pairs/random/loop", "pairs/random/process");
  at_most(1.5, "pairs/random/per-edge", "pairs/random/process");
  at_most(100, "pairs/random/megabytes");

  const Make tangled = [] { return noisy_mesh(kMillionEdges, kTangledNoise); };
  add_count("pairs/mesh/loop", tangled, grid_loop);
  add_process("pairs/mesh/process", tangled, count);
  add_process("pairs/mesh/per-edge", tangled, "max_edge_crossings < 10^9");
  at_least(0.5, "pairs/mesh/loop", "pairs/mesh/process");
  at_most(1.5, "pairs/mesh/per-edge", "pairs/mesh/process");

  add_process(
      "pairs/plane/doubles", [] { return noisy_mesh(kMillionEdges, kPlaneNoise); }, "planar");
  add_process("pairs/plane/integers", plane_mesh_on_integers, "planar");
  at_most(1.3, "pairs/plane/doubles", "pairs/plane/integers");

  add_beside_geos("node_overlaps", sized_nodes, geos_node_overlaps);
  add_beside_geos("edges_through_nodes", sized_nodes, geos_edges_through_nodes);
  add_beside_geos("proper_crossings", short_curves, geos_meeting_edges);
});

}  // namespace
}  // namespace certidraw::bench
