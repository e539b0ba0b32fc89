// Lowers the edge-length ratio of a mesh in real coordinates, by an interior-point method.
//
// The longest and the shortest edge are replaced by *power means*, which are smooth: the *upper* one of the
// lengths, and the *lower* one of the lengths or of the distances between the edges' ends. Each triangle adds
// a barrier in its thickness, so no step can make the drawing cross.
//
// Every term of the energy is a function of one quantity, such as the logarithm of a length. Gauss–Newton
// keeps of its Hessian only the square of that quantity's gradient, which is positive semidefinite. An
// *element* collects the *force* (minus the gradient) and the *stiffness* (that Hessian) of one triangle or
// edge, as in a finite-element program. A step solves the sparse system of all elements, and is shortened
// until the energy falls.
#include "draw/polish/relax.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace certidraw::polishing {
namespace {

constexpr double kNoEnergy = std::numeric_limits<double>::infinity();

/// It passes 1 at a thickness of about half a grid unit, where rounding starts to turn triangles over.
double crowding(double thickness) {
  const double square = thickness * thickness;
  return 0.1 / (square * square);
}

/// As in the method of Levenberg and Marquardt: less after a step that was taken nearly whole, and more after
/// one of which only a small `part` was.
double next_damping(double damping, double part) {
  constexpr double kLeast = 0.05;
  if (part > 0.9) return std::max(0.7 * damping, kLeast);
  if (part < 0.4) return std::min(2 * damping, 1.0);
  return damping;
}

}  // namespace

/// The force and the stiffness that one triangle or edge puts on its own few unknowns.
class Relaxation::Element {
 public:
  void start(std::span<const int> nodes, std::initializer_list<int> more = {}) {
    unknowns.clear();
    for (const int node : nodes) unknowns.insert(unknowns.end(), {2 * node, 2 * node + 1});
    unknowns.insert(unknowns.end(), more);
    slope.assign(unknowns.size(), 0);
    force.assign(unknowns.size(), 0);
    stiffness.assign(unknowns.size() * unknowns.size(), 0);
  }

  void add_slope(int node, Vec amount) {
    slope[2 * node] += amount.x;
    slope[2 * node + 1] += amount.y;
  }

  /// Adds a function, with these first two derivatives, of the quantity whose gradient is in `slope`.
  void add_term(double first, double second) {
    const std::size_t size = slope.size();
    for (std::size_t i = 0; i < size; ++i) {
      force[i] -= first * slope[i];
      for (std::size_t j = 0; j <= i; ++j) stiffness[i * size + j] += second * slope[i] * slope[j];
    }
    std::fill(slope.begin(), slope.end(), 0);
  }

  /// Resists any change in the difference of two nodes, a < b.
  void add_spring(int a, int b, double strength) {
    const std::size_t size = slope.size();
    for (const int axis : {0, 1}) {
      stiffness[(2 * a + axis) * (size + 1)] += strength;
      stiffness[(2 * b + axis) * (size + 1)] += strength;
      stiffness[(2 * b + axis) * size + 2 * a + axis] -= strength;
    }
  }

  std::vector<int> unknowns;
  std::vector<double> slope;
  std::vector<double> force;
  std::vector<double> stiffness;  // the lower triangle of a square
};

void Relaxation::Lengths::weigh(double power) {
  const double extreme =
      power > 0 ? *std::max_element(logs.begin(), logs.end()) : *std::min_element(logs.begin(), logs.end());
  shares.resize(logs.size());
  constexpr double kLeastExponent = -60;  // keeps clear of the slow subnormal numbers
  for (std::size_t e = 0; e < logs.size(); ++e)
    shares[e] = std::exp(std::max(power * (logs[e] - extreme), kLeastExponent));
  const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
  for (double& share : shares) share /= sum;
  mean = extreme + std::log(sum) / power;
}

void Relaxation::measure(const std::vector<Vec>& at) {
  upper_.logs.clear();
  lower_.logs.clear();
  for (const std::vector<int>& chain : mesh_.chains) {
    double length = 0;
    for (std::size_t i = 1; i < chain.size(); ++i) length += norm(at[chain[i]] - at[chain[i - 1]]);
    upper_.logs.push_back(std::log(length));
    const bool differs = chain.size() > 2 && rules_.objective == Objective::ratio;
    lower_.logs.push_back(differs ? std::log(norm(at[chain.back()] - at[chain[0]])) : upper_.logs.back());
  }
}

double Relaxation::ratio() {
  measure(mesh_.at);
  return std::exp(*std::max_element(upper_.logs.begin(), upper_.logs.end()) -
                  *std::min_element(lower_.logs.begin(), lower_.logs.end()));
}

double Relaxation::energy(const std::vector<Vec>& at, const Forces& forces) {
  double barrier = 0;
  for (const int dart : triangles_) {
    const double height = thickness(at[mesh_.tail(dart)], at[mesh_.head(dart)], at[mesh_.apex(dart)]);
    if (!(height > 0)) return kNoEnergy;
    barrier += forces.clearance * std::log1p(crowding(height)) - forces.spreading * std::log(height);
  }
  measure(at);
  upper_.weigh(forces.power);
  lower_.weigh(-forces.power);
  return upper_.mean - lower_.mean + barrier / static_cast<double>(triangles_.size());
}

void Relaxation::add_triangle(int dart, const Forces& forces, Element& element) {
  const std::array<int, 3> nodes = {mesh_.tail(dart), mesh_.head(dart), mesh_.apex(dart)};
  const std::array<Vec, 3> at = {mesh_.at[nodes[0]], mesh_.at[nodes[1]], mesh_.at[nodes[2]]};
  const double area = cross(at[1] - at[0], at[2] - at[0]);
  double squares = 0;
  for (int i = 0; i < 3; ++i) squares += dot(at[i] - at[(i + 1) % 3], at[i] - at[(i + 1) % 3]);
  element.start(nodes);
  for (int i = 0; i < 3; ++i) {  // the gradient of log(thickness)
    const Vec next = at[(i + 1) % 3];
    const Vec last = at[(i + 2) % 3];
    element.add_slope(i, (1 / area) * turned(last - next) - (1 / squares) * (2 * at[i] - next - last));
  }
  const double crowded = 1 - 1 / (1 + crowding(area / std::sqrt(squares / 2)));
  const double weight = 1 / static_cast<double>(triangles_.size());
  // The crowding goes with the thickness to the power -4, which gives the factors 4 and 16 of its
  // derivatives.
  const double push = weight * (forces.spreading + 4 * forces.clearance * crowded);
  element.add_term(-push, push + weight * 16 * forces.clearance * crowded * (1 - crowded));
  // The area is bilinear, which the gradient does not see. Without the damping, the thinnest triangle would
  // cut every step to a thousandth; with it, thin triangles are stiff and the rest move freely.
  for (const auto [a, b] : {std::array{0, 1}, {0, 2}, {1, 2}}) {
    element.add_spring(a, b, push * (1 / squares + damping_ / area));
  }
  add(element);
}

/// The two means are unknowns of their own. That keeps the system sparse, and lets a step scale the drawing.
void Relaxation::add_edge(EdgeId edge, const Forces& forces, Element& element) {
  const std::vector<int>& chain = mesh_.chains[edge];
  const int last = static_cast<int>(chain.size()) - 1;
  const auto stretch = [&](int a, int b, double whole) {
    const Vec along = mesh_.at[chain[b]] - mesh_.at[chain[a]];
    const double length = norm(along);
    element.add_slope(b, (1 / (length * whole)) * along);
    element.add_slope(a, (-1 / (length * whole)) * along);
    return length;
  };
  element.start(chain, {2 * mesh_.nodes(), 2 * mesh_.nodes() + 1});
  const double length = std::exp(upper_.logs[edge]);
  const double pull = upper_.shares[edge];
  for (int i = 0; i < last; ++i) element.add_spring(i, i + 1, pull / (stretch(i, i + 1, length) * length));
  const int upper_mean = 2 * (last + 1);  // among the element's unknowns
  const int lower_mean = upper_mean + 1;
  element.slope[upper_mean] = -1;
  element.add_term(pull, forces.power * pull);

  if (rules_.objective == Objective::ratio) {
    stretch(0, last, std::exp(lower_.logs[edge]));
  } else {
    for (int i = 0; i < last; ++i) stretch(i, i + 1, length);
  }
  element.slope[lower_mean] = -1;
  element.add_term(-lower_.shares[edge], forces.power * lower_.shares[edge]);
  add(element);
}

bool Relaxation::is_fixed(int unknown) const {
  return mesh_.is_frame(unknown / 2) ||
         (rules_.keep_rows && unknown % 2 == 1 && mesh_.is_vertex(unknown / 2));
}

void Relaxation::add(const Element& element) {
  const std::size_t size = element.unknowns.size();
  for (std::size_t i = 0; i < size; ++i) {
    const int unknown = element.unknowns[i];
    if (is_fixed(unknown)) continue;
    move_[unknown] += element.force[i];
    for (std::size_t j = 0; j <= i; ++j) {
      if (!is_fixed(element.unknowns[j]))
        system_.add(unknown, element.unknowns[j], element.stiffness[i * size + j]);
    }
  }
}

/// The part of the move after which some triangle has lost most of its area, or else twice the move.
double Relaxation::longest_step() const {
  constexpr double kAreaToKeep = 0.2;
  constexpr double kShortening = 0.8;
  double longest = 2.0;
  const auto move_of = [&](int node) { return Vec{move_[2 * node], move_[2 * node + 1]}; };
  for (const int dart : triangles_) {
    const int a = mesh_.tail(dart);
    const Vec first = mesh_.at[mesh_.head(dart)] - mesh_.at[a];
    const Vec second = mesh_.at[mesh_.apex(dart)] - mesh_.at[a];
    const Vec first_move = move_of(mesh_.head(dart)) - move_of(a);
    const Vec second_move = move_of(mesh_.apex(dart)) - move_of(a);
    const double floor = kAreaToKeep * cross(first, second);
    while (longest > 1e-9 && cross(first + longest * first_move, second + longest * second_move) < floor) {
      longest *= kShortening;
    }
  }
  return longest;
}

double Relaxation::step(const Forces& forces) {
  mesh_.fatten();
  triangles_ = mesh_.triangles();
  const double before = energy(mesh_.at, forces);
  if (before == kNoEnergy) return 0;

  const int unknowns = 2 * mesh_.nodes() + 2;
  system_.reset(unknowns);
  move_.assign(unknowns, 0);
  Element element;
  for (const int dart : triangles_) add_triangle(dart, forces, element);
  for (EdgeId e = 0; e < std::ssize(mesh_.chains); ++e) add_edge(e, forces, element);
  move_[unknowns - 2] = move_[unknowns - 1] = 0;  // the means are at their best already
  for (int unknown = 0; unknown < unknowns; ++unknown) {
    if (is_fixed(unknown)) system_.add(unknown, unknown, 1);
  }
  if (!system_.factorise()) return 0;
  system_.solve(move_);

  std::vector<Vec> moved(mesh_.at.size());
  double part = longest_step();
  constexpr int kHalvings = 12;
  for (int tries = 0; tries < kHalvings; ++tries, part /= 2) {
    for (int node = 0; node < mesh_.nodes(); ++node) {
      moved[node] = mesh_.at[node] + part * Vec{move_[2 * node], move_[2 * node + 1]};
    }
    const double gain = before - energy(moved, forces);
    if (!(gain > 0)) continue;
    damping_ = next_damping(damping_, part);
    mesh_.at = std::move(moved);
    return gain;
  }
  return 0;
}

void Relaxation::open_up(const Forces& forces, double least_gain, Stage stage) {
  while (stage.next()) {
    if (step(forces) < least_gain) return;
  }
}

void Relaxation::add_bends(int most) {
  struct Need {
    double room;
    EdgeId edge;
    int piece;
    double fraction = 0.5;  // of the piece, at which the bend goes
  };
  measure(mesh_.at);
  const double longest = *std::max_element(upper_.logs.begin(), upper_.logs.end());
  std::vector<Need> needs;
  for (EdgeId e = 0; e < std::ssize(mesh_.chains); ++e) {
    const std::vector<int>& chain = mesh_.chains[e];
    if (std::ssize(chain) - 2 >= rules_.bends) continue;
    constexpr double kRoomy = 0.15;   // a node this far from a piece, in parts of its length, does not press
    constexpr double kShorter = 0.1;  // in logarithms: 10% below the longest edge
    Need need{.room = kRoomy, .edge = e, .piece = kNone};
    // A bend lets an edge give way to a node that presses on it, and lets a short edge take a detour.
    if (rules_.objective == Objective::length_ratio && upper_.logs[e] < longest - kShorter) {
      need = {.room = kRoomy * std::exp(upper_.logs[e] - longest), .edge = e, .piece = 0};
    }
    for (int piece = 0; piece + 1 < std::ssize(chain); ++piece) {
      const int dart = mesh_.dart_between(chain[piece], chain[piece + 1]);
      const Vec along = mesh_.at[chain[piece + 1]] - mesh_.at[chain[piece]];
      for (const int apex : {mesh_.apex(dart), mesh_.apex(dart ^ 1)}) {
        const Vec off = mesh_.at[apex] - mesh_.at[chain[piece]];
        const double fraction = dot(along, off) / dot(along, along);
        const double room = std::abs(cross(along, off)) / dot(along, along);
        if (fraction > 0 && fraction < 1 && room < need.room)
          need = {room, e, piece, std::clamp(fraction, 0.2, 0.8)};
      }
    }
    if (need.piece != kNone) needs.push_back(need);
  }
  std::stable_sort(needs.begin(), needs.end(), [](const Need& a, const Need& b) { return a.room < b.room; });
  needs.resize(std::min<std::size_t>(needs.size(), most));
  for (const Need& need : needs) mesh_.split(need.edge, need.piece, need.fraction);
}

}  // namespace certidraw::polishing
