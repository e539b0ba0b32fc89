#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace certidraw {

/// "; did you mean 'rows'?" with the name nearest to a misspelt word, or "" if none is near.
[[nodiscard]] std::string did_you_mean(std::string_view word, const std::vector<std::string_view>& names);

}  // namespace certidraw
