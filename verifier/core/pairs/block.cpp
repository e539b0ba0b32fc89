// The orientation filter for lines, four pairs at a time.
//
// Lines ab and cd cross if c and d lie on opposite sides of ab, and a and b on opposite sides of cd; they are
// apart if either two lie on one side. A side is the sign of a cross product of two differences, and counts
// only if the product exceeds rough::product_error for the longest differences within the two blocks. That
// bound allows for coordinates that are not doubles, and holds with or without fused multiplication.

#include "pairs/block.hpp"

#include <cstring>

// The program chooses between three compilations of the filter when it starts.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define CERTIDRAW_FOR_EACH_PROCESSOR [[gnu::target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")]]
#else
#define CERTIDRAW_FOR_EACH_PROCESSOR
#endif

namespace certidraw::pairs {
namespace {

constexpr int kLanes = 4;
using Doubles = double __attribute__((vector_size(kLanes * sizeof(double))));
using Masks = std::int64_t __attribute__((vector_size(kLanes * sizeof(std::int64_t))));
using Names = std::int32_t __attribute__((vector_size(kLanes * sizeof(std::int32_t))));

struct RawSets {
  PairSet near = 0;      // their boxes may meet
  PairSet crossing = 0;  // these three take every item for a line
  PairSet settled = 0;   // apart; or they share an end, and do not lie on one line
  PairSet sharing = 0;
};

CERTIDRAW_FOR_EACH_PROCESSOR
RawSets screen_lines(const Block& first, const Block& second, const geometry::rough::Bounds& second_bounds,
                     double slack, double error) {
  // Only the items that reach the other block's box make a row.
  Masks reaching{};
  for (int row = 0; row < Block::kSize; row += kLanes) {
    Doubles ax, ay, bx, by;
    std::memcpy(&ax, &first.ax[row], sizeof ax);
    std::memcpy(&ay, &first.ay[row], sizeof ay);
    std::memcpy(&bx, &first.bx[row], sizeof bx);
    std::memcpy(&by, &first.by[row], sizeof by);
    const Masks far = ((ax < bx ? ax : bx) > second_bounds.high.x + slack) |
                      ((ax < bx ? bx : ax) < second_bounds.low.x - slack) |
                      ((ay < by ? ay : by) > second_bounds.high.y + slack) |
                      ((ay < by ? by : ay) < second_bounds.low.y - slack);
    reaching |= (Masks{1, 2, 4, 8} << row) & ~far;
  }
  const auto rows = static_cast<unsigned>(reaching[0] | reaching[1] | reaching[2] | reaching[3]);
  Masks near{}, crossing{}, settled{}, sharing{};
  for (int column = 0; column < Block::kSize; column += kLanes) {
    Doubles cx, cy, dx, dy;
    Names c_name, d_name;
    std::memcpy(&cx, &second.ax[column], sizeof cx);
    std::memcpy(&cy, &second.ay[column], sizeof cy);
    std::memcpy(&dx, &second.bx[column], sizeof dx);
    std::memcpy(&dy, &second.by[column], sizeof dy);
    std::memcpy(&c_name, &second.a_name[column], sizeof c_name);
    std::memcpy(&d_name, &second.b_name[column], sizeof d_name);
    const Doubles left = (cx < dx ? cx : dx) - slack;
    const Doubles right = (cx < dx ? dx : cx) + slack;
    const Doubles bottom = (cy < dy ? cy : dy) - slack;
    const Doubles top = (cy < dy ? dy : cy) + slack;
    const Doubles run = dx - cx;
    const Doubles rise = dy - cy;
    for (unsigned rest = rows; rest != 0; rest &= rest - 1) {
      const int row = __builtin_ctz(rest);
      const double ax = first.ax[row], ay = first.ay[row], bx = first.bx[row], by = first.by[row];
      const Masks far = (std::max(ax, bx) < left) | (std::min(ax, bx) > right) | (std::max(ay, by) < bottom) |
                        (std::min(ay, by) > top);
      const Doubles c_side = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
      const Doubles d_side = (bx - ax) * (dy - ay) - (by - ay) * (dx - ax);
      const Doubles a_side = run * (ay - cy) - rise * (ax - cx);
      const Doubles b_side = run * (by - cy) - rise * (bx - cx);
      const Masks c_left = c_side > error, c_right = c_side < -error;
      const Masks d_left = d_side > error, d_right = d_side < -error;
      const Masks a_left = a_side > error, a_right = a_side < -error;
      const Masks b_left = b_side > error, b_right = b_side < -error;
      const std::int32_t a_name = first.a_name[row], b_name = first.b_name[row];
      const Masks shares = __builtin_convertvector(
          (c_name == a_name) | (c_name == b_name) | (d_name == a_name) | (d_name == b_name), Masks);
      const Masks bits = Masks{1, 2, 4, 8} << (Block::kSize * row + column);
      near |= bits & ~far;
      crossing |=
          bits & ((c_left & d_right) | (c_right & d_left)) & ((a_left & b_right) | (a_right & b_left));
      settled |= bits & ((c_left & d_left) | (c_right & d_right) | (a_left & b_left) | (a_right & b_right) |
                         (shares & (c_left | c_right | d_left | d_right)));
      sharing |= bits & shares;
    }
  }
  RawSets sets;
  for (int lane = 0; lane < kLanes; ++lane) {
    sets.near |= near[lane];
    sets.crossing |= crossing[lane];
    sets.settled |= settled[lane];
    sets.sharing |= sharing[lane];
  }
  return sets;
}

}  // namespace

Screened screen(const Block& first, const geometry::rough::Bounds& first_bounds, const Block& second,
                const geometry::rough::Bounds& second_bounds, PairSet wanted) {
  geometry::rough::Bounds both = first_bounds;
  both.include(second_bounds);
  const double slack = geometry::rough::slack_for(both.largest());
  if (std::isinf(slack)) return {.unsure = wanted};
  const geometry::rough::Vec longest = both.high - both.low;

  const RawSets sets = screen_lines(first, second, second_bounds, slack,
                                    geometry::rough::product_error(longest, longest, slack));

  const PairSet near = wanted & sets.near;
  const PairSet lines = pairs_of(~first.boxed, ~second.boxed);
  const PairSet line_at_own_point =
      sets.sharing & (pairs_of(first.vertices, kAllLanes) | pairs_of(kAllLanes, second.vertices));
  return {near & lines & sets.crossing, near & ~(lines & (sets.crossing | sets.settled | line_at_own_point))};
}

}  // namespace certidraw::pairs
