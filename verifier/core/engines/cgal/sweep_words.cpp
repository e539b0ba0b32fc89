// The sweep on machine words. It is exact for integer coordinates of size below 2^62: their differences fit
// 64 bits, and the difference of two products of those fits 128. Every step on a crossing is checked for
// overflow. Outside that range it gives up, and the sweep starts again on CGAL.
#include "engines/sweep_line.hpp"

namespace certidraw {
namespace {

__extension__ using Wide = __int128;

struct OutOfRange {};

Wide times(Wide a, Wide b) {
  if (Wide product = 0; !__builtin_mul_overflow(a, b, &product)) return product;
  throw OutOfRange();
}

Wide minus(Wide a, Wide b) {
  if (Wide difference = 0; !__builtin_sub_overflow(a, b, &difference)) return difference;
  throw OutOfRange();
}

mpz_class to_mpz(Wide value) {
  return (mpz_class(static_cast<long>(value >> 64)) << 64) + static_cast<unsigned long>(value);
}

template <typename Integer>
int sign_of_difference(const Integer& a, const Integer& b) {
  return a < b ? -1 : a > b ? 1 : 0;
}

/// The sign of ab - cd.
int compare_products(Wide a, Wide b, Wide c, Wide d) {
  Wide left = 0;
  Wide right = 0;
  if (!__builtin_mul_overflow(a, b, &left) && !__builtin_mul_overflow(c, d, &right))
    return sign_of_difference(left, right);
  return sign_of_difference<mpz_class>(to_mpz(a) * to_mpz(b), to_mpz(c) * to_mpz(d));
}

struct WordGeometry {
  struct Spot {
    std::int64_t x;
    std::int64_t y;
  };
  /// The point (x/w, y/w), with w > 0.
  struct Meeting {
    Wide x;
    Wide y;
    Wide w;
  };

  static std::int64_t word(const Number& value) {
    constexpr std::int64_t kLimit = std::int64_t{1} << 62;
    if (const auto small = value.to_int64(); small && -kLimit < *small && *small < kLimit) return *small;
    throw OutOfRange();
  }
  static Spot spot(const Point& point) { return {word(point.x), word(point.y)}; }

  static Point point(const Spot& spot) { return {spot.x, spot.y}; }
  static Point point(const Meeting& meeting) {
    // A crossing lies on a piece, so a whole quotient fits a word.
    const auto divided = [&](Wide value) {
      return value % meeting.w == 0 ? Number(static_cast<std::int64_t>(value / meeting.w))
                                    : Number(to_mpz(value)) / Number(to_mpz(meeting.w));
    };
    return {divided(meeting.x), divided(meeting.y)};
  }

  static int compare(const Spot& a, const Spot& b) {
    return a.x != b.x ? sign_of_difference(a.x, b.x) : sign_of_difference(a.y, b.y);
  }
  static int compare(const Meeting& a, const Spot& b) { return compare(a, Meeting{b.x, b.y, 1}); }
  static int compare(const Meeting& a, const Meeting& b) {
    const int by_x = compare_products(a.x, b.w, b.x, a.w);
    return by_x != 0 ? by_x : compare_products(a.y, b.w, b.y, a.w);
  }

  /// (b - a) × (d - c).
  static Wide cross(const Spot& a, const Spot& b, const Spot& c, const Spot& d) {
    return Wide{b.x - a.x} * (d.y - c.y) - Wide{b.y - a.y} * (d.x - c.x);
  }
  static int side(const Spot& a, const Spot& b, const Spot& c) {
    return sign_of_difference<Wide>(cross(a, b, a, c), 0);
  }
  static int side(const Spot& a, const Spot& b, const Meeting& c) {
    return compare_products(b.x - a.x, minus(c.y, times(a.y, c.w)), b.y - a.y, minus(c.x, times(a.x, c.w)));
  }

  /// a + (b - a)·along/w.
  static Meeting meet(const Spot& a, const Spot& b, const Spot& c, const Spot& d) {
    const int sign = sign_of_difference<Wide>(cross(a, b, c, d), 0);
    const Wide w = cross(a, b, c, d) * sign;
    const Wide along = cross(a, c, c, d) * sign;
    return {minus(times(a.x, w), times(a.x - b.x, along)), minus(times(a.y, w), times(a.y - b.y, along)), w};
  }
};

}  // namespace

std::optional<Survey> sweep_on_words(const Graph& graph, const Drawing& drawing, const Demand& demand) {
  try {
    return sweep::Sweep<WordGeometry>(graph, drawing, demand).run();
  } catch (const OutOfRange&) {
    return std::nullopt;
  }
}

Survey survey_by_sweep(const Graph& graph, const Drawing& drawing, const Demand& demand) {
  if (auto survey = sweep_on_words(graph, drawing, demand)) return *std::move(survey);
  return sweep_on_cgal(graph, drawing, demand);
}

}  // namespace certidraw
