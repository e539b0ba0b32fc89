#include "harness.hpp"

#include "draw/pipeline/registry.hpp"
#include "io/registry/registry.hpp"

namespace certidraw::fuzz {

std::span<const Harness> harnesses() {
  static const std::vector<Harness> all = [] {
    std::vector<Harness> list{
        {"engines", try_engines},     {"curves", try_curves},
        {"embedding", try_embedding}, {"draw", try_draw},
        {"drawers", try_any_drawer},  {"polish", try_polish},
        {"claims", try_claim},        {"detect", [](Bytes bytes) { try_reader("", bytes); }}};
    for (const Format& format : formats()) {
      if (format.read)
        list.push_back(
            {std::string(format.name), [&format](Bytes bytes) { try_reader(format.name, bytes); }});
    }
    for (const Drawer& entry : drawers())
      list.push_back({std::string(entry.name), [&entry](Bytes bytes) { try_drawer(entry.name, bytes); }});
    return list;
  }();
  return all;
}

}  // namespace certidraw::fuzz
