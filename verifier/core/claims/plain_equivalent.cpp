// Faces are found by the sweep, which takes points and polylines. Two steps lead there, and each is
// certified.
//
// Shapes to points. Each edge is led on to the centres of its nodes. If it then leaves its one node once and
// enters the other once, and the edges meet nowhere within a node but at its centre, then shrinking each node
// to its centre changes no face.
//
// Curves to chords. Where subdivision settles a pair of pieces, its proof holds for all that lies in the
// parts' convex hulls and follows their legs, and so for every curve on the way from the parts to their
// chords. Nothing passes through anything on that way, except that crossings may change places along an edge.
//
// `outer` asks less. Edges may share their way from a port to the centre. And without crossings, a vertex is
// enclosed exactly if a cycle that avoids it winds round it; so it is enough that no curve passes over a
// foreign vertex on the way to its chords, and that these meet no more than the curves did. That covers
// curves with a common tangent.

#include "claims/plain_equivalent.hpp"

#include <algorithm>

#include "geometry/contacts.hpp"
#include "pairs/items.hpp"

namespace certidraw {
namespace {

/// Ends the claim early.
struct Settled {
  Outcome outcome;
};

[[noreturn]] void give_up(const Subject& subject, Witness place) {
  place.kind = "faces-unknown";
  throw Settled{{.verdict = Verdict::undecided, .reason = show(place, subject.document()), .place = place}};
}

/// With its joints as part of its routes, which run from centre to centre.
Document led_to_centres(Subject& subject) {
  Document document = subject.document();
  const pairs::Figure& figure = subject.figure();
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const auto [u, v] = subject.graph().edges[e];
    Route route{{figure.has_shape(u) || figure.pieces_of(e).empty() ? subject.drawing().point(u)
                                                                    : *figure.pieces_of(e)[0].from}};
    const auto line_to = [&](const Point& point) {
      if (point == route.points.back() && route.points.size() > 1) return;
      route.points.push_back(point);
      route.degrees.push_back(1);
    };
    for (const pairs::Piece& piece : figure.pieces_of(e)) {
      line_to(*piece.from);
      for (int i = 1; i <= piece.degree; ++i) route.points.push_back(piece.control(i));
      route.degrees.push_back(piece.degree);
    }
    if (figure.has_shape(v) || route.points.size() == 1)
      line_to(figure.has_shape(v) ? subject.drawing().point(v) : route.points[0]);
    document.drawing->set_route(e, std::move(route));
  }
  return document;
}

/// Whether a polygon's sides meet only their neighbours, at their ends.
bool is_simple_polygon(const geometry::Region& polygon) {
  std::vector<geometry::Curve> sides;
  for (int i = 0; i < std::ssize(polygon.corners()); ++i) {
    if (geometry::Curve side = polygon.side(i); side.start() != side.end()) sides.push_back(std::move(side));
  }
  for (std::size_t j = 0; j < sides.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const geometry::Contacts contacts = contacts_of(sides[i], sides[j]);
      const bool are_neighbours = i + 1 == j || (i == 0 && j + 1 == sides.size());
      if (contacts.stretch || (!are_neighbours && !contacts.points.empty())) return false;
    }
  }
  return true;
}

/// Every fault of a drawing whose edges run from centre to centre.
constexpr pairs::Inquiry kAllFaults{.witnesses = std::numeric_limits<int>::max()};

void require_same_faces(Subject& shapes, const Document& centred, const NamedClaim& claim) {
  for (Vertex v = 0; v < centred.graph.n; ++v) {
    if (!shapes.figure().has_shape(v) || shapes.drawing().shape(v)->kind != Shape::Kind::polygon) continue;
    if (const geometry::Region node = shapes.figure().region(v);
        !node.contains(shapes.drawing().point(v)) || !is_simple_polygon(node))
      give_up(shapes, {.vertices = {v}, .detail = "its polygon is not simple, or does not hold its centre"});
  }
  Subject outside(centred, {.nodes = NodeModel::shapes});
  for (EdgeId e = 0; e < centred.graph.m(); ++e) {
    const std::vector<pairs::Visible>& parts = outside.visible(e);
    const auto starts_anew = [](const pairs::Visible& part) { return !part.follows_last; };
    if (std::count_if(parts.begin(), parts.end(), starts_anew) != 1)
      give_up(shapes, {.edges = {e}, .detail = "it does not leave its nodes just once"});
  }
  Subject points(centred, {.nodes = NodeModel::points});
  const pairs::Tally& inner = points.tally(kAllFaults);
  for (const Witness& fault : inner.faults) {
    if (claim.traits.needs_embedding || fault.kind != "overlap") give_up(shapes, fault);
  }
  if (!inner.is_certain() || inner.crossing_count != shapes.tally({.fault_limit = 0}).crossing_count)
    give_up(shapes, {.detail = "edges cross within a node, on their way to its centre"});
}

/// What a curve must not pass over on the way to its chords.
enum class Obstacles : std::uint8_t { everything, foreign_vertices };

/// For each piece, the halvings after which its chords can stand for it.
std::vector<int> halvings_needed(Subject& subject, Obstacles obstacles) {
  namespace rough = geometry::rough;
  constexpr int kMostHalvings = 12;
  const pairs::Figure& figure = subject.figure();
  const std::vector<pairs::Piece>& pieces = figure.pieces();
  const pairs::Items items(figure, pairs::Scope::foreign_nodes, 1);  // there every vertex is an item
  const auto against = [&](const pairs::Piece& piece, int item) -> std::optional<int> {
    if (item < std::ssize(pieces)) {
      if (obstacles == Obstacles::foreign_vertices) return 0;
      const pairs::Piece& other = pieces[item];
      if (&other == &piece) return rough::surely_simple_after(piece.arc());
      const auto found = rough::sure_meetings(piece.arc(), other.arc(), pairs::shared_ends(piece, other));
      return found ? std::optional(found->halvings) : std::nullopt;
    }
    const auto v = static_cast<Vertex>(item - pieces.size());
    const Point& point = subject.drawing().point(v);
    int halvings = 0;
    const Edge edge = subject.graph().edges[piece.edge];
    if (obstacles == Obstacles::foreign_vertices && (v == edge.u || v == edge.v)) return 0;
    if (figure.is_point(v) && (point == *piece.from || point == *piece.to)) return 0;
    return rough::passes_through(piece.arc(), figure.outline(v), {}, halvings) == rough::Answer::no
               ? std::optional(halvings)
               : std::nullopt;
  };
  std::vector<int> needed(pieces.size());
  for (int index = 0; index < std::ssize(pieces); ++index) {
    const pairs::Piece& piece = pieces[index];
    if (piece.degree == 1) continue;
    const rough::Bounds bounds = piece.arc().bounds();
    items.tree().for_each_leaf(
        0, [&](const rough::Bounds& box) { return box.meets(bounds); },
        [&](int leaf) {
          for (const int item : items.tree().items(leaf)) {
            const std::optional<int> halvings = against(piece, item);
            if (!halvings || *halvings > kMostHalvings)
              give_up(subject, {.edges = {piece.edge},
                                .point = *piece.from,
                                .detail = "the curve that starts there comes too near to something"});
            needed[index] = std::max(needed[index], *halvings);
            if (item < std::ssize(pieces)) needed[item] = std::max(needed[item], *halvings);
          }
        });
  }
  return needed;
}

Drawing with_chords(Subject& subject, const std::vector<int>& halvings) {
  const pairs::Figure& figure = subject.figure();
  Drawing drawing = subject.drawing();
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    if (!drawing.is_curved(e)) continue;
    std::vector<Point> path{drawing.path(e).front()};
    for (const pairs::Piece& piece : figure.pieces_of(e)) {
      const int chords = piece.degree == 1 ? 1 : 1 << halvings[&piece - figure.pieces().data()];
      const geometry::Trace trace = piece.curve().trace();
      for (int i = 1; i <= chords; ++i) path.push_back(trace(Number(i) / chords));
    }
    drawing.set_path(e, std::move(path));
  }
  return drawing;
}

/// For `outer` on curves that do not cross.
Drawing with_plane_chords(Subject& subject) {
  constexpr int kDeepest = 10;
  std::vector<int> halvings = halvings_needed(subject, Obstacles::foreign_vertices);
  for (int depth = 1; depth <= kDeepest; ++depth) {
    // Curves with one tangent keep their order best if they are cut alike.
    for (int& count : halvings) count = std::max(count, depth);
    Document chords{.graph = subject.graph(), .drawing = with_chords(subject, halvings)};
    Subject flat(chords, {});
    const pairs::Tally& tally = flat.tally({});
    if (tally.is_certain() && tally.crossing_count == 0 && tally.fault_count == subject.tally({}).fault_count)
      return *std::move(chords.drawing);
  }
  give_up(subject, {.detail = "two curves stay too near to each other"});
}

Document plain_equivalent(Subject& subject, const NamedClaim& claim) {
  const bool has_curves = subject.drawing().has_curves();
  const bool has_shapes = subject.node_model() == NodeModel::shapes && subject.drawing().has_shapes();
  if (has_curves || has_shapes || !subject.figure().folds().empty()) {
    const pairs::Tally& tally = subject.tally({.fault_limit = 0, .per_edge = true});
    if (!tally.faults.empty() && claim.traits.needs_embedding) throw Settled{Outcome::fails(tally.faults[0])};
    if (!tally.faults.empty()) give_up(subject, tally.faults[0]);
    if (!tally.is_certain()) throw Settled{subject.certainty_of(tally)};
    const auto twice = std::find_if(tally.edge_crossings.begin(), tally.edge_crossings.end(),
                                    [](std::int64_t count) { return count > 1; });
    if (has_curves && claim.traits.needs_embedding && twice != tally.edge_crossings.end())
      give_up(subject, {.edges = {static_cast<EdgeId>(twice - tally.edge_crossings.begin())},
                        .detail = "the order of its crossings with curves is not worked out"});
  }
  Document document = led_to_centres(subject);
  if (has_shapes) require_same_faces(subject, document, claim);
  document.drawing->clear_shapes();
  if (has_curves) {
    Subject centred(document, {});
    const bool asks_less =
        !claim.traits.needs_embedding && subject.tally({.fault_limit = 0}).crossing_count == 0;
    document.drawing = asks_less ? with_plane_chords(centred)
                                 : with_chords(centred, halvings_needed(centred, Obstacles::everything));
  }
  return document;
}

/// A reference that has no plain equivalent fixes no embedding.
Document plain_reference(const Document& reference, const VerifyOptions& options, const NamedClaim& claim) {
  Subject subject(reference, {.time_limit = options.time_limit, .nodes = options.nodes});
  if (malformation(reference.graph, *reference.drawing))
    throw Settled{Outcome::undecided("the reference drawing has a detached edge")};
  if (subject.is_plain()) {
    Document document = reference;
    document.drawing = subject.drawing();
    return document;
  }
  try {
    return plain_equivalent(subject, claim);
  } catch (const Settled& settled) {
    const Outcome& outcome = settled.outcome;
    throw Settled{Outcome::undecided("the reference drawing fixes no embedding: " +
                                     (outcome.witness ? show(*outcome.witness, reference) : outcome.reason))};
  }
}

}  // namespace

Outcome check_on_plain_equivalent(Subject& subject, const NamedClaim& claim) {
  try {
    VerifyOptions options = subject.options();
    std::optional<Document> reference;
    if (claim.traits.needs_embedding && options.reference && options.reference->drawing &&
        !options.reference->drawing->is_plain())
      options.reference = &reference.emplace(plain_reference(*options.reference, options, claim));
    const Document document = subject.is_plain() ? subject.document() : plain_equivalent(subject, claim);
    options.nodes = NodeModel::points;
    Subject plain(document, options);
    Outcome outcome = claim.check(plain);
    if (outcome.witness && outcome.witness->vertices.empty() && subject.drawing().has_curves())
      outcome.witness->approximate = true;
    return outcome;
  } catch (const Settled& settled) {
    return settled.outcome;
  }
}

}  // namespace certidraw
