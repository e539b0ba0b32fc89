#pragma once

#include "io/json.hpp"
#include "subject/report.hpp"

/// Witnesses, reports and measures as JSON values, in the document's own names.
namespace certidraw {

void write_json(JsonWriter& json, const Witness& witness, const Document& document);
void write_json(JsonWriter& json, const Report& report, const Document& document);
/// The last members of a report, into an open object: "measures", and "nodes" and "warnings" if it has them.
void write_measures(JsonWriter& json, const Report& report);
/// A JSON number where that is exact or the value is irrational, and otherwise a string.
void write_json(JsonWriter& json, const Reading& reading);

}  // namespace certidraw
