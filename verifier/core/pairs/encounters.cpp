#include "pairs/encounters.hpp"

#include <algorithm>

#include "geometry/contacts.hpp"

namespace certidraw::pairs {
using geometry::Contact, geometry::Contacts, geometry::CurveArm, geometry::Passage;

namespace {

bool is_at(const Root& t, int end) { return t.as_rational() && *t.as_rational() == end; }

bool is_loose_end(const Piece& piece, const Root& t) {
  return (piece.starts_loose && is_at(t, 0)) || (piece.ends_loose && is_at(t, 1));
}

/// Whether the point is judged elsewhere: as a node's if the edge ends on that, or else with the next piece.
bool is_passed_on(const Figure& figure, const Piece& piece, const Root& t) {
  return !is_loose_end(piece, t) && (is_at(t, 1) || (is_at(t, 0) && figure.is_first(piece)));
}

/// `t` is below 1, and above 0 on an edge's first piece.
Passage passage_at(const Piece& piece, const Number& t) {
  const Curve curve = piece.curve();
  return {t == 0 ? CurveArm((&piece)[-1].curve(), 1, CurveArm::Way::backward)
                 : CurveArm(curve, t, CurveArm::Way::backward),
          CurveArm(curve, t, CurveArm::Way::forward)};
}

std::optional<Encounter> encounter_at(const Piece& a, const Trace& trace, const Number& t, const Piece& b,
                                      const Number& s) {
  if (is_loose_end(a, t) || is_loose_end(b, s)) return Encounter{Meeting::touch, trace, t};
  const Passage first = passage_at(a, t);
  const Passage second = passage_at(b, s);
  Encounter encounter{meeting_of(first, second), trace, t};
  // The pieces that share the stretch report it.
  if (encounter.meeting == Meeting::run_together) return std::nullopt;
  for (const CurveArm* one : {&first.before, &first.after}) {
    for (const CurveArm* other : {&second.before, &second.after}) {
      encounter.corners.emplace_back(Trace{one->direction().x, one->direction().y},
                                     Trace{other->direction().x, other->direction().y});
    }
  }
  return encounter;
}

/// By putting `a` into the equation of `b`.
std::vector<Encounter> encounters_along(const Figure& figure, const Piece& a, const Piece& b) {
  const Curve curve = a.curve();
  Contacts contacts = contacts_of(curve, b.curve());
  std::erase_if(contacts.points, [&](const Contact& contact) {
    return contact.s && (is_passed_on(figure, a, contact.t) || is_passed_on(figure, b, *contact.s));
  });
  std::vector<Encounter> encounters;
  if (contacts.points.empty() && !contacts.stretch) return encounters;

  const Trace trace = curve.trace();
  std::vector<Region> covers;
  figure.add_covers(a.edge, covers);
  figure.add_covers(b.edge, covers);
  const auto shows = [&](const Root& t) { return !is_in_any(covers, trace, t); };
  if (const auto& stretch = contacts.stretch) {
    if (auto t = find_parameter(cuts_at(trace, covers, {}, stretch->first, stretch->second), shows))
      encounters.push_back({Meeting::run_together, trace, *std::move(t)});
  }
  for (const Contact& contact : contacts.points) {
    if (!shows(contact.t)) continue;
    if (contact.s) {
      if (auto found = encounter_at(a, trace, *contact.t.as_rational(), b, *contact.s))
        encounters.push_back(*std::move(found));
      continue;
    }
    const Trace& second = contacts.second_direction;
    encounters.push_back({contact.crosses ? Meeting::cross : Meeting::touch,
                          trace,
                          contact.t,
                          {{trace.derivative(), second},
                           {trace.derivative(), {second.x * Number(-1), second.y * Number(-1)}}}});
  }
  return encounters;
}

}  // namespace

std::vector<Encounter> encounters_of(const Figure& figure, const Piece& one, const Piece& other) {
  // The lower degree has the simpler equation.
  if (one.degree < other.degree) return encounters_along(figure, other, one);
  try {
    return encounters_along(figure, one, other);
  } catch (const TooHard&) {
    // An equation says nothing at its double point, but the other cubic's may.
    if (other.degree < 3) throw;
    return encounters_along(figure, other, one);
  }
}

std::optional<CurvePoint> double_point_of(const Figure& figure, const Piece& piece) {
  const Trace trace = piece.curve().trace();
  const std::optional<Polynomial> equation = double_point_times(trace);
  const std::vector<Root> times = equation ? unit_roots(*equation) : std::vector<Root>();
  if (times.size() < 2 || is_passed_on(figure, piece, times[0]) || is_passed_on(figure, piece, times[1]))
    return std::nullopt;
  std::vector<Region> covers;
  figure.add_covers(piece.edge, covers);
  if (is_in_any(covers, trace, times[0])) return std::nullopt;
  return point_at(trace, times[0]);
}

std::optional<CurvePoint> point_in_node(const Figure& figure, const Piece& piece, Vertex v) {
  const Trace trace = piece.curve().trace();
  std::vector<Region> regions{figure.region(v)};
  figure.add_covers(piece.edge, regions);
  const Edge edge = figure.graph().edges[piece.edge];
  const auto counts = [&](const Root& t) {
    if ((v == edge.u && figure.is_first(piece) && is_at(t, 0)) ||
        (v == edge.v && figure.is_last(piece) && is_at(t, 1)))
      return false;
    return regions[0].contains(trace, t) && !is_in_any(std::span(regions).subspan(1), trace, t);
  };
  const std::optional<Root> t = find_parameter(cuts_at(trace, regions), counts);
  if (!t) return std::nullopt;
  return figure.is_point(v) ? CurvePoint{figure.drawing().point(v)} : point_at(trace, *t);
}

bool is_in_doubt(const Figure& figure, const Fold& fold) {
  const Trace trace = fold.stub.trace();
  std::vector<Region> covers;
  figure.add_covers(fold.edge, covers);
  if (!find_parameter(cuts_at(trace, covers), [&](const Root& t) { return !is_in_any(covers, trace, t); }))
    return false;
  const rough::Bounds bounds = rough::Arc(fold.stub).bounds();
  for (Vertex v = 0; v < figure.graph().n; ++v) {
    if (figure.outline(v).bounds.meets(bounds) && meets(fold.stub, figure.region(v))) return true;
  }
  return std::any_of(figure.pieces().begin(), figure.pieces().end(), [&](const Piece& piece) {
    if (piece.edge == fold.edge || !piece.arc().bounds().meets(bounds)) return false;
    const Contacts contacts = contacts_of(piece.curve(), fold.stub);
    // A line that covers the whole stub does so wherever the fold turns.
    if (contacts.stretch) {
      const Curve shared = piece.curve().part(contacts.stretch->first, contacts.stretch->second);
      return std::minmax(shared.start(), shared.end()) != std::minmax(fold.stub.start(), fold.stub.end());
    }
    return !contacts.points.empty();
  });
}

}  // namespace certidraw::pairs
