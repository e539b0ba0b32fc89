#pragma once

#include "io/format.hpp"
#include "io/json.hpp"

/// Documents as JSON values.
namespace certidraw {

/// The newest version of the document. A document without `format_version` is of version 1.
inline constexpr int kFormatVersion = 2;

/// Gives the receiver the document that `value` holds: ours, or its kin from networkx, d3 and GEG. `y_axis`
/// applies if the document does not tell. Throws ParseError.
void read_json_document(const Json& value, const Receiver& receiver, YAxis y_axis = YAxis::up);

/// `spill` is called between items, so that a large document can leave in parts.
void write_json(
    JsonWriter& json, const Document& document, const std::function<void()>& spill = [] {});

}  // namespace certidraw
