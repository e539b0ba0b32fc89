// Gives lengths to an orthogonal representation, by cutting its faces into rectangles (Tamassia 1987; Di
// Battista, Eades, Tamassia and Tollis 1999).
//
// Vertices and bends become the *nodes* of a *net*, each with at most one *link* in each *heading*. A frame
// is put round it. Then each face is walked with the face on the left. Wherever the walk turns right or back,
// the corner is *reflex*, and a new link goes straight on to its *front*: the first later link by which the
// walk has turned left once in all.
//
//     --->---+ . . . . +
//            |         ^  front
//            +--->-----+
//
// When all faces are rectangles, any coordinates that keep each link in its heading give a plane drawing.
#include "draw/orthogonal/rectangles.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>

#include "graph/disjoint_sets.hpp"

namespace certidraw::orthogonal {
namespace {

// Headings count left turns from the east. Any integer is one, modulo 4.
constexpr int kEast = 0;
constexpr int kNorth = 1;
constexpr int kLeft = 1;
constexpr int kRight = -1;
constexpr int kBack = -2;

class Net {
 public:
  [[nodiscard]] int nodes() const { return static_cast<int>(links_.size()); }
  /// The next node in that heading, or kNone.
  [[nodiscard]] int next(int node, int heading) const { return links_[node][heading & 3]; }

  int add_node() {
    links_.push_back({kNone, kNone, kNone, kNone});
    return nodes() - 1;
  }
  void link(int from, int heading, int to) {
    links_[from][heading & 3] = to;
    links_[to][(heading + kBack) & 3] = from;
  }
  /// Links a new node to `from`, in place of any link that it had in that heading.
  int extend(int from, int heading) {
    const int node = add_node();
    link(from, heading, node);
    return node;
  }
  /// Puts a new node on a link.
  int split(int from, int heading) {
    const int to = next(from, heading);
    const int middle = extend(from, heading);
    link(middle, heading, to);
    return middle;
  }

  /// How a walk with its face on the left turns at the node that it has reached in that heading.
  [[nodiscard]] int turn_at(int node, int heading) const {
    int turn = kLeft;
    while (next(node, heading + turn) == kNone) --turn;
    return turn;
  }
  [[nodiscard]] bool is_reflex(int node, int heading) const {
    return next(node, heading + kBack) != kNone && turn_at(node, heading) < 0;
  }

 private:
  std::vector<std::array<int, 4>> links_;
};

/// The heading in which each dart leaves its tail.
std::vector<int> headings_of(const Representation& shape) {
  std::vector<int> headings(shape.turn.size(), kNone);
  std::vector<Dart> waiting;
  const auto reach = [&](Dart dart, int heading) {
    if (headings[dart] != kNone) return;
    headings[dart] = heading & 3;
    waiting.push_back(dart);
  };
  reach(0, kEast);
  while (!waiting.empty()) {
    const Dart dart = waiting.back();
    waiting.pop_back();
    const int left_turns = dart % 2 == 0 ? shape.bends[dart / 2] : -shape.bends[dart / 2];
    reach(shape.turn[dart], headings[dart] + shape.angles[dart]);
    reach(dart ^ 1, headings[dart] + left_turns + kBack);
  }
  return headings;
}

/// Ties a frame to a reflex corner of the outer face, which lies left of the given link. That face is then an
/// inner one.
void add_frame(Net& net, int node, int heading) {
  node = net.next(node, heading);
  while (!net.is_reflex(node, heading)) {
    heading += net.turn_at(node, heading);
    node = net.next(node, heading);
  }
  const int tie = net.extend(node, heading);
  int corner = tie;
  for (int side = 1; side <= 4; ++side) corner = net.extend(corner, heading + side * kLeft);
  net.link(corner, heading + kLeft, tie);
}

/// Cuts the face of a reflex corner into rectangles. The later of two waiting corners has the nearer front,
/// so they wait on a stack. What is cut off drops out of the walk, which ends when a whole lap has met no
/// reflex corner: that lap has four left turns.
void cut_face(Net& net, int first_node, int first_heading) {
  struct Corner {
    int node;
    int heading;  // of the walk as it arrives, and not reduced modulo 4
  };
  std::vector<Corner> waiting;
  Corner at{first_node, first_heading};
  for (int left_turns = 0; !waiting.empty() || left_turns <= 4;) {
    const int turn = net.turn_at(at.node, at.heading);
    if (turn < 0) waiting.push_back(at);
    left_turns = waiting.empty() ? left_turns + turn : 0;
    at.heading += turn;
    for (; !waiting.empty() && at.heading == waiting.back().heading + kLeft; waiting.pop_back()) {
      at.node = net.split(at.node, at.heading);
      net.link(waiting.back().node, waiting.back().heading, at.node);
    }
    at.node = net.next(at.node, at.heading);
  }
}

/// The least coordinates that grow by at least 1 along every link in that heading, and stay the same across
/// it.
std::vector<int> coordinates_along(const Net& net, int heading) {
  DisjointSets lines(net.nodes());
  for (int node = 0; node < net.nodes(); ++node) {
    if (const int beside = net.next(node, heading + kLeft); beside != kNone) lines.unite(node, beside);
  }
  // A line is visited from its right end, once all the links into it have been.
  std::vector<int> links_in(net.nodes());
  std::vector<int> right_end(net.nodes());
  for (int node = 0; node < net.nodes(); ++node) {
    if (net.next(node, heading + kBack) != kNone) ++links_in[lines.find(node)];
    if (net.next(node, heading + kRight) == kNone) right_end[lines.find(node)] = node;
  }
  std::vector<int> ready;
  for (int node = 0; node < net.nodes(); ++node) {
    if (lines.find(node) == node && links_in[node] == 0) ready.push_back(node);
  }
  std::vector<int> coordinate(net.nodes());
  while (!ready.empty()) {
    const int line = ready.back();
    ready.pop_back();
    for (int node = right_end[line]; node != kNone; node = net.next(node, heading + kLeft)) {
      coordinate[node] = coordinate[line];
      if (net.next(node, heading) == kNone) continue;
      const int later = lines.find(net.next(node, heading));
      coordinate[later] = std::max(coordinate[later], coordinate[line] + 1);
      if (--links_in[later] == 0) ready.push_back(later);
    }
  }
  return coordinate;
}

}  // namespace

Layout realise(const Graph& graph, const Representation& shape) {
  const std::vector<int> headings = headings_of(shape);
  Net net;
  Layout layout{.order = Order(graph.n)};
  std::iota(layout.order.begin(), layout.order.end(), 0);
  std::vector<int> node_of_spot;
  for (Vertex v = 0; v < graph.n; ++v) node_of_spot.insert(node_of_spot.end(), 2, net.add_node());
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [u, v] = graph.edges[e];
    const int bends = std::abs(shape.bends[e]);
    layout.routes.push_back(
        {.edge = e, .from = u, .to = v, .first = static_cast<int>(node_of_spot.size()), .size = bends + 2});
    int heading = headings[2 * e];
    node_of_spot.push_back(u);
    for (int bend = 0; bend < bends; ++bend) {
      node_of_spot.push_back(net.extend(node_of_spot.back(), heading));
      heading += shape.bends[e] > 0 ? kLeft : kRight;
    }
    net.link(node_of_spot.back(), heading, v);
    node_of_spot.push_back(v);
  }

  const int own_nodes = net.nodes();
  add_frame(net, tail_of(graph, shape.outer), headings[shape.outer]);
  for (int node = 0; node < own_nodes; ++node) {
    for (int heading = 0; heading < 4; ++heading) {
      if (net.is_reflex(node, heading)) cut_face(net, node, heading);
    }
  }

  const std::vector<int> x = coordinates_along(net, kEast);
  const std::vector<int> y = coordinates_along(net, kNorth);
  for (const int node : node_of_spot) layout.spots.push_back({x[node], y[node]});
  drop_empty_lines(layout);
  return layout;
}

}  // namespace certidraw::orthogonal
