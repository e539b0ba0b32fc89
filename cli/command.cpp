#include "command.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "model/number.hpp"
#include "model/suggest.hpp"
#include "text/text.hpp"

namespace certidraw::cli {

const std::vector<std::string>& Arguments::all(std::string_view name) const {
  const auto found = values.find(name);
  if (found == values.end()) throw std::logic_error(fmt::format("the command has no option {}", name));
  return found->second;
}

std::string Arguments::text(std::string_view name, std::string_view otherwise) const {
  return has(name) ? all(name).back() : std::string(otherwise);
}

std::optional<std::int64_t> Arguments::integer(std::string_view name, std::int64_t least,
                                               std::int64_t most) const {
  if (!has(name)) return std::nullopt;
  const auto number = Number::parse(text(name));
  if (number && number->is_integer() && *number >= least && *number <= most) return number->to_int64();
  throw InputError(
      fmt::format("{} must be a whole number from {} to {}, not {}", name, least, most, quote(text(name))));
}

std::optional<double> Arguments::seconds(std::string_view name) const {
  if (!has(name)) return std::nullopt;
  const auto number = Number::parse(text(name));
  if (number && *number >= 0 && *number <= 100'000'000) return number->to_double();
  throw InputError(fmt::format("{} must be a number of seconds, not {}", name, quote(text(name))));
}

std::uint64_t Arguments::seed() const {
  const std::string digits = text("--seed", "1");
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error == std::errc() && end == digits.data() + digits.size()) return value;
  throw InputError("--seed must be a whole number from 0 to 2^64 - 1, not " + quote(digits));
}

std::optional<int> Arguments::choice(std::string_view name, const std::vector<std::string>& choices) const {
  if (!has(name)) return std::nullopt;
  const auto found = std::find(choices.begin(), choices.end(), text(name));
  if (found != choices.end()) return static_cast<int>(found - choices.begin());
  const std::string nearest = did_you_mean(text(name), {choices.begin(), choices.end()});
  std::string message = fmt::format("{} cannot be {}{} one of:", name, quote(text(name)),
                                    nearest.empty() ? "; try" : nearest + " Or try");
  for (const std::string& known : choices) message += " " + known;
  throw InputError(message);
}

}  // namespace certidraw::cli
