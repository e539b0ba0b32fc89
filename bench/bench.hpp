#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <string>

/// Google Benchmark, with targets that are ratios between benchmarks of the same run.
namespace certidraw::bench {

/// Registers a benchmark that is timed by the wall clock. Its figure is its best time of `repetitions` runs
/// of one iteration each, or its counter "figure" if it sets that.
void add(const std::string& name, const std::function<void(benchmark::State&)>& body, int repetitions = 3);

/// After the run, where both were run, prints `numerator`'s figure ÷ `denominator`'s beside the target.
/// Without a denominator it prints the figure itself.
void at_least(double target, const std::string& numerator, const std::string& denominator = "");
void at_most(double target, const std::string& numerator, const std::string& denominator = "");

/// `const Suite suite([] { add(...); });` in a file of this folder is all the wiring that it needs.
struct Suite {
  explicit Suite(void (*declare)());
};

/// Where the certidraw command is.
[[nodiscard]] const std::string& command_path();

}  // namespace certidraw::bench
