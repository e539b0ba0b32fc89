#include "operations/draw.hpp"

#include <fmt/core.h>

#include "graph/named.hpp"
#include "graph/recognise.hpp"

namespace certidraw::operations {
namespace {

template <typename Value>
struct NamedValue {
  std::string_view name;
  Value value;
};

bool polish_reads(Polish polish, DrawOption option) {
  if (polish == Polish::objective) return option != DrawOption::layer_distance;
  return polish == Polish::picture && option == DrawOption::seed;
}

void warn_of_unread_options(const DrawRequest& request, const Choice& choice) {
  const std::pair<DrawOption, bool> options[] = {
      {DrawOption::time_limit, request.time_limit.has_value()},
      {DrawOption::layer_distance, request.layer_distance.has_value()},
      {DrawOption::seed, request.seed.has_value()},
      {DrawOption::objective, request.objective.has_value()},
      {DrawOption::iterations, request.iterations.has_value()}};
  for (const auto& [option, is_given] : options) {
    if (is_given && !choice.drawer->takes(option) && !polish_reads(choice.polish, option))
      request.warn(fmt::format("{} is ignored: {} does not use it", to_string(option), choice.drawer->name));
  }
}

Choice choice_for(const Document& input, const DrawRequest& request) {
  const Polish polish = request.polish ? Polish::objective : Polish::none;
  if (request.drawer) return {.drawer = request.drawer, .polish = polish};
  return choose_drawer(input,
                       {.style = request.style, .polish = polish, .only_pictures = request.only_pictures});
}

Attempt draw_certified(const Document& input, const DrawRequest& request) {
  const Choice choice = choice_for(input, request);
  warn_of_unread_options(request, choice);
  DrawOptions options{.style = request.style,
                      .time_limit = request.time_limit,
                      .layer_distance = request.layer_distance,
                      .seed = request.seed.value_or(1),
                      .objective = request.objective.value_or(Objective::ratio),
                      .polish = choice.polish,
                      .iterations = request.iterations};
  if (request.before_drawing) request.before_drawing(choice, options);
  Attempt attempt = draw_and_verify(*choice.drawer, input, options);
  if (const CheckedClaim* culprit = attempt.report.culprit()) {
    const bool fails = culprit->outcome.verdict == Verdict::fails;
    throw NotDrawn(fails ? NotDrawn::Cause::claim_fails : NotDrawn::Cause::undecided,
                   fmt::format("the drawing of {} is not certified, and so not written: {}",
                               choice.drawer->name, show(*culprit, attempt.document)));
  }
  return attempt;
}

}  // namespace

Attempt draw(Document input, const DrawRequest& request) {
  if (request.time_limit && !(*request.time_limit >= 0))
    throw InputError("the time limit must be a number of seconds");
  if (request.layer_distance.value_or(1) < 1) throw InputError("the layer distance must be at least 1");
  if (request.iterations.value_or(0) < 0) throw InputError("the number of iterations must not be negative");
  if (const auto warning = simplify(input)) request.warn_of_graph(*warning);
  try {
    return draw_certified(input, request);
  } catch (const OutsideClass& refusal) {
    throw NotDrawn(NotDrawn::Cause::outside_class, explain_refusal(request.drawer, input, refusal.witness));
  } catch (const NoDrawingFound& failure) {
    throw NotDrawn(NotDrawn::Cause::undecided, failure.what());
  }
}

Style style_named(std::string_view name) {
  static constexpr NamedValue<Style> kStyles[] = {
      {"box", Style::box}, {"polyline", Style::polyline}, {"straight", Style::straight}};
  return find_named(kStyles, name, "style").value;
}

Objective objective_named(std::string_view name) {
  static constexpr NamedValue<Objective> kObjectives[] = {{"ratio", Objective::ratio},
                                                          {"length_ratio", Objective::length_ratio}};
  return find_named(kObjectives, name, "objective").value;
}

}  // namespace certidraw::operations
