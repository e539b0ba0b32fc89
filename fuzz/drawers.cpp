// The bytes are the choices of a generator, so any bytes give a member of the drawer's class. Cases are
// small: a fuzzer finds more in many small graphs than in a few large ones.
#include <fmt/core.h>

#include <stdexcept>

#include "check/trial.hpp"
#include "draw/pipeline/renumber.hpp"
#include "generate/sample.hpp"
#include "graph/classes/classes.hpp"
#include "harness.hpp"
#include "operations/draw.hpp"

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

void require(bool is_so, const char* what, const Document& input) {
  if (!is_so) throw std::logic_error(fmt::format("{}, on {}", what, to_text(input, "json")));
}

/// Nothing if `draw` refuses, as it may where it has no drawer for the graph, its order or the style.
std::optional<Attempt> draw_or_refuse(const Document& input, const operations::DrawRequest& request) {
  Document simple = input;
  (void)simplify(simple);
  const bool is_taken =
      graph_class(request.drawer ? request.drawer->classes[0] : "planar").contains(simple.graph);
  try {
    return operations::draw(input, request);
  } catch (const operations::NotDrawn& refusal) {
    const bool is_beyond = !is_taken || (request.drawer && input.order);
    require(refusal.cause == operations::NotDrawn::Cause::outside_class && is_beyond, refusal.what(), input);
  } catch (const InputError& error) {
    require(request.style.has_value(), error.what(), input);
  }
  return std::nullopt;
}

operations::DrawRequest any_request(Random& random) {
  operations::DrawRequest request{
      .iterations = 1, .polish = random.percent(10), .only_pictures = random.percent(20)};
  if (random.percent(30)) request.drawer = &any_of_list(drawers(), random);
  if (random.percent(30)) request.style = random.pick({Style::box, Style::polyline, Style::straight});
  return request;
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

void try_draw(Bytes bytes) {
  Random random(bytes);
  const Family& from = any_of_list(families(), random);
  Document input = sample(from, random, random.below(kTinyCase + 2)).document;
  // Loops and repeated edges, or edges that may take it out of its class.
  for (int more = input.order || input.graph.n == 0 ? 0 : random.below(3); more > 0; --more)
    input.graph.edges.push_back({random.below(input.graph.n), random.below(input.graph.n)});
  std::optional<Attempt> drawn = draw_or_refuse(input, any_request(random));
  if (!drawn) return;

  // A large graph would have been renumbered first.
  Document again = drawn->document;
  const Drawer& chosen = *choose_drawer({.graph = again.graph}).drawer;
  again.drawing = draw_renumbered(chosen, {.graph = again.graph}, briefest_search()).drawing;
  require(verify(again, {"planar"}).verdict() == Verdict::holds, "the renumbered drawing is not plane",
          input);

  // A drawing as input fixes an embedding, for the drawers that keep one.
  (void)draw_or_refuse({.graph = again.graph, .drawing = drawn->document.drawing}, any_request(random));
}

void try_polish(Bytes bytes) {
  Random random(bytes);
  DrawOptions options = briefest_search();
  options.polish = random.pick({Polish::objective, Polish::picture});
  options.objective = random.pick({Objective::ratio, Objective::length_ratio});
  draw_member(drawer("planar-shift"), options, kTinyCase, random);
}

}  // namespace certidraw::fuzz
