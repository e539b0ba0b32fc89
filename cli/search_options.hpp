#pragma once

#include <csignal>

#include "command.hpp"
#include "draw/pipeline/registry.hpp"
#include "operations/draw.hpp"

/// What `draw` needs for planar-ratio and --polish.
namespace certidraw::cli {

[[nodiscard]] std::vector<Option> search_options();

/// Sets the objective, the iterations and polishing. Throws InputError if nothing would use them.
void read_search_options(const Arguments& arguments, operations::DrawRequest& request);

/// While it lives, Ctrl-C ends the search and not the program; a second one ends the program.
class WatchedSearch {
 public:
  /// If `talks`, an improved ratio is shown at most once a second.
  WatchedSearch(DrawOptions& options, bool talks);
  ~WatchedSearch();
  WatchedSearch(const WatchedSearch&) = delete;
  WatchedSearch& operator=(const WatchedSearch&) = delete;

 private:
  struct sigaction earlier_ {};
};

/// Whether the drawer or the options make `draw` search for a low ratio.
[[nodiscard]] bool searches(const Drawer& drawer, const DrawOptions& options);

}  // namespace certidraw::cli
