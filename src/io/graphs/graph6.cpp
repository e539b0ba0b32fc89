// McKay's formats (formats.txt, in nauty). A line is a string of bits, six to a character: the number of
// vertices, and then the upper triangle of the adjacency matrix column by column (graph6), the whole matrix
// row by row (digraph6, after "&"), or a list of edges (sparse6, after ":").
#include "io/graphs/graph6.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "io/export.hpp"
#include "io/limits.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr int kBias = 63;  // a character holds six bits above this
// The greatest numbers of vertices that are written with 6 bits, and with 18 after a character of ones.
// Others have 36 after two such characters.
constexpr int kShortSize = 62;
constexpr int kMediumSize = 258047;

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
    if (const std::int64_t small = take(6); small <= kShortSize) return small;
    const std::int64_t high = take(6);
    return high <= kShortSize ? high << 12 | take(12) : take(36);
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
    if (n > kShortSize) put(-1, n > kMediumSize ? 12 : 6);
    put(n, n > kMediumSize ? 36 : n > kShortSize ? 18 : 6);
  }
};

int index_bits(int n) { return std::bit_width(static_cast<unsigned>(std::max(n, 1) - 1)); }

std::string_view without_header(std::string_view line) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (line.starts_with(header)) line.remove_prefix(header.size());
  }
  return line;
}

void require_edge_count(std::int64_t count, std::string_view line) {
  if (count > kMaxEdges)
    throw ParseError(line.data(), fmt::format("more edges than the limit of {}", kMaxEdges));
}

/// sparse6 keeps a current vertex v. Each item is a bit that is added to v, and a vertex x: a greater one
/// becomes v, and any other is joined to it.
template <typename Visit>
void for_each_sparse_edge(BitReader bits, int n, Visit visit) {
  const int width = index_bits(n);
  for (std::int64_t v = 0; bits.left() > width;) {
    v += bits.take(1);
    const std::int64_t x = bits.take(width);
    if (x > v) {
      v = x;
    } else if (v < n) {
      visit(Edge{static_cast<Vertex>(x), static_cast<Vertex>(v)});
    }
  }
}

void read_sparse_edges(const BitReader& bits, Graph& graph, std::string_view line) {
  if (bits.left() / (index_bits(graph.n) + 1) > kMaxEdges) {
    std::int64_t count = 0;
    for_each_sparse_edge(bits, graph.n, [&](Edge) { require_edge_count(++count, line); });
  }
  for_each_sparse_edge(bits, graph.n, [&](Edge edge) { graph.edges.push_back(edge); });
}

enum class MatrixPart : std::uint8_t { triangle, whole };

void read_matrix_bits(BitReader& bits, MatrixPart part, Graph& graph, std::string_view line) {
  const std::int64_t n = graph.n;
  const std::int64_t needed = ((part == MatrixPart::whole ? n * n : n * (n - 1) / 2) + 5) / 6;
  if (bits.left() != 6 * needed) {
    throw ParseError(
        line.data(),
        fmt::format("the graph6 line is {}: {} vertices need {} characters after the size, and it has {}",
                    bits.left() < 6 * needed ? "cut short" : "too long", n, needed, bits.left() / 6));
  }
  std::int64_t ones = 0;
  for (const char c : line.substr(line.size() - needed))
    ones += std::popcount(static_cast<unsigned>(c - kBias));
  require_edge_count(ones, line);
  graph.edges.reserve(ones);
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex w = 0; w < (part == MatrixPart::whole ? n : v); ++w) {
      if (bits.take(1) != 0) graph.edges.push_back(part == MatrixPart::whole ? Edge{v, w} : Edge{w, v});
    }
  }
}

/// The size, and a matrix of `cells` bits with ones where `place` puts the edges. It gives -1 for none.
template <typename Place>
std::string matrix_line(const Graph& graph, std::int64_t cells, Place place) {
  BitWriter size;
  size.put_size(graph.n);
  std::string matrix((cells + 5) / 6, 0);
  for (const Edge edge : graph.edges) {
    const std::int64_t bit = place(edge);
    if (bit >= 0) matrix[bit / 6] = static_cast<char>(matrix[bit / 6] | 1 << (5 - bit % 6));
  }
  for (char& c : matrix) c += kBias;
  return size.text + matrix;
}

bool matches_graph6(std::string_view text) {
  text = trim(text);
  if (without_header(text) != text) return true;
  int fitting = 0;
  constexpr int kSampledLines = 20;
  for (int i = 0; i < kSampledLines && !text.empty(); ++i) {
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
    if (line.empty()) continue;
    Document document{from_graph6(line)};
    document.directed = line[0] == '&';
    receiver.take({std::move(document)});
  }
}

PartReader open_graph6_stream(const Receiver& receiver) {
  return [&receiver](std::string_view bytes, bool is_last) {
    const std::size_t used = is_last ? bytes.size() : bytes.rfind('\n') + 1;
    if (is_last && bytes.ends_with('\x1A')) bytes.remove_suffix(1);  // DOS's end of file
    read_graph6(bytes.substr(0, used), receiver);
    return used;
  };
}

void require_small_matrix(const Graph& graph) {
  constexpr int kLargest = 50000;
  if (graph.n <= kLargest) return;
  throw InputError(
      fmt::format("graph6 grows with n², and is written up to {} vertices; use sparse6", kLargest));
}

void write_graph6(const Document& document, Output& output) {
  require_small_matrix(document.graph);
  const Export exported(document, output, "graph6", {});
  const std::string line = to_graph6(document.graph);
  if (from_graph6(line).m() != document.graph.m())
    output.warn("graph6 leaves out loops and repeated edges; sparse6 keeps them");
  output.text += line + '\n';
}

/// nauty's programs take graph6 lines among those of digraph6, so a graph need not become a digraph.
void write_digraph6(const Document& document, Output& output) {
  if (!document.directed) return write_graph6(document, output);
  require_small_matrix(document.graph);
  const Export exported(document, output, "digraph6", {.direction = true});
  const std::int64_t n = document.graph.n;
  const std::string line =
      '&' + matrix_line(document.graph, n * n, [&](Edge arc) { return arc.u * n + arc.v; });
  if (from_graph6(line).m() != document.graph.m()) output.warn("digraph6 leaves out repeated arcs");
  output.text += line + '\n';
}

void write_sparse6(const Document& document, Output& output) {
  const Export exported(document, output, "sparse6", {});
  output.text += to_sparse6(document.graph) + '\n';
}

/// The three formats share their reader.
Format with_nauty_reader(Format format) {
  format.matches = matches_graph6;
  format.read = read_graph6;
  format.many = format.one_line = format.yields_to_name = true;
  format.open_stream = open_graph6_stream;
  format.first_number = 0;
  return format;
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
    read_sparse_edges(bits, graph, line);
  } else {
    read_matrix_bits(bits, kind == '&' ? MatrixPart::whole : MatrixPart::triangle, graph, line);
  }
  return graph;
}

std::string to_graph6(const Graph& graph) {
  const auto cells_before = [](std::int64_t column) { return column * (column - 1) / 2; };
  return matrix_line(graph, cells_before(graph.n), [&](Edge edge) {
    const auto [u, v] = edge.sorted();
    return u == v ? -1 : cells_before(v) + u;
  });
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
  return with_nauty_reader({.name = "graph6",
                            .summary = "nauty's lines for small graphs",
                            .extensions = {"g6", "graph6"},
                            .write = write_graph6});
}

Format sparse6_format() {
  return with_nauty_reader({.name = "sparse6",
                            .summary = "nauty's lines for large graphs",
                            .extensions = {"s6", "sparse6"},
                            .write = write_sparse6});
}

Format digraph6_format() {
  return with_nauty_reader({.name = "digraph6",
                            .summary = "nauty's lines for digraphs",
                            .extensions = {"d6"},
                            .write = write_digraph6});
}

}  // namespace certidraw
