#include "subject/report.hpp"

namespace certidraw {

const char* to_string(Verdict verdict) {
  return verdict == Verdict::holds ? "holds" : verdict == Verdict::fails ? "fails" : "undecided";
}

const CheckedClaim* Report::culprit() const {
  for (const Verdict verdict : {Verdict::fails, Verdict::undecided}) {
    for (const CheckedClaim& claim : claims) {
      if (claim.outcome.verdict == verdict) return &claim;
    }
  }
  return nullptr;
}

Verdict Report::verdict() const { return culprit() ? culprit()->outcome.verdict : Verdict::holds; }

}  // namespace certidraw
