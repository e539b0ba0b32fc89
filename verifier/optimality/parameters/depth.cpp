// The depth of a maximal outer-1-plane graph (Bulatovic 2020, section 2.2).
//
// The order puts the vertices at *places* round a circle, and makes each edge a *chord*. The *skeleton* is
// the uncrossed chords. They cut the disc into triangles, and quadrangles whose diagonals cross. Taken from
// the inside out, each chord closes one such face over the *front*, the places that no chord spans yet. The
// faces form a tree, and two passes over it give its height from every root.

#include "optimality/parameters/depth.hpp"

#include <algorithm>

namespace certidraw {
namespace {

/// Chords join places on the circle, the smaller first. Each comes after those that it spans.
bool inner_first(Edge a, Edge b) { return a.v != b.v ? a.v < b.v : a.u > b.u; }

void normalise(std::vector<Edge>& chords) {
  std::sort(chords.begin(), chords.end(), inner_first);
  chords.erase(std::unique(chords.begin(), chords.end()), chords.end());
}

/// The chords that no other crosses, if each is crossed at most once. Otherwise some subset.
std::vector<Edge> uncrossed(const std::vector<Edge>& chords) {
  std::vector<bool> crossed(chords.size());
  std::vector<std::size_t> outermost;
  for (std::size_t i = 0; i < chords.size(); ++i) {
    while (!outermost.empty() && chords[outermost.back()].u >= chords[i].u) outermost.pop_back();
    if (!outermost.empty() && chords[outermost.back()].v > chords[i].u) {
      crossed[i] = crossed[outermost.back()] = true;
    }
    outermost.push_back(i);
  }
  std::vector<Edge> kept;
  for (std::size_t i = 0; i < chords.size(); ++i) {
    if (!crossed[i]) kept.push_back(chords[i]);
  }
  return kept;
}

struct DualNode {
  int corners = 0;
  int neighbours = 0;
  int parent = kNone;
};

/// The faces that `skeleton` cuts the circle into, children first, if they are triangles and quadrangles and
/// no two triangles meet. Adds the quadrangles' diagonals to `diagonals`.
std::optional<std::vector<DualNode>> dual_tree(const std::vector<Edge>& skeleton,
                                               std::vector<Edge>& diagonals) {
  struct Visible {
    int place;
    int face_before;  // below the chord that ends here
  };
  std::vector<DualNode> faces;
  std::vector<Visible> front = {{0, kNone}};
  for (const auto [low, high] : skeleton) {
    if (high == low + 1) {
      front.push_back({high, kNone});
      continue;
    }
    const int size = static_cast<int>(front.size());
    const int corners = size >= 3 && front[size - 3].place == low ? 3 : 4;
    if (size < corners || front[size - corners].place != low) return std::nullopt;
    if (corners == 4)
      diagonals.insert(diagonals.end(), {{low, front[size - 2].place}, {front[size - 3].place, high}});
    const int face = static_cast<int>(faces.size());
    faces.push_back({corners});
    for (; front.back().place != low; front.pop_back()) {
      const int child = front.back().face_before;
      if (child == kNone) continue;
      if (corners == 3 && faces[child].corners == 3) return std::nullopt;
      faces[child].parent = face;
      ++faces[child].neighbours;
      ++faces[face].neighbours;
    }
    front.push_back({high, face});
  }
  return faces;
}

int least_depth(const std::vector<DualNode>& faces) {
  const int count = static_cast<int>(faces.size());
  // Edges on the longest path down, on the longest through another child, and on the longest that starts up.
  std::vector<int> down(count);
  std::vector<int> second(count);
  std::vector<int> up(count);
  for (int f = 0; f + 1 < count; ++f) {
    const int parent = faces[f].parent;
    second[parent] = std::max(second[parent], std::min(down[parent], down[f] + 1));
    down[parent] = std::max(down[parent], down[f] + 1);
  }
  int least = count;
  for (int f = count - 1; f >= 0; --f) {
    if (const int parent = faces[f].parent; parent != kNone) {
      up[f] = 1 + std::max(up[parent], down[parent] == down[f] + 1 ? second[parent] : down[parent]);
    }
    if (faces[f].neighbours < faces[f].corners) least = std::min(least, 1 + std::max(up[f], down[f]));
  }
  return least;
}

}  // namespace

std::optional<std::int64_t> skeleton_depth(const Document& document) {
  const int n = document.graph.n;
  if (n < 3) return 0;
  if (!document.order || std::ssize(*document.order) != n) return std::nullopt;
  const auto is_vertex = [&](Vertex v) { return v >= 0 && v < n; };
  std::vector<int> place(n, kNone);
  for (int i = 0; i < n; ++i) {
    const Vertex v = (*document.order)[i];
    if (!is_vertex(v) || place[v] != kNone) return std::nullopt;
    place[v] = i;
  }
  std::vector<Edge> chords;
  for (const auto [u, v] : document.graph.edges) {
    if (u != v) chords.push_back(Edge{place[u], place[v]}.sorted());
  }
  normalise(chords);

  std::vector<Edge> skeleton;
  const auto certificate = document.certificates.find("skeleton");
  if (certificate == document.certificates.end()) {
    skeleton = uncrossed(chords);
  } else {
    for (const std::vector<Vertex>& ends : certificate->second) {
      if (ends.size() != 2 || !is_vertex(ends[0]) || !is_vertex(ends[1]) || ends[0] == ends[1])
        return std::nullopt;
      skeleton.push_back(Edge{place[ends[0]], place[ends[1]]}.sorted());
    }
  }
  for (int i = 0; i < n; ++i) skeleton.push_back(Edge{i, (i + 1) % n}.sorted());
  normalise(skeleton);

  std::vector<Edge> maximal = skeleton;
  const auto faces = dual_tree(skeleton, maximal);
  normalise(maximal);
  if (!faces || !std::includes(maximal.begin(), maximal.end(), chords.begin(), chords.end(), inner_first)) {
    return std::nullopt;
  }
  if (certificate == document.certificates.end() && maximal != chords) return std::nullopt;
  return least_depth(*faces);
}

}  // namespace certidraw
