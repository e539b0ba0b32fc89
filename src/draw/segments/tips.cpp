// Every ring, block and bead is drawn as a triangle, whose three vertices are its *tips*. A *peak*
// (corner_plan.cpp) at a tip carries the sides on, while any other tip costs a corner. So the stops are
// ranked by their *merit*, and then by their *room*: a tip in the middle of its path leaves sides of like
// length.
#include "draw/segments/tips.hpp"

#include <algorithm>
#include <cstdlib>

namespace certidraw::subcubic {
namespace {

enum class Merit : std::uint8_t { none, plain, peak, leads_to_entry };

struct Candidate {
  Merit merit = Merit::none;
  int room = 0;  ///< the places between it and the nearer end of its path
  Dart dart = kNone;
  End stop = kNone;

  [[nodiscard]] bool beats(const Candidate& other) const {
    return std::pair(merit, room) > std::pair(other.merit, other.room);
  }
};

int room_at(std::size_t place, std::size_t count) {
  return static_cast<int>(std::min(place, count - 1 - place));
}

Candidate best_stop(const Rings& rings, const CornerPlan& plan, const Piece& piece, Dart dart) {
  const std::vector<End> stops = piece.stops(dart);
  Candidate best{.dart = dart};
  for (std::size_t i = 0; i < stops.size(); ++i) {
    const Merit merit = plan.leads_to_entry(stops[i]) ? Merit::leads_to_entry
                        : rings.is_plain(stops[i])    ? Merit::plain
                                                      : Merit::peak;
    const Candidate candidate{merit, room_at(i, stops.size()), dart, stops[i]};
    if (candidate.beats(best)) best = candidate;
  }
  return best;
}

}  // namespace

std::array<End, 3> tips_on_ring(const Rings& rings, const std::vector<End>& stops) {
  const std::size_t count = stops.size();
  std::vector<std::size_t> peaks = {0};
  for (std::size_t i = 1; i < count; ++i) {
    if (!rings.is_plain(stops[i])) peaks.push_back(i);
  }
  if (peaks.size() == 1) peaks.push_back(count / 3);
  if (peaks.size() == 2) peaks.push_back(2 * peaks[1] > count ? peaks[1] / 2 : (peaks[1] + count) / 2);
  std::sort(peaks.begin(), peaks.end());
  return {stops[0], stops[peaks[peaks.size() / 3]], stops[peaks[2 * peaks.size() / 3]]};
}

Tips tips_on_face(const Rings& rings, const CornerPlan& plan, Piece& piece, Dart first) {
  std::vector<Candidate> peaks;
  for (const Dart dart : piece.face(first)) {
    if (const Candidate best = best_stop(rings, plan, piece, dart); best.merit >= Merit::peak)
      peaks.push_back(best);
  }
  std::array<int, 3> nodes{};
  for (const int tip : {0, 1, 2}) {
    const Candidate& peak = peaks[tip * peaks.size() / 3];
    nodes[tip] = piece.split(peak.dart, peak.stop);
  }
  return {.base = 3 * nodes[0] + 1, .second = nodes[1], .apex = nodes[2]};
}

Tips tips_of_bead(const Rings& rings, const CornerPlan& plan, Piece& piece, Dart own) {
  Candidate best{.room = -1};
  Dart top = kNone;  // the own edge's dart on the face of the apex
  for (const Dart side : {own, piece.twin(own)}) {
    const std::vector<Dart> darts = piece.face(side);
    for (std::size_t i = 1; i < darts.size(); ++i) {
      Candidate candidate = best_stop(rings, plan, piece, darts[i]);
      // Without a stop the apex is the dart's tail, which for the first dart is a terminal.
      if (candidate.merit == Merit::none && i == 1) continue;
      candidate.room = room_at(i, darts.size() + 1);
      if (!candidate.beats(best)) continue;
      best = candidate;
      top = side;
    }
  }
  Tips tips{.base = piece.turn(top), .second = piece.head(top)};
  piece.remove_edge(own);
  tips.apex = best.merit == Merit::none ? Piece::tail(best.dart) : piece.split(best.dart, best.stop);
  return tips;
}

}  // namespace certidraw::subcubic
