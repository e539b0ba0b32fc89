// Gauss–Newton descent that never lets a drawing cross.
//
// The strains give a sparse positive definite system, and its solution is the *move* of all vertices. Stress
// joins every pair, so it gives its gradient whole but only the diagonal of its Hessian.
//
// The drawing is plane while all triangles of its mesh are counter-clockwise. A move is therefore made in
// *legs*: each ends before some triangle gets flat, and then the helpers are flipped. Thus a branch can swing
// past many vertices in one step, and only a real collision stops it. The air meshes of Müller, Chentanez,
// Kim and Macklin (2015) use a triangulation in the same way.
#include "draw/ratio/even/descent.hpp"

#include <limits>

namespace certidraw::polishing {
namespace {

constexpr int kMostLegs = 6;
/// The part of its area that a triangle may lose on one leg.
constexpr double kAreaToLose = 0.8;
/// The first leg is shortened so often, by this factor, until the energy falls.
constexpr int kShortenings = 8;
constexpr double kShortening = 0.4;
/// The part of the stress's stiffness that is used. With all of it, whole branches would move too slowly.
constexpr double kStressDamping = 0.3;
/// The descent ends after so many steps in a row that gain less than this part of the energy. Steps that are
/// damped do not count.
constexpr int kIdleSteps = 3;
constexpr double kLeastGain = 1e-3;

constexpr double kSmallPart = 0.2;
constexpr double kLargePart = 0.6;
constexpr double kLeastDamping = 0.05;
constexpr double kMostDamping = 1000;

/// As in the method of Levenberg and Marquardt: more after a move of which a small part could be made, and
/// less after one of which most could.
double next_damping(double damping, double part) {
  constexpr double kFactor = 3;
  if (part < kSmallPart) return std::clamp(kFactor * damping, kLeastDamping, kMostDamping);
  if (part < kLargePart) return damping;
  return damping > kLeastDamping ? damping / kFactor : 0;
}

}  // namespace

double Descent::energy(std::span<const Vec> at) {
  find_strains(mesh_, at, stress_, angles_, strains_);
  double sum = stress_weight_ * stress_.value(at, hop_);
  for (const Strain& strain : strains_) sum += strain.energy();
  return sum;
}

/// The unknowns 2v and 2v + 1 are the x and y of vertex v.
void Descent::add_strain(const Strain& strain, std::vector<Vec>& gradient) {
  const auto unknown = [&](int i) { return 2 * strain.vertices[i / 2] + i % 2; };
  const auto slope = [&](int i) { return i % 2 == 0 ? strain.slopes[i / 2].x : strain.slopes[i / 2].y; };
  const double force = strain.force();
  const double stiffness = strain.stiffness();
  std::array<std::array<double, 6>, 6> hessian{};  // its lower triangle
  for (int corner = 0; corner < strain.size; ++corner) {
    const Vertex v = strain.vertices[corner];
    gradient[v] = gradient[v] + force * strain.slopes[corner];
    const int next = (corner + 1) % strain.size;
    const double spring = std::abs(force) * strain.curvatures[corner];
    for (const int axis : {0, 1}) {
      const int high = 2 * std::max(corner, next) + axis;
      const int low = 2 * std::min(corner, next) + axis;
      hessian[high][high] += spring;
      hessian[low][low] += spring;
      hessian[high][low] -= spring;
    }
  }
  for (int i = 0; i < 2 * strain.size; ++i) {
    for (int j = 0; j <= i; ++j)
      system_.add(unknown(i), unknown(j), hessian[i][j] + stiffness * slope(i) * slope(j));
  }
}

/// Makes each triangle resist a change of shape, and a thin one most. It then moves as a whole, and no longer
/// cuts short the move of all others.
void Descent::damp_triangles() {
  for (const int dart : mesh_.triangles()) {
    const std::array<int, 3> corners = {mesh_.tail(dart), mesh_.head(dart), mesh_.apex(dart)};
    const Vec first = mesh_.at[corners[0]];
    const double spring = damping_ / cross(mesh_.at[corners[1]] - first, mesh_.at[corners[2]] - first);
    for (int i = 0; i < 3; ++i) {
      const int a = corners[i];
      const int b = corners[(i + 1) % 3];
      if (mesh_.is_frame(a) || mesh_.is_frame(b)) continue;
      for (const int axis : {0, 1}) {
        system_.add(2 * a + axis, 2 * a + axis, spring);
        system_.add(2 * b + axis, 2 * b + axis, spring);
        system_.add(2 * a + axis, 2 * b + axis, -spring);
      }
    }
  }
}

/// Gives the energy as it stands. The move is zero if rounding has made the system singular.
double Descent::find_move() {
  const int n = mesh_.vertices();
  // A drawing that has to be larger than its distances in the graph is not pressed together.
  hop_ = std::max(1.0, 1 / stress_.best_scale(mesh_.at));
  std::vector<Vec> gradient(n);
  double sum = stress_weight_ * stress_.add_gradient(mesh_.at, hop_, stress_weight_, gradient);
  find_strains(mesh_, mesh_.at, stress_, angles_, strains_);
  system_.reset(2 * n);
  for (const Strain& strain : strains_) {
    sum += strain.energy();
    add_strain(strain, gradient);
  }
  if (damping_ > 0) damp_triangles();
  std::vector<double> values;
  for (Vertex v = 0; v < n; ++v) {
    for (const int unknown : {2 * v, 2 * v + 1})
      system_.add(unknown, unknown, kStressDamping * stress_weight_ * stress_.stiffness(v) / (hop_ * hop_));
    values.insert(values.end(), {-gradient[v].x, -gradient[v].y});
  }
  move_.assign(mesh_.nodes(), {});
  if (!system_.factorise()) return sum;
  system_.solve(values);
  for (Vertex v = 0; v < n; ++v) move_[v] = {values[2 * v], values[2 * v + 1]};
  return sum;
}

/// The part of the move, up to `most`, at which the first triangle has lost what it may. An area is a
/// quadratic function of the part.
double Descent::safe_part(double most) const {
  for (const int dart : mesh_.triangles()) {
    const int a = mesh_.tail(dart);
    const Vec first = mesh_.at[mesh_.head(dart)] - mesh_.at[a];
    const Vec second = mesh_.at[mesh_.apex(dart)] - mesh_.at[a];
    const Vec first_move = move_[mesh_.head(dart)] - move_[a];
    const Vec second_move = move_[mesh_.apex(dart)] - move_[a];
    const double constant = kAreaToLose * cross(first, second);
    const double linear = cross(first, second_move) + cross(first_move, second);
    const double discriminant = linear * linear - 4 * cross(first_move, second_move) * constant;
    if (discriminant < 0) continue;
    const double denominator = std::sqrt(discriminant) - linear;
    if (denominator > 0) most = std::min(most, 2 * constant / denominator);
  }
  return most;
}

/// Goes leg by leg while the energy falls, and gives what it has fallen to.
double Descent::follow_move(double energy_before) {
  double lowest = energy_before;
  part_made_ = 0;
  std::vector<Vec> moved(mesh_.nodes());
  const auto take_if_lower = [&](double part) {
    for (int node = 0; node < mesh_.nodes(); ++node) moved[node] = mesh_.at[node] + part * move_[node];
    const double reached = energy(moved);
    if (!(reached < lowest)) return false;
    lowest = reached;
    part_made_ += part;
    mesh_.at.swap(moved);
    mesh_.fatten();
    return true;
  };
  int legs = 0;
  while (legs < kMostLegs && part_made_ < 1 && take_if_lower(safe_part(1 - part_made_))) ++legs;
  if (legs > 0) return lowest;
  double part = safe_part(1);
  for (int i = 0; i < kShortenings; ++i) {
    part *= kShortening;
    if (take_if_lower(part)) break;
  }
  return lowest;
}

double Descent::run(double stress_weight, int steps) {
  stress_weight_ = stress_weight;
  // A flip can bring a new pair into view, so the energy may rise a little between steps.
  double record = std::numeric_limits<double>::infinity();
  double reached = record;
  for (int step = 0, idle = 0; step < steps && idle < kIdleSteps; ++step) {
    reached = follow_move(find_move());
    damping_ = next_damping(damping_, part_made_);
    const bool is_held_up = part_made_ > 0 && damping_ > 0 && damping_ < kMostDamping;
    if (reached < record - kLeastGain * (reached + 1)) {
      idle = 0;
    } else if (!is_held_up) {
      ++idle;
    }
    record = std::min(record, reached);
  }
  return reached;
}

}  // namespace certidraw::polishing
