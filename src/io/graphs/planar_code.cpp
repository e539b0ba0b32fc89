// plantri's binary format: n, then each vertex's neighbours clockwise, numbered from 1 and closed by a 0.
// A graph that begins with a zero byte has entries of two bytes.
#include <fmt/core.h>

#include <algorithm>

#include "io/formats.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr std::string_view kPlanarCodeHeader = ">>planar_code";

Document read_plane_graph(std::string_view& bytes, bool big_endian) {
  const char* start = bytes.data();
  const std::size_t width = bytes[0] == 0 ? 2 : 1;
  bytes.remove_prefix(width - 1);
  const auto take = [&] {
    if (bytes.size() < width) throw ParseError(start, "the planar_code graph that begins here is cut short");
    const int first = static_cast<unsigned char>(bytes[0]);
    const int last = static_cast<unsigned char>(bytes[width - 1]);
    bytes.remove_prefix(width);
    return width == 1 ? first : big_endian ? first << 8 | last : last << 8 | first;
  };
  Document document{{take()}};
  std::vector<Edge> backwards;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    auto& around = document.rotations.emplace_back();
    int loop_ends = 0;
    for (Vertex w = take() - 1; w >= 0; w = take() - 1) {
      if (w >= document.graph.n) {
        throw ParseError(bytes.data() - width,
                         fmt::format("vertex {} in a graph of {}", w + 1, document.graph.n));
      }
      around.push_back(w);
      (v < w || (v == w && ++loop_ends % 2 == 1) ? document.graph.edges : backwards)
          .push_back(Edge{v, w}.sorted());
    }
  }
  std::vector<Edge> forwards = document.graph.edges;
  std::sort(forwards.begin(), forwards.end());
  std::sort(backwards.begin(), backwards.end());
  if (forwards != backwards)
    throw ParseError(start, "the graph that begins here lists an edge at one end only");
  return document;
}

void read_planar_code(std::string_view bytes, const Receiver& receiver) {
  std::string_view order;
  while (!bytes.empty()) {
    if (bytes.starts_with(kPlanarCodeHeader)) {
      const std::size_t end = bytes.substr(0, 20).find("<<");
      if (end == std::string_view::npos) throw ParseError(bytes.data(), "the planar_code header has no end");
      order = bytes.substr(kPlanarCodeHeader.size(), end - kPlanarCodeHeader.size());
      bytes.remove_prefix(end + 2);
      continue;
    }
    // Without a word in the header the byte order is that of the machine that wrote the file.
    std::string_view rest = bytes;
    Document document;
    try {
      document = read_plane_graph(rest, order != " le");
    } catch (const ParseError&) {
      if (!order.empty() || bytes[0] != 0) throw;
      rest = bytes;
      document = read_plane_graph(rest, false);
    }
    bytes = rest;
    receiver.take({std::move(document)});
  }
}

}  // namespace

Format planar_code_format() {
  return {.name = "planar_code",
          .summary = "plantri's plane graphs, with their rotations",
          .extensions = {"pc", "plc", "planar_code", "planarcode"},
          .matches = [](std::string_view bytes) { return bytes.starts_with(kPlanarCodeHeader); },
          .read = read_planar_code,
          .binary = true};
}

}  // namespace certidraw
