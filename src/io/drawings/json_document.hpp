#pragma once

#include "io/format.hpp"
#include "io/json.hpp"

/// Documents as JSON values.
namespace certidraw {

/// Gives the receiver the document that `value` holds. Throws ParseError.
void read_json_document(const Json& value, const Receiver& receiver);

/// `spill` is called between items, so that a large document can leave in parts.
void write_json(
    JsonWriter& json, const Document& document, const std::function<void()>& spill = [] {});

}  // namespace certidraw
