#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <vector>

#include "bench.hpp"
#include "draw/memory.hpp"

namespace certidraw::bench {
namespace {

struct Target {
  std::string numerator;
  std::string denominator;
  double value;
  bool is_floor;
};

struct Registry {
  std::vector<void (*)()> suites;
  std::vector<Target> targets;
  std::string command;
};

Registry& registry() {
  static Registry all;
  return all;
}

/// Shows each benchmark's best run, and keeps its figure.
class Reporter : public benchmark::ConsoleReporter {
 public:
  Reporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    if (runs.empty() || runs[0].run_type == Run::RT_Aggregate) return;
    const Run& best = *std::min_element(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
      return a.GetAdjustedRealTime() < b.GetAdjustedRealTime();
    });
    ConsoleReporter::ReportRuns({best});
    const auto own = best.counters.find("figure");
    all_met_ = all_met_ && !best.error_occurred;
    if (!best.error_occurred)
      figures_[best.run_name.function_name] =
          own == best.counters.end() ? best.GetAdjustedRealTime() : own->second.value;
  }

  bool print_ratios() {
    fmt::print("\n{:>10}  {:<10} {:<7} ratio\n", "measured", "target", "");
    for (const auto& [numerator, denominator, value, is_floor] : registry().targets) {
      if (!figures_.contains(numerator) || (!denominator.empty() && !figures_.contains(denominator)))
        continue;
      const double ratio = figures_[numerator] / (denominator.empty() ? 1 : figures_[denominator]);
      const bool met = is_floor ? ratio >= value : ratio <= value;
      all_met_ = all_met_ && met;
      fmt::print("{:>10.2f}  {} {:<7} {:<7} {}{}{}\n", ratio, is_floor ? ">=" : "<=", value,
                 met ? "met" : "MISSED", numerator, denominator.empty() ? "" : " ÷ ", denominator);
    }
    return all_met_;
  }

 private:
  std::map<std::string, double> figures_;
  bool all_met_ = true;
};

}  // namespace

void add(const std::string& name, const std::function<void(benchmark::State&)>& body, int repetitions) {
  benchmark::RegisterBenchmark(name.c_str(), body)
      ->Iterations(1)
      ->Repetitions(repetitions)
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

void at_least(double target, const std::string& numerator, const std::string& denominator) {
  registry().targets.push_back({numerator, denominator, target, true});
}

void at_most(double target, const std::string& numerator, const std::string& denominator) {
  registry().targets.push_back({numerator, denominator, target, false});
}

Suite::Suite(void (*declare)()) { registry().suites.push_back(declare); }

const std::string& command_path() { return registry().command; }

}  // namespace certidraw::bench

int main(int count, char** words) {
  using namespace certidraw::bench;
  certidraw::keep_freed_memory();
  const std::string self = words[0];
  registry().command = self.substr(0, self.rfind('/') + 1) + "certidraw";
  for (const auto declare : registry().suites) declare();
  benchmark::Initialize(&count, words);
  if (benchmark::ReportUnrecognizedArguments(count, words)) return 2;
  Reporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  return reporter.print_ratios() ? 0 : 1;
}
