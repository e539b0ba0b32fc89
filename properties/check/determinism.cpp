// The same input must give the same drawing. Asking one tester twice finds state that a program carries from
// case to case, such as a random generator that is seeded only at the start. Asking another finds what
// differs between processes, such as the clock, addresses or a hash seed.
#include <fmt/core.h>

#include "check/trial.hpp"

namespace certidraw {
namespace {

/// Nothing if `again` has the same drawing.
std::optional<Failure> difference(const Document& first, const Trial& again, std::string_view when) {
  if (again.drawing && again.drawing->drawing == first.drawing) return std::nullopt;
  Witness witness{.kind = "differs", .detail = fmt::format("a route or a size is another {}", when)};
  if (!again.drawing || !again.drawing->drawing || again.drawing->graph != first.graph) {
    witness.detail = fmt::format("there is no drawing of this graph {} ({})", when, again.message);
  } else {
    for (Vertex v = first.graph.n - 1; v >= 0; --v) {
      const Point& before = first.drawing->point(v);
      const Point& after = again.drawing->drawing->point(v);
      if (before == after) continue;
      witness.vertices = {v};
      witness.detail = fmt::format("it is at {}, and {} at {}", show(before), when, show(after));
    }
  }
  return Failure{"deterministic", fmt::format("deterministic: fails ({})", show(witness, first)), witness};
}

}  // namespace

TestSubject with_determinism(TestSubject subject) {
  subject.claims.emplace_back("deterministic");
  subject.make_tester = [make = subject.make_tester]() -> Tester {
    return [tester = make(), other = make()](const Document& input) {
      Trial trial = tester(input);
      if (!trial.drawing || !trial.drawing->drawing) return trial;
      auto failure = difference(*trial.drawing, tester(input), "the second time");
      if (!failure) failure = difference(*trial.drawing, other(input), "in another run");
      if (failure) trial.add(*std::move(failure));
      return trial;
    };
  };
  return subject;
}

}  // namespace certidraw
