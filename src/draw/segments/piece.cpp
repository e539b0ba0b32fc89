// A piece is a half-edge structure, found by a search that jumps over each run of stops to the next vertex of
// the piece. Rings, stops and ends are those of graph/series_parallel/rings.hpp, and docs/proofs/segments.md
// has the pieces.
#include "draw/segments/piece.hpp"

#include <algorithm>

namespace certidraw::subcubic {

Piece::Piece(const Rings& rings, Vertex start, std::vector<int>& node_of) : rings_(rings) {
  const auto reach = [&](Vertex v) {
    if (node_of[v] != kNone) return;
    node_of[v] = static_cast<int>(end_.size()) / 3;
    end_.insert(end_.end(), rings.ends[v].begin(), rings.ends[v].end());
  };
  reach(start);
  while (twin_.size() < end_.size()) {
    const End far = rings.leave[end_[twin_.size()]];
    const Vertex v = rings.vertex[far];
    reach(v);
    const std::array<End, 3>& around = rings.ends[v];
    twin_.push_back(3 * node_of[v] +
                    static_cast<int>(std::find(around.begin(), around.end(), far) - around.begin()));
  }
}

Piece::Piece(const Rings& rings, const std::array<End, 3>& stops) : rings_(rings), twin_(9, kNone) {
  for (int node = 0; node < 3; ++node) {
    end_.insert(end_.end(), {stops[node], rings.leave[stops[node]], kNone});
    join(3 * node + 1, 3 * ((node + 1) % 3));
  }
}

Dart Piece::turn(Dart dart) const {
  do {
    dart = dart % 3 == 2 ? dart - 2 : dart + 1;
  } while (!is_used(dart));
  return dart;
}

std::vector<Dart> Piece::face(Dart first) const {
  std::vector<Dart> darts = {first};
  for (Dart dart = next(first); dart != first; dart = next(dart)) darts.push_back(dart);
  return darts;
}

std::vector<Dart> Piece::faces() const {
  std::vector<Dart> face_of(darts(), kNone);
  for (Dart first = 0; first < darts(); ++first) {
    if (!is_used(first)) continue;
    for (Dart dart = first; face_of[dart] == kNone; dart = next(dart)) face_of[dart] = first;
  }
  return face_of;
}

std::vector<End> Piece::stops(Dart dart) const {
  std::vector<End> along;
  for (End stop = end_[dart] ^ 1; stop != end_[twin_[dart]]; stop = rings_.next(stop)) along.push_back(stop);
  return along;
}

void Piece::remove_edge(Dart dart) {
  twin_[twin_[dart]] = kNone;
  twin_[dart] = kNone;
}

int Piece::split(Dart dart, End stop) {
  const int node = nodes();
  const Dart far = twin_[dart];
  end_.insert(end_.end(), {stop, rings_.leave[stop], kNone});
  twin_.resize(end_.size(), kNone);
  join(dart, 3 * node);
  join(3 * node + 1, far);
  return node;
}

void Piece::join(Dart a, Dart b) {
  twin_[a] = b;
  twin_[b] = a;
}

}  // namespace certidraw::subcubic
