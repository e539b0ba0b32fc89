#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "claims/verify.hpp"

namespace certidraw {

using Warn = std::function<void(const std::string&)>;

struct PictureOptions {
  bool true_scale = false;  ///< never stretch one axis
  bool grid = false;
  bool labels = true;
  const Report* report = nullptr;    ///< its claims are listed, and their witnesses marked
  const Witness* witness = nullptr;  ///< also marked: an obstruction, say
};

/// What a writer gets besides the document. It appends to `text`, and throws InputError for a document that
/// the format cannot hold.
struct Output {
  std::string text;
  PictureOptions picture;
  Warn warn = [](const std::string&) {};
  std::function<void(std::string_view)> drain;  ///< if set, `spill` hands it the text so far

  void spill() {
    if (!drain || text.size() < (1 << 16)) return;
    drain(text);
    text.clear();
  }
};

}  // namespace certidraw
