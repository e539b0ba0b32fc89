#include <array>
#include <stdexcept>

#include "claims/verify.hpp"
#include "engines/agreement.hpp"
#include "graph/random.hpp"
#include "harness.hpp"
#include "model/error.hpp"
#include "oracles/embeddings.hpp"

namespace certidraw::fuzz {

void try_engines(Bytes bytes) {
  Random random(bytes);
  // Both sides of each limit of the sweep's machine words.
  const int bits = random.pick({0, 0, 24, 30, 31, 39, 40, 41, 59, 60, 61, 62, 70});
  const Number scale = bits == 0 ? 1 : power(2, bits) - random.below(2);
  const Number lean = Number(random.below(256)) / random.pick({1, 1, 1, 7});
  Document document = oracle::crowded([&](int bound) { return random.below(bound); });
  if (random.percent(25)) {
    // Both sides of the orientation filter's bound, and of the range in which it works.
    const Number miss = 1 / power(2, random.between(25, 70));
    const Number size = power(2, random.pick({0, 0, 396, 402, 1060}));
    const Number factor = random.percent(50) ? size : 1 / size;
    document.drawing->clear_boxes();
    document.drawing->clear_routes();
    document.drawing->move_points([&](Point& at) {
      at = {(at.x + miss * random.between(-1, 1)) * factor, at.y * factor};
    });
  }
  std::map<std::string, int> seen;
  oracle::compare_with_oracle(document.graph, oracle::sheared(*document.drawing, scale, lean), seen);
}

void try_curves(Bytes bytes) {
  Random random(bytes);
  const auto compare =
      random.pick({oracle::compare_known_roots, oracle::compare_any_curves, oracle::compare_shapes});
  (void)compare([&](int bound) { return random.below(bound); });
}

void try_embedding(Bytes bytes) {
  Random random(bytes);
  (void)oracle::compare_embeddings([&](int bound) { return random.below(bound); });
}

void try_claim(Bytes bytes) {
  static const Document kite{.graph = {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}}},
                             .drawing = Drawing{{{0, 0}, {2, -1}, {5, 0}, {1, 3}}},
                             .order = Order{0, 1, 2, 3}};
  std::string claim(bytes.begin(), bytes.end());
  try {
    require_valid_claim(claim);
  } catch (const InputError&) {
    return;
  }
  const Verdict verdict = verify(kite, {claim}).verdict();
  oracle::agree(verify(kite, {claim}, {.engine = Engine::arrangement}).verdict() == verdict, "a claim");

  if (claim.find("≤") != std::string::npos || claim.find("≥") != std::string::npos) return;
  const std::size_t at = claim.find('<');
  if (at == std::string::npos || claim.find_first_of("<=>") != at || claim.find_last_of("<=>") != at) return;
  const Verdict opposite = verify(kite, {claim.replace(at, 1, ">=")}).verdict();
  if (verdict != Verdict::undecided && verdict == opposite)
    throw std::logic_error("a comparison and its opposite get one verdict: " + claim);
}

}  // namespace certidraw::fuzz
