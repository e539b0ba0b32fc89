// How the recognition of outer-1-planar graphs grows. The drawers' growth is in draw_bench.cpp.
#include <fmt/core.h>

#include "bench.hpp"
#include "generate/sample.hpp"
#include "graph/outer1/recognition.hpp"

namespace certidraw::bench {
namespace {

/// Maximal graphs are one block with every kind of piece; those of degree 4 fall into many blocks.
const Suite recognition_suite([] {
  for (const char* class_name : {"maximal-outer-1-planar", "outer-1-planar-deg4"}) {
    const auto name = [&](int n) { return fmt::format("recognition/{}/{}", class_name, n); };
    for (const int n : {100'000, 1'000'000}) {
      add(
          name(n),
          [class_name, n](benchmark::State& state) {
            Random random(1);
            Document input{family(class_name).shapes[0].make(random, n).graph};
            shuffle(input, random);
            for ([[maybe_unused]] const auto round : state) {
              if (obstruction(outer1::recognise(input.graph))) state.SkipWithError("a member is refused");
            }
            state.counters["edges"] = input.graph.m();
          },
          7);
    }
    at_most(20, name(1'000'000), name(100'000));
  }
});

}  // namespace
}  // namespace certidraw::bench
