#include "io/graphs/graph6.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "io/export.hpp"
#include "io/formats.hpp"
#include "io/limits.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr int kBias = 63;  // a character holds six bits above this

bool is_sextet(char c) { return c >= kBias && c <= kBias + 63; }

class BitReader {
 public:
  explicit BitReader(std::string_view text) : text_(text) {}
  [[nodiscard]] std::int64_t left() const { return 6 * std::ssize(text_) - used_; }
  std::int64_t take(int bits) {
    if (bits > left())
      throw ParseError(text_.data(), "the graph6 line is cut short in its number of vertices");
    std::int64_t value = 0;
    for (; bits > 0; --bits, ++used_) value = 2 * value + ((text_[used_ / 6] - kBias) >> (5 - used_ % 6) & 1);
    return value;
  }
  std::int64_t take_size() {
    if (const std::int64_t small = take(6); small < 63) return small;
    const std::int64_t high = take(6);
    return high < 63 ? high << 12 | take(12) : take(36);
  }

 private:
  std::string_view text_;
  std::int64_t used_ = 0;
};

struct BitWriter {
  std::string text;
  int free = 0;  // bits in the last character

  void put(std::int64_t value, int bits) {
    while (bits-- > 0) {
      if (free == 0) text += static_cast<char>(kBias);
      free = (free + 5) % 6;
      text.back() = static_cast<char>(text.back() + ((value >> bits & 1) << free));
    }
  }
  void put_size(int n) {
    if (n > 62) put(-1, n > 258047 ? 12 : 6);
    put(n, n > 258047 ? 36 : n > 62 ? 18 : 6);
  }
};

int index_bits(int n) { return std::bit_width(static_cast<unsigned>(std::max(n, 1) - 1)); }

std::string_view without_header(std::string_view line) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (line.starts_with(header)) line.remove_prefix(header.size());
  }
  return line;
}

void read_sparse_edges(BitReader& bits, Graph& graph) {
  const int k = index_bits(graph.n);
  for (std::int64_t v = 0; bits.left() > k;) {
    v += bits.take(1);
    const std::int64_t x = bits.take(k);
    if (x > v) {
      v = x;
    } else if (v < graph.n) {
      graph.edges.push_back({static_cast<Vertex>(x), static_cast<Vertex>(v)});
    }
    if (graph.m() > kMaxEdges)
      throw ParseError(nullptr, fmt::format("more edges than the limit of {}", kMaxEdges));
  }
}

bool matches_graph6(std::string_view text) {
  text = trim(text);
  if (without_header(text) != text) return true;
  int fitting = 0;
  for (int i = 0; i < 20 && !text.empty(); ++i) {
    const std::string_view line = trim(take_line(text));
    if (line.empty()) continue;
    const std::string_view body = line.substr(line[0] == ':' || line[0] == '&' ? 1 : 0);
    if (body.empty() || !std::all_of(body.begin(), body.end(), is_sextet)) return false;
    ++fitting;
  }
  // A list of bare words makes no sense as an edge list, so a line of the wrong length is an error in graph6.
  return fitting > 0;
}

void read_graph6(std::string_view text, const Receiver& receiver) {
  while (!text.empty()) {
    const std::string_view line = without_header(trim(take_line(text)));
    if (!line.empty()) receiver.take({{from_graph6(line)}});
  }
}

void write_graph6(const Document& document, Output& output) {
  constexpr int kLargest = 50000;
  if (document.graph.n > kLargest) {
    throw InputError(
        fmt::format("graph6 grows with n², and is written up to {} vertices; use sparse6", kLargest));
  }
  const Export exported(document, output, "graph6", {});
  const std::string line = to_graph6(document.graph);
  if (from_graph6(line).m() != document.graph.m())
    output.warn("graph6 leaves out loops and repeated edges; sparse6 keeps them");
  output.text += line + '\n';
}

void write_sparse6(const Document& document, Output& output) {
  const Export exported(document, output, "sparse6", {});
  output.text += to_sparse6(document.graph) + '\n';
}

}  // namespace

Graph from_graph6(std::string_view line) {
  const char kind = line.empty() ? ' ' : line[0];
  if (kind == ';')
    throw ParseError(line.data(), "incremental sparse6 is not read; convert it with nauty's copyg");
  if (kind == ':' || kind == '&') line.remove_prefix(1);
  if (const auto* stray = std::find_if_not(line.begin(), line.end(), is_sextet); stray != line.end()) {
    throw ParseError(stray, "graph6 cannot hold the text " + quote({stray, line.end()}));
  }
  BitReader bits(line);
  const std::int64_t n = bits.take_size();
  if (n > kMaxVertices) {
    throw ParseError(line.data(),
                     fmt::format("the line promises {} vertices, and the limit is {}", n, kMaxVertices));
  }
  Graph graph{static_cast<int>(n)};
  if (kind == ':') {
    read_sparse_edges(bits, graph);
    return graph;
  }
  const std::int64_t needed = ((kind == '&' ? n * n : n * (n - 1) / 2) + 5) / 6;
  if (bits.left() != 6 * needed) {
    throw ParseError(
        line.data(),
        fmt::format("the graph6 line is {}: {} vertices need {} characters after the size, and it has {}",
                    bits.left() < 6 * needed ? "cut short" : "too long", n, needed, bits.left() / 6));
  }
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < (kind == '&' ? n : v); ++u) {
      if (bits.take(1) != 0) graph.edges.push_back({u, v});
    }
    if (graph.m() > kMaxEdges)
      throw ParseError(line.data(), fmt::format("more edges than the limit of {}", kMaxEdges));
  }
  return graph;
}

std::string to_graph6(const Graph& graph) {
  BitWriter size;
  size.put_size(graph.n);
  std::string matrix((std::int64_t{graph.n} * (graph.n - 1) / 2 + 5) / 6, 0);
  for (const Edge edge : graph.edges) {
    const auto [u, v] = edge.sorted();
    const std::int64_t bit = std::int64_t{v} * (v - 1) / 2 + u;
    if (u != v) matrix[bit / 6] = static_cast<char>(matrix[bit / 6] | 32 >> bit % 6);
  }
  for (char& c : matrix) c += kBias;
  return size.text + matrix;
}

std::string to_sparse6(const Graph& graph) {
  std::vector<Edge> edges;  // the larger end first
  edges.reserve(graph.m());
  for (const Edge edge : graph.edges) edges.push_back({edge.sorted().v, edge.sorted().u});
  std::sort(edges.begin(), edges.end());
  BitWriter bits{":"};
  bits.put_size(graph.n);
  const int k = index_bits(graph.n);
  Vertex here = 0;
  for (const auto [high, low] : edges) {
    bits.put(high > here ? 1 : 0, 1);
    if (high > here + 1) bits.put(std::int64_t{2} * high, k + 1);
    bits.put(low, k);
    here = high;
  }
  // Padding of ones alone would here read as a loop at the last vertex.
  if (bits.free > k && graph.n == 1 << k && here == graph.n - 2) bits.put(0, 1);
  bits.put(-1, bits.free);
  return bits.text;
}

Format graph6_format() {
  return {"graph6",
          "nauty's lines for small graphs",
          {"g6", "graph6", "d6"},
          matches_graph6,
          read_graph6,
          write_graph6,
          true,
          true};
}

Format sparse6_format() {
  return {"sparse6",
          "nauty's lines for large graphs",
          {"s6", "sparse6"},
          matches_graph6,
          read_graph6,
          write_sparse6,
          true,
          true};
}

}  // namespace certidraw
