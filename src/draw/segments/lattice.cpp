// A turn by 60° takes the spot (a, b) to (−b, a + b), and the mirror takes it to (a + b, −b). Both map the
// lattice to itself and only permute a hexagon's six reaches, so bounds move exactly with their figure.
#include "draw/segments/lattice.hpp"

#include <algorithm>

namespace certidraw::lattice {
namespace {

int modulo_six(int turn) { return (turn % 6 + 6) % 6; }

Hexagon round_spot(const Spot& spot) {
  const Number sum = spot.a + spot.b;
  return {{sum, spot.b, -spot.a, -sum, -spot.b, spot.a}};
}

}  // namespace

Number Hexagon::perimeter() const { return reach[0] + reach[1] + reach[2] + reach[3] + reach[4] + reach[5]; }

void Hexagon::include(const Hexagon& other) {
  for (int k = 0; k < 6; ++k) {
    if (reach[k] < other.reach[k]) reach[k] = other.reach[k];
  }
}

void Hexagon::include(const Spot& spot) { include(round_spot(spot)); }

Number clearance(const Hexagon& left, const Hexagon& right) {
  return std::min(left.max_a() - right.min_a(), left.max_sum() - right.min_sum()) + 1;
}

Spot Motion::operator()(const Spot& spot) const {
  Spot image = mirror ? Spot{spot.a + spot.b, -spot.b} : spot;
  for (int i = modulo_six(turn); i > 0; --i) image = {-image.b, image.a + image.b};
  return image + shift;
}

Hexagon Motion::operator()(const Hexagon& hexagon) const {
  Hexagon image = round_spot(shift);
  for (int k = 0; k < 6; ++k) image.reach[modulo_six((mirror ? 5 - k : k) + turn)] += hexagon.reach[k];
  return image;
}

Motion Motion::operator()(const Motion& first) const {
  return {(*this)(first.shift), modulo_six(mirror ? turn - first.turn : turn + first.turn),
          mirror != first.mirror};
}

Number share(const Number& length, int part, int parts) {
  const Number product = length * part;
  if (const auto small = product.to_int64()) return *small / parts;
  return (product / parts).floor();
}

}  // namespace certidraw::lattice
