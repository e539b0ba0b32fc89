// The definitions, pair by pair.
//
//   two nodes         may not meet.
//   an edge, a node   may meet only where the edge ends on it, or within the edge's covers.
//   two edges         may cross. To touch or run together is a fault, and so is any meeting of an edge with
//                     itself. Where an edge ends on its node, that point is judged as the node's. A loose end
//                     touches.

#include "pairs/judge.hpp"

#include <algorithm>
#include <bit>

namespace certidraw::pairs {

namespace {

/// Adds each row's and each column's pairs to its edge, without a branch.
void count_on_edges(const Block& first, const Block& second, PairSet pairs, std::int64_t* counts) {
  constexpr PairSet kEachByte = 0x0101010101010101;
  // Sums of two bits, of four and of eight: each byte ends as its row's count.
  PairSet rows = pairs - (pairs >> 1 & 0x55 * kEachByte);
  rows = (rows & 0x33 * kEachByte) + (rows >> 2 & 0x33 * kEachByte);
  rows = (rows + (rows >> 4)) & 0x0F * kEachByte;
  for (int lane = 0; lane < Block::kSize; ++lane) {
    // The lane of a vertex has no edge, and adds 0.
    counts[std::max(first.edge[lane], 0)] += static_cast<std::int64_t>(rows >> 8 * lane & 0xFF);
    counts[std::max(second.edge[lane], 0)] +=
        static_cast<std::int64_t>((pairs >> lane & kEachByte) * kEachByte >> 56);
  }
}

}  // namespace

void Judge::decide(int item, int other) {
  const std::vector<Piece>& pieces = figure_.pieces();
  const int count = static_cast<int>(pieces.size());
  const auto [low, high] = std::minmax(item, other);
  ++found_.single_decisions;
  try {
    if (low >= count) return decide_nodes(low - count, high - count);
    if (high >= count) return decide_piece_and_node(pieces[low], high - count);
    return low == high ? decide_loop(pieces[low]) : decide_pieces(pieces[low], pieces[high]);
  } catch (const TooHard&) {
    if (found_.tally.doubt) return;
    Witness& place = found_.tally.doubt.emplace(Witness{.kind = "too-hard"});
    for (const int one : {low, high}) {
      if (one >= count) place.vertices.push_back(one - count);
      if (one < count && (place.edges.empty() || place.edges[0] != pieces[one].edge))
        place.edges.push_back(pieces[one].edge);
    }
    place.point = low >= count ? figure_.drawing().point(low - count) : *pieces[low].from;
    place.detail = "the algebra for the part that starts there is beyond our limits";
  }
}

void Judge::note_fault(const char* kind, std::vector<Vertex> vertices, std::vector<EdgeId> edges,
                       const std::optional<CurvePoint>& place) {
  ++found_.tally.fault_count;
  if (!wants_witness()) return;
  found_.tally.faults.push_back({.kind = kind,
                                 .vertices = std::move(vertices),
                                 .edges = std::move(edges),
                                 .point = place->point,
                                 .approximate = place->approximate});
}

void Judge::decide_nodes(Vertex v, Vertex w) {
  const rough::Answer answer = rough::outlines_meet(figure_.outline(v), figure_.outline(w));
  if (answer == rough::Answer::no) return;
  std::optional<CurvePoint> place;
  if (answer == rough::Answer::cannot_tell || wants_witness()) {
    place = common_point(figure_.region(v), figure_.region(w));
    if (!place) return;
  }
  ++found_.tally.node_overlaps;
  note_fault(figure_.has_shape(v) || figure_.has_shape(w) ? "node-overlap" : "coincident-vertices", {v, w},
             {}, place);
}

/// A short cut for the usual end of an edge at its own point or flat box.
bool Judge::only_ends_at(const Piece& piece, Vertex v) const {
  const Edge edge = figure_.graph().edges[piece.edge];
  const bool starts = edge.u == v && figure_.is_first(piece);
  if (starts == (edge.v == v && figure_.is_last(piece))) return false;
  if (piece.degree > 1)
    return figure_.is_point(v) && (piece.degree == 2 || rough::surely_simple_after(piece.arc()));
  const Point& end = starts ? *piece.from : *piece.to;
  const Point& far = starts ? *piece.to : *piece.from;
  return far.y != end.y ||
         end.x == (far.x > end.x ? figure_.drawing().right(v) : figure_.drawing().point(v).x);
}

void Judge::decide_piece_and_node(const Piece& piece, Vertex v) {
  const Edge edge = figure_.graph().edges[piece.edge];
  const bool is_own = v == edge.u || v == edge.v;
  if (is_own && (inquiry_.scope == Scope::foreign_nodes || figure_.has_shape(v) || only_ends_at(piece, v)))
    return;
  covers_.clear();
  figure_.add_covers(piece.edge, covers_);
  int halvings = 0;
  const rough::Answer answer = rough::passes_through(piece.arc(), figure_.outline(v), covers_, halvings);
  if (answer == rough::Answer::no) return;
  std::optional<CurvePoint> place;
  if (answer == rough::Answer::cannot_tell || wants_witness()) {
    place = point_in_node(figure_, piece, v);
    if (!place) return;
  }
  note_fault(figure_.has_shape(v) ? "edge-through-node" : "vertex-on-edge", {v}, {piece.edge}, place);
  if (is_own) return;
  if (is_whole_edge(piece)) {
    ++found_.tally.edges_through_nodes;
  } else {
    found_.edges_and_nodes.emplace_back(piece.edge, v);
  }
}

void Judge::decide_loop(const Piece& piece) {
  if (rough::surely_simple_after(piece.arc())) return;
  if (const auto place = double_point_of(figure_, piece))
    note_fault("self-intersection", {}, {piece.edge}, place);
}

bool Judge::filter_pieces(const Piece& a, const Piece& b) {
  const rough::SharedEnds shared = shared_ends(a, b);
  // Both edges pass that point, and only their arms can say how.
  if (shared[0][0] && !figure_.is_first(a) && !figure_.is_first(b)) return false;
  if (shared != rough::SharedEnds{} && (a.has_loose_end() || b.has_loose_end())) return false;
  const std::optional<rough::SureMeetings> meetings = rough::sure_meetings(a.arc(), b.arc(), shared);
  if (!meetings) return false;
  if (meetings->crossings.empty()) return true;
  if (a.edge == b.edge) return false;
  covers_.clear();
  figure_.add_covers(a.edge, covers_);
  figure_.add_covers(b.edge, covers_);
  for (const rough::SureCrossing& crossing : meetings->crossings) {
    const auto may_hide = [&](const rough::Outline& cover) { return cover.bounds.meets(crossing.bounds); };
    if (std::any_of(covers_.begin(), covers_.end(), may_hide)) return false;
  }
  for (const rough::SureCrossing& crossing : meetings->crossings) note_crossing(a, b, crossing.least_sine);
  return true;
}

void Judge::decide_pieces(const Piece& a, const Piece& b) {
  if (filter_pieces(a, b)) return;
  for (const Encounter& encounter : encounters_of(figure_, a, b)) {
    if (a.edge != b.edge && encounter.meeting == Meeting::cross) {
      note_crossing(a, b, 0);
      continue;
    }
    const auto place = wants_witness() ? std::optional(encounter.place()) : std::nullopt;
    if (a.edge == b.edge) {
      note_fault("self-intersection", {}, {a.edge}, place);
      continue;
    }
    note_fault(encounter.meeting == Meeting::touch ? "touch" : "overlap", {}, {a.edge, b.edge}, place);
    if (encounter.meeting == Meeting::touch) continue;
    if (is_whole_edge(a) && is_whole_edge(b)) {
      ++found_.tally.edge_overlaps;
    } else {
      found_.overlapping_edges.emplace_back(a.edge, b.edge);
    }
  }
}

void Judge::note_crossing(const Piece& a, const Piece& b, double least_sine) {
  const CrossingPair pair{index_of(a), index_of(b), least_sine};
  ++found_.tally.crossing_count;
  if (std::ssize(found_.first_crossings) < inquiry_.witnesses) found_.first_crossings.push_back(pair);
  if (edge_crossings_ != nullptr) {
    ++edge_crossings_[a.edge];
    ++edge_crossings_[b.edge];
  }
  if (!inquiry_.angles || least_sine > sine_to_beat_) return;
  // A bound above 0 comes from the filter, so the crossing is at no bend.
  if (a.degree == 1 && b.degree == 1 && least_sine > 0) return weigh_angle_of_lines(pair);
  found_.tally.sharpest.push_back(pair);
}

void Judge::weigh_angle_of_lines(const CrossingPair& pair) {
  const Piece& a = figure_.pieces()[pair.a];
  const Piece& b = figure_.pieces()[pair.b];
  const Point p = geometry::minus(*a.to, *a.from);
  const Point q = geometry::minus(*b.to, *b.from);
  Sharpest next{pair, geometry::cross_product(p, q).abs(), geometry::dot_product(p, q).abs()};
  if (sharpest_ && next.cross * sharpest_->dot >= sharpest_->cross * next.dot) return;
  const Number square = next.cross * next.cross;
  sine_to_beat_ =
      std::sqrt((square / (square + next.dot * next.dot)).to_double() + 0x1p-1000) * (1 + 0x1p-40);
  sharpest_ = std::move(next);
}

void Judge::count_crossings(const Block& first, const Block& second, PairSet crossing, double slack) {
  found_.tally.crossing_count += std::popcount(crossing);
  if (edge_crossings_ != nullptr) count_on_edges(first, second, crossing, edge_crossings_);
  const auto wants_more = [&] { return std::ssize(found_.first_crossings) < inquiry_.witnesses; };
  for (PairSet rest = crossing; rest != 0 && (inquiry_.angles || wants_more()); rest &= rest - 1) {
    const int i = std::countr_zero(rest) / Block::kSize;
    const int j = std::countr_zero(rest) % Block::kSize;
    CrossingPair pair{std::min(first.item[i], second.item[j]), std::max(first.item[i], second.item[j])};
    if (wants_more()) found_.first_crossings.push_back(pair);
    if (!inquiry_.angles) continue;
    const rough::Vec p{first.bx[i] - first.ax[i], first.by[i] - first.ay[i]};
    const rough::Vec q{second.bx[j] - second.ax[j], second.by[j] - second.ay[j]};
    // Manhattan lengths are no shorter than the true ones, and quicker.
    const double area = std::abs(cross(p, q)) - rough::product_error(p, q, slack);
    if (area > sine_to_beat_ * (p.manhattan() + 4 * slack) * (q.manhattan() + 4 * slack)) continue;
    pair.least_sine = area / ((p.length() + 4 * slack) * (q.length() + 4 * slack));
    if (pair.least_sine <= sine_to_beat_) weigh_angle_of_lines(pair);
  }
}

Findings Judge::take() && {
  if (sharpest_) found_.tally.sharpest.push_back(sharpest_->pair);
  return std::move(found_);
}

}  // namespace certidraw::pairs
