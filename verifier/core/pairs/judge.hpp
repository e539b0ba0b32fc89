#pragma once

#include "pairs/block.hpp"
#include "pairs/encounters.hpp"
#include "pairs/tally.hpp"

namespace certidraw::pairs {

/// What a Judge found in one share of the work.
struct Findings {
  Tally tally;  ///< without crossings' witnesses, and without the pairs below
  std::vector<CrossingPair> first_crossings;
  /// Pairs that more than one pair of items may show, to be counted once: {edge, vertex} and {edge, edge}.
  std::vector<std::pair<int, int>> edges_and_nodes;
  std::vector<std::pair<int, int>> overlapping_edges;
  std::int64_t single_decisions = 0;
};

/// Decides pairs of items and writes down what it finds. An item is a piece's index, or the number of pieces
/// plus a vertex. It tries a filter first, and exact algebra where that cannot tell.
class Judge {
 public:
  /// `edge_crossings` is null, or has a count for each edge.
  Judge(const Figure& figure, const Inquiry& inquiry, std::int64_t* edge_crossings)
      : figure_(figure), inquiry_(inquiry), edge_crossings_(edge_crossings) {}

  /// A pair with itself stands for a piece that may pass a point twice.
  void decide(int item, int other);
  /// Lines of different edges without covers, which surely cross.
  void count_crossings(const Block& first, const Block& second, PairSet crossing, double slack);

  [[nodiscard]] Findings take() &&;

 private:
  void decide_nodes(Vertex v, Vertex w);
  void decide_piece_and_node(const Piece& piece, Vertex v);
  void decide_pieces(const Piece& a, const Piece& b);
  [[nodiscard]] bool filter_pieces(const Piece& a, const Piece& b);
  void decide_loop(const Piece& piece);
  [[nodiscard]] bool only_ends_at(const Piece& piece, Vertex v) const;

  [[nodiscard]] int index_of(const Piece& piece) const {
    return static_cast<int>(&piece - figure_.pieces().data());
  }
  [[nodiscard]] bool is_whole_edge(const Piece& piece) const {
    return figure_.pieces_of(piece.edge).size() == 1;
  }
  [[nodiscard]] bool wants_witness() const { return std::ssize(found_.tally.faults) < inquiry_.witnesses; }
  void note_fault(const char* kind, std::vector<Vertex> vertices, std::vector<EdgeId> edges,
                  const std::optional<CurvePoint>& place);
  void note_crossing(const Piece& a, const Piece& b, double least_sine);
  void weigh_angle_of_lines(const CrossingPair& pair);

  const Figure& figure_;
  const Inquiry& inquiry_;
  std::int64_t* edge_crossings_;
  Findings found_;
  std::vector<rough::Outline> covers_;

  /// Of the crossings of lines, only the sharpest so far is kept. Its angle's tangent is cross / dot.
  struct Sharpest {
    CrossingPair pair;
    Number cross;
    Number dot;
  };
  std::optional<Sharpest> sharpest_;
  double sine_to_beat_ = 2;  // at least that angle's sine
};

}  // namespace certidraw::pairs
