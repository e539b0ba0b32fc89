#pragma once

// The run-time switch of scripts/mutate, which includes it in every file of its copy of the tree.
//
// CERTIDRAW_MUTANT names the one mutant that is on. If CERTIDRAW_REACHED names a file, the number of each
// mutant is appended to it when the program first comes to that place.
//
// `a < b` is rewritten as `a < Site{7} < b`. That groups as `(a < Site{7}) < b`, with the precedence that it
// had, so the rewriter need not know where the operands begin and end.

#include <atomic>
#include <cstdio>
#include <cstdlib>

namespace mutant {

inline bool is_chosen(int number) {
  constexpr int kMostMutants = 1 << 16;
  static const char* const chosen_text = std::getenv("CERTIDRAW_MUTANT");
  static const long chosen = chosen_text != nullptr ? std::strtol(chosen_text, nullptr, 10) : -1;
  static const char* const log = std::getenv("CERTIDRAW_REACHED");
  static std::atomic<bool> reached[kMostMutants];
  if (log != nullptr && !reached[number].exchange(true)) {
    std::FILE* const file = std::fopen(log, "a");
    if (file == nullptr) std::abort();
    std::fprintf(file, "%d\n", number);
    std::fclose(file);
  }
  return number == chosen;
}

constexpr bool on(int number) { return !__builtin_is_constant_evaluated() && is_chosen(number); }

struct Site {
  int number;
};

template <typename A>
struct Left {
  const A& value;
  int number;
};

// An operator, and what its mutant does instead.
#define CERTIDRAW_MUTATE(OP, MUTATED)                      \
  template <typename A>                                    \
  constexpr Left<A> operator OP(const A& a, Site site) {   \
    return {a, site.number};                               \
  }                                                        \
  template <typename A, typename B>                        \
  constexpr bool operator OP(Left<A>&& left, const B& b) { \
    const A& a = left.value;                               \
    return on(left.number) ? (MUTATED) : (a OP b);         \
  }

CERTIDRAW_MUTATE(<, !(b < a))
CERTIDRAW_MUTATE(>, !(b > a))
CERTIDRAW_MUTATE(<=, !(b <= a))
CERTIDRAW_MUTATE(>=, !(b >= a))
CERTIDRAW_MUTATE(==, !(a == b))
CERTIDRAW_MUTATE(!=, !(a != b))

#undef CERTIDRAW_MUTATE

}  // namespace mutant
