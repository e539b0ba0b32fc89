// Time and bits a coordinate of the drawings with the fewest segments, for shallow and for deep graphs.
#include <fmt/core.h>

#include "bench.hpp"
#include "child.hpp"
#include "draw/coordinates.hpp"
#include "draw/pipeline/renumber.hpp"
#include "generate/sample.hpp"
#include "io/registry/registry.hpp"

namespace certidraw::bench {
namespace {

struct SegmentCase {
  std::string_view drawer;
  std::string_view family;
  std::string_view shape;
  int largest = 100'000;

  [[nodiscard]] Document input(int n) const {
    Random random(1);
    Document document{certidraw::family(family).shape(shape).make(random, n).graph};
    shuffle(document, random);
    return document;
  }
};

void add_bits(const SegmentCase& each, int n) {
  add(fmt::format("segments/{}/{}/{}", each.drawer, each.shape, n), [each, n](benchmark::State& state) {
    const Document input = each.input(n);
    Drawn drawn;
    for ([[maybe_unused]] const auto round : state) drawn = draw_unchecked(drawer(each.drawer), input, {});
    state.counters["bits"] = static_cast<double>(coordinate_bits(drawn.drawing));
  });
}

/// The whole command, which certifies the minimum.
void add_certified(const SegmentCase& each) {
  const std::string name = fmt::format("segments/{}/{}/megabytes-at-10000", each.drawer, each.shape);
  add(
      name,
      [each](benchmark::State& state) {
        const ScratchFile file(to_text(each.input(10'000), "json"));
        for ([[maybe_unused]] const auto round : state) {
          const auto peak = run_command({"draw", file.path(), "--drawer", std::string(each.drawer)});
          if (!peak) state.SkipWithError("the command fails");
          state.counters["figure"] = peak.value_or(0) / 1e6;
        }
      },
      1);
  at_most(1000, name);
}

const Suite segments_suite([] {
  constexpr std::string_view kSubcubic = "subcubic-series-parallel";
  for (const SegmentCase& each : {SegmentCase{"sp-segments", kSubcubic, "biconnected"},
                                  {"sp-segments", kSubcubic, "deep"},
                                  {"sp-segments", kSubcubic, "blocks"},
                                  {"sp-segments", kSubcubic, "nested", 10'000},
                                  {"subcubic-segments", "subcubic-planar", "cubic"},
                                  {"subcubic-segments", "subcubic-planar", "thinned"},
                                  {"subcubic-segments", "subcubic-planar", "assembled"},
                                  {"subcubic-segments", "subcubic-planar", "wall", 10'000},
                                  {"tree-segments", "tree", "uniform"},
                                  {"tree-segments", "tree", "deep"},
                                  {"tree-segments", "tree", "complete"},
                                  {"tree-segments", "tree", "hubs"}}) {
    for (int n = 100; n <= each.largest; n *= 10) add_bits(each, n);
    add_certified(each);
  }
});

}  // namespace
}  // namespace certidraw::bench
