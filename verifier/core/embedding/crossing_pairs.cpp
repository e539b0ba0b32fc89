#include "embedding/crossing_pairs.hpp"

#include <algorithm>
#include <tuple>

namespace certidraw::embedding {
namespace {

auto key(const CrossingPair& pair, Detail detail) {
  return std::tuple(pair.a, pair.b, detail >= Detail::side && pair.b_goes_left,
                    detail >= Detail::outer_face ? pair.outside : std::array<bool, 4>{});
}

}  // namespace

std::vector<CrossingPair> pairs_of(const std::vector<Crossing>& crossings) {
  std::vector<CrossingPair> pairs;
  for (const auto& [point, star] : crossings) {
    const std::size_t k = star.size() / 2;
    for (std::size_t i = 0; i < 2 * k; ++i) {
      for (std::size_t step = 1; step < k && star[i].forward; ++step) {
        const Arm& other = star[(i + step) % (2 * k)];
        if (other.edge < star[i].edge) continue;
        const auto open = [&](std::size_t from, std::size_t width) {
          return width == 1 && star[(i + from) % (2 * k)].outside;
        };
        pairs.push_back({star[i].edge,
                         other.edge,
                         other.forward,
                         {open(0, step), open(step, k - step), open(k, step), open(k + step, k - step)},
                         &point});
      }
    }
  }
  std::sort(pairs.begin(), pairs.end(), [](const CrossingPair& x, const CrossingPair& y) {
    return key(x, Detail::outer_face) < key(y, Detail::outer_face);
  });
  return pairs;
}

const CrossingPair* unmatched(const std::vector<CrossingPair>& these, const std::vector<CrossingPair>& those,
                              Detail detail) {
  auto other = those.begin();
  for (const CrossingPair& pair : these) {
    while (other != those.end() && key(*other, detail) < key(pair, detail)) ++other;
    if (other == those.end() || key(pair, detail) < key(*other, detail)) return &pair;
    ++other;
  }
  return nullptr;
}

bool is_any_crossed_twice(int edge_count, const std::vector<CrossingPair>& pairs) {
  std::vector<int> times(edge_count);
  return std::any_of(pairs.begin(), pairs.end(),
                     [&](const CrossingPair& pair) { return ++times[pair.a] > 1 || ++times[pair.b] > 1; });
}

}  // namespace certidraw::embedding
