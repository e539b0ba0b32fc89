#pragma once

#include <deque>

#include "io/files.hpp"
#include "io/format.hpp"

namespace certidraw::operations {

/// Where documents go: each path in the format of its ending, or of `format` if that is set. No file is
/// touched before `commit`.
class Outputs {
 public:
  Outputs(const std::vector<std::string>& paths, const std::string& format, Warn warn);

  [[nodiscard]] bool has_picture() const;
  [[nodiscard]] bool has_only_pictures() const;
  void write(const Document& document, const PictureOptions& picture = {});
  /// Stands in for a graph that has no result, so that lines on standard output keep their places.
  void write_error(const std::string& message);
  void commit();

 private:
  struct Destination {
    Destination(const std::string& name, const Format& kind) : path(name), format(kind), file(name) {}
    std::string path;
    const Format& format;
    OutputFile file;
  };
  std::deque<Destination> all_;
  Warn warn_;
  bool written_ = false;
};

/// Writes a document as it is. A picture shows no claim that has not been checked, so unless `picture` brings
/// a report, the document's own claims are verified for it.
void convert(const Document& document, Outputs& outputs, PictureOptions picture = {});
/// The same, into memory.
[[nodiscard]] std::string convert(const Document& document, const Format& format, PictureOptions picture,
                                  const Warn& warn);

/// Leaves out the drawing and its claims.
void drop_drawing(Document& document);

}  // namespace certidraw::operations
