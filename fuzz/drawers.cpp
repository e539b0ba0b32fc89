// The bytes are the choices of a generator, so any bytes give a member of the drawer's class. Cases are
// small: a fuzzer finds more in many small graphs than in a few large ones.
#include <fmt/core.h>

#include <stdexcept>

#include "check/trial.hpp"
#include "generate/sample.hpp"
#include "harness.hpp"

namespace certidraw::fuzz {
namespace {

constexpr int kLargeCase = 40;
constexpr int kSmallCase = 12;
/// For drawers that search, and for polishing.
constexpr int kTinyCase = 6;

template <typename List>
const auto& any_of_list(const List& list, Random& random) {
  return list[random.below(static_cast<int>(list.size()))];
}

/// Throws unless every claim holds on a member with at most `max_n` vertices. Undecided is not enough.
void draw_member(const Drawer& chosen, DrawOptions options, int max_n, Random& random) {
  options.style = any_of_list(chosen.offers, random).style;
  const Family& from = family(any_of_list(chosen.classes, random));
  const int n = random.below(max_n + 1);
  const Document graph = sample(from, random, n).document;

  const Trial trial = drawer_subject(chosen, options).make_tester()(graph);
  // Only an order can put a member of the class beyond a drawer.
  if (trial.result == Trial::Result::passed || (trial.result == Trial::Result::skipped && graph.order))
    return;
  throw std::logic_error(fmt::format("{}: {}, on {}", chosen.name, trial.message, to_text(graph, "json")));
}

DrawOptions briefest_search() {
  DrawOptions options = test_options();
  options.iterations = 1;
  return options;
}

}  // namespace

void try_drawer(std::string_view name, Bytes bytes) {
  Random random(bytes);
  const Drawer& chosen = drawer(name);
  draw_member(chosen, briefest_search(), chosen.test_size < kLargeCase ? kTinyCase : kSmallCase, random);
}

void try_any_drawer(Bytes bytes) {
  Random random(bytes);
  const Drawer& chosen = any_of_list(drawers(), random);
  draw_member(chosen, test_options(), std::min(chosen.test_size, kLargeCase), random);
}

void try_polish(Bytes bytes) {
  Random random(bytes);
  DrawOptions options = briefest_search();
  options.polish = random.pick({Polish::objective, Polish::picture});
  options.objective = random.pick({Objective::ratio, Objective::length_ratio});
  draw_member(drawer("planar-shift"), options, kTinyCase, random);
}

}  // namespace certidraw::fuzz
