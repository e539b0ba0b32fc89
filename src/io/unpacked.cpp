#include "io/unpacked.hpp"

#include <fmt/core.h>

#include <utility>

#include "io/limits.hpp"
#include "text/text.hpp"

namespace certidraw {

Unpacked::Unpacked(InputFile& file) : file_(&file) {
  (void)refill();
  if (is_gzip(at_hand_)) inflater_.emplace(Inflater::Wrapping::gzip);
}

Unpacked::Unpacked(std::string bytes) : at_hand_(std::move(bytes)) {
  if (is_gzip(at_hand_)) inflater_.emplace(Inflater::Wrapping::gzip);
}

bool Unpacked::refill() {
  constexpr std::size_t kRefill = 1 << 16;
  at_hand_.clear();
  used_ = 0;
  if (file_ != nullptr && !file_->append_to(at_hand_, kRefill)) file_ = nullptr;
  return !at_hand_.empty();
}

bool Unpacked::append_to(std::string& bytes, std::size_t size) {
  if (!inflater_) {
    if (!at_hand_.empty()) {
      bytes = bytes.empty() ? std::move(at_hand_) : bytes + at_hand_;
      at_hand_.clear();
    } else if (file_ != nullptr && !file_->append_to(bytes, size)) {
      file_ = nullptr;
    }
    return file_ != nullptr;
  }
  if (bytes.size() > kMaxFileBytes)
    throw ParseError(nullptr, fmt::format("a graph is larger than the limit of {} GiB", kMaxFileBytes >> 30));
  do {
    std::string_view packed = std::string_view(at_hand_).substr(used_);
    size -= inflater_->append(packed, bytes, size);
    used_ = at_hand_.size() - packed.size();
    if (size == 0) return true;
  } while (refill());
  inflater_->require_end();
  return false;
}

void Unpacked::append_rest(std::string& bytes) {
  if (!inflater_ && !at_hand_.empty()) (void)append_to(bytes, 0);
  if (file_ != nullptr) std::exchange(file_, nullptr)->append_rest(inflater_ ? at_hand_ : bytes);
  if (inflater_) inflater_->append_rest(std::string_view(at_hand_).substr(used_), bytes, kMaxFileBytes);
  at_hand_ = std::string();
  used_ = 0;
}

}  // namespace certidraw
