// The sweep of Bentley and Ottmann 1979: finds every point where pieces meet, and judges it on the spot.
//
// The *status* is the pieces that the sweep line cuts, from the bottom up. An *event* is a point of the
// drawing, or a crossing of two neighbours in the status. The *rays* of an event are the pieces that arrive
// at it or leave it, in turn round it. They alone tell a shared end or a proper crossing from a fault. At a
// crossing, an edge's *chord* is the pair of positions of its two rays.

#pragma once

#include <CGAL/Multiset.h>

#include <set>

#include "engines/sweep_events.hpp"
#include "engines/sweep_faces.hpp"

/// Events are taken in order of x, then y, so a vertical piece runs "rightwards" from its lower end. Every
/// piece through an event is taken out of the status and put back, which makes degenerate meetings the
/// ordinary case (de Berg et al., Computational Geometry, chapter 2).
///
/// All arithmetic is in a Geometry. It has a type Spot for the drawing's points and a type Meeting for where
/// two pieces cross, and these functions, which must be exact:
///   spot(Point), point(Spot or Meeting), meet(a, b, c, d): where the lines ab and cd cross,
///   compare(p, q): the sign of p - q by x and then y, and side(a, b, p): 1 if p is left of a→b, 0 or -1.
namespace certidraw::sweep {

template <typename Geometry>
class Sweep {
 public:
  Sweep(const Graph& graph, const Drawing& drawing, const Demand& demand)
      : n_(graph.n),
        has_boxes_(drawing.has_boxes()),
        demand_(demand),
        events_(graph, drawing),
        survey_{events_.fault},
        ending_at_(events_.spots.size()) {
    for (auto* rays : {&arriving_, &leaving_, &rays_}) rays->reserve(16);
    if (demand.faces) faces_.reserve(2 * graph.edges.size());
  }

  Survey run() && {
    auto vertex = events_.vertices.begin();
    auto piece = events_.pieces.begin();
    for (int next = 0; next < std::ssize(events_.spots);) {
      if ((survey_.fault && !demand_.past_faults) || survey_.crossing_count > demand_.crossing_limit)
        return std::move(survey_);
      vertices_.clear();
      leaving_.clear();
      const int order = ahead_.empty() ? 1 : Geometry::compare(*ahead_.begin(), events_.spots[next]);
      if (order <= 0) meeting_ = std::move(ahead_.extract(ahead_.begin()).value());
      here_ = order < 0 ? kNone : next++;
      for (; vertex != events_.vertices.end() && vertex->first == here_; ++vertex)
        vertices_.push_back(vertex->second);
      for (; piece != events_.pieces.end() && piece->left == here_; ++piece) leaving_.push_back({*piece});
      advance();
      if (!survey_.fault) classify();
      if (demand_.faces) note_faces();
    }
    survey_.complete = true;
    // The rotations can have this memory.
    events_.spots = decltype(events_.spots)();
    events_.pieces = std::vector<Piece>();
    ending_at_ = decltype(ending_at_)();
    if (demand_.faces) faces_.settle(survey_, n_, has_boxes_);
    return std::move(survey_);
  }

 private:
  using Meeting = typename Geometry::Meeting;

  /// A piece on the sweep line, with the face above it; or as seen from the event, with the face that follows
  /// it counter-clockwise.
  struct Ray : Piece {
    int face = 0;
    bool rightward = true;
  };
  using Status = CGAL::Multiset<Ray>;
  struct Earlier {
    bool operator()(const Meeting& a, const Meeting& b) const { return Geometry::compare(a, b) < 0; }
  };

  template <typename Where>
  [[nodiscard]] int side(const Piece& piece, const Where& where) const {
    return Geometry::side(events_.spots[piece.left], events_.spots[piece.right], where);
  }
  /// Where the right end of `other` lies from the line of `piece`.
  [[nodiscard]] int end_side(const Piece& piece, const Piece& other) const {
    return piece.right == other.right ? 0 : side(piece, events_.spots[other.right]);
  }
  [[nodiscard]] int here_side(const Piece& piece) const {
    return here_ == kNone         ? side(piece, meeting_)
           : piece.right == here_ ? 0
                                  : side(piece, events_.spots[here_]);
  }
  [[nodiscard]] Point here() const {
    return here_ == kNone ? Geometry::point(meeting_) : Geometry::point(events_.spots[here_]);
  }

  /// The lowest piece that is not below the event. A piece that ends here spares the search.
  typename Status::iterator first_through() {
    if (here_ == kNone || ending_at_[here_] == typename Status::iterator()) {
      return status_.lower_bound(
          0, [&](int, const Ray& ray) { return static_cast<CGAL::Comparison_result>(here_side(ray)); });
    }
    auto first = ending_at_[here_];
    while (first != status_.begin() && here_side(*std::prev(first)) == 0) --first;
    return first;
  }

  /// Moves the status past the event, and fills `rays_` counter-clockwise from straight down.
  void advance() {
    auto slot = first_through();
    const Ray* under = slot == status_.begin() ? nullptr : &*std::prev(slot);
    face_below_ = under ? under->face : 0;
    int face = face_below_;
    arriving_.clear();
    auto above = slot;
    for (; above != status_.end() && here_side(*above) == 0; ++above) {
      arriving_.push_back({*above, face, /*rightward=*/false});
      face = above->face;
      if (above->right != here_) leaving_.push_back(*above);
    }
    std::sort(leaving_.begin(), leaving_.end(),
              [&](const Ray& a, const Ray& b) { return end_side(a, b) > 0; });
    // The leaving pieces take over the arriving ones' nodes, as far as there are any.
    for (Ray& ray : leaving_) {
      const bool opens_gap = demand_.faces && &ray != &leaving_.back();
      ray.face = opens_gap ? faces_.fresh() : face;
      if (slot != above) *slot = ray;
      ending_at_[ray.right] = slot != above ? slot++ : status_.insert_before(above, ray);
    }
    while (slot != above) status_.erase(slot++);
    rays_.assign(leaving_.begin(), leaving_.end());
    rays_.insert(rays_.end(), arriving_.rbegin(), arriving_.rend());
    for (const Ray& ray : rays_) {
      if (ray.is_box && (vertices_.empty() || vertices_.front() != ray.owner)) vertices_.push_back(ray.owner);
    }

    const Ray* over = above == status_.end() ? nullptr : &*above;
    if (leaving_.empty()) {
      faces_.join(face_below_, face);
      watch(under, over);
    } else {
      watch(under, &leaving_.front());
      watch(&leaving_.back(), over);
    }
  }

  /// Queues the point where two neighbours cross. If one merely ends on the other, that is an event already.
  void watch(const Piece* lower, const Piece* upper) {
    if (!lower || !upper || end_side(*upper, *lower) <= 0 || end_side(*lower, *upper) >= 0) return;
    const auto& spots = events_.spots;
    ahead_.insert(
        Geometry::meet(spots[lower->left], spots[lower->right], spots[upper->left], spots[upper->right]));
  }

  [[nodiscard]] static Arm arm_of(const Ray& ray) { return {ray.edge(), ray.forward == ray.rightward}; }
  [[nodiscard]] bool edge_ends_here(const Ray& ray) const {
    return ray.rightward ? ray.left == here_ && ray.left_ends : ray.right == here_ && ray.right_ends;
  }

  void report(const char* kind, std::vector<Vertex> vertices, std::vector<EdgeId> edges) {
    std::sort(vertices.begin(), vertices.end());
    std::sort(edges.begin(), edges.end());
    survey_.fault = {kind, std::move(vertices), std::move(edges), here()};
  }

  void classify() {
    if (vertices_.size() > 1) return report("coincident-vertices", {vertices_[0], vertices_[1]}, {});
    // Every overlap begins at an event, between neighbours that leave it.
    for (std::size_t i = 1; i < leaving_.size(); ++i) {
      if (end_side(leaving_[i - 1], leaving_[i]) != 0) continue;
      const EdgeId a = leaving_[i - 1].edge();
      const EdgeId b = leaving_[i].edge();
      if (a == kNone || b == kNone) return report("vertex-on-edge", vertices_, {std::max(a, b)});
      return a == b ? report("self-intersection", {}, {a}) : report("overlap", {}, {a, b});
    }
    if (vertices_.empty()) return classify_meeting();
    for (const Ray& ray : rays_) {
      if (!ray.is_box && !edge_ends_here(ray)) return report("vertex-on-edge", vertices_, {ray.edge()});
    }
  }

  /// Edges pass through a point that is no vertex.
  void classify_meeting() {
    if (rays_.size() <= 2) return;
    turns_.clear();
    for (const Ray& ray : rays_) turns_.emplace_back(ray.edge(), turns_.size());
    std::sort(turns_.begin(), turns_.end());
    chords_.clear();
    for (std::size_t i = 0; i < turns_.size(); i += 2) {
      if (i > 0 && turns_[i].first == turns_[i - 1].first)
        return report("self-intersection", {}, {turns_[i].first});
      chords_.emplace_back(turns_[i].second, turns_[i + 1].second);
    }
    // All chords alternate exactly when they close in the order they open, and all open first.
    std::sort(chords_.begin(), chords_.end());
    for (std::size_t i = 1; i < chords_.size(); ++i) {
      const bool nested = chords_[i].second < chords_[i - 1].second;
      if (!nested && chords_[i].first < chords_[0].second) continue;
      return report("touch", {},
                    {rays_[chords_[nested ? i - 1 : 0].first].edge(), rays_[chords_[i].first].edge()});
    }
    const auto k = std::ssize(chords_);
    survey_.crossing_count += k * (k - 1) / 2;
    if (!demand_.list_crossings) return;
    Crossing& crossing = survey_.crossings.emplace_back(Crossing{here()});
    crossing.star.reserve(rays_.size());
    for (const Ray& ray : rays_) {
      crossing.star.push_back(arm_of(ray));
      if (demand_.faces) faces_.note_crossing_arm(ray.face);
    }
  }

  void note_faces() {
    for (const Vertex v : vertices_) {
      if (rays_.empty()) faces_.note_corner(v, face_below_);
      for (const Ray& ray : rays_) {
        if (ray.is_box || vertices_.size() != 1) faces_.note_corner(v, ray.face);  // else noted as an arm
      }
    }
    if (vertices_.size() != 1) return;
    // Round a box come its upper arms from right to left, then its lower arms from left to right.
    // The box's first ray here is its rightward one, if it has one.
    std::rotate(rays_.begin(),
                std::find_if(rays_.begin(), rays_.end(), [](const Ray& ray) { return ray.is_box; }),
                rays_.end());
    ++vertex_events_;
    bool upper = false;
    for (const Ray& ray : rays_) {
      if (ray.is_box) {
        upper = ray.rightward;
      } else {
        faces_.note_arm(vertices_[0], upper ? -vertex_events_ : vertex_events_, arm_of(ray), ray.face);
      }
    }
  }

  int n_;
  bool has_boxes_;
  Demand demand_;
  Events<Geometry> events_;
  Survey survey_;
  Status status_;                                     // the pieces on the sweep line, from the bottom up
  std::vector<typename Status::iterator> ending_at_;  // of each place, one of those that ends there
  std::set<Meeting, Earlier> ahead_;                  // crossings still to come
  Faces faces_;
  int vertex_events_ = 0;

  // The present event.
  int here_ = kNone;  // its place; none at a crossing that is no point of the drawing
  Meeting meeting_{};
  int face_below_ = 0;
  std::vector<Vertex> vertices_;
  std::vector<Ray> leaving_;
  std::vector<Ray> arriving_;
  std::vector<Ray> rays_;
  std::vector<std::pair<EdgeId, int>> turns_;
  std::vector<std::pair<int, int>> chords_;
};

}  // namespace certidraw::sweep
