// Claims about the way in which edges point, on the page: where y grows downwards, up is towards the smaller
// y.

#include <fmt/core.h>

#include "claims/named.hpp"

namespace certidraw {
namespace {

Point page_up(const Subject& subject) { return {0, subject.drawing().y_axis() == YAxis::up ? 1 : -1}; }

void warn_if_undirected(Subject& subject) {
  if (subject.document().directed || subject.graph().m() == 0) return;
  subject.warn(
      "the graph is not marked as directed, so each edge counts as running from the end that the file names "
      "first");
}

/// Whether the target's centre lies strictly that way from the source's.
bool leads(const Subject& subject, EdgeId e, const Point& way) {
  const Drawing& drawing = subject.drawing();
  const auto [u, v] = subject.graph().edges[e];
  // Twice the step, since a flat box has its centre between its ends.
  const Point step{drawing.point(v).x + drawing.right(v) - drawing.point(u).x - drawing.right(u),
                   (drawing.point(v).y - drawing.point(u).y) * 2};
  return geometry::dot_product(step, way).sign() > 0;
}

Witness against_flow(const Subject& subject, EdgeId e, const char* relation) {
  return {"against-flow",
          {},
          {e},
          subject.drawing().point(subject.graph().edges[e].v),
          fmt::format("its target is not {} its source", relation)};
}

Outcome check_flow(Subject& subject, const Point& way, const char* relation) {
  warn_if_undirected(subject);
  Faults faults(subject);
  for (EdgeId e = 0; e < subject.graph().m() && faults.wants_more(); ++e) {
    if (!leads(subject, e, way)) faults.add(against_flow(subject, e, relation));
  }
  return std::move(faults).outcome();
}

/// A point outside the edge's covers, round which the piece is level or falls.
std::optional<Point> point_not_rising(const pairs::Figure& figure, const pairs::Piece& piece,
                                      const Point& up) {
  bool surely_rises = true;
  for (int i = 0; i < piece.degree; ++i)
    surely_rises = surely_rises && (piece.control(i + 1).y - piece.control(i).y).sign() == up.y.sign();
  if (surely_rises) return std::nullopt;
  const geometry::Trace trace = piece.curve().trace();
  const Polynomial speed = trace.along(up).derivative();
  std::vector<geometry::Region> covers;
  figure.add_covers(piece.edge, covers);
  // The speed may be 0 at single points, so only those between the cuts count.
  const std::vector<Root> cuts =
      pairs::cuts_at(trace, covers, speed.is_zero() ? std::vector<Polynomial>() : std::vector{speed});
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    const Number t = between(cuts[i - 1], cuts[i]);
    if (speed(t).sign() <= 0 && !pairs::is_in_any(covers, trace, t)) return trace(t);
  }
  return std::nullopt;
}

}  // namespace

Outcome check_flows_up(Subject& subject) { return check_flow(subject, page_up(subject), "above"); }
Outcome check_flows_down(Subject& subject) { return check_flow(subject, {0, -page_up(subject).y}, "below"); }
Outcome check_flows_left(Subject& subject) { return check_flow(subject, {-1, 0}, "left of"); }
Outcome check_flows_right(Subject& subject) { return check_flow(subject, {1, 0}, "right of"); }

Outcome check_upward(Subject& subject) {
  warn_if_undirected(subject);
  const pairs::Figure& figure = subject.figure();
  const Point up = page_up(subject);
  Faults faults(subject);
  for (EdgeId e = 0; e < subject.graph().m() && faults.wants_more(); ++e) {
    std::optional<Point> place;
    bool rises_all_the_way = !figure.pieces_of(e).empty();
    for (const pairs::Piece& piece : figure.pieces_of(e)) {
      if (!place && !piece.is_joint) place = point_not_rising(figure, piece, up);
      rises_all_the_way =
          rises_all_the_way && !piece.has_loose_end() && (piece.to->y - piece.from->y).sign() == up.y.sign();
    }
    // Joints and hidden parts need not rise, but they must not make up for a target that is no higher.
    if (place) {
      faults.add({"not-rising", {}, {e}, place});
    } else if (!rises_all_the_way && !leads(subject, e, up)) {
      faults.add(against_flow(subject, e, "above"));
    }
  }
  return std::move(faults).outcome();
}

}  // namespace certidraw
