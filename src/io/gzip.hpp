#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

/// Deflate, through zlib.
namespace certidraw {

[[nodiscard]] inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

/// Unpacks data that may come in parts. Its errors are ParseErrors without a place.
class Inflater {
 public:
  /// gzip may have several members, as `cat a.gz b.gz` gives.
  enum class Wrapping : std::uint8_t { gzip, none };

  explicit Inflater(Wrapping wrapping);
  Inflater(const Inflater& other);
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater();

  /// Takes bytes off `packed` and appends what they hold, at most `most` bytes. Gives the number appended,
  /// which is less than `most` only if `packed` is used up.
  std::size_t append(std::string_view& packed, std::string& bytes, std::size_t most);
  /// The same for all the remaining data. Refuses it if `bytes` would pass `limit`, in little memory.
  void append_rest(std::string_view packed, std::string& bytes, std::size_t limit);
  /// Throws if the data so far stops in the middle.
  void require_end() const;

 private:
  std::unique_ptr<z_stream_s> stream_;
  Wrapping wrapping_;
  bool at_end_ = false;
};

/// Packs data that may come in parts as gzip.
class Deflater {
 public:
  Deflater();
  Deflater(const Deflater&) = delete;
  Deflater& operator=(const Deflater&) = delete;
  ~Deflater();

  /// Each gives the next bytes of the packed file, which may be none.
  [[nodiscard]] std::string pack(std::string_view bytes);
  [[nodiscard]] std::string finish();

 private:
  std::string run(std::string_view bytes, int flush);

  std::unique_ptr<z_stream_s> stream_;
};

}  // namespace certidraw
