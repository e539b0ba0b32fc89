#include "check/findings.hpp"

#include <algorithm>

namespace certidraw {

void ShortList::add(const std::string& line) {
  lines_.insert(line);
  if (const std::size_t witness = line.find(": fails ("); witness != std::string::npos) {
    const std::string start = line.substr(0, witness + 1);
    const auto second = std::next(lines_.lower_bound(start));
    if (second != lines_.end() && second->starts_with(start)) lines_.erase(second);
  }
  if (lines_.size() > kMost) lines_.erase(std::prev(lines_.end()));
}

void Tally::add(const Tally& other) {
  for (const auto count : {&Tally::cases, &Tally::skipped, &Tally::undecided, &Tally::excused,
                           &Tally::disconnected, &Tally::failed, &Tally::unanswered})
    this->*count += other.*count;
  for (const auto counts : {&Tally::shapes, &Tally::failures, &Tally::open}) {
    for (const auto& [name, count] : other.*counts) (this->*counts)[name] += count;
  }
  for (const auto& [n, count] : other.sizes) sizes[n] += count;
  for (const std::string& claim : other.own_claims) own_claims.add(claim);
  for (const std::string& warning : other.warnings) warnings.add(warning);
}

bool Tally::took_only_tiny_graphs() const {
  return skipped > 0 && !sizes.empty() && sizes.rbegin()->first < 3 && !shapes.contains("input");
}

Verdict Findings::verdict() const {
  if (counterexample) return Verdict::fails;
  const bool all_excused = tally.cases > 0 && tally.excused == tally.cases;
  const bool is_open = interrupted || tally.undecided > 0 || all_excused || tally.took_only_tiny_graphs();
  return is_open ? Verdict::undecided : Verdict::holds;
}

void Findings::add(Counterexample example) {
  if (counterexample) {
    later_examples.push_back(std::move(example));
  } else {
    counterexample = std::move(example);
  }
}

std::vector<const Counterexample*> Findings::examples() const {
  std::vector<const Counterexample*> all;
  if (counterexample) all.push_back(&*counterexample);
  for (const Counterexample& example : later_examples) all.push_back(&example);
  return all;
}

std::vector<ClaimRate> Findings::rates() const {
  std::vector<ClaimRate> all;
  const auto rate_of = [&](const std::string& claim) -> ClaimRate& {
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const ClaimRate& rate) { return rate.claim == claim; });
    return found != all.end() ? *found : all.emplace_back(ClaimRate{claim});
  };
  for (const std::string& claim : claims) (void)rate_of(claim);
  for (const auto& [claim, count] : tally.failures) rate_of(claim).failed = count;
  for (const auto& [claim, count] : tally.open) rate_of(claim).open = count;
  for (const Counterexample* example : examples()) rate_of(example->claim).example = example;
  return all;
}

}  // namespace certidraw
