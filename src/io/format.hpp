#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "render/output.hpp"

namespace certidraw {

struct ReadOptions {
  std::string format;           ///< empty: by the name and the content
  std::string encoding;         ///< empty: by the content
  bool binary64 = false;        ///< read decimals as the nearest doubles
  bool straight_edges = false;  ///< drop every bend and curve
  std::optional<bool> header;   ///< whether an edge list has one; unset: by the content
  Warn warn = [](const std::string&) {};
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
};

}  // namespace certidraw
