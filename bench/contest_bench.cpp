// planar-ratio with 5 s an instance, beside planar-shift; and the time that the default picture costs.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <memory>

#include "bench.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "generate/contest_instances.hpp"
#include "io/registry/registry.hpp"

namespace certidraw::bench {
namespace {

constexpr double kSecondsEach = 5;

/// planar-shift's ratio ÷ planar-ratio's, for each instance with 40 to 300 vertices that has been run.
using Gains = std::shared_ptr<std::vector<double>>;

double ratio_of(const Attempt& attempt) { return evaluate(attempt.document, "ratio")->approximate; }

/// The figure is the ratio. An instance without a certified drawing is an error, which fails the run.
void add_instance(const std::string& name, const std::function<Document()>& make, const Gains& gains = {}) {
  add(
      name,
      [make, gains](benchmark::State& state) {
        const Document input = make();
        std::optional<Attempt> attempt;
        for ([[maybe_unused]] const auto round : state) {
          try {
            attempt = draw_and_verify(drawer("planar-ratio"), input, {.time_limit = kSecondsEach});
          } catch (const NoDrawingFound&) {
            attempt.reset();
          }
        }
        if (!attempt || attempt->report.verdict() != Verdict::holds) {
          state.SkipWithError(attempt ? "the drawing is not feasible" : "no drawing is found");
          return;
        }
        const double shifted = ratio_of(draw_and_verify(drawer("planar-shift"), {input.graph}));
        state.counters["figure"] = ratio_of(*attempt);
        state.counters["planar-shift"] = shifted;
        if (gains && input.graph.n >= 40 && input.graph.n <= 300)
          gains->push_back(shifted / ratio_of(*attempt));
      },
      1);
}

std::string add_generated(std::string_view shape, int n, int side, int bends, const Gains& gains = {}) {
  std::string name = fmt::format("contest/{}/n={}/grid={}/bends={}", shape, n, side, bends);
  add_instance(
      name, [=] { return contest_instance(shape, n, side, bends); }, gains);
  return name;
}

/// Grids and bends take turns, so that each shape and each size meets all three of either.
void add_mixed_instances(const Gains& gains) {
  constexpr int kSizes[] = {10, 40, 100, 300, 1000, 3000};
  for (int shape = 0; shape < 6; ++shape) {
    for (int size = 0; size < 6; ++size) {
      const int n = kSizes[size];
      const int side = n * (4 + (shape / 2 + size) % 3) / 2;
      add_generated(contest_shapes()[shape].name, n, side, (shape + size) % 3, gains);
    }
  }
}

/// The JSON files of the folder that CERTIDRAW_CONTEST_FILES names, if it is set.
void add_contest_files(const Gains& gains) {
  const char* folder = std::getenv("CERTIDRAW_CONTEST_FILES");
  if (folder == nullptr) return;
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() == ".json") files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  for (const std::filesystem::path& file : files) {
    const auto read = [file] {
      Document input;
      read_documents(file, {}, [&](Loaded&& loaded) { input = std::move(loaded.document); });
      simplify(input);
      return input;
    };
    add_instance("contest/file/" + file.filename().string(), read, gains);
  }
}

void add_mean_gain(const Gains& gains) {
  const std::string name = "contest/planar-shift-over-ours";
  add(
      name,
      [gains](benchmark::State& state) {
        double logs = 0;
        for ([[maybe_unused]] const auto round : state) {
          for (const double gain : *gains) logs += std::log(gain);
        }
        if (gains->empty()) return state.SkipWithError("no instance with 40 to 300 vertices has been run");
        state.counters["figure"] = std::exp(logs / static_cast<double>(gains->size()));
        state.counters["instances"] = static_cast<double>(gains->size());
      },
      1);
  at_least(10, name);
}

/// The figure is milliseconds for the whole of drawing, evening out and verifying.
void add_default_picture(std::string_view shape) {
  const std::string name = fmt::format("default-picture-ms/{}/100", shape);
  add(name, [shape](benchmark::State& state) {
    const Document input{contest_instance(shape, 100, 0, 0).graph};
    for ([[maybe_unused]] const auto round : state)
      benchmark::DoNotOptimize(draw_and_verify(drawer("planar-shift"), input, {.polish = Polish::picture}));
  });
  at_most(50, name);
}

const Suite contest_suite([] {
  const Gains gains = std::make_shared<std::vector<double>>();
  add_mixed_instances(gains);
  add_contest_files(gains);
  add_mean_gain(gains);
  for (const char* shape : {"path", "cycle", "mesh"}) {
    for (const int n : {10, 101, 3000}) at_most(1.5, add_generated(shape, n, 2 * n, 0));
  }
  for (const char* shape : {"delaunay", "triangulation", "quadrangulation", "sphere", "two-tree"})
    add_default_picture(shape);
});

}  // namespace
}  // namespace certidraw::bench
