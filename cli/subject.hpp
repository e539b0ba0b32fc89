#pragma once

#include "check/campaign.hpp"
#include "command.hpp"
#include "layouts/library.hpp"

/// The options that choose what `check`, `bounds` and `compare` test, and on which graphs.
namespace certidraw::cli {

[[nodiscard]] std::vector<Option> subject_options();
/// Those of them that choose a Variety.
[[nodiscard]] std::vector<Option> variety_options();

/// What a command wants of the drawings.
enum class Purpose : std::uint8_t {
  check,    ///< without --claim, a command's must be planar and a library's clear
  bounds,   ///< they are kept; without --claim, a command's must be planar
  compare,  ///< they are kept, and only a drawer's own claims are checked
};

struct Tested {
  std::string title;
  TestSubject subject;
  Domain domain;
  std::optional<LayoutLibrary> library;
};

/// From --drawer, --exec or --layout, exactly one of which must be given. `bounds` are checked beside the
/// claims.
[[nodiscard]] Tested tested_of(const Arguments& arguments, Purpose purpose,
                               const std::vector<std::string>& bounds = {});
[[nodiscard]] Tested checker_of(const Arguments& arguments);
/// With the direction or the groups that a --claim needs.
[[nodiscard]] Variety variety_of(const Arguments& arguments);
[[nodiscard]] int jobs_of(const Arguments& arguments);

}  // namespace certidraw::cli
