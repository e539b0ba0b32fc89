// Turns a box with up to four edges into a point (Bulatovic 2020, section 4.4).
//
// The box is given a spare row above and below, and a spare column at each side. The point may stand anywhere
// on that patch, and each edge gets a *lead*: a path of at most two bends from the point to its *exit*, where
// the edge left the patch. A *rule* is a point with disjoint leads for all the exits. The thesis tabulates
// the cases by hand. We search them once for each *pattern* of exits, and cache the result.
#include "draw/orthogonal/rules.hpp"

#include <set>
#include <unordered_map>

namespace certidraw::orthogonal {
namespace {

constexpr std::array<Spot, 4> kSteps = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};  // by Heading

/// A lead with the grid points that it covers, a bit for each.
struct Way {
  Lead lead;
  std::uint32_t covered = 0;
};

std::vector<Way> ways_out(int columns, Spot point, Exit exit) {
  struct Walk {
    Way way;
    Spot at;
    int heading;
  };
  std::vector<Way> ways;
  std::vector<Walk> waiting = {{{}, point, 0}, {{}, point, 1}, {{}, point, 2}, {{}, point, 3}};
  while (!waiting.empty()) {
    Walk walk = waiting.back();
    waiting.pop_back();
    const Spot at = walk.at = {walk.at.x + kSteps[walk.heading].x, walk.at.y + kSteps[walk.heading].y};
    if (at.x < 0 || at.x > columns + 1 || at.y < 0 || at.y > 2) {
      const bool in_line = walk.heading % 2 == 0 ? at.y == 1 : at.x == exit.column;
      if (in_line && walk.heading == static_cast<int>(exit.heading)) ways.push_back(walk.way);
      continue;
    }
    walk.way.covered |= 1U << (3 * at.x + at.y);
    if (walk.way.lead.bends < 2) {
      for (const int turn : {1, -1}) {
        Walk& turned = waiting.emplace_back(walk);
        turned.way.lead.corners[turned.way.lead.bends++] = at;
        turned.way.lead.turn += turn;
        turned.heading = (walk.heading + turn + 4) % 4;
      }
    }
    waiting.push_back(walk);
  }
  return ways;
}

std::vector<Rule> search(const Pattern& pattern) {
  struct Partial {
    Rule rule;
    std::uint32_t covered = 0;
    int signature = 0;  // the bends and turns so far
  };
  std::vector<Rule> rules;
  std::set<int> known;
  // The box's own row and columns come first, so that a rule takes a spare line only if it has to.
  for (const int row : {1, 2, 0}) {
    for (int i = 1; i <= pattern.columns + 2; ++i) {
      const Spot point = {i % (pattern.columns + 2), row};
      std::vector<Partial> partials = {{{point}}};
      for (int e = 0; e < pattern.size; ++e) {
        std::vector<Partial> longer;
        for (const Way& way : ways_out(pattern.columns, point, pattern.exits[e])) {
          for (const Partial& partial : partials) {
            if ((partial.covered & way.covered) != 0) continue;
            longer.push_back({partial.rule, partial.covered | way.covered,
                              15 * partial.signature + 5 * way.lead.bends + way.lead.turn + 2});
            longer.back().rule.leads[e] = way.lead;
          }
        }
        partials = std::move(longer);
      }
      for (const Partial& partial : partials) {
        if (known.insert(partial.signature).second) rules.push_back(partial.rule);
      }
    }
  }
  return rules;
}

}  // namespace

const std::vector<Rule>& rules_for(const Pattern& pattern) {
  thread_local std::unordered_map<int, std::vector<Rule>> found;
  int key = pattern.columns;
  for (int e = 0; e < pattern.size; ++e) {
    key = 32 * key + 4 * pattern.exits[e].column + static_cast<int>(pattern.exits[e].heading);
  }
  const auto [entry, is_new] = found.try_emplace(key);
  if (is_new) entry->second = search(pattern);
  return entry->second;
}

}  // namespace certidraw::orthogonal
