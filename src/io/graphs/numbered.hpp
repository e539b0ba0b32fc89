#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "io/export.hpp"
#include "io/format.hpp"

/// For formats that promise a number of vertices, and then refer to them as 1 to n.
namespace certidraw {

/// These check what a header promises, before anything is allocated. They throw ParseError, showing `line`.
[[nodiscard]] int promised_vertices(std::int64_t count, std::string_view line, const ReadOptions& options);
[[nodiscard]] int promised_edges(std::int64_t count, std::string_view line);

/// The vertex that `word` means among `count` numbered from 1. Throws ParseError, showing `line`.
[[nodiscard]] Vertex numbered_vertex(std::string_view word, int count, std::string_view line);

/// Adds the edge, or throws ParseError at the limit.
void add_within_limit(Graph& graph, Edge edge, const char* at);

/// Names the vertices 1 to n, and hands the document to the receiver.
void deliver_numbered(Document&& document, const Receiver& receiver);

/// For a writer, each vertex's number from 1. Names that are 1 to n in some order are kept, and 0 to n - 1 go
/// up by one. Warns of that, and of all that the format leaves out.
[[nodiscard]] std::vector<int> numbers_from_one(const Document& document, Output& output,
                                                std::string_view format, Export::Keeps keeps);

}  // namespace certidraw
