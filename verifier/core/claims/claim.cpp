#include "claims/claim.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "claims/comparison.hpp"
#include "claims/named.hpp"
#include "claims/plain_equivalent.hpp"
#include "measures/measures.hpp"
#include "model/error.hpp"
#include "model/suggest.hpp"

namespace certidraw {
namespace {

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

[[noreturn]] void refuse_name(std::string_view name) {
  for (const Measure& measure : measures()) {
    if (measure.name != name) continue;
    throw InputError(
        fmt::format("there is no claim '{0}': that is a measure, so compare it, as in '{0} <= 10'", name));
  }
  std::vector<std::string_view> names;
  for (const NamedClaim& claim : named_claims()) names.push_back(claim.name);
  const std::string guess = did_you_mean(name, names);
  throw InputError(fmt::format("there is no claim '{}'{} a comparison such as 'rows <= 2*n', or one of: {}",
                               name, guess.empty() ? "; try" : guess + " Or try", fmt::join(names, " ")));
}

}  // namespace

struct Claim::Parsed {
  explicit Parsed(std::string_view given) : text(given) {
    for (const NamedClaim& claim : named_claims()) {
      if (claim.name != trimmed(text)) continue;
      named = &claim;
      traits = claim.traits;
      return;
    }
    if (!Comparison::has_relation(text)) refuse_name(trimmed(text));
    try {
      traits = comparison.emplace(text).traits();
    } catch (const InputError& error) {
      throw InputError(fmt::format("claim '{}': {}", text, error.what()));
    }
  }

  std::string text;
  const NamedClaim* named = nullptr;
  std::optional<Comparison> comparison;  // unless it is named
  Traits traits;
};

Claim::Claim(std::string_view text) {
  // A campaign asks the same few claims a million times, and parsing would cost as much as deciding them.
  constexpr std::size_t kRemembered = 1000;
  thread_local std::map<std::string, std::shared_ptr<const Parsed>, std::less<>> known;
  if (known.size() > kRemembered) known.clear();
  auto found = known.find(text);
  if (found == known.end()) found = known.emplace(text, std::make_shared<const Parsed>(text)).first;
  parsed_ = found->second;
}

const std::string& Claim::text() const { return parsed_->text; }
bool Claim::is_comparison() const { return parsed_->comparison.has_value(); }
bool Claim::mentions(std::string_view name) const {
  return is_comparison() && parsed_->comparison->mentions(name);
}

bool Claim::needs_drawing() const { return !parsed_->traits.of_graph_alone; }
bool Claim::needs_embedding() const { return parsed_->traits.needs_embedding; }
bool Claim::needs_direction() const { return parsed_->traits.needs_direction; }
bool Claim::needs_faces() const { return parsed_->traits.needs_faces; }
bool Claim::needs_shapes() const { return parsed_->traits.needs_shapes; }
bool Claim::needs_groups() const { return parsed_->traits.needs_groups; }
bool Claim::needs_plain_drawing() const { return parsed_->traits.needs_plain_drawing; }
bool Claim::depends_on_node_model() const { return needs_drawing() && !parsed_->traits.ignores_node_model; }
bool Claim::implies_planar() const { return parsed_->traits.implies_planar; }
bool Claim::fixes_embedding() const { return parsed_->traits.needs_faces; }
bool Claim::fixes_rows() const { return parsed_->traits.fixes_rows; }
bool Claim::fixes_slopes() const { return parsed_->traits.fixes_slopes; }

Outcome Claim::check(Subject& subject) const {
  if (needs_plain_drawing() && !subject.is_plain()) return Outcome::fails(*subject.intricacy());
  const Document* reference = needs_embedding() ? subject.options().reference : nullptr;
  const bool are_plain =
      subject.is_plain() && (!reference || !reference->drawing || reference->drawing->is_plain());
  try {
    if (is_comparison()) return parsed_->comparison->check(subject);
    return needs_faces() && !are_plain ? check_on_plain_equivalent(subject, *parsed_->named)
                                       : parsed_->named->check(subject);
  } catch (const Undefined& undefined) {
    return Outcome::undecided(undefined.reason);
  } catch (const TooHard&) {
    return Outcome::undecided("the coordinates have too many digits for exact algebra on curves and shapes");
  }
}

bool operator==(const Claim& a, const Claim& b) { return trimmed(a.text()) == trimmed(b.text()); }

}  // namespace certidraw
