#pragma once

#include <certidraw/verify.hpp>
#include <cstdint>

/// certidraw's drawers and file formats. Link with certidraw::certidraw. Functions throw Error.
namespace certidraw::api {

struct DrawOptions {
  std::string drawer{};                ///< as `certidraw list` names it; empty: one that suits the graph
  std::string style{};                 ///< "box", "polyline" or "straight"; empty: the drawer's first
  std::optional<double> time_limit{};  ///< seconds, for a drawer that searches
  std::uint64_t seed = 1;
  std::optional<std::int64_t> layer_distance{};  ///< in rows, for a layered drawer
  std::optional<std::int64_t> iterations{};      ///< a budget in place of time, so that a search repeats
  bool polish = false;  ///< lower the edge-length ratio afterwards, keeping the claims
};

/// A drawing whose `claims` the verifier has checked. Nodes keep their indices; repeated edges are merged and
/// loops dropped, with a line in `warnings` if that is given. A graph outside the drawer's class is an Error
/// that names the obstruction.
[[nodiscard]] Document draw(const Document& graph, const DrawOptions& options = {},
                            std::vector<std::string>* warnings = nullptr);

/// What is known of a graph.
struct Inspection {
  std::vector<std::string> classes{};  ///< those that it is in, as `certidraw list` names them
  std::map<std::string, std::int64_t> parameters{};
  std::map<std::string, std::string> obstructions{};  ///< for each other class, a line on why not
};

/// Of the graph without its loops and repeated edges, which get a line in `warnings`.
[[nodiscard]] Inspection inspect(const Document& graph, std::vector<std::string>* warnings = nullptr);

/// Every graph of a file, in any format that the command reads. One whose geometry cannot be verified, as
/// with positions in three dimensions, comes without positions and with a warning.
[[nodiscard]] std::vector<Document> read(const std::string& path,
                                         std::vector<std::string>* warnings = nullptr);

/// Replaces the file, whole or not at all, in the format of its name's ending: .json, .svg, .pdf, ...
void write(const Document& document, const std::string& path, std::vector<std::string>* warnings = nullptr);

}  // namespace certidraw::api
