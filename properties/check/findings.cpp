#include "check/findings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/graphs/graph6.hpp"
#include "io/registry/registry.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

std::string distribution(const Tally& tally) {
  if (tally.sizes.empty()) return "";
  std::string text = "  sizes:";
  const int largest = tally.sizes.rbegin()->first;
  const int width = largest / 6 + 1;
  for (int low = tally.sizes.begin()->first; low <= largest;) {
    const int high = std::min(largest, low < 3 ? 2 : low + width - 1);
    std::int64_t count = 0;
    for (auto size = tally.sizes.lower_bound(low); size != tally.sizes.upper_bound(high); ++size)
      count += size->second;
    text += fmt::format(" n = {}: {},", low == high ? std::to_string(low) : fmt::format("{}–{}", low, high),
                        count);
    low = high + 1;
  }
  text += fmt::format(" {} of them disconnected\n  shapes:", tally.disconnected);
  for (const auto& [shape, count] : tally.shapes) text += fmt::format(" {} {},", shape, count);
  text.back() = '\n';
  return text;
}

std::string described(const Counterexample& example) {
  const Graph& graph = example.graph.graph;
  std::string text =
      fmt::format("  {}\n  smallest found: n = {}, m = {}; shrunk from case {} with n = {}, m = {}\n",
                  example.message, graph.n, graph.m(), example.index, example.found_n, example.found_m);
  if (graph.n <= 62) text += fmt::format("  graph6: {}\n", to_graph6(graph));
  if (graph.n + graph.m() <= 200)
    text +=
        "  " +
        to_text(example.drawing && example.claim != "same-graph" ? *example.drawing : example.graph, "json");
  if (graph.n < 3) text += "  (--min-n 3 leaves out graphs this small)\n";
  if (!example.file.empty())
    text += fmt::format("  saved: {} and {}\n  replay: {}\n", example.file, example.picture, example.replay);
  return text;
}

}  // namespace

void Tally::add(const Tally& other) {
  cases += other.cases;
  skipped += other.skipped;
  undecided += other.undecided;
  excused += other.excused;
  disconnected += other.disconnected;
  for (const auto& [shape, count] : other.shapes) shapes[shape] += count;
  for (const auto& [n, count] : other.sizes) sizes[n] += count;
}

Verdict Findings::verdict() const {
  return counterexample                       ? Verdict::fails
         : interrupted || tally.undecided > 0 ? Verdict::undecided
                                              : Verdict::holds;
}

std::string to_summary(const Findings& findings) {
  const Tally& tally = findings.tally;
  const std::string scope =
      fmt::format("{} case{} (seed {}{})", tally.cases, tally.cases == 1 ? "" : "s", findings.seed,
                  findings.shards > 1 ? fmt::format(", shard {}/{}", findings.shard, findings.shards) : "");
  std::string text = findings.counterexample
                         ? "fails after " + scope + "\n" + described(*findings.counterexample)
                     : findings.interrupted ? "interrupted: no failure in the first " + scope + "\n"
                     : tally.undecided > 0  ? "undecided: no failure in " + scope + "\n"
                                            : "holds on " + scope + "\n";
  if (findings.counterexample && findings.interrupted) text += "  interrupted, so it may shrink further\n";
  if (tally.undecided > 0)
    text += fmt::format("  undecided on {}; the first: {}\n", tally.undecided, findings.first_undecided);
  if (tally.excused > 0)
    text += fmt::format("  a claim has no value on {} with fewer than 3 vertices\n", tally.excused);
  if (tally.skipped > 0)
    text += fmt::format("  {} more are outside the class or the sizes, and skipped\n", tally.skipped);
  return text + distribution(tally);
}

Findings merge(const std::vector<Findings>& shards) {
  if (shards.empty()) throw InputError("there is no report to merge");
  Findings whole{.run = shards[0].run, .seed = shards[0].seed};
  std::map<int, const Findings*> by_index;
  for (const Findings& shard : shards) {
    if (shard.run != whole.run || shard.seed != whole.seed || shard.shards != shards[0].shards) {
      throw InputError(fmt::format(
          "the reports are of different runs: '{}' with seed {} in {} shards, and '{}' with seed {} in {}",
          whole.run, whole.seed, shards[0].shards, shard.run, shard.seed, shard.shards));
    }
    if (whole.digest.empty()) whole.digest = shard.digest;
    if (!shard.digest.empty() && shard.digest != whole.digest)
      throw InputError("the reports are of different runs: their shards read different graphs");
    if (!by_index.emplace(shard.shard, &shard).second)
      throw InputError(fmt::format("shard {}/{} is repeated", shard.shard, shard.shards));
  }
  if (const auto missing = shards[0].shards - std::ssize(by_index); missing > 0) {
    int first = 0;
    while (by_index.contains(first)) ++first;
    throw InputError(fmt::format("shard {}/{} is missing{}", first, shards[0].shards,
                                 missing > 1 ? fmt::format(", and {} more", missing - 1) : ""));
  }
  for (const auto& [index, shard] : by_index) {
    whole.tally.add(shard->tally);
    whole.interrupted = whole.interrupted || shard->interrupted;
    if (whole.first_undecided.empty()) whole.first_undecided = shard->first_undecided;
    if (shard->counterexample &&
        (!whole.counterexample || shard->counterexample->index < whole.counterexample->index)) {
      whole.counterexample = shard->counterexample;
    }
  }
  return whole;
}

}  // namespace certidraw
