#pragma once

#include <chrono>
#include <cstdint>
#include <span>
#include <string_view>

namespace certidraw {

enum class Refutation : std::uint8_t { valid, invalid, out_of_time };

/// Whether `proof` shows that no assignment satisfies `clauses`. It shares nothing with the solver.
///
/// Literals are as in DIMACS, and each clause ends in 0. The proof is in binary DRAT. Every lemma must follow
/// by unit propagation and use only the clauses' variables; a RAT step is invalid. The lemmas are dealt out
/// among `threads` ≥ 1 threads, each with its own copy of the clauses.
[[nodiscard]] Refutation check_refutation(std::span<const int> clauses, std::string_view proof,
                                          std::chrono::steady_clock::time_point deadline, int threads = 1);

}  // namespace certidraw
