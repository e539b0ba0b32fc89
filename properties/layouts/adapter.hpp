#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace certidraw {

/// A script in layouts/adapters that runs a layout library. docs/layouts.md gives its protocol.
struct Adapter {
  std::string_view name;
  std::string_view meaning;  ///< how it is named on the command line
  std::string_view file;
  /// Commands that may run the file. The first under which it finds its library is taken.
  std::vector<std::string_view> interpreters;
  std::string_view usual_algorithm;
  std::string_view format = "json";  ///< of the graphs that it is sent, and of its answers
  std::string_view script_extension;
  std::string_view usual_class = "planar";
  bool takes_sizes = false;
  bool takes_groups = false;
  bool gives_loops = true;   ///< its output tells where a loop runs, or that it is a point
  bool is_directed = false;  ///< the library takes every edge as an arc
};

[[nodiscard]] std::span<const Adapter> adapters();

}  // namespace certidraw
