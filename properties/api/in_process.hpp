#pragma once

#include "check/trial.hpp"
#include "generate/family.hpp"

/// Generators and test subjects for code in the same process. The installed headers and the Python package
/// share them. An unknown class, shape or claim is an InputError.
namespace certidraw {

struct GraphRequest {
  std::string_view graph_class;
  int n = 0;
  std::uint64_t seed = 1;
  std::int64_t index = 0;  ///< which of the seed's graphs
  std::string_view shape;  ///< empty: the class's first; "mix": any
  bool order = false;      ///< keep the outer embedding that the graph was made with
};

/// The graph that `certidraw generate` gives: on n vertices, or the most that the class has below n.
[[nodiscard]] Document generate_graph(const GraphRequest& request);

/// A member on at most `max_n` vertices, for any bytes. The first of them choose its size.
[[nodiscard]] Document decode_graph(std::string_view graph_class, std::span<const std::uint8_t> bytes,
                                    int max_n);

/// The members on at least `min_n` vertices that one step of shrinking reaches, coarse steps first.
[[nodiscard]] std::vector<Document> smaller_members(std::string_view graph_class, const Document& graph,
                                                    int min_n);

/// Draws the graph, under the graph's own indices.
using LayoutFunction = std::function<Drawing(const Document& graph)>;

/// The function's drawings are held to the claims, or without any to `planar`. If it throws anything but
/// Interrupted, that is the failure "crash".
[[nodiscard]] TestSubject function_subject(LayoutFunction layout, std::vector<std::string> claims,
                                           VerifyOptions options = {}, bool keep_drawings = false);

}  // namespace certidraw
