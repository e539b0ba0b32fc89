// Cycle cancelling (Klein 1967) in the residual network of Tamassia's flow.
//
// The *nodes* are the faces and the vertices. A *move* passes one right angle from a node to another, by
// changing one dart:
//
//     widen    from its tail to its face: the angle grows                                       costs 0
//     narrow   from its face to its tail: the angle shrinks, if it is above 90°                 costs 0
//     bend     from its face to the one across: a right bend goes, or else a left one comes     costs -1 or 1
//
// Moves round a cycle leave the sums at every vertex and face as they were. Bellman and Ford's algorithm
// lowers a potential at each node until no move is cheaper than the rise in potential. If there is a cycle of
// negative cost, it sooner or later shows among the moves by which each node was last lowered.
#include "optimality/bends/cheaper_flow.hpp"

#include <algorithm>
#include <deque>
#include <numeric>
#include <utility>

namespace certidraw {
namespace {

class CycleCanceller {
 public:
  explicit CycleCanceller(const Turning& drawn)
      : turning_(drawn),
        nodes_(drawn.faces + drawn.vertices),
        darts_at_(nodes_),
        potential_(nodes_),
        lowered_by_(nodes_),
        is_waiting_(nodes_) {
    for (int dart = 0; dart < drawn.darts(); ++dart) {
      darts_at_[drawn.face[dart]].push_back(dart);
      darts_at_[tail_node(dart)].push_back(dart);
    }
    for (int node = 0; node < nodes_; ++node) wake(node);
  }

  CheaperFlow run() && {
    // One cycle refutes the claim. Further ones only tell the user how many bends can go.
    constexpr std::int64_t kWorkAfterFirstFind = 50'000'000;
    std::int64_t work_left = kWorkAfterFirstFind;
    while (!waiting_.empty() && work_left > 0) {
      // Looking for cycles costs as much as one move for each node, so it is done that rarely.
      std::int64_t work = 0;
      while (!waiting_.empty() && work < nodes_) work += scan_next();
      cancel_cycles();
      if (has_found_) work_left -= work + nodes_;
    }
    const auto first_vertex = potential_.begin() + turning_.faces;
    return {std::move(turning_),
            {.of_vertex = {first_vertex, potential_.end()}, .of_face = {potential_.begin(), first_vertex}}};
  }

 private:
  enum class Kind : std::uint8_t { widen, narrow, bend };
  struct Move {
    Kind kind = Kind::widen;
    int dart = kNone;
  };

  [[nodiscard]] int tail_node(int dart) const { return turning_.faces + turning_.tail[dart]; }
  [[nodiscard]] int source(Move move) const {
    return move.kind == Kind::widen ? tail_node(move.dart) : turning_.face[move.dart];
  }
  [[nodiscard]] int target(Move move) const {
    if (move.kind == Kind::narrow) return tail_node(move.dart);
    return turning_.face[move.kind == Kind::widen ? move.dart : move.dart ^ 1];
  }
  [[nodiscard]] int cost(Move move) const {
    if (move.kind != Kind::bend) return 0;
    return turning_.left_bends[move.dart ^ 1] > 0 ? -1 : 1;
  }

  void make(Move move) {
    if (move.kind != Kind::bend) {
      turning_.angle[move.dart] += move.kind == Kind::widen ? 1 : -1;
    } else if (cost(move) < 0) {
      --turning_.left_bends[move.dart ^ 1];
    } else {
      ++turning_.left_bends[move.dart];
    }
  }

  void wake(int node) {
    if (!is_waiting_[node]) waiting_.push_back(node);
    is_waiting_[node] = true;
  }

  void relax(Move move) {
    const std::int64_t offered = potential_[source(move)] + cost(move);
    if (offered >= potential_[target(move)]) return;
    potential_[target(move)] = offered;
    lowered_by_[target(move)] = move;
    wake(target(move));
  }

  /// Tries all moves out of one node, and gives the work that this took.
  std::int64_t scan_next() {
    const int node = waiting_.front();
    waiting_.pop_front();
    is_waiting_[node] = false;
    for (const int dart : darts_at_[node]) {
      if (node >= turning_.faces) {
        relax({Kind::widen, dart});
        continue;
      }
      if (turning_.angle[dart] > 1) relax({Kind::narrow, dart});
      relax({Kind::bend, dart});
    }
    return 1 + std::ssize(darts_at_[node]);
  }

  /// Every cycle among the last lowering moves has a negative cost, and no two share a node.
  void cancel_cycles() {
    std::vector<int> met_from(nodes_, kNone);
    for (int start = 0; start < nodes_; ++start) {
      int node = start;
      while (met_from[node] == kNone && lowered_by_[node].dart != kNone) {
        met_from[node] = start;
        node = source(lowered_by_[node]);
      }
      if (met_from[node] != start) continue;
      has_found_ = true;
      while (lowered_by_[node].dart != kNone) {
        const Move move = std::exchange(lowered_by_[node], {});
        make(move);
        wake(node);  // it has a new move, back along the cycle
        node = source(move);
      }
    }
  }

  Turning turning_;
  int nodes_;  // the faces, then the vertices
  std::vector<std::vector<int>> darts_at_;
  std::vector<std::int64_t> potential_;
  std::vector<Move> lowered_by_;
  std::deque<int> waiting_;
  std::vector<bool> is_waiting_;
  bool has_found_ = false;
};

}  // namespace

CheaperFlow find_cheaper_flow(const Turning& drawn) { return CycleCanceller(drawn).run(); }

}  // namespace certidraw
