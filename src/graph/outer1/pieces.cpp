// Takes a biconnected graph apart into series, parallel and K4 pieces.
//
// In an outer-1-planar graph every rigid node of the SPQR tree is a K4 (Auer et al. 2016; Hong et al. 2015),
// so the tree can be found without a triconnectivity algorithm. The block is kept as a shrinking graph whose
// edges, the *links*, each stand for a piece. A vertex of degree 2 joins its two links in series. Two
// adjacent vertices of degree 3 with the same other neighbours make a K4. A new link beside an old one joins
// it in parallel. The block is in the class only if this leaves a single link, beside the root edge.
#include "graph/outer1/pieces.hpp"

#include <utility>

namespace certidraw::outer1 {
namespace {

/// Of two or more edges, between two vertices: a crossing pair on each side of their chord.
constexpr int kMostPaths = 4;

/// The block, shrinking. Each of its links stands for a piece; no two links join the same vertices.
class Reduction {
 public:
  explicit Reduction(const Graph& block) : root_(block.edges[0]), corners_(block.n), links_(block.m()) {
    pieces_.reserve(2 * block.edges.size());
    for (const auto [u, v] : block.edges) {
      pieces_.push_back({Piece::Kind::edge, 0, {u, v}});
      ++corners_[u].degree;
      ++corners_[v].degree;
    }
    int start = 0;
    for (Corner& corner : corners_) {
      corner.start = start;
      start += std::exchange(corner.degree, 0);
    }
    slots_.resize(start);
    // The root edge stays out, so that the last piece does not swallow it.
    for (EdgeId e = 1; e < block.m(); ++e) attach(e, e);
    for (Vertex v = block.n - 1; v >= 0; --v) waiting_.push_back(v);
  }

  Recognised<Pieces> run() {
    while (!waiting_.empty() && !overfull_) {
      const Vertex v = waiting_.back();
      waiting_.pop_back();
      if (is_inner(v, 2)) reduce_series(v);
      if (is_inner(v, 3)) reduce_k4(v);
    }
    if (overfull_) {
      const auto [s, t] = pieces_.back().poles;
      return Witness{"too-many-paths", {s, t}, {}, {}, "five disjoint paths of two or more edges join them"};
    }
    Witness rigid{"rigid-part", {}, {}, {}, "between them lies a 3-connected part larger than K4"};
    for (Vertex v = 0; v < static_cast<int>(corners_.size()); ++v) {
      if (corners_[v].degree > 0) rigid.vertices.push_back(v);
    }
    if (rigid.vertices.size() > 2) return rigid;
    return std::move(pieces_);
  }

 private:
  /// A vertex of the shrinking graph: its links are `degree` slots from `start` on.
  struct Corner {
    int start = 0;
    int degree = 0;
  };
  struct Slot {
    Vertex to;
    int link;
  };
  struct Link {
    int piece;
    std::array<int, 2> slot;  // at its smaller end, and at its larger end

    int& slot_at(Vertex end, Vertex other_end) { return slot[end < other_end ? 0 : 1]; }
  };

  /// Whether `v` has that degree, and may be reduced: the root edge's ends stay.
  [[nodiscard]] bool is_inner(Vertex v, int degree) const {
    return corners_[v].degree == degree && v != root_.u && v != root_.v;
  }
  [[nodiscard]] std::span<const Slot> slots(Vertex v) const {
    return std::span(slots_).subspan(corners_[v].start, corners_[v].degree);
  }

  /// Scans the shorter list. A pair is looked up a bounded number of times and the pairs form a sparse
  /// graph, so all scans together take linear time.
  [[nodiscard]] int link_between(Vertex u, Vertex v) const {
    if (corners_[u].degree > corners_[v].degree) std::swap(u, v);
    for (const Slot& slot : slots(u)) {
      if (slot.to == v) return slot.link;
    }
    return kNone;
  }

  void attach(int link, int piece) {
    links_[link].piece = piece;
    for (const int end : {0, 1}) {
      const Vertex v = pieces_[piece].poles[end];
      const Vertex to = pieces_[piece].poles[1 - end];
      const int slot = corners_[v].start + corners_[v].degree++;
      slots_[slot] = {to, link};
      links_[link].slot_at(v, to) = slot;
    }
  }

  /// Removes a link and gives its piece.
  int detach(int link) {
    const Edge ends =
        Edge{pieces_[links_[link].piece].poles[0], pieces_[links_[link].piece].poles[1]}.sorted();
    for (const int end : {0, 1}) {
      const Vertex v = end == 0 ? ends.u : ends.v;
      const int hole = links_[link].slot[end];
      const Slot moved = slots_[corners_[v].start + --corners_[v].degree];
      slots_[hole] = moved;
      links_[moved.link].slot_at(v, moved.to) = hole;
    }
    return links_[link].piece;
  }

  int add(const Piece& piece) {
    pieces_.push_back(piece);
    return static_cast<int>(pieces_.size()) - 1;
  }

  /// Puts a new piece into the graph, in parallel with any that has the same poles.
  void insert(const Piece& piece, int free_link) {
    const int added = add(piece);
    const auto [s, t] = piece.poles;
    if (const int twin = link_between(s, t); twin == kNone) {
      attach(free_link, added);
    } else {
      const int old = links_[twin].piece;
      Piece parallel = pieces_[old];
      if (parallel.kind != Piece::Kind::parallel) parallel = {Piece::Kind::parallel, 1, {s, t}, {old}};
      const bool has_edge = pieces_[parallel.parts[0]].kind == Piece::Kind::edge;
      overfull_ = parallel.size == kMostPaths + (has_edge ? 1 : 0);
      if (overfull_) return;
      parallel.parts[parallel.size++] = added;
      links_[twin].piece = add(parallel);
    }
    waiting_.push_back(s);
    waiting_.push_back(t);
  }

  void reduce_series(Vertex v) {
    const Slot a = slots(v)[0];
    const Slot b = slots(v)[1];
    insert({Piece::Kind::series, 2, {a.to, b.to}, {detach(a.link), detach(b.link)}}, a.link);
  }

  /// Looks for a neighbour v of degree 3 with the same two other neighbours as u.
  void reduce_k4(Vertex u) {
    for (int i = 0; i < 3; ++i) {
      const auto [v, uv] = slots(u)[i];
      if (!is_inner(v, 3)) continue;
      const auto [s, su] = slots(u)[(i + 1) % 3];
      const auto [t, tu] = slots(u)[(i + 2) % 3];
      const int sv = link_between(v, s);
      const int tv = link_between(v, t);
      if (sv == kNone || tv == kNone) continue;
      insert({Piece::Kind::k4, 5, {s, t}, {detach(su), detach(sv), detach(tu), detach(tv), detach(uv)}}, uv);
      return;
    }
  }

  Edge root_;
  Pieces pieces_;
  std::vector<Corner> corners_;
  std::vector<Slot> slots_;
  std::vector<Link> links_;
  std::vector<Vertex> waiting_;
  bool overfull_ = false;
};

}  // namespace

Recognised<Pieces> split_into_pieces(const Graph& block) { return Reduction(block).run(); }

std::vector<Vertex> vertices_of(const Pieces& pieces, int piece) {
  std::vector<Vertex> found(pieces[piece].poles.begin(), pieces[piece].poles.end());
  for (std::vector<int> waiting = {piece}; !waiting.empty();) {
    const Piece& next = pieces[waiting.back()];
    waiting.pop_back();
    // The piece's own inner vertices are the far ends of its first parts, which start at pole 0.
    const int inner = next.kind == Piece::Kind::series ? 1 : next.kind == Piece::Kind::k4 ? 2 : 0;
    for (const int part : next.children().first(inner)) {
      found.push_back(pieces[part].poles[1 - pieces[part].end_at(next.poles[0])]);
    }
    waiting.insert(waiting.end(), next.children().begin(), next.children().end());
  }
  return found;
}

}  // namespace certidraw::outer1
