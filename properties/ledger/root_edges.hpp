#pragma once

#include "ledger/checks.hpp"

/// Statements of Demontigny 2016 that concern each root edge of a maximal outerplanar graph.
namespace certidraw {

/// The parameters from one outer edge.
struct FromRoot {
  Edge root;
  int depth = 0;
  int rpw = 0;
  int free_depth = 0;  ///< as the verifier computes it
  int faces = 0;
};

/// For n ≥ 3.
[[nodiscard]] std::vector<FromRoot> from_every_root(const Document& maximal);

[[nodiscard]] Assertion at_every_root(const std::string& what, bool (*holds)(const FromRoot&));

}  // namespace certidraw
