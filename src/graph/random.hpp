#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace certidraw {

/// A source of choices: SplitMix64, which gives the same numbers on every platform.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}
  /// An independent stream for each index.
  Random(std::uint64_t seed, std::uint64_t index) : state_(Random(Random(seed).next() + index).next()) {}

  /// Takes its choices from the bytes for as long as they last, which makes a generator a total decoder.
  explicit Random(std::span<const std::uint8_t> script) : state_(0), script_(script) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

  /// 0 to bound - 1; `bound` is positive.
  int below(int bound) {
    if (script_.empty()) return static_cast<int>(next() % static_cast<std::uint64_t>(bound));
    std::uint32_t value = 0;
    for (int range = bound - 1; range > 0 && !script_.empty(); range >>= 8) {
      value = value << 8 | script_[0];
      script_ = script_.subspan(1);
    }
    return static_cast<int>(value % bound);
  }
  /// low to high, both included.
  int between(int low, int high) { return low + below(high - low + 1); }
  bool percent(int chance) { return below(100) < chance; }

  template <typename T>
  T pick(std::initializer_list<T> items) {
    return items.begin()[below(static_cast<int>(items.size()))];
  }

  template <typename T>
  void shuffle(std::vector<T>& items) {
    for (int i = static_cast<int>(items.size()) - 1; i > 0; --i) std::swap(items[i], items[below(i + 1)]);
  }

 private:
  std::uint64_t state_;
  std::span<const std::uint8_t> script_;
};

}  // namespace certidraw
