// The orientation filter of pairs/block.cpp, with a box in place of each point. Two bundles avoid each other
// if both ends of one lie on the same side of every line of the other; or if they share an end, and the far
// end of one lies on no line of the other.
//
// A curve or a vertex has its whole box at both ends. The ends of its bundle then meet, so nothing is surely
// on one side of that bundle, but the bundle can lie on one side of another.

#include "pairs/bundles.hpp"

namespace certidraw::pairs {
namespace {

using rough::Bounds;
using rough::Vec;

Vec middle(const Bounds& box) { return 0.5 * (box.low + box.high); }
Vec radii(const Bounds& box) { return 0.5 * (box.high - box.low); }

/// The most that |p × q| can be, if no coordinate of p or q is larger than that of `a` or `b`.
double most_cross(Vec a, Vec b) { return std::abs(a.x * b.y) + std::abs(a.y * b.x); }

/// The side of the line ab on which c lies, for all points of the three boxes; 0 if it cannot tell.
int sure_side(const Bounds& a, const Bounds& b, const Bounds& c, double slack) {
  // The side is the sign of a × b + b × c + c × a. As the points leave the middles, that changes by each
  // one's move times the difference of the other two, and by the products of two moves.
  const Vec ab = middle(b) - middle(a);
  const Vec ac = middle(c) - middle(a);
  const Vec margin{4 * slack, 4 * slack};  // for the rounding of middles, radii and this sum
  const Vec move_a = radii(a) + margin;
  const Vec move_b = radii(b) + margin;
  const Vec move_c = radii(c) + margin;
  const double change = most_cross(move_a, ac - ab) + most_cross(move_b, ac) + most_cross(move_c, ab) +
                        most_cross(move_a, move_b) + most_cross(move_b, move_c) + most_cross(move_c, move_a);
  const double error = change + rough::product_error(ab, ac, slack);
  return cross(ab, ac) > error ? 1 : cross(ab, ac) < -error ? -1 : 0;
}

bool lies_beside(const Bundle& items, const Bundle& lines, double slack) {
  const auto side_of = [&](const Bundle::End& end) {
    return sure_side(lines.ends[0].box, lines.ends[1].box, end.box, slack);
  };
  const auto is_shared = [&](const Bundle::End& end) {
    return end.name && (end.name == lines.ends[0].name || end.name == lines.ends[1].name);
  };
  const auto& [from, to] = items.ends;
  if (is_shared(from)) return side_of(to) != 0;
  const int side = side_of(from);
  return side != 0 && (is_shared(to) || side_of(to) == side);
}

Bundle bundle_of(const Block& block, int lane) {
  const Diagonal diagonal{{block.ax[lane], block.ay[lane]}, {block.bx[lane], block.by[lane]}};
  if (((block.boxed | block.vertices) >> lane & 1) != 0)
    return {{{{diagonal.bounds()}, {diagonal.bounds()}}}};
  return {
      {{{Bounds::round(diagonal.a), block.a_name[lane]}, {Bounds::round(diagonal.b), block.b_name[lane]}}}};
}

/// Either way round would be right; the nearer ends make the smaller boxes.
Bundle joined(Bundle bundle, Bundle more) {
  const auto distance = [&](int i, int j) {
    return (middle(bundle.ends[i].box) - middle(more.ends[j].box)).length();
  };
  if (distance(0, 1) + distance(1, 0) < distance(0, 0) + distance(1, 1))
    std::swap(more.ends[0], more.ends[1]);
  for (const int i : {0, 1}) {
    bundle.ends[i].box.include(more.ends[i].box);
    if (bundle.ends[i].name != more.ends[i].name) bundle.ends[i].name.reset();
  }
  return bundle;
}

/// `count` bundles, joined in eights.
template <typename Get>
std::vector<Bundle> parents_of(int count, Get get) {
  std::vector<Bundle> parents;
  for (int i = 0; i < count; ++i) {
    if (i % BoxTree::kWidth == 0) {
      parents.push_back(get(i));
    } else {
      parents.back() = joined(parents.back(), get(i));
    }
  }
  return parents;
}

}  // namespace

bool Bundle::surely_avoids(const Bundle& other) const {
  Bounds all = ends[0].box;
  for (const End* end : {&ends[1], &other.ends[0], &other.ends[1]}) all.include(end->box);
  const double slack = rough::slack_for(all.largest());
  return !std::isinf(slack) && (lies_beside(other, *this, slack) || lies_beside(*this, other, slack));
}

std::vector<std::vector<Bundle>> bundles_of(const Items& items) {
  std::vector<std::vector<Bundle>> levels{parents_of(items.tree().item_count(), [&](int i) {
    return bundle_of(items.block(i / Block::kSize), i % Block::kSize);
  })};
  while (levels.back().size() > BoxTree::kWidth) {
    const std::vector<Bundle>& below = levels.back();
    levels.push_back(parents_of(static_cast<int>(below.size()), [&](int i) { return below[i]; }));
  }
  return levels;
}

}  // namespace certidraw::pairs
