#include "io/gzip.hpp"

#include <fmt/core.h>

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <new>

#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr int kGzipWindow = MAX_WBITS + 16;  // zlib's way to ask for gzip's header and checksum
constexpr std::size_t kZlibStep = 1 << 18;

/// Points zlib at the front of `bytes`, and gives how much it was handed.
std::size_t feed_zlib(z_stream& stream, std::string_view bytes) {
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(std::min(bytes.size(), kZlibStep));
  return stream.avail_in;
}

}  // namespace

Inflater::Inflater(Wrapping wrapping) : stream_(std::make_unique<z_stream>()), wrapping_(wrapping) {
  const int window = wrapping == Wrapping::gzip ? kGzipWindow : -MAX_WBITS;
  if (inflateInit2(stream_.get(), window) != Z_OK) throw std::bad_alloc();
}

Inflater::Inflater(const Inflater& other)
    : stream_(std::make_unique<z_stream>()), wrapping_(other.wrapping_), at_end_(other.at_end_) {
  if (inflateCopy(stream_.get(), other.stream_.get()) != Z_OK) throw std::bad_alloc();
}

Inflater::~Inflater() { inflateEnd(stream_.get()); }

std::size_t Inflater::append(std::string_view& packed, std::string& bytes, std::size_t most) {
  const std::size_t before = bytes.size();
  bytes.resize(before + most);
  stream_->next_out = reinterpret_cast<Bytef*>(bytes.data() + before);
  stream_->avail_out = static_cast<uInt>(most);
  while (stream_->avail_out > 0) {
    if (at_end_) {
      // Archivers pad a file with zeros. Anything else begins another member.
      packed.remove_prefix(std::min(packed.find_first_not_of('\0'), packed.size()));
      if (packed.empty() || wrapping_ == Wrapping::none) break;
      inflateReset(stream_.get());
    }
    const std::size_t fed = feed_zlib(*stream_, packed);
    const int status = inflate(stream_.get(), Z_NO_FLUSH);
    packed.remove_prefix(fed - stream_->avail_in);
    at_end_ = status == Z_STREAM_END;
    if (status == Z_BUF_ERROR) break;  // it needs more input
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END) {
      throw ParseError(nullptr,
                       fmt::format("the compressed data is damaged: {}",
                                   stream_->msg != nullptr ? stream_->msg : "it needs a dictionary"));
    }
  }
  bytes.resize(bytes.size() - stream_->avail_out);
  return bytes.size() - before;
}

void Inflater::append_rest(std::string_view packed, std::string& bytes, std::size_t limit) {
  // Deflate packs up to a thousandfold, and gzip's own record of the size may be false. So whatever goes past
  // a modest size is first unpacked just to be measured.
  constexpr std::size_t kUnmeasured = 48 << 20;
  const auto require_room = [&](std::size_t size) {
    if (size > limit)
      throw ParseError(nullptr, fmt::format("unpacked, it is larger than the limit of {} MiB", limit >> 20));
  };
  const std::size_t step = std::min(kZlibStep, 16 * packed.size() + 1024);
  bool more = true;
  while (more && bytes.size() < kUnmeasured) {
    more = append(packed, bytes, step) == step;
    require_room(bytes.size());
  }
  if (more) {
    Inflater scout(*this);
    std::string_view ahead = packed;
    std::size_t size = bytes.size();
    for (std::string part; scout.append(ahead, part, step) > 0; part.clear())
      require_room(size += part.size());
    scout.require_end();
    bytes.reserve(size + step);
  }
  while (more) more = append(packed, bytes, step) == step;
  require_end();
}

void Inflater::require_end() const {
  if (!at_end_) throw ParseError(nullptr, "the compressed data is cut short");
}

Deflater::Deflater() : stream_(std::make_unique<z_stream>()) {
  constexpr int kMemoryLevel = 8;  // zlib's default
  const int status = deflateInit2(stream_.get(), Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindow, kMemoryLevel,
                                  Z_DEFAULT_STRATEGY);
  if (status != Z_OK) throw std::bad_alloc();
}

Deflater::~Deflater() { deflateEnd(stream_.get()); }

std::string Deflater::pack(std::string_view bytes) { return run(bytes, Z_NO_FLUSH); }

std::string Deflater::finish() { return run({}, Z_FINISH); }

std::string Deflater::run(std::string_view bytes, int flush) {
  std::string packed;
  do {
    char buffer[1 << 14];
    stream_->next_out = reinterpret_cast<Bytef*>(buffer);
    stream_->avail_out = sizeof buffer;
    const std::size_t fed = feed_zlib(*stream_, bytes);
    deflate(stream_.get(), flush);
    bytes.remove_prefix(fed - stream_->avail_in);
    packed.append(buffer, sizeof buffer - stream_->avail_out);
  } while (!bytes.empty() || stream_->avail_out == 0);
  return packed;
}

}  // namespace certidraw
