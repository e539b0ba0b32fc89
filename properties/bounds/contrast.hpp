#pragma once

#include "check/campaign.hpp"

namespace certidraw {

/// Two layouts, or two versions of one, to be set against each other by a measure. Both must keep their
/// drawings.
struct Contrast {
  struct Side {
    std::string title;
    TestSubject subject;
  };
  Side first;
  Side second;
  std::string measure;
  bool higher_is_better = false;
  Number margin;  ///< values that differ by at most this share of the first count as the same
};

/// The graphs of one size.
struct ContrastRow {
  int graphs = 0;
  int better = 0;  ///< those on which the second is
  int worse = 0;
  int finite = 0;  ///< those on which both values are; the sums are over them
  double first_sum = 0;
  double second_sum = 0;
};

struct ContrastResult {
  /// It fails where the second is "worse", or fails in a way of its own.
  Findings findings;
  std::map<int, ContrastRow> rows;
};

/// Gives both layouts every case of the campaign. Throws InputError.
[[nodiscard]] ContrastResult run_contrast(const Contrast& contrast, Campaign campaign);

[[nodiscard]] std::string contrast_text(const Contrast& contrast, const ContrastResult& result);
[[nodiscard]] std::string contrast_json(const Contrast& contrast, const ContrastResult& result);
/// With plots, and both drawings of each counterexample. It needs no other file.
[[nodiscard]] std::string contrast_page(const Contrast& contrast, const ContrastResult& result);

}  // namespace certidraw
