#pragma once

#include "draw/pipeline/choose.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "model/error.hpp"
#include "render/output.hpp"

namespace certidraw::operations {

/// What the user asked for. An option that is set, and that the drawer does not read, gets a warning.
struct DrawRequest {
  const Drawer* drawer = nullptr;  ///< null: one that suits the graph
  std::optional<Style> style;
  std::optional<double> time_limit;
  std::optional<std::int64_t> layer_distance;
  std::optional<std::uint64_t> seed;
  std::optional<Objective> objective;
  std::optional<std::int64_t> iterations;
  bool polish = false;                             ///< lower the objective afterwards
  bool only_pictures = false;                      ///< nothing but pictures will be made of the drawing
  Warn warn = [](const std::string&) {};           ///< of the request
  Warn warn_of_graph = [](const std::string&) {};  ///< of its loops and repeated edges
  /// Called once the drawer is known. It may set the options' `stop` and `progress`.
  std::function<void(const Choice&, DrawOptions&)> before_drawing;
};

/// Why a graph got no certified drawing.
struct NotDrawn : InputError {
  enum class Cause : std::uint8_t {
    outside_class,
    claim_fails,
    undecided,  ///< a claim is, or a search ended without a drawing
  };
  NotDrawn(Cause why, const std::string& message) : InputError(message), cause(why) {}
  Cause cause;
};

/// Merges repeated edges and drops loops, chooses a drawer, draws, and has the verifier check every claim. It
/// needs only the document's graph. Throws NotDrawn unless all the claims hold.
[[nodiscard]] Attempt draw(Document input, const DrawRequest& request);

/// These throw InputError for an unknown name.
[[nodiscard]] Style style_named(std::string_view name);
[[nodiscard]] Objective objective_named(std::string_view name);

}  // namespace certidraw::operations
