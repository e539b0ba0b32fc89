// Book embeddings. Both constructions add one vertex at a time directly beside an earlier one on the spine.
//
// 2-trees have two pages (Rengarajan and Veni Madhavan 1995). Each edge has an *owner*: an end with no other
// edge on the same page towards the same side. A triangle's apex goes next to its base's owner. Its long leg
// follows the base on the base's page, its short leg covers nothing and takes the other page, and it owns
// both.
//
// Any planar graph has a book in which an edge passes through the spine at most once (Di Giacomo, Didimo,
// Liotta and Wismath 2005). In a canonical order, every edge of the contour sets out from its left end on the
// lower page. So the place just right of a contour vertex is open from above, and the next vertex goes there.
#include "graph/embedded/book.hpp"

#include "graph/adjacency.hpp"
#include "graph/canonical_order.hpp"
#include "graph/triangulate.hpp"

namespace certidraw {
namespace {

/// Points in a row, each of which can get a new neighbour.
class SpineList {
 public:
  SpineList(int points, int leftmost, int rightmost)
      : right_(points, kNone), left_(points, kNone), leftmost_(leftmost) {
    right_[leftmost] = rightmost;
    left_[rightmost] = leftmost;
  }

  [[nodiscard]] int left_of(int point) const { return left_[point]; }
  /// `earlier` must not be the rightmost point.
  void insert_after(int earlier, int point) {
    right_[point] = right_[earlier];
    left_[point] = earlier;
    left_[right_[earlier]] = point;
    right_[earlier] = point;
  }
  [[nodiscard]] Order order() const {
    Order points;
    for (int point = leftmost_; point != kNone; point = right_[point]) points.push_back(point);
    return points;
  }

 private:
  std::vector<int> right_;
  std::vector<int> left_;
  int leftmost_;
};

/// An edge that sets out on the lower page from its left end, and comes up through the spine.
struct Passage {
  EdgeId edge;
  Vertex left;
};

/// Point n + i of the list is passage i. One that has stayed next to its vertex is not needed.
void add_passages(const SpineList& list, const std::vector<Passage>& passages, Book& book) {
  const int n = book.arcs.n;
  for (const int point : list.order()) {
    if (point < n) {
      book.spine.push_back(point);
      continue;
    }
    const auto [edge, left] = passages[point - n];
    if (book.spine.back() == left) continue;
    const auto [u, v] = book.arcs.edges[edge];
    const int added = book.arcs.n++;
    book.spine.push_back(added);
    book.arcs.edges[edge].v = added;
    book.page[edge] = u == left ? Page::lower : Page::upper;
    book.second_arc[edge] = book.arcs.m();
    book.arcs.edges.push_back({added, v});
    book.page.push_back(u == left ? Page::upper : Page::lower);
  }
}

}  // namespace

Book one_page_book(const Graph& graph, Order order) {
  return {graph, std::move(order), std::vector(graph.m(), Page::upper),
          std::vector<EdgeId>(graph.m(), kNone)};
}

Book two_page_book(const Graph& graph, const TwoTree& tree) {
  // End 0 of every edge of the tree is its left one.
  SpineList list(graph.n, tree.end(0, 0), tree.end(0, 1));
  std::vector<Page> page(tree.edges.size(), Page::upper);
  std::vector<int> owner(tree.edges.size());
  for (int t = 0; t < tree.triangles(); ++t) {
    const int base = tree.base[t];
    const int near = owner[base];
    list.insert_after(near == 0 ? tree.end(base, 0) : list.left_of(tree.end(base, 1)), tree.apex(t));
    page[TwoTree::leg(t, 1 - near)] = page[base];
    page[TwoTree::leg(t, near)] = page[base] == Page::upper ? Page::lower : Page::upper;
    owner[TwoTree::leg(t, 0)] = 1;
  }
  Book book = one_page_book(graph, list.order());
  const std::vector<EdgeId> real = real_edges(tree, graph);
  for (std::size_t edge = 0; edge < real.size(); ++edge) {
    if (real[edge] != kNone) book.page[real[edge]] = page[edge];
  }
  return book;
}

Book planar_book(const Graph& graph, const Rotations& plane) {
  const CanonicalOrder order = canonical_order(triangulate(plane));
  const Adjacency adjacency(graph);
  Book book = one_page_book(graph, {});
  for (const auto [w, edge] : adjacency[order.first]) {
    if (w == order.last) book.page[edge] = Page::lower;
  }
  SpineList list(3 * graph.n, order.first, order.last);
  std::vector<Passage> passages;
  const auto pass = [&](EdgeId edge, Vertex left) {
    list.insert_after(left, graph.n + static_cast<int>(passages.size()));
    passages.push_back({edge, left});
  };
  std::vector<Vertex> before(graph.n, kNone);  // on the contour
  before[order.last] = order.first;
  for (const auto [v, left, right] : order.steps) {
    const Vertex host = before[right];
    list.insert_after(host, v);
    for (const auto [w, edge] : adjacency[v]) {
      if (w == right) pass(edge, v);
      if (w == left && w != host) pass(edge, left);
      if (w == left && w == host) book.page[edge] = Page::lower;
    }
    before[v] = left;
    before[right] = v;
  }
  add_passages(list, passages, book);
  return book;
}

}  // namespace certidraw
