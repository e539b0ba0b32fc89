// How long min-height takes to settle random maximal outerplanar graphs, its verification included.
#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include "bench.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "generate/sample.hpp"

namespace certidraw::bench {
namespace {

constexpr double kMinute = 60;

/// A minute for a graph that is not settled by then.
double seconds_to_settle(int n, std::uint64_t seed) {
  Random random(seed);
  Document input{family("maximal-outerplanar").shape("uniform").make(random, n).graph};
  shuffle(input, random);
  const auto start = std::chrono::steady_clock::now();
  const Attempt attempt =
      draw_and_verify(drawer("min-height"), input, {.time_limit = kMinute}, {}, {.time_limit = kMinute});
  const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  const std::vector<std::string>& claims = attempt.document.claims;
  const bool settled =
      attempt.report.verdict() == Verdict::holds && std::count(claims.begin(), claims.end(), "min-rows") > 0;
  return settled ? std::min(seconds, kMinute) : kMinute;
}

void add_settling(const std::string& name, int n, int graphs) {
  add(
      name,
      [n, graphs](benchmark::State& state) {
        std::vector<double> seconds(graphs);
        for ([[maybe_unused]] const auto round : state) {
          for (int i = 0; i < graphs; ++i) seconds[i] = seconds_to_settle(n, i + 1);
        }
        std::sort(seconds.begin(), seconds.end());
        state.counters["figure"] = seconds[graphs / 2];
        state.counters["slowest"] = seconds.back();
        state.counters["graphs"] = graphs;
        state.counters["settled"] =
            static_cast<double>(std::lower_bound(seconds.begin(), seconds.end(), kMinute) - seconds.begin());
      },
      1);
}

const Suite height_suite([] {
  add_settling("min-height/median-seconds/60", 60, 31);
  at_most(2, "min-height/median-seconds/60");
  for (const int n : {100, 150, 200}) add_settling(fmt::format("min-height/reach/{}", n), n, 5);
});

}  // namespace
}  // namespace certidraw::bench
