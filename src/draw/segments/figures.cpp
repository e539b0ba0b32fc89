// Puts finished figures into larger ones without touching their vertices; sp_segments.cpp explains the words.
//
// Each figure keeps its vertices in a frame of its own, with the hexagon that bounds them and the motion into
// its parent's frame. Two figures are kept apart by their hexagons alone. The motions are composed once, at
// the end, so the whole drawing takes a linear number of operations.
#include "draw/segments/figures.hpp"

#include <algorithm>

namespace certidraw::lattice {

Number Range::margin() const { return std::max<Number>(1 - bounds.min_a(), leading + 1); }

Number Range::span() const {
  return peaks.empty() ? leading + 1 : margin() + std::max(bounds.max_sum(), length + trailing) + 1;
}

Figures::Figures(const Rings& rings, const SegmentPlan& plan)
    : rings_(rings),
      figures_(plan.parts.size()),
      entered_by_(rings.leave.size(), kNone),
      part_of_(rings.ends.size(), kNone),
      spots_(rings.ends.size()) {
  for (int part = 0; part < std::ssize(plan.parts); ++part) {
    if (plan.parts[part].entry != kNone) entered_by_[plan.parts[part].entry] = part;
  }
}

Peak Figures::stem(End stop, int figure, std::initializer_list<int> turns) const {
  std::optional<Peak> best;
  for (const int turn : turns) {
    for (const bool mirror : {false, true}) {
      Motion motion{{}, turn, mirror};
      const Hexagon turned = motion(figures_[figure].bounds);
      motion.shift = motion(Spot{1 + (turn > 0 ? -turned.min_b() : turned.max_b()), 0});
      Peak peak{stop, motion(figures_[figure].bounds), 0, figure, motion};
      peak.bounds.include(Spot{});
      if (!best || peak.bounds.perimeter() < best->bounds.perimeter()) best = std::move(peak);
    }
  }
  return *best;
}

Peak Figures::peak(End stop, std::initializer_list<int> turns) const {
  if (rings_.is_plain(stop)) return {stop};
  if (rings_.is_parallel(stop)) {
    const Figure& mountain = figures_[entered_by_[stop]];
    return {stop, mountain.bounds, mountain.width, entered_by_[stop], {}, mountain.holds_entry};
  }
  const End bridge = rings_.bridge(stop);
  return entered_by_[bridge] != kNone ? Peak{.stop = stop, .holds_entry = true}
                                      : stem(stop, entered_by_[bridge ^ 1], turns);
}

Range Figures::pack(std::span<const End> stops, Ground ground) const {
  Range range{stops};
  const auto peaks =
      std::count_if(stops.begin(), stops.end(), [&](End stop) { return !rings_.is_plain(stop); });
  int plain = 0;
  for (const End stop : stops) {
    if (rings_.is_plain(stop)) {
      ++plain;
      continue;
    }
    const bool is_first = range.peaks.empty();
    const bool is_last = std::ssize(range.peaks) + 1 == peaks;
    const bool ends_a_slope = ground == Ground::summit && is_first != is_last;
    Peak next = ends_a_slope ? peak(stop, {is_first ? 1 : 2}) : peak(stop);
    const Number offset =
        is_first ? 0 : std::max(range.length + plain + 1, clearance(range.bounds, next.bounds));
    if (is_first) range.leading = plain;
    plain = 0;
    range.bounds.include(Motion{{offset, 0}}(next.bounds));
    range.length = offset + next.width;
    range.offsets.push_back(offset);
    range.peaks.push_back(std::move(next));
  }
  (peaks == 0 ? range.leading : range.trailing) = plain;
  return range;
}

void Figures::put(Vertex v, int part, const Spot& spot) {
  part_of_[v] = part;
  spots_[v] = spot;
  figures_[part].bounds.include(spot);
}

void Figures::put(int figure, int part, const Motion& motion) {
  figures_[figure].parent = part;
  figures_[figure].motion = motion(figures_[figure].motion);
  if (part != kNone) figures_[part].bounds.include(motion(figures_[figure].bounds));
}

void Figures::put(const Peak& peak, int part, const Motion& motion) {
  if (peak.width == 0) put(rings_.vertex[peak.stop], part, motion.shift);
  if (peak.figure != kNone) put(peak.figure, part, motion(peak.motion));
}

void Figures::put(const Range& range, int part, const Motion& motion) {
  auto stop = range.stops.begin() + range.leading;
  for (std::size_t i = 0; i < range.peaks.size(); ++i) {
    const auto own = std::find(stop, range.stops.end(), range.peaks[i].stop);
    if (i > 0) {
      const Number from = range.offsets[i - 1] + range.peaks[i - 1].width;
      spread({stop, own}, range.offsets[i] - from, part, motion(Motion{{from, 0}}));
    }
    put(range.peaks[i], part, motion(Motion{{range.offsets[i], 0}}));
    stop = own + 1;
  }
}

void Figures::centre(const Range& range, const Number& length, int part, const Motion& motion) {
  if (range.peaks.empty()) return spread(range.stops, length, part, motion);
  const Number from = range.margin() + share(length - range.span(), 1, 2);
  const Number to = from + range.length;
  spread(range.stops.first(range.leading), from, part, motion);
  put(range, part, motion(Motion{{from, 0}}));
  spread(range.stops.last(range.trailing), length - to, part, motion(Motion{{to, 0}}));
}

void Figures::spread(std::span<const End> stops, const Number& length, int part, const Motion& motion) {
  const int count = static_cast<int>(stops.size());
  for (int i = 0; i < count; ++i)
    put(rings_.vertex[stops[i]], part, motion(Spot{share(length, i + 1, count + 1), 0}));
}

Drawing Figures::finish(Number free) {
  for (Figure& figure : figures_) {
    if (figure.parent != kNone) figure.motion = figures_[figure.parent].motion(figure.motion);
  }
  Drawing drawing;
  drawing.reserve(spots_.size());
  for (std::size_t v = 0; v < spots_.size(); ++v) {
    const Spot spot = part_of_[v] == kNone ? Spot{free, 0} : figures_[part_of_[v]].motion(spots_[v]);
    if (part_of_[v] == kNone) free += 1;
    drawing.add_vertex({spot.a * 2 + spot.b, spot.b * 2});
  }
  return drawing;
}

}  // namespace certidraw::lattice
