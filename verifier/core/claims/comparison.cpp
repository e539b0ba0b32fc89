// Decides a comparison by the sign of the difference of its sides. Values stay exact for as long as they can
// (exact/real.hpp), and are otherwise intervals. If the interval leaves the answer open, both sides are
// evaluated again with four times the bits, up to kLastBits. A *link* is one relation of a chain such as a <
// b <= c.
#include "claims/comparison.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "measures/measures.hpp"
#include "model/error.hpp"
#include "model/suggest.hpp"
#include "subject/parameters.hpp"

namespace certidraw {
namespace {

constexpr long kFirstBits = 64;
constexpr long kLastBits = 16384;

template <typename Entry>
const Entry* entry_named(std::span<const Entry> table, std::string_view name) {
  const auto found =
      std::find_if(table.begin(), table.end(), [&](const Entry& entry) { return entry.name == name; });
  return found == table.end() ? nullptr : &*found;
}

/// Evaluates formulas at one precision, and remembers where the measures are attained.
struct Evaluation {
  Subject& subject;
  Arithmetic arithmetic;
  Witness witness{"bound"};

  Real operator()(const Expression& formula) {
    return formula.evaluate(arithmetic, [&](const std::string& name) -> Real {
      if (const Measure* measure = entry_named(measures(), name)) {
        Measured measured = measure->take(subject, arithmetic);
        witness.edges.insert(witness.edges.end(), measured.edges.begin(), measured.edges.end());
        witness.vertices.insert(witness.vertices.end(), measured.vertices.begin(), measured.vertices.end());
        return std::move(measured.value);
      }
      if (const auto value = subject.parameter(name)) return Surd(*value);
      throw Undefined{
          fmt::format("{} is defined only for {}", name, entry_named(parameters(), name)->domain)};
    });
  }
};

bool mentions(const Expression& formula, std::string_view name) {
  return std::find(formula.names().begin(), formula.names().end(), name) != formula.names().end();
}

Reading to_reading(const Expression& formula, const Real& value, const Arithmetic& arithmetic) {
  const Interval bounds = arithmetic.enclose(value);
  const Measure* measure = entry_named(measures(), formula.text());
  Reading reading{formula.text(), std::nullopt, bounds.to_double()};
  if (const Number* rational = as_rational(value)) reading.exact = *rational;
  reading.infinite = bounds.is_infinite();
  reading.rounded = !reading.exact || (measure && measure->traits.is_decimal);
  reading.text = reading.rounded ? bounds.to_string() : reading.exact->to_string();
  return reading;
}

Witness exceeded(Evaluation& evaluation, const Expression& left, const Real& left_value,
                 const Expression& right, const Real& right_value) {
  Witness witness = evaluation.witness;
  std::vector<std::string> texts;
  for (const auto& [formula, value] : {std::tie(left, left_value), std::tie(right, right_value)}) {
    const Reading reading = to_reading(formula, value, evaluation.arithmetic);
    const std::string& shown = texts.emplace_back(reading.infinite  ? "infinite"
                                                  : reading.rounded ? reading.text
                                                                    : show(*reading.exact));
    if (formula.names().empty() && reading.exact && Number::parse(formula.text())) continue;
    if (shown == formula.text()) continue;
    witness.detail += fmt::format("{}{} is {}", witness.detail.empty() ? "" : ", ", formula.text(), shown);
  }
  const Signs gap = signs(evaluation.arithmetic.subtract(left_value, right_value));
  if (texts[0] == texts[1] && !gap.zero && !witness.detail.empty())
    witness.detail +=
        fmt::format("; the left side is {} in later digits", gap.positive ? "larger" : "smaller");
  return witness;
}

Outcome check_link(Subject& subject, const Expression& left, Signs allowed, const Expression& right) {
  for (long bits = kFirstBits; bits <= kLastBits; bits *= 4) {
    try {
      Evaluation evaluation{subject, {bits}};
      const Real a = evaluation(left);
      const Real b = evaluation(right);
      const auto [negative, zero, positive] = signs(evaluation.arithmetic.subtract(a, b));
      const bool may_hold =
          (negative && allowed.negative) || (zero && allowed.zero) || (positive && allowed.positive);
      const bool may_fail =
          (negative && !allowed.negative) || (zero && !allowed.zero) || (positive && !allowed.positive);
      if (may_hold && !may_fail) return Outcome::holds();
      if (may_fail && !may_hold) return Outcome::fails(exceeded(evaluation, left, a, right, b));
    } catch (const Undefined& undefined) {
      return Outcome::undecided(undefined.reason);
    } catch (const TooCoarse&) {
      // The next round has more bits.
    }
  }
  return Outcome::undecided(
      fmt::format("the two sides are too close to tell apart: {} bits do not, and lengths and distances of "
                  "curves are known to fewer",
                  kLastBits));
}

}  // namespace

Expression parse_formula(std::string_view text) {
  Expression formula(text);
  for (const std::string& name : formula.names()) {
    if (entry_named(measures(), name) || entry_named(parameters(), name)) continue;
    std::vector<std::string_view> names;
    for (const Measure& measure : measures()) names.push_back(measure.name);
    for (const Parameter& parameter : parameters()) names.push_back(parameter.name);
    const std::string guess = did_you_mean(name, names);
    throw InputError(fmt::format("there is no measure or parameter '{}'{} one of: {}", name,
                                 guess.empty() ? "; try" : guess + " Or try", fmt::join(names, " ")));
  }
  return formula;
}

bool is_about_drawing(const Expression& formula) {
  return std::any_of(formula.names().begin(), formula.names().end(), [](const std::string& name) {
    const Measure* measure = entry_named(measures(), name);
    return measure && !measure->traits.of_graph_alone;
  });
}

std::optional<Reading> read_value(Subject& subject, const Expression& formula) {
  for (const long bits : {kBitsOfDoubleSums, 2 * kBitsOfDoubleSums}) {
    try {
      Evaluation evaluation{subject, {bits}};
      const Real value = evaluation(formula);
      if (evaluation.arithmetic.enclose(value).is_telling())
        return to_reading(formula, value, evaluation.arithmetic);
    } catch (const Undefined&) {
      break;
    } catch (const TooHard&) {
      break;
    } catch (const TooCoarse&) {
      // The next round has more bits.
    }
  }
  return std::nullopt;
}

Comparison::Comparison(std::string_view text) {
  static constexpr std::pair<std::string_view, Signs> kRelations[] = {
      {"<=", {true, true, false}}, {">=", {false, true, true}}, {"==", {false, true, false}},
      {"≤", {true, true, false}},  {"≥", {false, true, true}},  {"<", {true, false, false}},
      {">", {false, false, true}},
  };
  std::size_t start = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    for (const auto& [symbol, allowed] : kRelations) {
      if (!text.substr(at).starts_with(symbol)) continue;
      sides_.push_back(parse_formula(text.substr(start, at - start)));
      allowed_.push_back(allowed);
      start = at + symbol.size();
      at = start - 1;
      break;
    }
  }
  if (sides_.empty()) throw InputError("a comparison needs one of <= < == > >=");
  sides_.push_back(parse_formula(text.substr(start)));
}

bool Comparison::has_relation(std::string_view text) {
  const auto has = [&](std::string_view symbol) { return text.find(symbol) != std::string_view::npos; };
  return has("<") || has("=") || has(">") || has("≤") || has("≥");
}

Traits Comparison::traits() const {
  Traits all{.of_graph_alone = true, .ignores_node_model = true};
  for (const Measure& measure : measures()) {
    if (measure.traits.of_graph_alone || !mentions(measure.name)) continue;
    all.of_graph_alone = false;
    all.ignores_node_model &= measure.traits.ignores_node_model;
    all.needs_shapes |= measure.traits.needs_shapes;
    all.fixes_slopes |= measure.traits.fixes_slopes;
  }
  return all;
}

bool Comparison::mentions(std::string_view name) const {
  return std::any_of(sides_.begin(), sides_.end(),
                     [&](const Expression& side) { return certidraw::mentions(side, name); });
}

Outcome Comparison::check(Subject& subject) const {
  Outcome result = Outcome::holds();
  for (std::size_t i = 0; i < allowed_.size(); ++i) {
    Outcome link = check_link(subject, sides_[i], allowed_[i], sides_[i + 1]);
    if (link.verdict == Verdict::fails) return link;
    if (link.verdict == Verdict::undecided) result = std::move(link);
  }
  return result;
}

}  // namespace certidraw
