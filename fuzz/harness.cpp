#include "harness.hpp"

#include "io/registry/registry.hpp"

namespace certidraw::fuzz {

std::span<const Harness> harnesses() {
  static const std::vector<Harness> all = [] {
    std::vector<Harness> list{{"engines", try_engines},
                              {"drawers", try_drawer},
                              {"claims", try_claim},
                              {"detect", [](Bytes bytes) { try_reader("", bytes); }}};
    for (const Format& format : formats()) {
      if (format.read)
        list.push_back(
            {std::string(format.name), [&format](Bytes bytes) { try_reader(format.name, bytes); }});
    }
    return list;
  }();
  return all;
}

}  // namespace certidraw::fuzz
