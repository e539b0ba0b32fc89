#pragma once

#include <stdexcept>

namespace certidraw {

/// Bad input or usage: exit code 2. The message names the cause. Our own faults are std::logic_error.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace certidraw
