#pragma once

#include <array>
#include <span>
#include <vector>

#include "draw/polish/mesh.hpp"
#include "draw/ratio/even/angles.hpp"
#include "draw/ratio/even/stress.hpp"

namespace certidraw::polishing {

/// A length or an angle, made by two or three vertices, that differs from what it should be.
struct Strain {
  double amount = 0;  ///< the logarithm of what it is ÷ what it should be
  double weight = 0;
  double hardening = 1;  ///< of the quartic term
  /// The most force of a further term that is far stiffer near 0. A weight that large would crush whatever
  /// is in the way while the amount is large.
  double grip = 0;
  int size = 3;
  std::array<Vertex, 3> vertices{};
  std::array<Vec, 3> slopes{};  ///< the gradient of the amount
  /// Between vertex i and the next, round the triangle: how fast the slopes change as those two move against
  /// each other. Gauss–Newton does not see this, and needs it as damping.
  std::array<double, 3> curvatures{};

  [[nodiscard]] double energy() const {
    return weight * square() * (1 + hardening * square()) + grip * (soft_size() - kSoftness);
  }
  /// The energy's derivative in the amount.
  [[nodiscard]] double force() const {
    return amount * (weight * (2 + 4 * hardening * square()) + grip / soft_size());
  }
  /// The second derivative, or for the grip a bound on it.
  [[nodiscard]] double stiffness() const {
    return weight * (2 + 12 * hardening * square()) + grip / soft_size();
  }

  static constexpr double kSoftness = 0.005;
  [[nodiscard]] double square() const { return amount * amount; }
  /// The amount's absolute value, rounded off within kSoftness of 0.
  [[nodiscard]] double soft_size() const { return std::sqrt(square() + kSoftness * kSoftness); }
};

/// Replaces `strains` by those of the drawing with the mesh's triangles and the places `at`. O(n).
void find_strains(const Mesh& mesh, std::span<const Vec> at, const Stress& stress,
                  std::span<const WantedAngle> angles, std::vector<Strain>& strains);

}  // namespace certidraw::polishing
