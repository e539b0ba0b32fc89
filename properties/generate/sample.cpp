#include "generate/sample.hpp"

#include <algorithm>
#include <numeric>

#include "generate/families.hpp"

namespace certidraw {

void shuffle(Document& document, Random& random) {
  std::vector<Vertex> renamed(document.graph.n);
  std::iota(renamed.begin(), renamed.end(), 0);
  random.shuffle(renamed);
  random.shuffle(document.graph.edges);
  for (Edge& edge : document.graph.edges) {
    edge = document.directed || random.below(2) == 0 ? Edge{renamed[edge.u], renamed[edge.v]}
                                                     : Edge{renamed[edge.v], renamed[edge.u]};
  }
  if (!document.order) return;
  for (Vertex& v : *document.order) v = renamed[v];
  if (document.graph.n > 0)
    std::rotate(document.order->begin(), document.order->begin() + random.below(document.graph.n),
                document.order->end());
}

Sample sample(const Family& family, Random& random, int n) {
  const GraphShape& shape = any_shape(family, random);
  Sample made{shape.make(random, n), shape.name};
  shuffle(made.document, random);
  return made;
}

int sample_size(Random& random, std::int64_t index, int min_n, int max_n) {
  const int tiny = std::min(max_n, min_n + 6);
  if (index < 4) return std::min(max_n, min_n + static_cast<int>(index));
  const int kind = random.below(10);
  return kind == 0 ? random.between(min_n, tiny)
                   : random.between(kind < 8 ? min_n : max_n - (max_n - min_n) / 4, max_n);
}

}  // namespace certidraw
