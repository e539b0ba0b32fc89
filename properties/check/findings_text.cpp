// A report for people.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "check/findings.hpp"
#include "io/graphs/graph6.hpp"
#include "io/registry/registry.hpp"

namespace certidraw {
namespace {

std::string distribution(const Tally& tally) {
  if (tally.sizes.empty()) return "";
  constexpr int kRanges = 6;
  std::string text = "  sizes:";
  const int largest = tally.sizes.rbegin()->first;
  const int width = largest / kRanges + 1;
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

std::string headline(const Findings& findings) {
  const Tally& tally = findings.tally;
  const std::string scope =
      fmt::format("{} case{} (seed {}{})", tally.cases, tally.cases == 1 ? "" : "s", findings.seed,
                  findings.shards > 1 ? fmt::format(", shard {}/{}", findings.shard, findings.shards) : "");
  if (findings.counterexample)
    return findings.kept_going ? fmt::format("fails on {} of {}", tally.failed, scope)
                               : "fails after " + scope;
  if (findings.interrupted) return "interrupted: no failure in the first " + scope;
  if (tally.cases == 0) return "nothing to test: " + scope;
  return (findings.verdict() == Verdict::holds ? "holds on " : "undecided: no failure in ") + scope;
}

std::string rate_table(const Findings& findings) {
  const std::vector<ClaimRate> rates = findings.rates();
  std::size_t width = 0;
  for (const ClaimRate& rate : rates) width = std::max(width, rate.claim.size());
  const std::int64_t cases = std::max<std::int64_t>(1, findings.tally.cases);
  std::string text;
  for (const ClaimRate& rate : rates) {
    text += fmt::format("  {:<{}}  fails on {} ({:.1f}%){}\n", rate.claim, width, rate.failed,
                        100.0 * rate.failed / cases,
                        rate.open > 0 ? fmt::format(", undecided on {}", rate.open) : "");
  }
  if (findings.tally.unanswered > 0)
    text +=
        fmt::format("  {} of the cases left no drawing to check the claims on\n", findings.tally.unanswered);
  return text;
}

/// "0→1, 0→2", in the graph's own names and order.
std::string edge_list(const Document& document) {
  std::string text;
  for (const auto [u, v] : document.graph.edges) {
    text += fmt::format("{}{}{}{}", text.empty() ? "" : ", ", show(document.name(u)),
                        document.directed ? "→" : "–", show(document.name(v)));
  }
  return text;
}

/// "54×36, 18×36", in the vertices' order.
std::string size_list(const Document& document) {
  std::string text;
  for (const std::optional<Shape>& size : document.sizes) {
    text += text.empty() ? "" : ", ";
    text += size ? fmt::format("{}×{}", show(size->width), show(size->height)) : "none";
  }
  return text;
}

}  // namespace

std::string claims_checked(const std::vector<std::string>& claims, const ShortList& own_claims) {
  std::string text;
  for (const std::string& claim : claims) text += (text.empty() ? "" : ", ") + claim;
  const char* separator = "; on some cases also ";
  for (const std::string& claim : own_claims) text += std::exchange(separator, ", ") + claim;
  return own_claims.is_full() ? text + ", ..." : text;
}

std::string described(const Counterexample& example) {
  constexpr int kMostInGraph6 = 62;  // vertices, for a line of one length byte
  constexpr int kMostListed = 40;
  constexpr int kMostInJson = 200;  // vertices and edges
  const Graph& graph = example.graph.graph;
  std::string text =
      fmt::format("  {}\n  smallest found: n = {}, m = {}; shrunk from case {} with n = {}, m = {}\n",
                  example.message, graph.n, graph.m(), example.index, example.found_n, example.found_m);
  if (graph.m() > 0 && graph.m() <= kMostListed)
    text += fmt::format("  edges: {}\n", edge_list(example.graph));
  if (!example.graph.sizes.empty() && graph.n <= kMostListed)
    text += fmt::format("  nodes: {}\n", size_list(example.graph));
  // A library's result depends on what graph6 leaves out, and its drawings are too long to read.
  if (example.script.empty()) {
    if (graph.n <= kMostInGraph6) text += fmt::format("  graph6: {}\n", to_graph6(graph));
    const bool shows_graph = example.drawing && example.drawing->graph == graph;
    if (graph.n + graph.m() <= kMostInJson)
      text += "  " + to_text(shows_graph ? *example.drawing : example.graph, "json");
  }
  if (graph.n < 3) text += "  (--min-n 3 leaves out graphs this small)\n";
  if (!example.file.empty()) text += fmt::format("  saved: {} and {}\n", example.file, example.picture);
  if (!example.script.empty())
    text += fmt::format("  to file: {}, with {} and {}\n", example.bug_report, example.library_input,
                        example.script);
  if (!example.replay.empty()) text += fmt::format("  replay: {}\n", example.replay);
  return text;
}

std::string to_summary(const Findings& findings, Warnings warnings) {
  const Tally& tally = findings.tally;
  std::string text = headline(findings) + '\n';
  if (findings.kept_going) text += rate_table(findings);
  for (const Counterexample* example : findings.examples())
    text += (findings.kept_going ? "\n" : "") + described(*example);
  if (findings.kept_going && findings.counterexample) text += '\n';
  if (findings.counterexample && findings.interrupted) text += "  interrupted, so it may shrink further\n";
  if (tally.undecided > 0)
    text += fmt::format("  undecided on {}; the first: {}\n", tally.undecided, findings.first_undecided);
  if (tally.excused > 0) {
    text += fmt::format("  a claim has no value on {} with fewer than 3 vertices{}\n", tally.excused,
                        tally.excused == tally.cases ? ", and there were no others" : "");
  }
  if (tally.skipped > 0) {
    text += fmt::format("  {} more are outside the class or the sizes, {}and skipped{}\n", tally.skipped,
                        std::ranges::empty(tally.warnings) ? "" : "or left out as a warning says, ",
                        tally.took_only_tiny_graphs() ? "; none on 3 or more vertices is left" : "");
  }
  if (!findings.claims.empty())
    text += fmt::format("  checked: {}\n", claims_checked(findings.claims, tally.own_claims));
  if (!findings.library.empty()) text += fmt::format("  library: {}\n", findings.library);
  if (!findings.coverage.empty()) text += fmt::format("  cases: {}\n", findings.coverage);
  for (const std::string& warning : tally.warnings) {
    if (warnings == Warnings::included) text += fmt::format("  warning: {}\n", warning);
  }
  return text + distribution(tally);
}

}  // namespace certidraw
