#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "model/document.hpp"

namespace certidraw {

enum class Style : std::uint8_t { box, polyline, straight };

[[nodiscard]] inline const char* to_string(Style style) {
  return style == Style::box ? "box" : style == Style::polyline ? "polyline" : "straight";
}

/// The measure that planar-ratio and polishing lower: the score of the 2022 contest, or that of 2021.
enum class Objective : std::uint8_t { ratio, length_ratio };

/// What the pipeline does with a plane point drawing before it is verified. Either kind keeps its claims.
enum class Polish : std::uint8_t {
  none,
  objective,  ///< lower the objective
  picture,    ///< briefly even out the edges and open the faces
};

struct DrawOptions {
  std::optional<Style> style;                  ///< the pipeline sets it to one that the drawer offers
  std::optional<double> time_limit;            ///< seconds, for drawers that search
  std::optional<std::int64_t> layer_distance;  ///< for layered drawers
  std::uint64_t seed = 1;

  // For planar-ratio and polishing.
  Objective objective = Objective::ratio;
  Polish polish = Polish::none;
  std::optional<std::int64_t> iterations;      ///< for each thread; with no time limit, results repeat
  const std::atomic<bool>* stop = nullptr;     ///< once set, the search ends with its best drawing
  std::function<void(double ratio)> progress;  ///< told the best so far, by one thread at a time
};

/// Thrown by a drawer whose search ended without a drawing: exit code 3.
struct NoDrawingFound : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// What a drawer gives back. Vertices and edges keep the input's indices and directions.
struct Drawn {
  Drawing drawing;
  std::optional<Order> order;       ///< needed to claim `embedding` where the input has none
  std::vector<std::string> claims;  ///< beyond the registry's: those that depend on the input
  Certificates certificates;
  std::vector<std::string> notes;      ///< for the user, one line each
  bool keeps_input_embedding = false;  ///< `embedding` is then checked against the input's drawing
  bool keeps_rotations = false;        ///< `embedding` is then claimed of the input's rotations
};

/// A style that a drawer offers, and what it claims of every drawing in that style. Comparisons are
/// claimed from n = 3 on.
struct Offer {
  Style style;
  std::vector<std::string> claims;
};

/// A field of DrawOptions that only some drawers read.
enum class DrawOption : std::uint8_t { time_limit, layer_distance, seed, objective, iterations };

/// As the command spells it.
[[nodiscard]] inline const char* to_string(DrawOption option) {
  constexpr const char* kNames[] = {"--time-limit", "--layer-distance", "--seed", "--objective",
                                    "--iterations"};
  return kNames[static_cast<int>(option)];
}

/// A registry entry.
struct Drawer {
  std::string_view name;
  std::vector<std::string_view> classes;  ///< it takes the graphs of each
  std::string_view summary;               ///< with any claims that depend on the input
  std::string_view source;                ///< author, year and theorem
  std::vector<Offer> offers;              ///< the default first
  /// The input's graph is simple; its order and drawing are the user's, if any. Throws OutsideClass for a
  /// graph or order that it does not take, and InputError for a drawing too large for the memory.
  Drawn (*draw)(const Document& input, const DrawOptions& options);
  /// The largest n at which random tests and fuzzers try it by default: lower it for a costly drawer.
  int test_size = 60;
  /// The options that it reads; a user who gives another is warned. One that takes `iterations` also honours
  /// `stop` and `progress`.
  std::vector<DrawOption> options;
  bool keeps_plane_drawing =
      false;  ///< it keeps the embedding of any plane drawing in the input, outer or not

  [[nodiscard]] bool takes(DrawOption option) const {
    return std::find(options.begin(), options.end(), option) != options.end();
  }
};

}  // namespace certidraw
