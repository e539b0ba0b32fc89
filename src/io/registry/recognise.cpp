// Chooses a file's format by evidence, the strongest first:
//
//  1. a mark of the format in the content (`Format::matches`), or of one that we do not read;
//  2. the name's ending, if one format alone uses it;
//  3. a look that an edge list would have only by accident (`Format::resembles`).
//
// What is left goes to the reader of edge lists, which refuses text that does not look like one.
#include "io/registry/recognise.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/graphs/edge_heading.hpp"
#include "io/registry/foreign.hpp"
#include "io/registry/registry.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

/// Endings that edge lists and much else have too.
bool says_little(std::string_view extension) { return is_one_of(extension, {"txt", "net", "gr", "col"}); }

const Format* by_mark(std::string_view text, const Format* named) {
  if (named && named->matches && named->matches(text)) return named;
  const bool is_table_by_name = named && named->read && !named->matches;
  for (const Format& format : formats()) {
    if (!format.matches || format.binary || (format.yields_to_name && is_table_by_name)) continue;
    if (format.matches(text)) return &format;
  }
  return nullptr;
}

const Format* by_look(std::string_view text, const Format* named, const Receiver& receiver) {
  // A word on the header says that this is an edge list.
  if (receiver.options.header || text.starts_with(kNoHeader)) return nullptr;
  const bool is_named_lookalike = named && named->resembles;
  if (is_named_lookalike && named->resembles(text) != Likeness::none) return named;
  for (const Format& format : formats()) {
    const Likeness evidence = format.resembles ? format.resembles(text) : Likeness::none;
    if (evidence == Likeness::none || (evidence == Likeness::likely && is_named_lookalike)) continue;
    if (evidence == Likeness::likely) {
      receiver.warn(nullptr, fmt::format("this is read as {} ({}); if it is an edge list, say --header no",
                                         format.name, format.summary));
    }
    return &format;
  }
  return nullptr;
}

}  // namespace

const Format* format_by_extension(std::string_view extension) {
  for (const Format& format : formats()) {
    if (std::count(format.extensions.begin(), format.extensions.end(), extension) > 0) return &format;
  }
  return nullptr;
}

const Format* recognise_binary(std::string_view start, std::string_view extension) {
  for (const Format& format : formats()) {
    if (format.binary && (format.matches(start) || &format == format_by_extension(extension))) return &format;
  }
  return nullptr;
}

const Format* recognise_stream(std::string_view start, std::string_view extension) {
  const Format* format = recognise_binary(start, extension);
  if (!format) {
    const Format* named = says_little(extension) ? nullptr : format_by_extension(extension);
    const std::string_view whole_lines = start.substr(0, start.rfind('\n') + 1);
    const bool is_plain = valid_utf8_length(whole_lines) == whole_lines.size();
    if (is_plain && (!named || named->open_stream)) format = by_mark(whole_lines, named);
  }
  return format && format->open_stream ? format : nullptr;
}

const Format& recognise_text(std::string_view text, const Receiver& receiver) {
  const Format* named = says_little(receiver.extension) ? nullptr : format_by_extension(receiver.extension);
  const Format* marked = by_mark(text, named);
  if (marked && (!marked->yields_to_name || marked == named)) return *marked;
  refuse_foreign_text(text, receiver.extension);  // which may have the alphabet of graph6 or Newick
  if (marked) return *marked;
  if (named && !named->read)
    throw ParseError(nullptr, fmt::format("{} is written, but not read", named->name));
  if (named && named->matches) return *named;  // whose reader will say what is wrong
  if (const Format* alike = by_look(text, named, receiver)) return *alike;
  return named ? *named : readable_format("edges");
}

}  // namespace certidraw
