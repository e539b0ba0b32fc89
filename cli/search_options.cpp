#include "search_options.hpp"

#include <fmt/core.h>

#include <chrono>

#include "common.hpp"
#include "model/error.hpp"

namespace certidraw::cli {
namespace {

std::atomic<bool> search_interrupted;

/// In the order of Objective.
std::vector<std::string> objective_names() { return {"ratio", "length_ratio"}; }

}  // namespace

std::vector<Option> search_options() {
  return {{"--polish", "", "Lower the edge-length ratio of a plane point drawing, keeping its claims"},
          {"--objective", "MEASURE",
           "For planar-ratio and --polish: ratio (the 2022 contest; the default) or length_ratio (2021)",
           objective_names()},
          {"--iterations", "K",
           "For planar-ratio and --polish: a budget in place of time, so that results repeat"}};
}

void read_search_options(const Arguments& arguments, operations::DrawRequest& request) {
  request.polish = arguments.has("--polish");
  if (arguments.has("--objective"))
    request.objective = operations::objective_named(arguments.text("--objective"));
  request.iterations = arguments.integer("--iterations", 0, 1'000'000'000'000);
  for (const DrawOption option : {DrawOption::objective, DrawOption::iterations}) {
    if (!arguments.has(to_string(option)) || request.polish ||
        (request.drawer && request.drawer->takes(option)))
      continue;
    std::string takers;
    for (const Drawer& entry : drawers()) {
      if (entry.takes(option)) takers += fmt::format("--drawer {} or ", entry.name);
    }
    throw InputError(fmt::format("{} needs {}--polish", to_string(option), takers));
  }
}

bool searches(const Drawer& drawer, const DrawOptions& options) {
  return drawer.takes(DrawOption::iterations) || options.polish == Polish::objective;
}

WatchedSearch::WatchedSearch(DrawOptions& options, bool talks) {
  struct sigaction action {};
  action.sa_handler = [](int) { search_interrupted = true; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  sigaction(SIGINT, &action, &earlier_);
  options.stop = &search_interrupted;
  if (!talks) return;
  using Clock = std::chrono::steady_clock;
  options.progress = [start = Clock::now(), next = 0.2, shown = 0.0,
                      name = objective_names()[static_cast<int>(options.objective)]](double ratio) mutable {
    const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
    // A line a second while the ratio falls, and otherwise one in ten, as a sign of life.
    if (seconds < next + (ratio == shown ? 9 : 0)) return;
    shown = ratio;
    tell(fmt::format("{:.1f} s: {} {:.6g}{}", seconds, name, ratio,
                     next < 1 ? "; Ctrl-C writes the best drawing so far" : ""));
    next = seconds + 1;
  };
}

WatchedSearch::~WatchedSearch() { sigaction(SIGINT, &earlier_, nullptr); }

}  // namespace certidraw::cli
