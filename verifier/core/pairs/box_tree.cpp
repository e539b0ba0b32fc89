// The items are sorted along a Hilbert curve through their middles, on a grid of 2^12 by 2^12 cells. Those
// that share a cell with many others are sorted again on a grid of their own. Long items go last, so that
// they do not widen the leaves of short ones.

#include "pairs/box_tree.hpp"

#include <array>
#include <cstdint>

namespace certidraw::pairs {
namespace {

using geometry::rough::Vec;

constexpr int kGridBits = 12;
constexpr int kStepBits = 4;

struct Keyed {
  std::uint32_t key;
  int item;
};

/// For each of the curve's 4 orientations and each of 16 by 16 cells: the cell's place on it, times 4, plus
/// the orientation within that cell. An orientation is a bit for exchanging the axes and a bit for reversing
/// both.
constexpr auto kHilbertSteps = [] {
  std::array<std::uint16_t, 4 << 2 * kStepBits> steps{};
  for (unsigned entry = 0; entry < steps.size(); ++entry) {
    unsigned orientation = entry >> 2 * kStepBits;
    unsigned place = 0;
    for (int bit = kStepBits - 1; bit >= 0; --bit) {
      unsigned x = ((entry >> (kStepBits + bit)) & 1) ^ (orientation >> 1);
      unsigned y = ((entry >> bit) & 1) ^ (orientation >> 1);
      if ((orientation & 1) != 0) std::swap(x, y);
      place = 4 * place + ((3 * x) ^ y);
      if (y == 0) orientation ^= 1 + 2 * x;
    }
    steps[entry] = 4 * place + orientation;
  }
  return steps;
}();

std::uint32_t hilbert_key(unsigned x, unsigned y) {
  constexpr unsigned kMask = (1 << kStepBits) - 1;
  std::uint32_t key = 0;
  unsigned orientation = 0;
  for (int shift = kGridBits - kStepBits; shift >= 0; shift -= kStepBits) {
    const unsigned step = kHilbertSteps[orientation << 2 * kStepBits | ((x >> shift) & kMask) << kStepBits |
                                        ((y >> shift) & kMask)];
    key = key << 2 * kStepBits | step / 4;
    orientation = step % 4;
  }
  return key;
}

Vec middle_of(const Diagonal& item) {
  const Vec middle = 0.5 * item.a + 0.5 * item.b;
  return middle.manhattan() < 0x1p1000 ? middle : Vec{};
}

void sort_by_key(std::span<Keyed> keyed) {
  constexpr std::size_t kBuckets = 1 << (kGridBits + 1);
  if (keyed.size() < kBuckets) {
    std::sort(keyed.begin(), keyed.end(),
              [](Keyed a, Keyed b) { return std::pair(a.key, a.item) < std::pair(b.key, b.item); });
    return;
  }
  std::vector<Keyed> spare(keyed.size());
  const auto pass = [](std::span<const Keyed> from, std::span<Keyed> to, int shift) {
    std::vector<int> start(kBuckets + 1);
    for (const Keyed entry : from) ++start[(entry.key >> shift) % kBuckets + 1];
    for (std::size_t i = 1; i < kBuckets; ++i) start[i] += start[i - 1];
    for (const Keyed entry : from) to[start[(entry.key >> shift) % kBuckets]++] = entry;
  };
  pass(keyed, spare, 0);
  pass(spare, keyed, kGridBits + 1);
}

/// False if their middles are all the same, so that there is nothing to sort.
bool sort_along_curve(std::span<const Diagonal> items, std::span<Keyed> keyed) {
  BoxTree::Bounds all;
  double total_length = 0;
  for (const Keyed entry : keyed) {
    const Diagonal& item = items[entry.item];
    all.include({middle_of(item), middle_of(item)});
    total_length += (item.b - item.a).manhattan();
  }
  const double side = std::max(all.high.x - all.low.x, all.high.y - all.low.y);
  if (side < 0x1p-1000) return false;
  constexpr double kLongOverMean = 16;
  const double long_length = kLongOverMean * total_length / static_cast<double>(keyed.size());
  const double scale = ((1 << kGridBits) - 1) / side;
  for (Keyed& entry : keyed) {
    const Diagonal& item = items[entry.item];
    const Vec cell = scale * (middle_of(item) - all.low);
    entry.key = hilbert_key(static_cast<unsigned>(cell.x), static_cast<unsigned>(cell.y));
    if ((item.b - item.a).manhattan() > long_length) entry.key |= 1 << 2 * kGridBits;
  }
  sort_by_key(keyed);
  return true;
}

std::vector<int> spatial_order(std::span<const Diagonal> items) {
  constexpr std::size_t kCrowd = 2 * BoxTree::kWidth;
  std::vector<Keyed> keyed(items.size());
  for (int i = 0; i < std::ssize(keyed); ++i) keyed[i].item = i;
  for (std::vector<std::span<Keyed>> open(1, keyed); !open.empty();) {
    const std::span<Keyed> part = open.back();
    open.pop_back();
    if (part.size() <= kCrowd || !sort_along_curve(items, part)) continue;
    for (std::size_t first = 0, last = 0; first < part.size(); first = last) {
      while (last < part.size() && part[last].key == part[first].key) ++last;
      if (last - first > kCrowd) open.push_back(part.subspan(first, last - first));
    }
  }
  std::vector<int> order;
  order.reserve(keyed.size());
  for (const Keyed entry : keyed) order.push_back(entry.item);
  return order;
}

}  // namespace

BoxTree::BoxTree(std::span<const Diagonal> items) : order_(spatial_order(items)) {
  constexpr std::size_t kAhead = 16;
  const auto parents = [](std::size_t count) { return std::vector<Bounds>((count + kWidth - 1) / kWidth); };
  levels_.push_back(parents(items.size()));
  for (std::size_t i = 0; i < order_.size(); ++i) {
    if (i + kAhead < order_.size()) __builtin_prefetch(&items[order_[i + kAhead]]);
    levels_[0][i / kWidth].include(items[order_[i]].bounds());
  }
  while (levels_.back().size() > kWidth) {
    std::vector<Bounds> above = parents(levels_.back().size());
    for (std::size_t i = 0; i < levels_.back().size(); ++i) above[i / kWidth].include(levels_.back()[i]);
    levels_.push_back(std::move(above));
  }
}

}  // namespace certidraw::pairs
