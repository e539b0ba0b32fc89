// Rounds a mesh to the grid without changing its embedding.
//
// Rounding turns some thin triangles over. Those are the *suspects*, and a *repair* moves a corner of one to
// a nearby grid point, or flips one of its sides. When no triangle is turned over, the mesh is a plane
// triangulation again, and so the drawing in it is plane.
#include "draw/polish/snap.hpp"

#include <algorithm>

namespace certidraw::polishing {
namespace {

/// The triangles that may be looked at before rounding is given up.
constexpr std::int64_t kBaseWork = 300'000;
constexpr std::int64_t kWorkPerNode = 1000;

/// A repair tries a node on each point of the 3 × 3 square round it, and on some along its triangle.
constexpr int kNearTrials = 9;
constexpr int kTrials = kNearTrials + 12;
/// Those along the triangle lie at most that part of a side away, and at most so many grid units.
constexpr double kReachAsPart = 0.3;
constexpr double kReachInUnits = 12;
/// Of two equal repairs, the one that stays closer to the relaxed position changes the ratio less.
constexpr double kPriceOfStraying = 0.02;

/// Greedy descent on the depth by which triangles are turned over. A triangle that no move helps gains
/// weight, until it pushes its neighbours out of the way (Morris's breakout method).
class Untangler {
 public:
  Untangler(Mesh& mesh, const Rules& rules, Random& random)
      : mesh_(mesh), rules_(rules), random_(random), weights_(mesh.darts(), 1), listed_(mesh.darts()) {
    for (int node = 0; node < mesh.nodes(); ++node) {
      const Dot at = rounded(mesh.at[node]);
      const Dot inside = {std::clamp<std::int64_t>(at.x, 0, rules.corner.x),
                          std::clamp<std::int64_t>(at.y, 0, rules.corner.y)};
      dots_.push_back(mesh.is_frame(node) ? at : inside);
    }
    for (const int dart : mesh.triangles()) note(dart);
  }

  bool run() {
    while (!suspects_.empty()) {
      std::swap(suspects_[random_.below(static_cast<int>(suspects_.size()))], suspects_.back());
      const int dart = suspects_.back();
      if (penalty(dart) == 0) {
        listed_[dart] = false;
        suspects_.pop_back();
      } else if (work_ < kBaseWork + kWorkPerNode * mesh_.nodes()) {
        repair(dart);
      } else {
        return false;
      }
    }
    return true;
  }

  [[nodiscard]] Plot plot() const {
    Plot plot;
    for (int node = 0; mesh_.is_vertex(node); ++node) plot.points.push_back(dots_[node]);
    for (const std::vector<int>& chain : mesh_.chains) {
      std::vector<Dot>& bends = plot.bends.emplace_back();
      for (std::size_t i = 1; i + 1 < chain.size(); ++i) bends.push_back(dots_[chain[i]]);
    }
    return plot;
  }

 private:
  /// 0 exactly if the triangle is counter-clockwise, and otherwise at least 1.
  [[nodiscard]] double depth(int a, int b, int c) const {
    if (side(dots_[a], dots_[b], dots_[c]) > 0) return 0;
    if (dots_[a] == dots_[b] && dots_[b] == dots_[c]) return 2;
    return 1 + std::abs(thickness(to_vec(dots_[a]), to_vec(dots_[b]), to_vec(dots_[c])));
  }

  [[nodiscard]] double penalty(int dart) const {
    const double deep = depth(mesh_.tail(dart), mesh_.head(dart), mesh_.apex(dart));
    return deep == 0 ? 0 : deep * weights_[mesh_.triangle_of(dart)];
  }

  template <typename Visit>
  void for_each_triangle_at(int node, Visit visit) const {
    int dart = mesh_.out_of(node);
    do {
      visit(dart);
      dart = mesh_.around(dart);
    } while (dart != mesh_.out_of(node));
  }

  double penalty_at(int node) {
    double sum = 0;
    for_each_triangle_at(node, [&](int dart) {
      sum += penalty(dart);
      ++work_;
    });
    return sum;
  }

  void note(int dart) {
    dart = mesh_.triangle_of(dart);
    if (listed_[dart] || penalty(dart) == 0) return;
    listed_[dart] = true;
    suspects_.push_back(dart);
  }

  /// The eight neighbours on the grid, then points along the triangle, where a thin face has its grid points.
  Dot trial(int dart, int index) {
    const Dot at = dots_[mesh_.tail(dart)];
    if (index < kNearTrials) return at + Dot{index % 3 - 1, index / 3 - 1};
    const Vec along = to_vec(dots_[index % 2 == 0 ? mesh_.head(dart) : mesh_.apex(dart)] - at);
    const double reach = std::min(kReachAsPart, kReachInUnits / (1 + norm(along)));
    return at + rounded(reach * uniform_signed(random_) * along +
                        Vec{uniform_signed(random_), uniform_signed(random_)});
  }

  bool flip_if_better(int dart) {
    const int left = mesh_.apex(dart);
    const int right = mesh_.apex(dart ^ 1);
    if (!mesh_.is_helper(dart) || left == right || mesh_.dart_between(left, right) != kNone) return false;
    const double weight = std::min(weights_[mesh_.triangle_of(dart)], weights_[mesh_.triangle_of(dart ^ 1)]);
    const double after = depth(right, left, mesh_.tail(dart)) + depth(left, right, mesh_.head(dart));
    if (weight * after >= penalty(dart) + penalty(dart ^ 1)) return false;
    mesh_.flip(dart);
    for (const int half : {dart, dart ^ 1}) {
      weights_[mesh_.triangle_of(half)] = weight;
      note(half);
    }
    return true;
  }

  void repair(int triangle) {
    double best_gain = 1e-9;
    int best_node = kNone;
    Dot best;
    for (const int dart : {triangle, mesh_.next(triangle), mesh_.next(mesh_.next(triangle))}) {
      if (flip_if_better(dart)) return;
      const int node = mesh_.tail(dart);
      if (mesh_.is_frame(node)) continue;
      const Dot home = dots_[node];
      const double before = penalty_at(node);
      for (int index = 0; index < kTrials; ++index) {
        Dot to = trial(dart, index);
        if (rules_.keep_rows && mesh_.is_vertex(node)) to.y = home.y;
        if (to == home || !rules_.contains(to)) continue;
        dots_[node] = to;
        const double gain = before - penalty_at(node) - kPriceOfStraying * norm(to_vec(to) - mesh_.at[node]);
        dots_[node] = home;
        if (gain <= best_gain) continue;
        best_gain = gain;
        best_node = node;
        best = to;
      }
    }
    if (best_node == kNone) {
      weights_[mesh_.triangle_of(triangle)] += 1;
      return;
    }
    dots_[best_node] = best;
    for_each_triangle_at(best_node, [&](int dart) { note(dart); });
  }

  Mesh& mesh_;
  const Rules& rules_;
  Random& random_;
  std::vector<Dot> dots_;
  std::vector<double> weights_;  // by each triangle's least dart
  std::vector<int> suspects_;    // a dart of every triangle that is turned over, and some others
  std::vector<bool> listed_;
  std::int64_t work_ = 0;  // triangles looked at
};

}  // namespace

std::optional<Plot> snap(Mesh mesh, const Rules& rules, Random& random) {
  Untangler untangler(mesh, rules, random);
  return untangler.run() ? std::optional(untangler.plot()) : std::nullopt;
}

}  // namespace certidraw::polishing
