// A constrained triangulation of a drawing, kept as a list of darts (half-edges).
//
// A sweep from the left triangulates the nodes. Each piece of an edge is then forced in, by flipping the
// sides that cross it (Sloan 1993); if one of those is itself a piece, the drawing is not plane. Both steps
// use exact predicates. To *fatten* is to flip helpers as in Lawson's algorithm for the Delaunay
// triangulation, but judged by the triangles' thickness, since that is what keeps nodes from moving.
#include "draw/polish/mesh.hpp"

#include <algorithm>
#include <deque>
#include <numeric>

namespace certidraw::polishing {

std::optional<Mesh> Mesh::of(const Graph& graph, const Plot& plot, Dot corner, Dot new_corner) {
  Mesh mesh;
  mesh.n_ = graph.n;
  std::vector<Dot> dots = plot.points;
  dots.insert(dots.end(), {{-1, -1}, {-1, corner.y + 1}, {corner.x + 1, -1}, corner + Dot{1, 1}});
  for (EdgeId e = 0; e < graph.m(); ++e) {
    std::vector<int>& chain = mesh.chains.emplace_back(1, graph.edges[e].u);
    for (const Dot bend : plot.bends[e]) {
      chain.push_back(static_cast<int>(dots.size()));
      dots.push_back(bend);
    }
    chain.push_back(graph.edges[e].v);
  }
  for (const Dot at : dots) mesh.at.push_back(to_vec(at));
  if (!mesh.triangulate(dots)) return std::nullopt;
  for (const std::vector<int>& chain : mesh.chains) {
    for (std::size_t i = 1; i < chain.size(); ++i) {
      if (!mesh.force_side(dots, chain[i - 1], chain[i])) return std::nullopt;
    }
  }
  const Vec from = to_vec(corner + Dot{2, 2});
  const Vec to = to_vec(new_corner + Dot{2, 2});
  for (Vec& at : mesh.at) at = {(at.x + 1) * (to.x / from.x) - 1, (at.y + 1) * (to.y / from.y) - 1};
  mesh.fatten();
  return mesh;
}

int Mesh::dart_between(int from, int to) const {
  // Turning round both ends at once takes the smaller degree.
  int forth = out_[from];
  int back = out_[to];
  do {
    if (head(forth) == to) return forth;
    if (head(back) == from) return back ^ 1;
    forth = around(forth);
    back = around(back);
  } while (forth != out_[from] && back != out_[to]);
  return kNone;
}

int Mesh::triangle_of(int dart) const { return std::min({dart, next(dart), darts_[dart].previous}); }

std::vector<int> Mesh::triangles() const {
  std::vector<int> least;
  least.reserve(darts_.size() / 3);
  for (int dart = 0; dart < darts(); ++dart) {
    if (!darts_[dart].outside && triangle_of(dart) == dart) least.push_back(dart);
  }
  return least;
}

bool Mesh::is_helper(int dart) const {
  return !darts_[dart].drawn && !darts_[dart].outside && !darts_[dart ^ 1].outside;
}

int Mesh::add_side(int from, int to) {
  darts_.push_back({from});
  darts_.push_back({to});
  out_[from] = darts() - 2;
  out_[to] = darts() - 1;
  return darts() - 2;
}

void Mesh::link(int dart, int then) {
  darts_[dart].next = then;
  darts_[then].previous = dart;
}

/// Makes a triangle of the dart and the next. Gives the new dart that replaces them in their face.
int Mesh::cut_corner(int dart) {
  const int second = next(dart);
  const int shortcut = add_side(tail(dart), head(second));
  darts_[shortcut].outside = darts_[dart].outside;
  link(darts_[dart].previous, shortcut);
  link(shortcut, next(second));
  link(second, shortcut ^ 1);
  link(shortcut ^ 1, dart);
  for (const int inner : {dart, second, shortcut ^ 1}) darts_[inner].outside = false;
  return shortcut;
}

void Mesh::flip(int dart) {
  const std::array<int, 2> halves = {dart, dart ^ 1};
  const std::array<int, 2> after = {next(dart), next(dart ^ 1)};
  const std::array<int, 2> before = {next(after[0]), next(after[1])};
  for (const int i : {0, 1}) {
    out_[tail(after[i])] = after[i];
    darts_[halves[i]].tail = tail(before[1 - i]);
    link(halves[i], before[i]);
    link(before[i], after[1 - i]);
    link(after[1 - i], halves[i]);
  }
}

void Mesh::fatten() {
  std::vector<int> waiting;
  for (int dart = 0; dart < darts(); dart += 2) waiting.push_back(dart);
  fatten(waiting);
}

void Mesh::fatten(std::vector<int>& waiting) {
  while (!waiting.empty()) {
    const int dart = waiting.back();
    waiting.pop_back();
    if (!is_helper(dart)) continue;
    const Vec a = at[tail(dart)];
    const Vec b = at[head(dart)];
    const Vec left = at[apex(dart)];
    const Vec right = at[apex(dart ^ 1)];
    const double first = thickness(right, left, a);
    const double second = thickness(left, right, b);
    // The margin is far above the rounding error, so both new triangles are certainly counter-clockwise.
    if (!(std::min(first, second) > 1e-13 * (norm(left - right) + norm(a - b)))) continue;
    constexpr double kLeastGain = 1.001;  // so that no side is flipped to and fro
    if (first * second <= kLeastGain * std::abs(thickness(a, b, left) * thickness(b, a, right))) continue;
    flip(dart);
    for (const int half : {dart, dart ^ 1}) waiting.insert(waiting.end(), {next(half), next(next(half))});
  }
}

void Mesh::split(EdgeId edge, int piece, double fraction) {
  std::vector<int>& chain = chains[edge];
  const int to = chain[piece + 1];
  const int dart = dart_between(chain[piece], to);
  const int bend = nodes();
  at.push_back(at[tail(dart)] + fraction * (at[to] - at[tail(dart)]));
  out_.push_back(kNone);
  chain.insert(chain.begin() + piece + 1, bend);
  const int rest = add_side(bend, to);
  for (const int half : {rest, rest ^ 1}) {
    darts_[half].outside = false;
    darts_[half].drawn = true;
  }
  darts_[dart ^ 1].tail = bend;
  link(rest, next(dart));
  link(dart, rest);
  link(darts_[dart ^ 1].previous, rest ^ 1);
  link(rest ^ 1, dart ^ 1);
  cut_corner(rest);
  cut_corner(dart ^ 1);
}

/// Adds the nodes from left to right, each joined to what it sees of the hull. False if two coincide.
bool Mesh::triangulate(const std::vector<Dot>& dots) {
  std::vector<int> order(dots.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return dots[a] < dots[b]; });
  out_.resize(dots.size());
  int leaving = add_side(order[1], order[0]);  // the hull's dart out of the last node
  link(leaving, leaving ^ 1);
  link(leaving ^ 1, leaving);
  std::vector<int> waiting;
  const auto is_ear = [&](int dart) {
    return side(dots[tail(dart)], dots[head(dart)], dots[apex(dart)]) > 0;
  };
  for (std::size_t i = 2; i < order.size(); ++i) {
    if (dots[order[i]] == dots[order[i - 1]]) return false;
    const int stalk = add_side(order[i - 1], order[i]);
    link(darts_[leaving].previous, stalk);
    link(stalk, stalk ^ 1);
    link(stalk ^ 1, leaving);
    for (leaving = stalk ^ 1; is_ear(leaving); leaving = cut_corner(leaving))
      waiting.push_back(next(leaving));
    for (int arriving = stalk; is_ear(darts_[arriving].previous);) {
      waiting.push_back(darts_[arriving].previous);
      arriving = cut_corner(waiting.back());
    }
    fatten(waiting);
  }
  return true;
}

/// Flips away the helpers that cross a piece (Sloan 1993). False if it meets a node or another piece.
bool Mesh::force_side(const std::vector<Dot>& dots, int from, int to) {
  int found = dart_between(from, to);
  const auto side_of = [&](int node) { return side(dots[from], dots[to], dots[node]); };
  std::deque<int> crossing;
  if (found == kNone) {
    int dart = out_[from];
    for (; side_of(head(dart)) >= 0 || side_of(apex(dart)) <= 0; dart = around(dart)) {
      if (is_between(dots[from], dots[to], dots[head(dart)])) return false;
    }
    for (dart = next(dart) ^ 1;; dart = (side_of(apex(dart)) > 0 ? next(dart) : next(next(dart))) ^ 1) {
      if (darts_[dart].drawn) return false;
      crossing.push_back(dart);
      if (apex(dart) == to) break;
      if (side_of(apex(dart)) == 0) return false;
    }
  }
  for (; !crossing.empty(); crossing.pop_front()) {
    const int dart = crossing.front();
    const Dot left = dots[apex(dart)];
    const Dot right = dots[apex(dart ^ 1)];
    if (side(right, left, dots[tail(dart)]) > 0 && side(left, right, dots[head(dart)]) > 0) flip(dart);
    if (side_of(tail(dart)) * side_of(head(dart)) < 0) crossing.push_back(dart);
  }
  if (found == kNone) found = dart_between(from, to);
  darts_[found].drawn = darts_[found ^ 1].drawn = true;
  return true;
}

}  // namespace certidraw::polishing
