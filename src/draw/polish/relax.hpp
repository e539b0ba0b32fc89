#pragma once

#include "draw/polish/effort.hpp"
#include "draw/polish/mesh.hpp"
#include "draw/polish/sparse_system.hpp"

namespace certidraw::polishing {

/// The energy is the logarithm of the ratio, with power means in place of the longest and the shortest, plus
/// two barriers that grow without bound as a triangle gets flat.
struct Forces {
  double power;      ///< of the means: the larger, the closer to the true ratio
  double spreading;  ///< on every triangle: it keeps the drawing open and the steps long
  double clearance;  ///< on triangles thinner than a grid unit, which rounding could turn over
};

/// Moves all nodes of a mesh at once, in real coordinates, by damped Gauss–Newton steps.
class Relaxation {
 public:
  Relaxation(Mesh& mesh, const Rules& rules) : mesh_(mesh), rules_(rules) {}

  /// Flips helpers and takes one step, which turns no triangle over. Gives the fall in energy.
  double step(const Forces& forces);

  /// Takes steps until one gains less than `least_gain`.
  void open_up(const Forces& forces, double least_gain, Stage stage);

  /// Gives one more bend to each edge that has a use for it, to at most `most` edges, the neediest first.
  void add_bends(int most);

  /// The ratio, or the length ratio, as it stands.
  [[nodiscard]] double ratio();

 private:
  /// The logarithms of one length for each edge, and of their power mean.
  struct Lengths {
    std::vector<double> logs;
    std::vector<double> shares;  // of each edge in the mean; they add up to 1
    double mean = 0;

    void weigh(double power);
  };
  class Element;

  void measure(const std::vector<Vec>& at);
  double energy(const std::vector<Vec>& at, const Forces& forces);
  void add_triangle(int dart, const Forces& forces, Element& element);
  void add_edge(EdgeId edge, const Forces& forces, Element& element);
  void add(const Element& element);
  [[nodiscard]] bool is_fixed(int unknown) const;
  [[nodiscard]] double longest_step() const;

  Mesh& mesh_;
  const Rules& rules_;
  SparseSystem system_;
  std::vector<int> triangles_;
  double damping_ = 0.3;
  Lengths upper_;
  Lengths lower_;
  std::vector<double> move_;  // x and y of each node, then the two means
};

}  // namespace certidraw::polishing
