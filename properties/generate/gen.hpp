#pragma once

#include <rapidcheck.h>

#include <ostream>

#include "generate/sample.hpp"
#include "generate/shrink.hpp"
#include "io/registry/registry.hpp"

/// The families as RapidCheck generators.
namespace certidraw {

inline void showValue(const Document& document, std::ostream& stream) { stream << to_text(document, "json"); }

/// Members of a class, of every shape, on up to `max_n` vertices as RapidCheck's size grows. They shrink
/// within the class.
inline rc::Gen<Document> gen_member(std::string_view class_name, int max_n) {
  const Domain domain{{&family(class_name)}};
  const auto smaller = [domain](const Document& document) {
    std::vector<Document> candidates;
    (void)try_smaller(document, [&](const Document& candidate) {
      if (domain.contains(candidate)) candidates.push_back(candidate);
      return false;
    });
    return rc::seq::fromContainer(std::move(candidates));
  };
  return [=](const rc::Random& source, int size) {
    Random random(rc::Random(source).next());
    const int n = sample_size(random, size, 0, std::min(max_n, 3 + max_n * size / rc::kNominalSize));
    return rc::shrinkable::shrinkRecur(sample(*domain.families[0], random, n).document, smaller);
  };
}

}  // namespace certidraw
