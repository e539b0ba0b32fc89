#pragma once

#include "generate/family.hpp"

namespace certidraw {

struct Sample {
  Document document;
  std::string_view shape;
};

/// Renumbers the vertices, and reorders and turns the edges, of a document that has only a graph and an
/// order. Arcs are not turned.
void shuffle(Document& document, Random& random);

/// A shuffled member of any shape, on n vertices or the most that the class has below n.
[[nodiscard]] Sample sample(const Family& family, Random& random, int n);

/// A size for the case of that index: the smallest few come first, then a mix of tiny, any and large ones.
[[nodiscard]] int sample_size(Random& random, std::int64_t index, int min_n, int max_n);

}  // namespace certidraw
