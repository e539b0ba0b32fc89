#pragma once

#include <string>
#include <string_view>

namespace certidraw {

/// Stands first in a quoted string that began with % or with this character: cgraph renames nodes whose
/// names begin with %.
inline constexpr char kDotShield = '\x01';

/// DOT text that is safe to hand to cgraph, with the same lines. Throws ParseError where it is nested too
/// deep, leaves a string or comment open, or joins groups of nodes by more edges than the limit.
[[nodiscard]] std::string screen_dot(std::string_view text);

}  // namespace certidraw
