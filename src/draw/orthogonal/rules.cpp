// Turns a box with up to four edges into a point (Bulatovic 2020, section 4.4).
//
// The box is given a spare row above and below, and a spare column at each side. The point may stand anywhere
// on that patch, and each edge gets a *lead*: a path of at most two bends from the point to its *exit*, where
// the edge left the patch. A *rule* is a point with disjoint leads for all the exits. The thesis tabulates
// the cases by hand. We search them once for each *pattern* of exits, and cache the result.
#include "draw/orthogonal/rules.hpp"

#include <set>
#include <unordered_map>
#include <utility>

namespace certidraw::orthogonal {
namespace {

constexpr int kPatchRows = 3;
constexpr int kOwnRow = 1;
constexpr int kMostBends = 2;

Spot step_from(Spot at, Heading heading) {
  constexpr std::array<Spot, 4> kSteps = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  const Spot step = kSteps[static_cast<int>(heading)];
  return {at.x + step.x, at.y + step.y};
}

/// `turn` is 1 for left and -1 for right.
Heading after_turn(Heading heading, int turn) {
  return static_cast<Heading>((static_cast<int>(heading) + turn + 4) % 4);
}

/// A lead with the grid points that it covers, a bit for each.
struct Way {
  Lead lead;
  std::uint32_t covered = 0;
};

/// Whether a walk that has just stepped off the patch did so at the exit.
bool is_at_exit(Spot at, Heading heading, Exit exit) {
  const bool is_horizontal = heading == Heading::east || heading == Heading::west;
  return heading == exit.heading && (is_horizontal ? at.y == kOwnRow : at.x == exit.column);
}

/// Every lead from the point to the exit, by depth-first search.
std::vector<Way> ways_out(int columns, Spot point, Exit exit) {
  struct Walk {
    Way way;
    Spot at;
    Heading heading;
  };
  std::vector<Way> ways;
  std::vector<Walk> waiting;
  for (const Heading heading : {Heading::east, Heading::north, Heading::west, Heading::south})
    waiting.push_back({.at = point, .heading = heading});
  while (!waiting.empty()) {
    Walk walk = waiting.back();
    waiting.pop_back();
    walk.at = step_from(walk.at, walk.heading);
    const Spot at = walk.at;
    if (at.x < 0 || at.x > columns + 1 || at.y < 0 || at.y >= kPatchRows) {
      if (is_at_exit(at, walk.heading, exit)) ways.push_back(walk.way);
      continue;
    }
    walk.way.covered |= 1U << (kPatchRows * at.x + at.y);
    if (walk.way.lead.bends < kMostBends) {
      for (const int turn : {1, -1}) {
        Walk& turned = waiting.emplace_back(walk);
        turned.way.lead.corners[turned.way.lead.bends++] = at;
        turned.way.lead.turn += turn;
        turned.heading = after_turn(walk.heading, turn);
      }
    }
    waiting.push_back(walk);
  }
  return ways;
}

/// Every rule with its point here.
std::vector<Rule> rules_at(const Pattern& pattern, Spot point) {
  struct Partial {
    Rule rule;
    std::uint32_t covered = 0;
  };
  std::vector<Partial> partials = {{.rule = {.point = point}}};
  for (int e = 0; e < pattern.size; ++e) {
    std::vector<Partial> longer;
    for (const Way& way : ways_out(pattern.columns, point, pattern.exits[e])) {
      for (const Partial& partial : partials) {
        if ((partial.covered & way.covered) != 0) continue;
        longer.push_back({partial.rule, partial.covered | way.covered});
        longer.back().rule.leads[e] = way.lead;
      }
    }
    partials = std::move(longer);
  }
  std::vector<Rule> rules;
  rules.reserve(partials.size());
  for (const Partial& partial : partials) rules.push_back(partial.rule);
  return rules;
}

/// The bends and the net turn of each lead: all that a rule is chosen by.
using Effect = std::array<std::pair<int, int>, 4>;

Effect effect_of(const Rule& rule) {
  Effect effect;
  for (std::size_t e = 0; e < effect.size(); ++e) effect[e] = {rule.leads[e].bends, rule.leads[e].turn};
  return effect;
}

/// The first rule found for each effect.
std::vector<Rule> search_rules(const Pattern& pattern) {
  std::vector<Rule> rules;
  std::set<Effect> known;
  // The box's own row and columns come first, so that a rule takes a spare line only if it has to.
  const int width = pattern.columns + 2;
  for (const int row : {kOwnRow, kOwnRow + 1, kOwnRow - 1}) {
    for (int column = 1; column <= width; ++column) {
      for (const Rule& rule : rules_at(pattern, {column % width, row})) {
        if (known.insert(effect_of(rule)).second) rules.push_back(rule);
      }
    }
  }
  return rules;
}

/// A number that no other pattern has: after the count of columns, a digit for each exit's column (0 to 4)
/// and one for its heading.
int key_of(const Pattern& pattern) {
  constexpr int kBase = 5;
  int key = pattern.columns;
  for (int e = 0; e < pattern.size; ++e) {
    key = kBase * key + pattern.exits[e].column;
    key = kBase * key + static_cast<int>(pattern.exits[e].heading);
  }
  return key;
}

}  // namespace

const std::vector<Rule>& rules_for(const Pattern& pattern) {
  thread_local std::unordered_map<int, std::vector<Rule>> found;
  const auto [entry, is_new] = found.try_emplace(key_of(pattern));
  if (is_new) entry->second = search_rules(pattern);
  return entry->second;
}

}  // namespace certidraw::orthogonal
