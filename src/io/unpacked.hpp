#pragma once

#include <optional>
#include <string>

#include "io/files.hpp"
#include "io/gzip.hpp"

namespace certidraw {

/// The content of a file or of bytes in memory, unpacked on the way if it is gzipped. Damaged data and
/// content past the limit on a file's size are ParseErrors without a place.
class Unpacked {
 public:
  explicit Unpacked(InputFile& file);
  explicit Unpacked(std::string bytes);

  /// Appends about `size` bytes, or more if they are at hand. False once the content has ended.
  bool append_to(std::string& bytes, std::size_t size);
  void append_rest(std::string& bytes);

 private:
  /// Replaces the used-up bytes at hand with the file's next. False if it has no more.
  bool refill();

  InputFile* file_ = nullptr;  // null once it has ended
  std::string at_hand_;        // read, but not yet passed on
  std::size_t used_ = 0;       // of those, by the inflater
  std::optional<Inflater> inflater_;
};

}  // namespace certidraw
