// Every linear-time drawer: its growth, beside Boost's layout, as a whole process, and under `check`.
#include <fmt/core.h>

#include <chrono>
#include <map>

#include "bench.hpp"
#include "check/campaign.hpp"
#include "child.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "draw/pipeline/renumber.hpp"
#include "generate/sample.hpp"
#include "peers.hpp"

namespace certidraw::bench {
namespace {

constexpr int kSmall = 100'000;
constexpr int kLarge = 1'000'000;

/// Not linear by design: four search, and tree-kary's output is quadratic on deep trees.
bool is_linear(const Drawer& drawer) {
  constexpr std::string_view kOthers[] = {"min-height", "min-bends", "planar-ratio", "planar-even",
                                          "tree-kary"};
  return std::find(std::begin(kOthers), std::end(kOthers), drawer.name) == std::end(kOthers);
}

Document graph_of(const GraphShape& shape, int n) {
  Random random(1);
  Document document{shape.make(random, n).graph};
  shuffle(document, random);
  return document;
}

/// The class's plain random graph, and the extreme shapes that it has.
std::vector<const GraphShape*> shapes_for(const Drawer& drawer) {
  const Family& whole = family(drawer.classes[0]);
  std::vector<const GraphShape*> shapes{whole.shapes.data()};
  const auto take = [&](const Family& from, std::initializer_list<std::string_view> names) {
    for (const GraphShape& shape : from.shapes) {
      if (std::count(names.begin(), names.end(), shape.name) > 0) shapes.push_back(&shape);
    }
  };
  take(whole, {"path", "star", "fan", "deep", "book", "wheel"});
  // Not the nested blocks of sp-segments, whose output is quadratic.
  if (whole.name == "planar") take(whole, {"nested"});
  if (whole.name == "outerplanar") take(family("tree"), {"path", "star"});
  return shapes;
}

double seconds_to_draw(const Drawer& drawer, const Document& input) {
  const auto start = std::chrono::steady_clock::now();
  benchmark::DoNotOptimize(draw_unchecked(drawer, input, {.style = offer_for(drawer, {}).style}));
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The figure is the time a vertex times the nominal size, since some classes lack that size.
void add_growth(const Drawer& drawer) {
  const auto name = [&](int n) { return fmt::format("drawer/{}/{}", drawer.name, n); };
  for (const int n : {kSmall, kLarge}) {
    add(
        name(n),
        [&drawer, n](benchmark::State& state) {
          const Document input = graph_of(*shapes_for(drawer)[0], n);
          for ([[maybe_unused]] const auto round : state)
            state.counters["figure"] = seconds_to_draw(drawer, input) * n / input.graph.n;
        },
        5);
  }
  at_most(20, name(kLarge), name(kSmall));
}

/// The largest of 10^6, 3·10^5, 10^5, ... that Boost finishes in a minute, and its time. It is found from
/// below, leaving out a size that would take more than a minute even at a linear rate.
std::pair<int, double> boost_record(const GraphShape& shape) {
  static std::map<const GraphShape*, std::pair<int, double>> known;
  if (known.contains(&shape)) return known[&shape];
  std::pair<int, double> record{1, 0};
  for (const int n : {10'000, 30'000, 100'000, 300'000, kLarge}) {
    const auto seconds = record.second * n / record.first > 60
                             ? std::nullopt
                             : time_apart(boost_layout(graph_of(shape, n).graph), 60);
    if (!seconds) break;
    record = {n, *seconds};
  }
  return known[&shape] = record;
}

void add_boost_race(const Drawer& drawer) {
  const std::string name = fmt::format("boost-over-ours/{}", drawer.name);
  add(
      name,
      [&drawer](benchmark::State& state) {
        const GraphShape& shape = *shapes_for(drawer)[0];
        const auto [n, theirs] = boost_record(shape);
        const Document input = graph_of(shape, n);
        for ([[maybe_unused]] const auto round : state)
          state.counters["figure"] =
              theirs / std::min(seconds_to_draw(drawer, input), seconds_to_draw(drawer, input));
        state.counters["n"] = input.graph.n;
        state.counters["boost_seconds"] = theirs;
      },
      1);
  at_least(5, name);
}

void add_process(const Drawer& drawer, const GraphShape& shape) {
  const std::string stem = fmt::format("{}/{}", drawer.name, shape.name);
  const auto bytes = std::make_shared<double>();
  for (const int n : {kSmall, kLarge}) {
    add(
        fmt::format("process/{}/{}", stem, n),
        [&drawer, &shape, n, bytes](benchmark::State& state) {
          const Document input = graph_of(shape, n);
          const ScratchFile file(to_text(input, "json"));
          for ([[maybe_unused]] const auto round : state) {
            const auto start = std::chrono::steady_clock::now();
            const auto peak = run_command({"draw", file.path(), "--drawer", std::string(drawer.name)});
            state.counters["figure"] =
                std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() * n /
                input.graph.n;
            if (!peak) state.SkipWithError("the command fails");
            *bytes = peak.value_or(0) / input.graph.n;
          }
        },
        1);
  }
  const std::string memory = fmt::format("process/{}/bytes-a-vertex", stem);
  add(
      memory,
      [bytes](benchmark::State& state) {
        for ([[maybe_unused]] const auto round : state) state.counters["figure"] = *bytes;
        if (*bytes == 0) state.SkipWithError("the process has not been run");
      },
      1);
  at_most(20, fmt::format("process/{}/{}", stem, kLarge), fmt::format("process/{}/{}", stem, kSmall));
  at_most(1024, memory);
}

/// A figure without a target: it mostly measures the machine.
void add_campaign(const Drawer& drawer) {
  add(
      fmt::format("cases-a-second/{}", drawer.name),
      [&drawer](benchmark::State& state) {
        Campaign campaign{domain_of(drawer), 20'000, 20};
        campaign.jobs = 1;
        for ([[maybe_unused]] const auto round : state) {
          const auto start = std::chrono::steady_clock::now();
          if (run_campaign(drawer_subject(drawer), campaign).verdict() != Verdict::holds)
            state.SkipWithError("a case fails");
          state.counters["figure"] =
              static_cast<double>(campaign.cases) /
              std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        }
      },
      5);
}

const Suite draw_suite([] {
  for (const Drawer& drawer : drawers()) {
    if (!is_linear(drawer) && drawer.name != "tree-kary") continue;
    add_campaign(drawer);
    if (!is_linear(drawer)) continue;
    add_growth(drawer);
    add_boost_race(drawer);
    for (const GraphShape* shape : shapes_for(drawer)) add_process(drawer, *shape);
  }
});

}  // namespace
}  // namespace certidraw::bench
