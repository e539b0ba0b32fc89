#pragma once

#include "draw/polish/sparse_system.hpp"
#include "draw/ratio/even/strains.hpp"

namespace certidraw::polishing {

/// Lowers the sum of the strains' energies and the weighted stress of a straight-line mesh. The drawing stays
/// plane, with the same embedding, all along the way.
class Descent {
 public:
  /// The stress must outlive it.
  Descent(Mesh mesh, std::vector<WantedAngle> angles, const Stress& stress)
      : mesh_(std::move(mesh)), angles_(std::move(angles)), stress_(stress) {}

  /// Takes at most so many steps, and fewer once they gain little. Gives the energy.
  double run(double stress_weight, int steps);

  [[nodiscard]] const Mesh& mesh() const { return mesh_; }

 private:
  [[nodiscard]] double energy(std::span<const Vec> at);
  double find_move();
  void add_strain(const Strain& strain, std::vector<Vec>& gradient);
  void damp_triangles();
  [[nodiscard]] double safe_part(double most) const;
  double follow_move(double energy_before);

  Mesh mesh_;
  std::vector<WantedAngle> angles_;
  const Stress& stress_;
  double stress_weight_ = 0;
  double hop_ = 1;  // of the stress
  double damping_ = 0;
  double part_made_ = 0;  // of the last move
  std::vector<Strain> strains_;
  SparseSystem system_;
  std::vector<Vec> move_;  // of each node
};

}  // namespace certidraw::polishing
