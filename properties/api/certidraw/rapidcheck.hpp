#pragma once

#include <rapidcheck.h>

#include <certidraw/check.hpp>
#include <utility>

/// RapidCheck generators. Link with certidraw::testing and rapidcheck. Sizes grow with RapidCheck's size.
namespace certidraw::api::gen {
namespace detail {

/// `make(n, seed)` gives a case, and `smaller(case)` its shrinks.
template <typename Make, typename Smaller>
rc::Gen<Document> shrinking(int max_n, Make make, Smaller smaller) {
  if (max_n < 0) throw Error("max_n cannot be negative");
  return [=](rc::Random random, int size) {
    constexpr std::int64_t kFirstSizes = 3;
    const auto most =
        std::min<std::int64_t>(max_n, kFirstSizes + std::int64_t{max_n} * size / rc::kNominalSize);
    const int n = static_cast<int>(random.next() % (most + 1));
    return rc::shrinkable::shrinkRecur(make(n, random.next()), [smaller](const Document& document) {
      return rc::seq::fromContainer(smaller(document));
    });
  };
}

}  // namespace detail

/// Graphs of the class, of every shape, on at most `max_n` nodes. They shrink within the class.
inline rc::Gen<Document> graph(const std::string& graph_class, int max_n) {
  return detail::shrinking(
      max_n,
      [=](int n, std::uint64_t seed) { return generate(graph_class, n, {.seed = seed, .shape = "mix"}); },
      [=](const Document& larger) { return smaller_graphs(graph_class, larger); });
}

/// The mostly degenerate drawings of `generate_drawing`. They shrink to any part of themselves.
inline rc::Gen<Document> drawing(const std::string& graph_class, int max_n) {
  return detail::shrinking(
      max_n, [=](int n, std::uint64_t seed) { return generate_drawing(graph_class, n, seed); },
      smaller_drawings);
}

}  // namespace certidraw::api::gen
