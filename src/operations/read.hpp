#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "io/format.hpp"

/// What the product does, each written once. The command, the installed headers and Python parse their
/// arguments, call one of these, and present the result. All throw InputError for bad input.
namespace certidraw::operations {

/// Visits a file's graphs, each valid (model/validity.hpp). `number` counts from 1, and is 0 for a file's
/// only graph. Geometry that cannot be checked does not stop it: see Loaded::geometry_fault.
void read(const std::string& path, const ReadOptions& options,
          const std::function<void(Loaded&, std::int64_t number)>& visit);

/// Every graph of a file. One whose geometry cannot be checked comes without it, and with a warning.
[[nodiscard]] std::vector<Document> read_all(const std::string& path, const ReadOptions& options);
/// The same for a file's bytes.
[[nodiscard]] std::vector<Document> parse_all(std::string bytes, const ReadOptions& options);

/// For messages: "a.g6: graph 3", or the path alone for a file's only graph.
[[nodiscard]] std::string place_of(const std::string& path, std::int64_t number);

}  // namespace certidraw::operations
