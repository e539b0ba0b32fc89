#pragma once

#include <span>
#include <string_view>

#include "exact/real.hpp"
#include "subject/subject.hpp"
#include "subject/traits.hpp"

namespace certidraw {

struct Measured {
  Real value;
  std::vector<EdgeId> edges;  ///< those that attain it, for a witness
};

struct Measure {
  std::string_view name;
  std::string_view meaning;

  /// Throws Undefined where there is no such value.
  Measured (*take)(Subject&, const Arithmetic&);
  Traits traits;
  bool irrational = false;  ///< reports give it as a decimal
};

[[nodiscard]] std::span<const Measure> measures();

// lengths.cpp
[[nodiscard]] Measured measure_ratio(Subject& subject, const Arithmetic& arithmetic);
[[nodiscard]] Measured measure_length_ratio(Subject& subject, const Arithmetic& arithmetic);

// directions.cpp
[[nodiscard]] Measured measure_segments(Subject& subject, const Arithmetic& arithmetic);
[[nodiscard]] Measured measure_slopes(Subject& subject, const Arithmetic& arithmetic);

}  // namespace certidraw
