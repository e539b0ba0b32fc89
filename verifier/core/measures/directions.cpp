// Measures of the lines that edges are made of: bends, slopes and segments, which a drawing with curves does
// not have, and slant, which it has.

#include <algorithm>

#include "measures/corners.hpp"
#include "measures/measures.hpp"

namespace certidraw {
namespace {

/// Visits each run of lines of each edge from `visit(e, corners)`. Throws Undefined at a curve.
template <typename Visit>
void for_all_runs(Subject& subject, EdgeId count, Visit visit) {
  Corners corners;
  for (EdgeId e = 0; e < count; ++e) {
    if (const auto curve = for_each_run(subject, e, corners, [&] { visit(e, corners); }))
      throw Undefined{"bends, slopes and segments are not counted on curves (" +
                      show(*curve, subject.document()) + ")"};
  }
}

/// A line from its lesser end to its greater, so that it points rightwards or straight up.
class Stroke {
 public:
  Stroke(const Point& a, const Point& b) : from(&std::min(a, b)), to(&std::max(a, b)) {
    // Doubles of the exact differences, where those are so moderate that their products keep 50 bits.
    const auto moderate = [](const Number& value) {
      const double size = std::abs(value.to_double());
      return value.sign() == 0 || (size > 0x1p-400 && size < 0x1p400) ? value.to_double() : NAN;
    };
    run_ = moderate(to->x - from->x);
    rise_ = moderate(to->y - from->y);
  }

  /// The sign of its slope less the other's.
  [[nodiscard]] int compare_slope(const Stroke& other) const {
    const double left = rise_ * other.run_;
    const double right = other.rise_ * run_;
    if (left == 0 && right == 0) return 0;
    if (std::abs(left - right) > 0x1p-48 * (std::abs(left) + std::abs(right))) return left > right ? 1 : -1;
    return geometry::cross_product(other.step(), step()).sign();
  }
  /// 0 on one line; and otherwise an order of the lines.
  [[nodiscard]] int compare_line(const Stroke& other) const {
    const int by_slope = compare_slope(other);
    return by_slope != 0 ? by_slope
                         : geometry::cross_product(step(), geometry::minus(*from, *other.from)).sign();
  }

  const Point* from;
  const Point* to;

 private:
  [[nodiscard]] Point step() const { return geometry::minus(*to, *from); }

  double run_;
  double rise_;
};

std::vector<Stroke> strokes_of(Subject& subject) {
  std::vector<Stroke> strokes;
  strokes.reserve(subject.graph().m());
  for_all_runs(subject, subject.graph().m(), [&](EdgeId, const Corners& corners) {
    for (int i = 1; i < corners.size(); ++i) strokes.emplace_back(corners[i - 1], corners[i]);
  });
  return strokes;
}

std::vector<int> bends_of_edges(Subject& subject) {
  std::vector<int> bends(subject.drawing().routed_count());
  for_all_runs(subject, subject.drawing().routed_count(),
               [&](EdgeId e, const Corners& corners) { bends[e] += corners.bends(); });
  return bends;
}

/// The lesser of its width and its height.
Real slant_of(const geometry::Curve& curve, const Arithmetic& arithmetic) {
  if (curve.degree == 1)
    return Surd(std::min((curve.end().x - curve.start().x).abs(), (curve.end().y - curve.start().y).abs()));
  const auto [left, right] = unit_range(curve.trace().x, arithmetic);
  const auto [bottom, top] = unit_range(curve.trace().y, arithmetic);
  return arithmetic.min(arithmetic.subtract(right, left), arithmetic.subtract(top, bottom));
}

}  // namespace

Measured measure_max_bends(Subject& subject, const Arithmetic&) {
  const std::vector<int> bends = bends_of_edges(subject);
  const auto most = std::max_element(bends.begin(), bends.end());
  if (most == bends.end() || *most == 0) return {Surd(0)};
  return {Surd(*most), {static_cast<EdgeId>(most - bends.begin())}};
}

Measured measure_total_bends(Subject& subject, const Arithmetic&) {
  std::int64_t total = 0;
  for (const int bends : bends_of_edges(subject)) total += bends;
  return {Surd(total)};
}

Measured measure_slopes(Subject& subject, const Arithmetic&) {
  std::vector<Stroke> strokes = strokes_of(subject);
  std::sort(strokes.begin(), strokes.end(),
            [](const Stroke& a, const Stroke& b) { return a.compare_slope(b) < 0; });
  const auto are_parallel = [](const Stroke& a, const Stroke& b) { return a.compare_slope(b) == 0; };
  return {Surd(std::unique(strokes.begin(), strokes.end(), are_parallel) - strokes.begin())};
}

/// Lines that lie on one straight line and meet, or overlap, are one segment.
Measured measure_segments(Subject& subject, const Arithmetic&) {
  std::vector<Stroke> strokes = strokes_of(subject);
  std::sort(strokes.begin(), strokes.end(), [](const Stroke& a, const Stroke& b) {
    const int by_line = a.compare_line(b);
    return by_line != 0 ? by_line < 0 : *a.from < *b.from;
  });
  std::int64_t segments = 0;
  const Stroke* furthest = nullptr;  // of the present segment
  for (const Stroke& stroke : strokes) {
    const bool is_new =
        furthest == nullptr || furthest->compare_line(stroke) != 0 || *furthest->to < *stroke.from;
    segments += is_new ? 1 : 0;
    if (is_new || *furthest->to < *stroke.to) furthest = &stroke;
  }
  return {Surd(segments)};
}

Measured measure_slant(Subject& subject, const Arithmetic& arithmetic) {
  Number of_lines;
  Measured worst{Surd(0)};
  const auto include = [&](EdgeId e, const Real& slant) {
    if (signs(arithmetic.subtract(slant, worst.value)).positive)
      worst = {arithmetic.max(slant, worst.value), {e}};
  };
  Corners corners;
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const auto include_lines = [&] {
      for (int i = 1; i < corners.size(); ++i) {
        const Number slant =
            std::min((corners[i].x - corners[i - 1].x).abs(), (corners[i].y - corners[i - 1].y).abs());
        if (slant > of_lines) include(e, Surd(of_lines = slant));
      }
    };
    if (!for_each_run(subject, e, corners, include_lines)) continue;
    for (const pairs::Visible& part : subject.visible(e)) {
      const geometry::rough::Bounds box = part.piece->arc().bounds();
      const double at_most = std::min(box.high.x - box.low.x, box.high.y - box.low.y) * (1 + 0x1p-50);
      if (part.piece->is_joint || at_most < arithmetic.enclose(worst.value).bounds().first) continue;
      include(e, slant_of(part.piece->curve(), arithmetic));
    }
  }
  for (const geometry::Fold& fold :
       subject.is_plain() ? std::span<const geometry::Fold>() : subject.figure().folds()) {
    if (signs(slant_of(fold.stub, arithmetic)).positive)
      throw Undefined{
          show({"too-hard", {}, {fold.edge}, fold.stub.start(), "it turns back at an irrational point"},
               subject.document())};
  }
  return worst;
}

}  // namespace certidraw
