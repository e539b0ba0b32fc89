// Tells a program with a fault from one that never works. The first deserves a counterexample; of the second,
// the graph without vertices would be a misleading one.
#include <fmt/core.h>

#include "check/cases.hpp"

namespace certidraw {

std::optional<std::string> probe(const TestSubject& subject, const Domain& domain) {
  const Tester tester = subject.make_tester();
  const Family& family = *domain.families[0];
  Random random(1);
  Trial trial;
  bool always_exits = true;
  for (const int n : {std::min(domain.min_n, 1), 3, 8}) {
    trial = tester(subject.takes_drawings
                       ? sample_drawing(family, random, n).document
                       : prepared(domain.varied(family.shapes[0].make(random, n), random), subject, domain));
    if (trial.answer == Trial::Answer::given) return std::nullopt;
    always_exits = always_exits && trial.answer == Trial::Answer::exited_with_error;
  }
  const std::string words = "the program never worked: it failed on every graph that was tried";
  if (always_exits) throw InputError(fmt::format("{} ({})", words, trial.message));
  return words;
}

}  // namespace certidraw
