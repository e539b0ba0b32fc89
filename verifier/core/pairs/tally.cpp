// Counting needs no crossing point and no order of them, only a decision for each pair that may meet:
//
//   1. Pieces and vertices go into a tree of boxes, eight to a leaf (box_tree). Where too many boxes meet,
//      as in a star, the tree also gets bounds that follow the lines' directions (bundles).
//   2. For each two leaves whose boxes meet, a filter on vector instructions settles most of the 64 pairs
//      (block).
//   3. The others are decided singly: by subdivision in doubles, and failing that exactly (judge).
//
// The pairs of leaves are listed in a fixed order, and cut into batches and shares of fixed sizes. Threads
// take shares, whose findings are added up in order, and limits are looked at only between batches. So the
// result is the same for any number of threads.

#include "pairs/tally.hpp"

#include <algorithm>
#include <bit>

#include "pairs/bundles.hpp"
#include "pairs/judge.hpp"
#include "pairs/parallel.hpp"

namespace certidraw::pairs {
namespace {

constexpr int kShare = 256;  // pairs of leaves
constexpr int kLargestBatch = 256 * kShare;
// What a single decision costs and what a crossing would cost the sweep, in pairs of leaves.
constexpr std::int64_t kDecisionCost = 4;
constexpr std::int64_t kCrossingWorth = 8;
constexpr std::int64_t kUsualWork = 16;  // for each leaf

void add_crossings(const Figure& figure, const Piece& a, const Piece& b, std::vector<Witness>& witnesses) {
  const auto [low, high] = std::minmax(a.edge, b.edge);
  try {
    for (const Encounter& encounter : encounters_of(figure, a, b)) {
      if (encounter.meeting != Meeting::cross) continue;
      const auto [point, approximate] = encounter.place();
      witnesses.push_back(
          {.kind = "crossing", .edges = {low, high}, .point = point, .approximate = approximate});
    }
  } catch (const TooHard&) {
    // Only the filter could tell that they cross.
    witnesses.push_back({.kind = "crossing", .edges = {low, high}});
  }
}

template <typename Item>
void append(std::vector<Item>& list, std::vector<Item>& more, std::size_t limit = SIZE_MAX) {
  for (std::size_t i = 0; i < more.size() && list.size() < limit; ++i) list.push_back(std::move(more[i]));
}

std::int64_t count_distinct(std::vector<std::pair<int, int>>& pairs) {
  std::sort(pairs.begin(), pairs.end());
  return std::unique(pairs.begin(), pairs.end()) - pairs.begin();
}

class Count {
 public:
  Count(const Figure& figure, const Inquiry& inquiry, const Resources& resources)
      : figure_(figure),
        inquiry_(inquiry),
        resources_(resources),
        items_(figure, inquiry.scope, resources.threads),
        edge_crossings_(inquiry.per_edge ? thread_count(resources.threads) : 0) {}

  Tally run() && {
    if (inquiry_.scope == Scope::everything) note_edges_without_length();
    const BoxTree& tree = items_.tree();
    for (int leaf = 0; leaf < tree.leaf_count() && is_running(); ++leaf) {
      const rough::Bounds own = tree.bounds(leaf);
      if (bundles_.empty() && is_crowded()) bundles_ = bundles_of(items_);
      tree.search(
          leaf,
          [&](const rough::Bounds& bounds, int level, int node) {
            return bounds.meets(own) &&
                   (bundles_.empty() || !bundles_[0][leaf].surely_avoids(bundles_[level][node]));
          },
          [&](int other) {
            if (std::ssize(batch_) == batch_size_) {
              run_batch();
              if (is_running()) all_.tally.end = reason_to_stop();
            }
            if (is_running()) batch_.emplace_back(leaf, other);
          });
    }
    run_batch();
    if (is_running() && inquiry_.scope != Scope::node_pairs) note_folds();
    return std::move(*this).sum_up();
  }

 private:
  [[nodiscard]] bool is_running() const { return all_.tally.end == Tally::End::complete; }
  [[nodiscard]] bool is_late() const { return std::chrono::steady_clock::now() > resources_.deadline; }

  /// Whether so many boxes meet, and so few items cross, that bundles are worth their time.
  [[nodiscard]] bool is_crowded() const {
    return work_ > kUsualWork * items_.tree().leaf_count() + all_.tally.crossing_count;
  }

  void note_edges_without_length() {
    for (EdgeId e = 0; e < figure_.graph().m(); ++e) {
      const auto [u, v] = figure_.graph().edges[e];
      if (u != v || !figure_.pieces_of(e).empty() || figure_.has_shape(u)) continue;
      if (all_.tally.fault_count++ >= inquiry_.witnesses) continue;
      all_.tally.faults.push_back(
          {"zero-length-edge", {}, {e}, Polyline(figure_.graph(), figure_.drawing(), e).front()});
    }
  }

  void note_folds() {
    for (const Fold& fold : figure_.folds()) {
      if (all_.tally.doubt) return;
      try {
        if (!is_late() && !is_in_doubt(figure_, fold)) continue;
      } catch (const TooHard&) {
        // That is a doubt too.
      }
      all_.tally.doubt = {.kind = "too-hard",
                          .edges = {fold.edge},
                          .point = fold.stub.start(),
                          .detail = "it turns back at an irrational point, too near to something else",
                          .approximate = true};
    }
  }

  [[nodiscard]] PairSet wanted_pairs(const Block& first, const Block& second) const {
    constexpr PairSet kAboveDiagonal = 0x0080C0E0F0F8FCFE;
    const PairSet used =
        pairs_of(first.used, second.used) & (&first == &second ? kAboveDiagonal : ~PairSet{0});
    if (inquiry_.scope != Scope::foreign_nodes) return used;
    return used & (pairs_of(first.vertices, ~second.vertices) | pairs_of(~first.vertices, second.vertices));
  }

  /// A lane's item, and the vertices that it carries or kNone.
  [[nodiscard]] std::array<int, 3> items_at(const Block& block, int lane) const {
    const int first_vertex = static_cast<int>(figure_.pieces().size());
    return {block.item[lane], (block.carries_a >> lane & 1) != 0 ? first_vertex + block.a_name[lane] : kNone,
            (block.carries_b >> lane & 1) != 0 ? first_vertex + block.b_name[lane] : kNone};
  }

  /// False if the time ran out.
  bool judge_leaves(int leaf, int other, Judge& judge) const {
    const Block& first = items_.block(leaf);
    const Block& second = items_.block(other);
    rough::Bounds bounds = items_.tree().bounds(leaf);
    auto [crossing, unsure] =
        screen(first, bounds, second, items_.tree().bounds(other), wanted_pairs(first, second));
    for (PairSet rest =
             crossing & (pairs_of(first.intricate, kAllLanes) | pairs_of(kAllLanes, second.intricate));
         rest != 0; rest &= rest - 1) {
      const EdgeId a = first.edge[std::countr_zero(rest) / Block::kSize];
      const EdgeId b = second.edge[std::countr_zero(rest) % Block::kSize];
      if (a == b || figure_.is_covered(a) || figure_.is_covered(b))
        unsure |= PairSet{1} << std::countr_zero(rest);
    }
    if ((crossing & ~unsure) != 0) {
      bounds.include(items_.tree().bounds(other));
      judge.count_crossings(first, second, crossing & ~unsure, rough::slack_for(bounds.largest()));
    }
    constexpr PairSet kDiagonal = 0x8040201008040201;
    if (leaf == other && inquiry_.scope == Scope::everything)
      unsure |= kDiagonal & pairs_of(first.boxed & ~first.vertices, kAllLanes);
    if (unsure != 0 && is_late()) return false;
    for (; unsure != 0; unsure &= unsure - 1) {
      const std::array these = items_at(first, std::countr_zero(unsure) / Block::kSize);
      const std::array those = items_at(second, std::countr_zero(unsure) % Block::kSize);
      for (const int one : these) {
        for (const int another : those) {
          if (one != kNone && another != kNone) judge.decide(one, another);
        }
      }
    }
    return true;
  }

  void run_batch() {
    const int size = static_cast<int>(batch_.size());
    std::vector<Findings> shares((size + kShare - 1) / kShare);
    Inquiry inquiry = inquiry_;
    const bool has_crossings =
        inquiry.scope != Scope::everything || std::ssize(all_.first_crossings) >= inquiry.witnesses;
    if (has_crossings && std::ssize(all_.tally.faults) >= inquiry.witnesses) inquiry.witnesses = 0;
    for_each_range(size, kShare, resources_.threads, [&](int from, int to, int worker) {
      if (inquiry.per_edge) edge_crossings_[worker].resize(figure_.graph().m());
      Judge judge(figure_, inquiry, inquiry.per_edge ? edge_crossings_[worker].data() : nullptr);
      int next = from;
      while (next < to && judge_leaves(batch_[next].first, batch_[next].second, judge)) ++next;
      shares[from / kShare] = std::move(judge).take();
      if (next < to) shares[from / kShare].tally.end = Tally::End::out_of_time;
    });
    for (Findings& share : shares) add(share);
    work_ += size;
    batch_.clear();
    batch_size_ = std::min(2 * batch_size_, kLargestBatch);
  }

  [[nodiscard]] Tally::End reason_to_stop() const {
    const Tally& tally = all_.tally;
    if (tally.crossing_count > inquiry_.crossing_limit || tally.fault_count > inquiry_.fault_limit)
      return Tally::End::at_limit;
    if (resources_.patience &&
        work_ > *resources_.patience * items_.tree().leaf_count() + kCrossingWorth * tally.crossing_count)
      return Tally::End::gave_up;
    return is_late() ? Tally::End::out_of_time : Tally::End::complete;
  }

  void add(Findings& share) {
    Tally& sum = all_.tally;
    if (share.tally.end != Tally::End::complete) sum.end = share.tally.end;
    if (!sum.doubt) sum.doubt = std::move(share.tally.doubt);
    for (const auto count : {&Tally::fault_count, &Tally::node_overlaps, &Tally::edges_through_nodes,
                             &Tally::edge_overlaps, &Tally::crossing_count})
      sum.*count += share.tally.*count;
    append(sum.faults, share.tally.faults, inquiry_.witnesses);
    append(sum.sharpest, share.tally.sharpest);
    append(all_.first_crossings, share.first_crossings, inquiry_.witnesses);
    append(all_.edges_and_nodes, share.edges_and_nodes);
    append(all_.overlapping_edges, share.overlapping_edges);
    work_ += kDecisionCost * share.single_decisions;
  }

  Tally sum_up() && {
    Tally& sum = all_.tally;
    sum.edges_through_nodes += count_distinct(all_.edges_and_nodes);
    sum.edge_overlaps += count_distinct(all_.overlapping_edges);
    if (inquiry_.per_edge) sum.edge_crossings.resize(figure_.graph().m());
    for (const std::vector<std::int64_t>& counts : edge_crossings_) {
      for (std::size_t e = 0; e < counts.size(); ++e) sum.edge_crossings[e] += counts[e];
    }
    const CrossingPair* last = nullptr;
    for (const CrossingPair& pair : all_.first_crossings) {
      if (last == nullptr || last->a != pair.a || last->b != pair.b)
        add_crossings(figure_, figure_.pieces()[pair.a], figure_.pieces()[pair.b], sum.crossings);
      last = &pair;
    }
    return std::move(sum);
  }

  const Figure& figure_;
  const Inquiry& inquiry_;
  const Resources& resources_;
  Items items_;
  std::vector<std::vector<Bundle>> bundles_;               // none until it is crowded
  std::vector<std::vector<std::int64_t>> edge_crossings_;  // of each worker
  std::vector<std::pair<int, int>> batch_;
  int batch_size_ = kShare;
  std::int64_t work_ = 0;
  Findings all_;
};

}  // namespace

Tally tally(const Figure& figure, const Inquiry& inquiry, const Resources& resources) {
  return Count(figure, inquiry, resources).run();
}

std::vector<Witness> crossings_on(const Figure& figure, EdgeId e, int count) {
  const Inquiry inquiry;
  std::vector<Witness> witnesses;
  for (const Piece& own : figure.pieces_of(e)) {
    const rough::Bounds bounds = own.arc().bounds();
    for (const Piece& other : figure.pieces()) {
      if (std::ssize(witnesses) >= count) return witnesses;
      if (other.edge == e || !other.arc().bounds().meets(bounds)) continue;
      Judge judge(figure, inquiry, nullptr);
      judge.decide(static_cast<int>(&own - figure.pieces().data()),
                   static_cast<int>(&other - figure.pieces().data()));
      const std::size_t wanted = witnesses.size() + std::move(judge).take().tally.crossing_count;
      if (witnesses.size() < wanted) add_crossings(figure, own, other, witnesses);
      // Where only the filter could count them, one witness without a point stands for each.
      while (witnesses.size() < wanted) witnesses.push_back(Witness(witnesses.back()));
    }
  }
  return witnesses;
}

}  // namespace certidraw::pairs
