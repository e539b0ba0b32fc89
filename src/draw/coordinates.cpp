#include "draw/coordinates.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace certidraw {

std::size_t coordinate_bits(const Drawing& drawing) {
  Number low;
  Number high;
  for (const Point& point : drawing.points()) {
    for (const Number* coordinate : {&point.x, &point.y}) {
      if (*coordinate < low) low = *coordinate;
      if (*coordinate > high) high = *coordinate;
    }
  }
  return mpz_sizeinbase(std::max(high, -low).to_mpq().get_num_mpz_t(), 2);
}

std::string note_on_coordinates(const Drawing& drawing) {
  return fmt::format("the largest coordinate has {} bits", coordinate_bits(drawing));
}

}  // namespace certidraw
