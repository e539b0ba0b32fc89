#pragma once

#include <span>

#include "ledger/checks.hpp"

/// The numbered statements and open problems of the four theses, and what became of each.
namespace certidraw {

enum class Status : std::uint8_t {
  holds,       ///< on what was tried
  corrected,   ///< wrong or incomplete as printed; the check is of the repaired form
  refuted,     ///< the check shows the stored counterexample
  untestable,  ///< false by a cited proof, with no counterexample within reach
  settled,     ///< an open problem that a drawer answers
  open,        ///< an open problem still; a check is of a partial answer
  left_out,    ///< the note says why
};

/// One of the four words of the field `status`: "holds", "corrected", "refuted" or "not testable".
[[nodiscard]] const char* to_string(Status status);
/// The field `standing`: "checked", "corrected", "refuted", "settled here", "still open" or "left out".
[[nodiscard]] const char* standing(Status status);

struct Theorem {
  std::string id;         ///< "coban-theorem-1"
  std::string source;     ///< "Çoban 2022, Theorem 1"
  std::string statement;  ///< in our own words
  Status status = Status::holds;
  std::string note;  ///< what is corrected, or why it is left out. The check says itself what it checks
  std::optional<Check> check;
  /// Checks like it, with a wrong drawer or a tightened bound. Each must fail, or the check proves nothing.
  std::vector<Check> controls;
};

/// Thesis after thesis, the entries with a check first.
[[nodiscard]] std::span<const Theorem> ledger();

/// What a run of an entry found.
struct Audit {
  struct Control {
    std::string what;
    bool fails = false;  ///< as it must; a crash or an undecided claim is no failure
    std::string found;
  };

  Evidence evidence;
  std::vector<Control> controls;

  /// The check passes and every control fails.
  [[nodiscard]] bool is_as_recorded() const;
};

/// The effort is for the check. The controls always get the same, so that they fail whatever it is.
[[nodiscard]] Audit audit(const Theorem& entry, const Effort& effort);

/// The first part of docs/theorems.md.
[[nodiscard]] std::string ledger_page();

}  // namespace certidraw
