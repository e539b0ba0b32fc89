// Draws a cubic plane graph in a triangle, with a straight angle at every node but the three tips.
//
// A canonical ordering (Kant 1996) builds the graph from the base upwards, one face at a time. Every node has
// an edge to a later one; those edges line up in *rays*. A face is closed by a *chain* of new nodes between
// two neighbouring rays:
//
//     |  |  |  |    A *bar* is level, and         |      In a *merge* the
//     o--o--o--o    starts a ray at each          o      younger ray ends
//     |        |    of its inner nodes.         / |      on the older.
//
// The triangle's sides are the two oldest rays. The rays older than a given one leave it a convex region,
// from its start on a bar to its end on the region's boundary, so it is a chord that crosses none of them.
// The rays are therefore drawn by age, each with an integer slope that leads from near a chosen start to its
// end.
#include "draw/segments/rays.hpp"

#include <algorithm>
#include <optional>

#include "draw/memory.hpp"
#include "draw/segments/dyadic.hpp"

namespace certidraw::subcubic {
namespace {

constexpr int kLeftSide = 0;
constexpr int kRightSide = 1;
constexpr int kFirstSlopeBits = 6;

struct Chain {
  int left;  ///< the earlier nodes that it joins
  int right;
  std::vector<int> nodes;
  /// For each gap between two nodes, the number of merges that need room above it.
  std::vector<int> weights;
};

/// Takes the faces off from the apex down. A face can go when those that are gone border it in one run of two
/// or more edges; the nodes inside the run are its chain.
class Peeling {
 public:
  Peeling(const Piece& piece, const Tips& tips)
      : piece_(piece),
        face_of_(piece.faces()),
        outer_(face_of_[tips.base]),
        faces_(piece.darts()),
        previous_(piece.darts()),
        is_open_(piece.darts()) {
    for (Dart dart = 0; dart < piece.darts(); ++dart) {
      if (piece.is_used(dart)) previous_[piece.next(dart)] = dart;
    }
    const std::vector<Dart> outside = piece.face(tips.base);
    const auto leaving = [&](int node) {
      return std::find_if(outside.begin(), outside.end(),
                          [&](Dart dart) { return Piece::tail(dart) == node; });
    };
    const auto base_end = leaving(tips.second);
    for (auto dart = base_end; dart != outside.end(); ++dart) open(piece.twin(*dart));
    if (piece.is_cubic(tips.apex)) remove_cubic_apex(*leaving(tips.apex), Piece::tail(tips.base));
    for (std::size_t next = 0; next < candidates_.size();) try_face(candidates_[next++]);

    Chain base{kNone, kNone, {Piece::tail(tips.base)}};
    for (auto dart = outside.begin(); dart != base_end; ++dart)
      extend(base, piece.twin(*dart), piece.head(*dart));
    chains_.push_back(std::move(base));
    std::reverse(chains_.begin(), chains_.end());
  }

  /// From the bottom up. The first is the base, which joins no earlier nodes.
  std::vector<Chain> chains() && { return std::move(chains_); }

 private:
  struct Face {
    int open_edges = 0;
    int runs = 0;
    int weight = 0;  ///< positive once it is gone
  };

  /// The face beyond this dart is gone.
  void open(Dart dart) {
    Face& face = faces_[face_of_[dart]];
    is_open_[dart] = true;
    ++face.open_edges;
    face.runs += 1 - (is_open_[previous_[dart]] ? 1 : 0) - (is_open_[piece_.next(dart)] ? 1 : 0);
    candidates_.push_back(dart);
  }

  void remove_face(Dart first, int weight) {
    faces_[face_of_[first]].weight = weight;
    for (const Dart dart : piece_.face(first)) {
      if (!is_open_[dart] && face_of_[piece_.twin(dart)] != outer_) open(piece_.twin(dart));
    }
  }

  /// Both of its faces go, and its middle ray merges into the left side.
  void remove_cubic_apex(Dart outer_dart, int first_tip) {
    const Dart right = piece_.turn(piece_.turn(outer_dart));
    const Dart middle = piece_.turn(outer_dart);
    remove_face(middle, 1);
    remove_face(right, 1);
    chains_.push_back({first_tip, piece_.head(middle), {Piece::tail(outer_dart)}});
  }

  /// Adds a node beyond the edge that has the face of `above` over it.
  void extend(Chain& chain, Dart above, int node) const {
    chain.weights.push_back(faces_[face_of_[above]].weight);
    chain.nodes.push_back(node);
  }

  void try_face(Dart dart) {
    const Face& face = faces_[face_of_[dart]];
    if (face.weight > 0 || face.runs != 1 || face.open_edges < 2) return;
    while (is_open_[previous_[dart]]) dart = previous_[dart];
    Chain chain{Piece::tail(dart), kNone, {piece_.head(dart)}};
    int weight = 0;
    for (dart = piece_.next(dart); is_open_[piece_.next(dart)]; dart = piece_.next(dart)) {
      extend(chain, piece_.twin(dart), piece_.head(dart));
      weight += chain.weights.back();
    }
    chain.right = piece_.head(dart);
    chains_.push_back(std::move(chain));
    remove_face(dart, std::max(1, weight));
  }

  const Piece& piece_;
  const std::vector<Dart> face_of_;
  const Dart outer_;
  std::vector<Face> faces_;
  std::vector<Dart> previous_;
  std::vector<bool> is_open_;
  std::vector<Dart> candidates_;
  std::vector<Chain> chains_;
};

/// The drawing but for its x-coordinates. Rays are numbered by age.
struct RayPlan {
  std::vector<int> ray;         ///< that leaves each node upwards; kNone at a node of degree 2 on the base
  std::vector<int> last_node;   ///< of each ray
  std::vector<std::int64_t> y;  ///< of each node
  std::int64_t height;          ///< a power of two
};

RayPlan plan_rays(const Piece& piece, const std::vector<Chain>& chains, int apex) {
  RayPlan plan{
      std::vector<int>(piece.nodes(), kNone), {apex, apex}, std::vector<std::int64_t>(piece.nodes())};
  std::vector<int> level(piece.nodes());
  int top = 0;
  for (const Chain& chain : chains) {
    const bool is_base = chain.left == kNone;
    const int left = is_base ? kLeftSide : plan.ray[chain.left];
    const int right = is_base ? kRightSide : plan.ray[chain.right];
    const int own_level = is_base ? 0 : 1 + std::max(level[chain.left], level[chain.right]);
    top = std::max(top, own_level);
    for (const int node : chain.nodes) level[node] = own_level;
    if (chain.nodes.size() == 1) {
      plan.ray[chain.nodes[0]] = std::min(left, right);
      plan.last_node[std::max(left, right)] = chain.nodes[0];
      continue;
    }
    plan.ray[chain.nodes.front()] = left;
    plan.ray[chain.nodes.back()] = right;
    for (std::size_t i = 1; i + 1 < chain.nodes.size(); ++i) {
      if (!piece.is_cubic(chain.nodes[i])) continue;
      plan.ray[chain.nodes[i]] = static_cast<int>(plan.last_node.size());
      plan.last_node.push_back(kNone);
    }
  }
  // An apex of degree 3 has yet to be put above its third neighbour.
  if (std::count(level.begin(), level.end(), top) > 1 || level[apex] < top) ++top;
  level[apex] = top;
  plan.height = denominator_for(top);
  for (int node = 0; node < piece.nodes(); ++node) plan.y[node] = plan.height * level[node] / top;
  return plan;
}

/// The x of each node, if the sides have the slopes ±2^slope_bits; nothing if that is too coarse.
std::optional<std::vector<mpz_class>> shoot_rays(const std::vector<Chain>& chains, const RayPlan& plan,
                                                 int slope_bits) {
  struct Line {
    mpz_class at_base;
    mpz_class slope;
  };
  const mpz_class side_slope = mpz_class(1) << slope_bits;
  std::vector<Line> lines(plan.last_node.size());
  lines[kLeftSide] = {-side_slope * plan.height, side_slope};
  lines[kRightSide] = {side_slope * plan.height, -side_slope};
  const auto on_ray = [&](int node) -> mpz_class {
    return lines[plan.ray[node]].at_base + lines[plan.ray[node]].slope * plan.y[node];
  };

  std::vector<mpz_class> x(plan.ray.size());
  for (const auto& [left, right, nodes, weights] : chains) {
    const mpz_class& first = x[nodes.front()] = on_ray(nodes.front());
    const mpz_class& last = x[nodes.back()] = on_ray(nodes.back());
    std::int64_t total = 0;
    for (const int weight : weights) total += weight;
    std::int64_t passed = 0;
    for (std::size_t i = 1; i + 1 < nodes.size(); ++i) {
      const int node = nodes[i];
      passed += weights[i - 1];
      x[node] = first + (last - first) * passed / total;
      if (const int ray = plan.ray[node]; ray != kNone) {
        const int end = plan.last_node[ray];
        const mpz_class end_x = on_ray(end);
        lines[ray].slope = (end_x - x[node]) / (plan.y[end] - plan.y[node]);
        lines[ray].at_base = end_x - lines[ray].slope * plan.y[end];
        x[node] = on_ray(node);
      }
      if (x[node] <= x[nodes[i - 1]] || x[node] >= last) return std::nullopt;
    }
  }
  return x;
}

}  // namespace

std::vector<Point> fill_triangle(const Piece& piece, const Tips& tips, const std::array<Point, 3>& corners) {
  const std::vector<Chain> chains = Peeling(piece, tips).chains();
  const RayPlan plan = plan_rays(piece, chains, tips.apex);
  int slope_bits = kFirstSlopeBits;
  std::optional<std::vector<mpz_class>> x;
  while (!(x = shoot_rays(chains, plan, slope_bits))) {
    slope_bits += slope_bits / 2;
    require_room_for(2.0 * piece.nodes(), slope_bits,
                     "its segments end on one another in long sequences; try planar-shift");
  }
  const Point middle = midpoint(corners[0], corners[1]);
  const Point across = (corners[1] - middle) / (power(2, slope_bits) * plan.height);
  const Point up = (corners[2] - middle) / plan.height;
  std::vector<Point> points;
  points.reserve(piece.nodes());
  for (int node = 0; node < piece.nodes(); ++node)
    points.push_back(middle + across * Number((*x)[node]) + up * plan.y[node]);
  return points;
}

}  // namespace certidraw::subcubic
