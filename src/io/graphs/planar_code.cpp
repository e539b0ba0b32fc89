// The binary format of plantri and nauty: n, then each vertex's neighbours clockwise, numbered from 1 and
// closed by a 0. An entry is one byte. A graph that begins with a zero byte has entries of two bytes, and one
// that begins with three has entries of four.
//
// The header may give the order of those bytes, as "le" or "be". Without that it is that of the machine that
// wrote the file; read in the wrong order, a graph has neighbours that do not exist.
#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "io/format.hpp"
#include "io/limits.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr std::string_view kPlanarCodeHeader = ">>planar_code";
constexpr std::size_t kLongestHeader = 20;

/// Reads one graph.
class PlaneGraphReader {
 public:
  PlaneGraphReader(std::string_view bytes, std::endian order)
      : bytes_(bytes), start_(bytes.data()), order_(order) {}

  /// Nothing if the bytes end inside it.
  std::optional<Document> read() {
    std::optional<std::int64_t> n = take();
    while (n == 0 && width_ < 4) {
      width_ *= 2;
      n = take();
    }
    if (!n) return std::nullopt;
    if (*n > kMaxVertices)
      throw ParseError(start_, fmt::format("more vertices than the limit of {}", kMaxVertices));
    Document document{{static_cast<int>(*n)}};
    for (Vertex v = 0; v < *n; ++v) {
      if (!take_rotation(document.rotations.emplace_back(), *n)) return std::nullopt;
    }
    add_edges(document);
    return document;
  }

  [[nodiscard]] std::size_t used() const { return bytes_.data() - start_; }

 private:
  std::optional<std::int64_t> take() {
    if (bytes_.size() < width_) return std::nullopt;
    std::int64_t entry = 0;
    for (std::size_t i = 0; i < width_; ++i)
      entry =
          entry << 8 | static_cast<unsigned char>(bytes_[order_ == std::endian::big ? i : width_ - 1 - i]);
    bytes_.remove_prefix(width_);
    return entry;
  }

  bool take_rotation(std::vector<Vertex>& around, std::int64_t n) {
    for (auto entry = take(); entry; entry = take()) {
      if (*entry == 0) return true;
      if (*entry > n)
        throw ParseError(bytes_.data() - width_, fmt::format("vertex {} in a graph of {}", *entry, n));
      if (++ends_ > 2 * kMaxEdges)
        throw ParseError(start_, fmt::format("more edges than the limit of {}", kMaxEdges));
      around.push_back(static_cast<Vertex>(*entry - 1));
    }
    return false;
  }

  /// An edge counts at its lower end, and must come again at the other.
  void add_edges(Document& document) const {
    std::vector<Edge> again;
    for (Vertex v = 0; v < document.graph.n; ++v) {
      int loop_ends = 0;
      for (const Vertex w : document.rotations[v]) {
        const bool is_first_end = v < w || (v == w && ++loop_ends % 2 == 1);
        (is_first_end ? document.graph.edges : again).push_back(Edge{v, w}.sorted());
      }
    }
    std::vector<Edge> edges = document.graph.edges;
    std::sort(edges.begin(), edges.end());
    std::sort(again.begin(), again.end());
    if (edges != again) throw ParseError(start_, "the graph that begins here lists an edge at one end only");
  }

  std::string_view bytes_;
  const char* start_;
  std::endian order_;
  std::size_t width_ = 1;  // of an entry
  int ends_ = 0;
};

class PlanarCodeStream {
 public:
  explicit PlanarCodeStream(const Receiver& receiver) : receiver_(&receiver) {}

  std::size_t operator()(std::string_view bytes, bool is_last) {
    std::size_t used = 0;
    // A header must not be cut in two.
    while (used < bytes.size() && (is_last || bytes.size() - used >= kLongestHeader)) {
      const std::string_view rest = bytes.substr(used);
      const std::size_t size =
          rest.starts_with(kPlanarCodeHeader) ? read_header(rest) : read_graph(rest, is_last);
      if (size == 0) break;
      used += size;
    }
    return used;
  }

 private:
  std::size_t read_header(std::string_view bytes) {
    const std::size_t end = bytes.substr(0, kLongestHeader).find("<<");
    if (end == std::string_view::npos) throw ParseError(bytes.data(), "the planar_code header has no end");
    const std::string_view header = bytes.substr(0, end);
    orders_ = {std::endian::big, std::endian::little};
    if (header.ends_with(" be")) orders_ = {std::endian::big};
    if (header.ends_with(" le")) orders_ = {std::endian::little};
    return end + 2;
  }

  /// The graph's size in bytes; 0 if more must come first.
  std::size_t read_graph(std::string_view bytes, bool is_last) {
    std::optional<ParseError> fault;
    bool is_cut = false;
    for (const std::endian order : orders_) {
      PlaneGraphReader reader(bytes, order);
      std::optional<Document> document;
      try {
        document = reader.read();
        is_cut = is_cut || !document;
      } catch (const ParseError& error) {
        if (!fault) fault = error;
      }
      if (!document) continue;
      receiver_->take({*std::move(document)});
      return reader.used();
    }
    if (!is_cut) throw ParseError(fault->at, fault->what());
    if (is_last) throw ParseError(bytes.data(), "the planar_code graph that begins here is cut short");
    return 0;
  }

  const Receiver* receiver_;
  std::vector<std::endian> orders_{std::endian::big, std::endian::little};  // to try in turn
};

void read_planar_code(std::string_view bytes, const Receiver& receiver) {
  PlanarCodeStream stream(receiver);
  stream(bytes, /*is_last=*/true);
}

}  // namespace

Format planar_code_format() {
  return {.name = "planar_code",
          .summary = "plantri's plane graphs, with their rotations",
          .extensions = {"pc", "plc", "planar_code", "planarcode"},
          .matches = [](std::string_view bytes) { return bytes.starts_with(kPlanarCodeHeader); },
          .read = read_planar_code,
          .binary = true,
          .open_stream = [](const Receiver& receiver) -> PartReader { return PlanarCodeStream(receiver); }};
}

}  // namespace certidraw
