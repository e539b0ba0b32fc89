#include "pairs/figure.hpp"

#include <algorithm>
#include <utility>

namespace certidraw::pairs {
namespace {

bool has_extent(const Shape* shape) {
  return shape != nullptr &&
         (!shape->corners.empty() || shape->width.sign() != 0 || shape->height.sign() != 0);
}

/// The parts of one piece outside the covers, as ranges of its parameter.
std::vector<std::pair<Root, Root>> uncovered_ranges(const Trace& trace, std::span<const Region> covers) {
  std::vector<std::pair<Root, Root>> ranges;
  const std::vector<Root> cuts = cuts_at(trace, covers);
  bool is_open = false;
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    const bool shows = !is_in_any(covers, trace, between(cuts[i - 1], cuts[i]));
    if (shows && is_open && !is_in_any(covers, trace, cuts[i - 1])) {
      ranges.back().second = cuts[i];
    } else if (shows) {
      ranges.emplace_back(cuts[i - 1], cuts[i]);
    }
    is_open = shows;
  }
  return ranges;
}

}  // namespace

Curve Piece::curve() const {
  Curve curve{degree};
  for (int i = 0; i <= degree; ++i) curve.points[i] = control(i);
  return curve;
}

Figure::Figure(const Graph& graph, const Drawing& drawing, std::span<const Fold> folds, NodeModel model)
    : graph_(graph), drawing_(drawing), folds_(folds) {
  for (Vertex v = 0; v < graph.n && model == NodeModel::shapes && drawing.has_shapes(); ++v)
    is_shape_.push_back(has_extent(drawing.shape(v)));
  pieces_.reserve(graph.m());
  first_piece_.reserve(graph.m() + 1);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    first_piece_.push_back(static_cast<int>(pieces_.size()));
    if (drawing.is_plain()) {
      add_route(e);
    } else {
      add_joined_route(e);
    }
  }
  first_piece_.push_back(static_cast<int>(pieces_.size()));
}

void Figure::add_route(EdgeId e) {
  const Polyline points(graph_, drawing_, e);
  const std::span<const std::uint8_t> degrees = drawing_.degrees(e);
  for (int at = 0, index = 0; at + 1 < points.size(); ++index) {
    const std::uint8_t degree = degrees.empty() ? 1 : degrees[index];
    const Piece piece{&points[at], &points[at + degree], e, degree, false};
    if (degree > 1 || *piece.from != *piece.to) pieces_.push_back(piece);
    at += degree;
  }
}

void Figure::add_joined_route(EdgeId e) {
  const auto [u, v] = graph_.edges[e];
  const auto joint = [&](const Point& from, const Point& to) { return Piece{&from, &to, e, 1, true}; };
  const Polyline route(graph_, drawing_, e);
  const Point& start = drawing_.source_tip(e) ? *drawing_.source_tip(e) : route.front();
  const Point& end = drawing_.target_tip(e) ? *drawing_.target_tip(e) : route.back();
  const std::ptrdiff_t first = std::ssize(pieces_);
  if (start != route.front()) pieces_.push_back(joint(start, route.front()));
  add_route(e);
  if (end != route.back()) pieces_.push_back(joint(route.back(), end));

  // A route that passes through its node does not stop short of it, and a joint would run back along it. A
  // loop meets its node anyway, at its other end.
  const std::span<Piece> drawn = std::span(pieces_).subspan(first);
  std::optional<Point> lead = joint_end(u, start);
  std::optional<Point> trail = joint_end(v, end);
  if (lead && u != v && reaches_shape(drawn, u)) {
    drawn.front().starts_loose = true;
    lead.reset();
  }
  if (trail && u != v && reaches_shape(drawn, v)) {
    drawn.back().ends_loose = true;
    trail.reset();
  }
  if (lead) pieces_.insert(pieces_.begin() + first, joint(joint_points_.emplace_back(*lead), start));
  if (trail) pieces_.push_back(joint(end, joint_points_.emplace_back(*trail)));
}

std::optional<Point> Figure::joint_end(Vertex v, const Point& end) const {
  const bool holds_centre = !has_shape(v) || drawing_.shape(v)->kind != Shape::Kind::polygon;
  if (holds_centre && end == drawing_.point(v)) return std::nullopt;
  const Region node = region(v);
  return node.contains(end) ? std::nullopt : std::optional(node.joint_end(end));
}

bool Figure::reaches_shape(std::span<const Piece> pieces, Vertex v) const {
  if (!has_shape(v)) return false;
  const rough::Outline node = outline(v);
  return std::any_of(pieces.begin(), pieces.end(), [&](const Piece& piece) {
    int halvings = 0;
    const rough::Answer answer = rough::passes_through(piece.arc(), node, {}, halvings);
    if (answer != rough::Answer::cannot_tell) return answer == rough::Answer::yes;
    try {
      return meets(piece.curve(), region(v));
    } catch (const TooHard&) {
      return false;
    }
  });
}

Region Figure::region(Vertex v) const {
  const Point& point = drawing_.point(v);
  if (has_shape(v)) return {point, *drawing_.shape(v)};
  return drawing_.is_box(v) ? Region(Box{point, {drawing_.right(v), point.y}}) : Region(point);
}

rough::Outline Figure::outline(Vertex v) const {
  using rough::Bounds;
  const rough::Vec centre = rough::to_vec(drawing_.point(v));
  Bounds bounds = Bounds::round(centre);
  if (!has_shape(v)) {
    bounds.include(Bounds::round({drawing_.right(v).to_double(), centre.y}));
    return {Shape::Kind::rectangle, bounds};
  }
  const Shape& shape = *drawing_.shape(v);
  Bounds relative;
  if (shape.kind == Shape::Kind::polygon && !shape.corners.empty()) {
    for (const Point& corner : shape.corners) relative.include(Bounds::round(rough::to_vec(corner)));
  } else {
    for (const double half : {-0.5, 0.5})
      relative.include(Bounds::round(half * rough::Vec{shape.width.to_double(), shape.height.to_double()}));
  }
  // The margins of the two terms are four times their errors, which leaves enough for the sum's rounding.
  return {shape.kind, {bounds.low + relative.low, bounds.high + relative.high}};
}

void Figure::add_covers(EdgeId e, std::vector<Region>& covers) const {
  for (const Vertex v : {graph_.edges[e].u, graph_.edges[e].v}) {
    if (has_shape(v)) covers.push_back(region(v));
  }
}

void Figure::add_covers(EdgeId e, std::vector<rough::Outline>& covers) const {
  for (const Vertex v : {graph_.edges[e].u, graph_.edges[e].v}) {
    if (has_shape(v)) covers.push_back(outline(v));
  }
}

std::vector<Visible> Figure::visible(EdgeId e) const {
  constexpr long kBits = 64;
  std::vector<Region> covers;
  std::vector<rough::Outline> outlines;
  add_covers(e, covers);
  add_covers(e, outlines);
  const bool is_folded = std::binary_search(folds_.begin(), folds_.end(), Fold{e},
                                            [](const Fold& a, const Fold& b) { return a.edge < b.edge; });
  std::vector<Visible> parts;
  bool shows_to_end = false;  // the last piece
  for (const Piece& piece : pieces_of(e)) {
    const auto holds_start = [&](const Region& cover) { return cover.contains(*piece.from); };
    const bool follows = std::exchange(shows_to_end, false);
    const auto is_near = [&](const rough::Outline& cover) {
      return cover.bounds.meets(piece.arc().bounds());
    };
    const Curve curve = piece.curve();
    if (std::none_of(outlines.begin(), outlines.end(), is_near)) {
      parts.push_back({curve, &piece, !is_folded, follows, follows});
      shows_to_end = true;
      continue;
    }
    for (const auto& [from, to] : uncovered_ranges(curve.trace(), covers)) {
      from.narrow(kBits);
      to.narrow(kBits);
      const bool adjoins = follows && from.high() == 0;
      shows_to_end = to.low() == 1;
      parts.push_back({curve.part(from.low(), to.high()), &piece,
                       !is_folded && from.as_rational() && to.as_rational(), adjoins,
                       adjoins && std::none_of(covers.begin(), covers.end(), holds_start)});
    }
  }
  return parts;
}

std::vector<Root> cuts_at(const Trace& trace, std::span<const Region> regions, std::vector<Polynomial> more,
                          const Number& from, const Number& to) {
  for (const Region& region : regions) region.add_outline(trace, more);
  return cuts_of(more, from, to);
}

bool is_in_any(std::span<const Region> regions, const Trace& trace, const Root& t) {
  return std::any_of(regions.begin(), regions.end(),
                     [&](const Region& region) { return region.contains(trace, t); });
}

bool meets(const Curve& curve, const Region& region) {
  const Trace trace = curve.trace();
  const auto is_inside = [&](const Root& t) { return region.contains(trace, t); };
  return find_parameter(cuts_at(trace, {&region, 1}), is_inside).has_value();
}

}  // namespace certidraw::pairs
