#pragma once

#include <certidraw/verify.hpp>
#include <cstdint>

/// For one's own LLVMFuzzerTestOneInput. Link with certidraw::testing.
namespace certidraw::api {

/// A graph of the class on at most `max_n` nodes, whatever the bytes. They are the choices of the class's
/// generator, so similar bytes give similar graphs. Throws Error only for an unknown class or a bad `max_n`.
[[nodiscard]] Document decode(const std::string& graph_class, const std::uint8_t* data, std::size_t size,
                              int max_n = 16);

}  // namespace certidraw::api
