#include <doctest/doctest.h>

#include "harness.hpp"

namespace certidraw::fuzz {

TEST_CASE("every harness passes on its corpus") {
  for (const Harness& harness : harnesses()) {
    CAPTURE(harness.name);
    std::vector<std::string> inputs = read_corpus("corpora/fuzz/" + harness.name + ".hex");
    // Every harness takes any bytes, so one that has not been fuzzed yet borrows a corpus.
    if (inputs.empty()) inputs = read_corpus("corpora/fuzz/detect.hex");
    CHECK(inputs.size() >= 5);
    // Inputs that once showed a fault stay apart, where no minimising drops them.
    for (std::string& input : read_corpus("corpora/regressions/" + harness.name + ".hex"))
      inputs.push_back(std::move(input));
    for (const std::string& input : inputs) {
      CAPTURE(input);
      CHECK_NOTHROW(harness.run({reinterpret_cast<const std::uint8_t*>(input.data()), input.size()}));
    }
  }
}

}  // namespace certidraw::fuzz
