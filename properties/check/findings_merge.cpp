// Joins the reports of one run. It can be split in three ways:
//   - by --shard I/K: all read the same graphs, and each takes its share of the cases;
//   - by --part I/K: each reads graphs of its own, such as one of nauty's shards;
//   - without numbers: as by --part, but then nothing can tell that a report is missing.
#include <fmt/core.h>

#include <algorithm>

#include "check/findings.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

void require_same_run(const Findings& first, const Findings& other) {
  if (other.run != first.run || other.seed != first.seed || other.shards != first.shards ||
      other.is_part != first.is_part) {
    throw InputError(fmt::format(
        "the reports are of different runs: '{}' with seed {} in {} shards, and '{}' with seed {} in {}",
        first.run, first.seed, first.shards, other.run, other.seed, other.shards));
  }
  if (other.library != first.library)
    throw InputError(fmt::format("the reports are of different runs: one tested {}, and another {}",
                                 first.library, other.library));
}

/// The shards by their numbers. Throws InputError unless each is there once.
std::vector<const Findings*> in_order(const std::vector<Findings>& shards) {
  std::map<int, const Findings*> by_number;
  for (const Findings& shard : shards) {
    if (!by_number.emplace(shard.shard, &shard).second)
      throw InputError(fmt::format("shard {}/{} is repeated", shard.shard, shard.shards));
  }
  std::vector<const Findings*> ordered;
  while (by_number.contains(static_cast<int>(ordered.size())))
    ordered.push_back(by_number[static_cast<int>(ordered.size())]);
  if (const auto missing = shards[0].shards - std::ssize(by_number); missing > 0) {
    throw InputError(fmt::format("shard {}/{} is missing{}", ordered.size(), shards[0].shards,
                                 missing > 1 ? fmt::format(", and {} more", missing - 1) : ""));
  }
  return ordered;
}

/// That of the graphs that all shards read. A shard that ended early has none.
std::string common_digest(const std::vector<Findings>& shards) {
  std::string digest;
  for (const Findings& shard : shards) {
    if (digest.empty()) digest = shard.digest;
    if (!shard.digest.empty() && shard.digest != digest)
      throw InputError(
          "the reports are of different runs: their shards read different graphs (for those, use --part)");
  }
  return digest;
}

void require_distinct_inputs(const std::vector<Findings>& parts) {
  std::set<std::string> seen;
  for (const Findings& part : parts) {
    const bool is_empty = part.tally.cases + part.tally.skipped == 0;
    // A run that failed read no further, so its whole report must stand for the digest.
    if (!is_empty && !seen.insert(part.digest.empty() ? to_json(part) : part.digest).second)
      throw InputError("a report is repeated: two of them are of the same graphs");
  }
}

}  // namespace

Findings merge(const std::vector<Findings>& shards) {
  if (shards.empty()) throw InputError("there is no report to merge");
  const Findings& first = shards[0];
  for (const Findings& shard : shards) require_same_run(first, shard);
  const bool unnumbered = first.shards == 1 && shards.size() > 1 && first.run.ends_with(" --input");
  const bool own_inputs = unnumbered || (first.is_part && first.shards > 1);

  std::vector<const Findings*> ordered;
  Findings whole{
      .run = first.run, .seed = first.seed, .library = first.library, .kept_going = first.kept_going};
  if (unnumbered) {
    for (const Findings& part : shards) ordered.push_back(&part);
    whole.tally.warnings.add(fmt::format(
        "joined {} runs on different inputs; only with 'check --part I/K' can a missing one be noticed",
        shards.size()));
  } else {
    ordered = in_order(shards);
  }
  if (own_inputs) {
    require_distinct_inputs(shards);
  } else {
    whole.digest = common_digest(shards);
  }

  std::vector<const Counterexample*> examples;
  for (const Findings* shard : ordered) {
    whole.tally.add(shard->tally);
    whole.interrupted = whole.interrupted || shard->interrupted;
    if (shard->interrupted && shard->shards > 1)
      whole.tally.warnings.add(
          fmt::format("shard {}/{} was interrupted; run it again", shard->shard, shard->shards));
    // A report of the first release has neither of these.
    if (whole.claims.empty()) whole.claims = shard->claims;
    if (whole.coverage.empty()) whole.coverage = shard->coverage;
    if (whole.first_undecided.empty()) whole.first_undecided = shard->first_undecided;
    for (const Counterexample* example : shard->examples()) examples.push_back(example);
  }
  // The earliest is the one that an unsharded run would give. Cases of different inputs have no such order.
  std::stable_sort(examples.begin(), examples.end(), [&](const Counterexample* a, const Counterexample* b) {
    const Graph& ours = a->graph.graph;
    const Graph& theirs = b->graph.graph;
    return own_inputs ? std::pair(ours.n, ours.m()) < std::pair(theirs.n, theirs.m()) : a->index < b->index;
  });
  std::set<std::string> claims;
  for (const Counterexample* example : examples) {
    if (claims.insert(example->claim).second && (whole.kept_going || !whole.counterexample))
      whole.add(*example);
  }
  return whole;
}

}  // namespace certidraw
