#include "draw/pipeline/choose.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "claims/obstruction.hpp"
#include "draw/ratio/planar_even.hpp"
#include "graph/classes/classes.hpp"
#include "graph/outer1/embedding.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

struct Preference {
  std::string_view drawer;
  std::string_view reason;
};

constexpr Preference kPreferences[] = {
    {"tree-ratio", "the graph is a forest"},
    {"outer-umbrella", "the graph is outerplanar"},
    {"planar-shift", "the graph is planar"},
    {"sp-area", "the graph is series-parallel"},
};

bool takes(const Drawer& drawer, const Graph& graph) {
  return std::any_of(drawer.classes.begin(), drawer.classes.end(),
                     [&](std::string_view name) { return graph_class(name).contains(graph); });
}

bool offers(const Drawer& drawer, std::optional<Style> style) {
  return !style || std::any_of(drawer.offers.begin(), drawer.offers.end(),
                               [&](const Offer& offer) { return offer.style == *style; });
}

std::optional<Choice> choose_for_order(const Document& input, std::optional<Style> style) {
  if (obstruction(outer1::embedding_of(input))) return std::nullopt;
  const bool crossing_free = !obstruction(outer1::crossing_free_embedding(input));
  for (const char* name : {"o1p-orthogonal", crossing_free ? "outer-box" : "o1p-box", "o1p-trapezoid"}) {
    const Drawer& candidate = drawer(name);
    if (offers(candidate, style) && takes(candidate, input.graph)) {
      return Choice{&candidate, crossing_free ? "the input's order is outer-plane"
                                              : "the input's order is outer-1-plane"};
    }
  }
  return std::nullopt;
}

/// Throws OutsideClass with a checked obstruction.
void require_planar(const Graph& graph) {
  auto kuratowski = obstruction(recognise_planar(graph));
  if (!kuratowski) return;
  if (check_obstruction(graph, *kuratowski) != Verdict::holds) throw std::logic_error("a false obstruction");
  throw OutsideClass(*std::move(kuratowski));
}

/// Whether looks are all that counts. A program that reads a document may rely on a construction's claims,
/// and an embedding, a style or polishing asks for a construction too.
bool wants_even_picture(const Document& input, const Wishes& wishes) {
  if (!wishes.only_pictures || wishes.polish != Polish::none || !offers(drawer("planar-even"), wishes.style))
    return false;
  return input.rotations.empty() && !(input.order && choose_for_order(input, wishes.style));
}

Choice choose_construction(const Document& input, std::optional<Style> style, bool needs_points) {
  if (!input.rotations.empty() && (!style || style == Style::straight)) {
    return {&drawer("planar-shift"), "it keeps the input's rotations"};
  }
  if (input.order) {
    if (const auto choice = choose_for_order(input, style)) return *choice;
  }
  for (const auto& [name, reason] : kPreferences) {
    const Drawer& candidate = drawer(name);
    if (needs_points && !style && candidate.offers[0].style == Style::box) continue;
    if (offers(candidate, style) && takes(candidate, input.graph)) return {&candidate, std::string(reason)};
  }
  require_planar(input.graph);
  throw InputError(fmt::format("no drawer for this graph offers the style '{}'", to_string(*style)));
}

}  // namespace

Choice choose_drawer(const Document& input, const Wishes& wishes) {
  const bool wants_even = wants_even_picture(input, wishes);
  Choice choice{};
  if (wants_even && input.graph.n <= polishing::kMostEvenVertices) {
    require_planar(input.graph);
    choice = {&drawer("planar-even"), "every output is a picture"};
  } else {
    choice = choose_construction(input, wishes.style, wishes.polish != Polish::none);
    // The shift method leaves thin triangles under a few long edges.
    const bool needs_evening = wishes.polish == Polish::none && choice.drawer->name == "planar-shift";
    choice.polish = needs_evening ? Polish::picture : wishes.polish;
    if (wants_even)
      choice.reason += fmt::format(
          " and too large for planar-even, which falls back to a linear-time drawer above {} vertices",
          polishing::kMostEvenVertices);
  }
  if (input.limits != Limits{})
    choice.reason += "; --drawer planar-ratio keeps to its width, height and bends";
  return choice;
}

std::string explain_refusal(const Drawer* drawer, const Document& input, const Witness& obstruction) {
  Witness shown = obstruction;
  if (shown.kind.starts_with('K')) shown.kind = "a subdivision of " + shown.kind;
  const std::string why = show(shown, input);
  if (!drawer) return "the graph is not planar, and so no drawer takes it; it has " + why;
  std::string message =
      fmt::format("{} takes the class {}, and refuses this input: {}", drawer->name, drawer->classes[0], why);
  try {
    const Drawer* other = choose_drawer({.graph = input.graph, .order = input.order}).drawer;
    if (other != drawer) message += fmt::format("\n  try --drawer {}", other->name);
  } catch (const OutsideClass&) {
    message += "\n  no drawer takes this graph: it is not planar";
  }
  return message;
}

}  // namespace certidraw
