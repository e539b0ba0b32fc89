// Decides which edges of a block cross in an outer-1-plane embedding (after Auer et al. 2016 and Hong et al.
// 2015).
//
// Each piece (pieces.hpp) lies between its two poles s and t on the circle. The chord s–t has two sides, so
// only two paths between s and t find room without a crossing. Two more can be had by pairing them up:
//
//     s ───── a ···· t      the first edge of one path (s–a)
//     s ···· b ───── t      crosses the last edge of the other (b–t), in the order s, b, a, t
//
// A piece *gives* at a pole if its one edge there is crossed from outside, and *takes* if one of its edges
// crosses the next edge beyond that pole. A pass from the leaves up finds which pairs of such *ends* each
// piece can have. A pass down picks one for each, without a crossing where it can, and lists the crossings.
#include "graph/outer1/crossings.hpp"

#include <algorithm>

namespace certidraw::outer1 {
namespace {

/// What happens at one pole of a piece. Two paths between s and t share one side of the chord s–t only if
/// the first edge of one crosses the last edge of the other.
enum End : std::uint8_t {
  plain,
  gives,  ///< the piece's only edge at this pole is crossed by an edge outside it
  takes,  ///< one of the piece's edges crosses the next edge beyond this pole
};
using Ends = std::array<End, 2>;

constexpr Ends kPlain = {plain, plain};

/// What lies beyond a piece's poles.
enum class Outside : std::uint8_t { rest_of_block, root_edge };

constexpr EdgeId kRootEdge = 0;

/// `what` at one pole, and plain at the other.
constexpr Ends only(int pole, End what) { return pole == 0 ? Ends{what, plain} : Ends{plain, what}; }

/// Decides which edges of a block cross: the possible ends of each piece bottom-up, a choice top-down.
class CrossingChoice {
 public:
  explicit CrossingChoice(const Pieces& pieces)
      : pieces_(pieces), possible_(pieces.size()), edge_at_(pieces.size(), {kNone, kNone}) {}

  Recognised<std::vector<Crossing>> run() {
    const int top = static_cast<int>(pieces_.size()) - 1;
    for (int p = 0; p <= top; ++p) {
      find_possible(p);
      if (p < top && possible_[p] == 0) return crowded(p);
    }
    if (!choose_at_root(top)) return crowded(top);
    while (!waiting_.empty()) {
      const Task task = waiting_.back();
      waiting_.pop_back();
      choose(task);
    }
    return std::move(crossings_);
  }

 private:
  /// A piece whose ends are settled, and the edges beyond its poles.
  struct Task {
    int piece;
    Ends ends;
    std::array<EdgeId, 2> beyond = {kNone, kNone};
  };

  /// The obstruction, for a piece that can have no ends at all.
  [[nodiscard]] Witness crowded(int p) const {
    return {"crowded-part",
            vertices_of(pieces_, p),
            {},
            {},
            "in every order, this part between the first two has an edge that is crossed twice"};
  }

  /// The bit of `possible_` for one of the 3 × 3 pairs of ends.
  static int bit(Ends ends) { return 1 << (3 * ends[0] + ends[1]); }
  [[nodiscard]] bool is_edge(int p) const { return pieces_[p].kind == Piece::Kind::edge; }

  /// A pair that is ordered as the poles of `whole`, reordered for a part that shares its pole `end`.
  template <typename Pair>
  [[nodiscard]] Pair turned(Pair pair, const Piece& whole, int part, int end) const {
    if (pieces_[part].end_at(whole.poles[end]) != end) std::swap(pair[0], pair[1]);
    return pair;
  }
  /// Whether the part can have these ends, which are ordered as for `turned`.
  [[nodiscard]] bool allows(const Piece& whole, int part, Ends ends, int end = 0) const {
    return (possible_[part] & bit(turned(ends, whole, part, end))) != 0;
  }
  [[nodiscard]] EdgeId edge_at(int part, Vertex pole) const {
    return edge_at_[part][pieces_[part].end_at(pole)];
  }

  /// The ends of a series piece's two parts where they meet.
  [[nodiscard]] std::optional<Ends> joint(const Piece& piece, Ends ends) const {
    for (const Ends inner : {kPlain, Ends{gives, takes}, Ends{takes, gives}}) {
      if (allows(piece, piece.parts[0], {ends[0], inner[0]}, 0) &&
          allows(piece, piece.parts[1], {inner[1], ends[1]}, 1)) {
        return inner;
      }
    }
    return std::nullopt;
  }

  /// Hands out the roles to the paths of a parallel piece. The chord between the poles has two sides; the
  /// rest of the block fills one, unless it is the root edge alone. `roles[i]` is for `paths[i]`.
  struct Casting {
    int size = 0;
    std::array<int, 4> paths{};
    std::array<Ends, 4> roles{};
  };
  [[nodiscard]] std::optional<Casting> cast(const Piece& piece, Ends ends, Outside outside) const {
    Casting casting;
    for (const int part : piece.children()) {
      if (!is_edge(part)) casting.paths[casting.size++] = part;
    }
    // A piece that takes lends the edge of one path. The paths that then find no free side pair up.
    const int lent = ends == kPlain ? 0 : 1;
    const int free_sides = outside == Outside::root_edge ? 2 : 1;
    if (lent == 1) casting.roles[0] = only(ends[0] == takes ? 1 : 0, gives);
    const int pairs = std::max(casting.size - lent - free_sides, 0);
    if (lent + 2 * pairs > casting.size || (lent == 1 && casting.size == 1)) return std::nullopt;
    for (int i = 0; i < 2 * pairs; ++i) casting.roles[lent + i] = only(i % 2, gives);
    do {  // parts are stored in rising order, so this tries every permutation
      int fitting = 0;
      while (fitting < casting.size && allows(piece, casting.paths[fitting], casting.roles[fitting]))
        ++fitting;
      if (fitting == casting.size) return casting;
    } while (std::next_permutation(casting.paths.begin(), casting.paths.begin() + casting.size));
    return std::nullopt;
  }

  /// Two opposite edges of a K4 that can be its diagonals, the other parts being its sides.
  [[nodiscard]] std::optional<Crossing> diagonals(const Piece& piece, Outside outside) const {
    for (const int part : piece.children()) {
      if (!allows(piece, part, kPlain)) return std::nullopt;
    }
    const auto [su, sv, tu, tv, uv] = piece.parts;
    if (is_edge(su) && is_edge(tv)) return Crossing{su, tv};
    if (is_edge(sv) && is_edge(tu)) return Crossing{sv, tu};
    if (outside == Outside::root_edge && is_edge(uv)) return Crossing{uv, kRootEdge};
    return std::nullopt;
  }

  void find_possible(int p) {
    const Piece& piece = pieces_[p];
    switch (piece.kind) {
      case Piece::Kind::edge:
        possible_[p] = bit(kPlain) | bit(only(0, gives)) | bit(only(1, gives));
        edge_at_[p] = {p, p};
        break;
      case Piece::Kind::series:
        for (const End first : {plain, gives, takes}) {
          for (const End last : {plain, gives, takes}) {
            if (joint(piece, {first, last})) possible_[p] |= bit({first, last});
          }
        }
        edge_at_[p] = {edge_at(piece.parts[0], piece.poles[0]), edge_at(piece.parts[1], piece.poles[1])};
        break;
      case Piece::Kind::parallel:
        for (const Ends ends : {kPlain, only(0, takes), only(1, takes)}) {
          if (cast(piece, ends, Outside::rest_of_block)) possible_[p] |= bit(ends);
        }
        break;
      case Piece::Kind::k4:
        if (diagonals(piece, Outside::rest_of_block)) possible_[p] = bit(kPlain);
        break;
    }
  }

  /// The last piece lies against edge 0 alone, so that edge is beyond both its poles.
  bool choose_at_root(int top) {
    const Piece& piece = pieces_[top];
    if (piece.kind == Piece::Kind::parallel) return choose_parallel({top, kPlain}, Outside::root_edge);
    if (piece.kind == Piece::Kind::k4) return choose_k4(piece, Outside::root_edge);
    for (const Ends ends : {kPlain, only(0, takes), only(1, takes)}) {
      if ((possible_[top] & bit(ends)) == 0) continue;
      waiting_.push_back({top, ends, {kRootEdge, kRootEdge}});
      return true;
    }
    return false;
  }

  void choose(const Task& task) {
    const Piece& piece = pieces_[task.piece];
    if (piece.kind == Piece::Kind::series) choose_series(task);
    if (piece.kind == Piece::Kind::parallel) choose_parallel(task, Outside::rest_of_block);
    if (piece.kind == Piece::Kind::k4) choose_k4(piece, Outside::rest_of_block);
  }

  void choose_series(const Task& task) {
    const Piece& piece = pieces_[task.piece];
    const Ends inner = *joint(piece, task.ends);
    for (const int end : {0, 1}) {
      const int part = piece.parts[end];
      const int other = piece.parts[1 - end];
      Task next = task;
      next.ends[1 - end] = inner[end];
      next.beyond[1 - end] = edge_at_[other][1 - pieces_[other].end_at(piece.poles[1 - end])];
      waiting_.push_back({part, turned(next.ends, piece, part, end), turned(next.beyond, piece, part, end)});
    }
  }

  bool choose_parallel(const Task& task, Outside outside) {
    const Piece& piece = pieces_[task.piece];
    const std::optional<Casting> casting = cast(piece, task.ends, outside);
    if (!casting) return false;
    EdgeId unpaired = task.ends == kPlain ? kNone : task.beyond[task.ends[0] == takes ? 0 : 1];
    for (int i = 0; i < casting->size; ++i) {
      const int path = casting->paths[i];
      const Ends role = casting->roles[i];
      waiting_.push_back({path, turned(role, piece, path, 0)});
      if (role == kPlain) continue;
      const EdgeId given = edge_at(path, piece.poles[role[0] == gives ? 0 : 1]);
      if (unpaired != kNone) crossings_.push_back({unpaired, given});
      unpaired = unpaired == kNone ? given : kNone;
    }
    return true;
  }

  bool choose_k4(const Piece& piece, Outside outside) {
    const std::optional<Crossing> crossing = diagonals(piece, outside);
    if (!crossing) return false;
    crossings_.push_back(*crossing);
    for (const int part : piece.children()) waiting_.push_back({part, kPlain});
    return true;
  }

  const Pieces& pieces_;
  std::vector<std::uint16_t> possible_;         // a bit for each value of Ends
  std::vector<std::array<EdgeId, 2>> edge_at_;  // at each pole, where the piece can give one
  std::vector<Task> waiting_;
  std::vector<Crossing> crossings_;
};

}  // namespace

Recognised<std::vector<Crossing>> choose_crossings(const Pieces& pieces) {
  return CrossingChoice(pieces).run();
}

}  // namespace certidraw::outer1
