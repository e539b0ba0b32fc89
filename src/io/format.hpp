#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/limits.hpp"
#include "render/output.hpp"

namespace certidraw {

struct ReadOptions {
  std::string format;           ///< empty: by the name and the content
  std::string encoding;         ///< empty: by the content
  bool binary64 = false;        ///< read decimals as the nearest doubles
  bool straight_edges = false;  ///< drop every bend and curve
  std::optional<bool> header;   ///< whether an edge list has one; unset: by the content
  Warn warn = [](const std::string&) {};
  /// A stream without a graph, such as an empty shard of geng, is no error.
  bool may_be_empty = false;
  /// The most vertices that a file may promise without listing them.
  int max_vertices = kMaxVertices;
};

/// One graph of a file.
struct Loaded {
  Document document;
  /// Why the file's geometry is no drawing that we can check, such as a curved edge. The document then has
  /// no drawing.
  std::string geometry_fault;
};

/// What a reader gets besides the text. It throws ParseError for bad input.
struct Receiver {
  const ReadOptions& options;
  std::string_view extension;
  std::function<void(Loaded&&)> take;
  /// The first argument points into the text, or is null.
  std::function<void(const char*, const std::string&)> warn;
};

/// How much speaks for a format that has no mark of its own.
enum class Likeness : std::uint8_t { none, likely, sure };

/// Reads the whole graphs at the front of a stream's undecoded bytes, and gives the number of bytes that they
/// took. The rest comes again, with more. If `is_last`, there is no more, and all must be read.
using PartReader = std::function<std::size_t(std::string_view bytes, bool is_last)>;

/// An entry of the registry. A format needs its name, summary and extensions, and `read` or `write`.
struct Format {
  std::string_view name;
  std::string_view summary;
  std::vector<std::string_view> extensions;
  bool (*matches)(std::string_view text);  ///< the text is surely meant to be in this format
  void (*read)(std::string_view text, const Receiver&);
  void (*write)(const Document&, Output&);
  bool many = false;      ///< documents written one after the other make a valid file
  bool one_line = false;  ///< and each is a line
  bool binary = false;    ///< `matches` and `read` get the bytes undecoded
  /// `matches` knows the format by its alphabet alone, so a name such as g.csv outweighs it.
  bool yields_to_name = false;
  /// For a format that an edge list can look like. It is asked if no format matches.
  Likeness (*resembles)(std::string_view text) = nullptr;
  /// For a format that is read as it comes, and whose files may be empty or endless.
  PartReader (*open_stream)(const Receiver&) = nullptr;
  /// If the format holds numbers and no names, that of the first vertex.
  std::optional<int> first_number;
};

}  // namespace certidraw
