#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "model/document.hpp"

namespace certidraw {

/// Whether more numbers may follow the two.
enum class Weights : std::uint8_t { none, skipped };

/// The quick way through the edge lists that programs write: each line two small natural numbers with one
/// `separator` between (for ' ', a space or a tab). With ' ' a line may also have one number, or end in
/// networkx's {attributes}. Gives what the general reader would, or nothing if some line is of another kind.
[[nodiscard]] std::optional<Document> read_number_pairs(std::string_view text, char separator,
                                                        Weights weights = Weights::none);

}  // namespace certidraw
