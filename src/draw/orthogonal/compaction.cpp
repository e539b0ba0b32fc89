// One-dimensional compaction of an orthogonal drawing, by longest paths among the parts that see each other.
//
// Written for the x axis. A *bar* is a maximal connected vertical piece of the drawing, perhaps a single
// spot, and moves as one. Bars that share a row keep their order, which keeps the embedding. A *jog* is the
// horizontal piece of a zigzag. It leads from the top of one bar to the foot of another, and vanishes if both
// get the same column; so jogs link the bars into *chains*:
//
//         |                  |
//     +---+   becomes        |
//     |                      |
//
// The bars are *packed* to the left, each chain in one column if there is room. Then those with more edges to
// the right than to the left move back, which *shortens* the edges.
#include "draw/orthogonal/compaction.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "graph/counting_sort.hpp"

namespace certidraw::orthogonal {
namespace {

class Compaction {
 public:
  Compaction(Layout& layout, int Spot::*axis)
      : layout_(layout), x_(axis), y_(axis == &Spot::x ? &Spot::y : &Spot::x) {}

  void run(int limit) {
    const Size size = size_of(layout_);
    const int rows = x_ == &Spot::x ? size.rows : size.columns;
    find_bars(limit, rows);
    find_jogs();
    find_neighbours(rows);
    const std::vector<int> chains = chains_from_the_right();
    const int last_column = pack(chains, limit);
    shorten(chains, last_column);
    for (std::size_t s = 0; s < bar_of_.size(); ++s) layout_.spots[s].*x_ = bars_[bar_of_[s]].column;
    drop_idle_spots(layout_);
  }

 private:
  struct Bar {
    std::array<int, 2> rows;                   // its foot and its top
    std::array<int, 2> jogs = {kNone, kNone};  // the bars that jogs join to these
    int first_neighbour = 0;
    int column = 0;
    int last_free = 0;  // the last column that it could take
    int pull = 0;       // edges that leave it to the right, less those to the left
  };

  template <typename Visit>
  void for_each_piece(Visit visit) const {
    for (int v = 0; v < layout_.n(); ++v) visit(2 * v, 2 * v + 1);
    for (const Route& route : layout_.routes) {
      for (int s = route.first + 1; s < route.first + route.size; ++s) visit(s - 1, s);
    }
  }

  void find_bars(int columns, int rows) {
    // One span for each run of spots, within a box or a route, that share a column.
    struct Span {
      int column;
      int foot;
      int top;
      int index;
    };
    std::vector<Span> spans;
    spans.reserve(layout_.spots.size());
    bar_of_.assign(layout_.spots.size(), kNone);
    const auto note = [&](int s) {
      const Spot spot = layout_.spots[s];
      bar_of_[s] = static_cast<int>(spans.size());
      spans.push_back({spot.*x_, spot.*y_, spot.*y_, bar_of_[s]});
    };
    for_each_piece([&](int a, int b) {
      if (bar_of_[a] == kNone) note(a);
      const Spot spot = layout_.spots[b];
      Span& span = spans.back();
      if (spot.*x_ != span.column) return note(b);
      bar_of_[b] = span.index;
      span.foot = std::min(span.foot, spot.*y_);
      span.top = std::max(span.top, spot.*y_);
    });
    counting_sort(spans, rows, [](const Span& span) { return span.foot; });
    counting_sort(spans, columns, [](const Span& span) { return span.column; });
    std::vector<int> bar_of_span(spans.size());
    bars_.reserve(spans.size());
    for (const Span& span : spans) {
      if (bars_.empty() || bars_.back().column != span.column || bars_.back().rows[1] < span.foot) {
        bars_.push_back({{span.foot, span.top}});
        bars_.back().column = span.column;
      }
      bars_.back().rows[1] = std::max(bars_.back().rows[1], span.top);
      bar_of_span[span.index] = static_cast<int>(bars_.size()) - 1;
    }
    for (int& bar : bar_of_) bar = bar_of_span[bar];
  }

  /// Notes each jog at its right bar. The sweep confirms those that no edge crosses.
  void find_jogs() {
    for (const Route& route : layout_.routes) {
      const std::span<const Spot> path = layout_.path(route);
      for (int i = 1; i + 2 < route.size; ++i) {
        if (path[i].*y_ != path[i + 1].*y_) continue;
        if (turn(path[i - 1], path[i], path[i + 1]) == turn(path[i], path[i + 1], path[i + 2])) continue;
        const auto [left, right] = std::minmax(bar_of_[route.first + i], bar_of_[route.first + i + 1]);
        bars_[right].jogs[bars_[right].rows[1] == path[i].*y_ ? 1 : 0] = left;
      }
    }
  }

  /// Sweeps from the left and lists for each bar those that must stay to its left. The two bars of a jog may
  /// pass each other, so on its row they share their neighbours.
  void find_neighbours(int rows) {
    using Seen = std::array<int, 2>;  // a bar, and the other bar of its jog on this row
    std::vector<Seen> front(rows, {kNone, kNone});
    std::vector<std::array<Seen, 2>> seen_from_ends(bars_.size());
    std::vector<int> listed_for(bars_.size(), kNone);
    for (int b = 0; b < std::ssize(bars_); ++b) {
      Bar& bar = bars_[b];
      bar.first_neighbour = static_cast<int>(neighbours_.size());
      const auto meet = [&](Seen seen) {
        for (const int other : seen) {
          if (other != kNone && std::exchange(listed_for[other], b) != b) neighbours_.push_back(other);
        }
      };
      for (int end = 0; end < (bar.rows[0] == bar.rows[1] ? 1 : 2); ++end) {
        Seen& seen = front[bar.rows[end]];
        int& partner = bar.jogs[end];
        if (partner != seen[0]) partner = kNone;
        if (partner != kNone) bars_[partner].jogs[1 - end] = b;
        seen_from_ends[b][end] = partner == kNone ? seen : seen_from_ends[partner][1 - end];
        meet(seen_from_ends[b][end]);
        seen = {b, partner};
      }
      Seen before = {kNone, kNone};
      for (int row = bar.rows[0] + 1; row < bar.rows[1]; ++row) {
        if (front[row][0] != before[0] || front[row][1] != before[1]) meet(front[row]);
        before = front[row];
        front[row] = {b, kNone};
      }
    }
  }

  [[nodiscard]] std::span<const int> left_of(int b) const {
    const std::size_t end = b + 1 < std::ssize(bars_) ? bars_[b + 1].first_neighbour : neighbours_.size();
    return std::span(neighbours_).first(end).subspan(bars_[b].first_neighbour);
  }

  /// The lowest bar of each chain, each chain before those that must stay to its left. Such an order exists
  /// because any uncrossed jog can be straightened by shifting all that lies on one side of it.
  [[nodiscard]] std::vector<int> chains_from_the_right() const {
    const int count = static_cast<int>(bars_.size());
    std::vector<int> chain_of(count);
    std::vector<int> lowest;
    for (int b = 0; b < count; ++b) {
      if (bars_[b].jogs[0] != kNone) continue;
      lowest.push_back(b);
      for (int member = b; member != kNone; member = bars_[member].jogs[1]) chain_of[member] = b;
    }
    std::vector<int> blockers(count);
    for (const int b : neighbours_) ++blockers[chain_of[b]];
    // Chains are taken as they come in the sweep's reverse, unless blocked: that keeps memory access local.
    std::vector<int> order;
    std::vector<int> ready;
    order.reserve(lowest.size());
    for (auto next = lowest.rbegin(); next != lowest.rend(); ++next) {
      if (blockers[*next] == 0) ready.push_back(*next);
      while (!ready.empty()) {
        order.push_back(ready.back());
        ready.pop_back();
        for (int member = order.back(); member != kNone; member = bars_[member].jogs[1]) {
          for (const int b : left_of(member)) {
            if (--blockers[chain_of[b]] == 0 && chain_of[b] > *next) ready.push_back(chain_of[b]);
          }
        }
      }
    }
    if (order.size() != lowest.size()) throw std::logic_error("the zigzags of a drawing block each other");
    return order;
  }

  void set_column(int first, int end, int column) {
    for (int b = first; b != end; b = bars_[b].jogs[1]) bars_[b].column = column;
  }

  /// Puts each bar as far left as it can go, but keeps a chain in one column for as long as that leaves room
  /// for everything to its right. Gives the last column in use.
  int pack(const std::vector<int>& chains, int limit) {
    for (Bar& bar : bars_) bar.last_free = limit - 1;
    for (int b = static_cast<int>(bars_.size()) - 1; b >= 0; --b) keep_left_of(b, bars_[b].last_free);
    int last_column = 0;
    for (auto chain = chains.rbegin(); chain != chains.rend(); ++chain) {
      int first = *chain;
      int from = 0;
      int to = limit;
      for (int b = first; b != kNone; b = bars_[b].jogs[1]) {
        int first_free = 0;
        for (const int other : left_of(b)) first_free = std::max(first_free, bars_[other].column + 1);
        if (first_free > to || from > bars_[b].last_free) {
          // No column suits this bar and those below it, so the jog between them stays.
          set_column(first, b, from);
          first = b;
          from = 0;
          to = limit;
        }
        from = std::max(from, first_free);
        to = std::min(to, bars_[b].last_free);
        last_column = std::max(last_column, from);
      }
      set_column(first, kNone, from);
    }
    return last_column;
  }

  void keep_left_of(int b, int column) {
    for (const int other : left_of(b)) bars_[other].last_free = std::min(bars_[other].last_free, column - 1);
  }

  /// Moves right what packing has dragged away from its neighbours.
  void shorten(const std::vector<int>& chains, int last_column) {
    std::vector<bool> pulled(bars_.size());
    for_each_piece([&](int a, int b) {
      int left = bar_of_[a];
      int right = bar_of_[b];
      if (bars_[left].column > bars_[right].column) std::swap(left, right);
      if (bars_[left].column == bars_[right].column) return;
      pulled[left] = true;
      ++bars_[left].pull;
      --bars_[right].pull;
    });
    for (Bar& bar : bars_) bar.last_free = last_column;
    for (int first : chains) {
      while (first != kNone) {
        int end = first;
        int pull = 0;
        int room = last_column;
        bool moves = false;
        for (; end != kNone && bars_[end].column == bars_[first].column; end = bars_[end].jogs[1]) {
          pull += bars_[end].pull;
          room = std::min(room, bars_[end].last_free);
          moves = moves || pulled[end];
        }
        if (moves && pull >= 0) set_column(first, end, room);
        for (; first != end; first = bars_[first].jogs[1]) keep_left_of(first, bars_[first].column);
      }
    }
  }

  Layout& layout_;
  int Spot::*x_;
  int Spot::*y_;
  std::vector<Bar> bars_;  // from left to right
  std::vector<int> bar_of_;
  std::vector<int> neighbours_;
};

}  // namespace

void compact(Layout& layout, int Spot::*axis, int limit) { Compaction(layout, axis).run(limit); }

}  // namespace certidraw::orthogonal
