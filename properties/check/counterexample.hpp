#pragma once

#include "check/campaign.hpp"

namespace certidraw {

/// Shrinks a case to one that fails in the same way. After an interrupt it gives the least so far. `tell`
/// gets a line on how far it is before each try, and `warnings` one if the failure does not repeat.
[[nodiscard]] Counterexample shrunk(Counterexample found, const TestSubject& subject, const Domain& domain,
                                    const std::function<void(const std::string&)>& tell, ShortList& warnings);

}  // namespace certidraw
