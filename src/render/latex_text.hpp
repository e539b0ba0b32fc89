#pragma once

#include <string>
#include <string_view>

#include "render/output.hpp"

namespace certidraw {

/// LaTeX that sets this UTF-8 text, in any engine and with no package. Where pdflatex has no such letter it
/// sets the code point, as [U+4E2D], and a warning says so; LuaLaTeX and XeLaTeX get the letter itself.
[[nodiscard]] std::string as_latex(std::string_view text, const Warn& warn);

}  // namespace certidraw
