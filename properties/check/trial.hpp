#pragma once

#include <functional>

#include "claims/verify.hpp"
#include "draw/pipeline/registry.hpp"
#include "io/registry/registry.hpp"

/// A *subject* is what is tested: a drawer, a program or a statement. A *case* is a graph or drawing that it
/// is given, and a *trial* is what became of one case.
namespace certidraw {

struct Failure {
  std::string claim;  ///< or "crash", "hang", ...: two failures are the same if this is
  std::string message;
  std::optional<Witness> witness;
};

struct Trial {
  enum class Result : std::uint8_t {
    passed,
    failed,
    undecided,
    excused,  ///< a claim is undecided on fewer than three vertices, as 1/n is on none
    skipped,  ///< the subject does not take this case
  };
  /// Whether an outside program gave anything to judge.
  enum class Answer : std::uint8_t { given, none, exited_with_error };

  Result result = Result::passed;
  std::string
      claim;  ///< this, `message` and `witness` are of the first failure, or else the first open claim
  std::string message;
  std::optional<Document> drawing;  ///< set, where there is one, on a failure and on request
  std::optional<Witness> witness;   ///< in the drawing
  std::vector<Failure> later_failures;
  std::vector<std::string> open_claims;  ///< the undecided ones
  std::vector<std::string> own_claims;   ///< those checked beyond TestSubject::claims
  std::vector<std::string> warnings;
  Answer answer = Answer::given;
  std::optional<NodeModel> nodes;  ///< as the drawing was read
  std::vector<double> readings;    ///< for Campaign::observe

  [[nodiscard]] std::vector<Failure> failures() const;
  void add(Failure failure);
};

/// Tries one case. It is used by one thread only.
using Tester = std::function<Trial(const Document&)>;

struct TestSubject {
  std::function<Tester()> make_tester;
  bool takes_drawings = false;      ///< its cases are drawings, not graphs
  bool is_slow = false;             ///< a case costs a process or a search
  bool needs_order = false;         ///< a claim is about an embedding that the case must fix
  std::vector<std::string> claims;  ///< what is checked on every case, by the names that its failures have
  std::vector<std::string> warnings;
  int resamples = 0;    ///< see `shrink`
  std::string library;  ///< with its version, for a layout library

  /// Adds claims of the verifier to `claims`, and notes what they need.
  void will_check(const std::vector<std::string>& texts);
  [[nodiscard]] bool checks(const std::string& claim) const;
};

/// Options under which every drawer is quick, and gives the same result each time.
[[nodiscard]] DrawOptions test_options();

/// The drawer's own claims, and `claims`. The drawer must outlive the subject.
[[nodiscard]] TestSubject drawer_subject(const Drawer& drawer, const DrawOptions& options = test_options(),
                                         const std::vector<std::string>& claims = {},
                                         bool keep_drawings = false);

/// A statement about graphs. `fault` gives what is wrong, or nothing; it must be safe to call from threads.
[[nodiscard]] TestSubject statement_subject(std::function<std::optional<std::string>(const Document&)> fault);

/// Also checks "deterministic": each case is drawn twice by one tester and once by another, and the drawings
/// must be equal. The subject must keep its drawings.
[[nodiscard]] TestSubject with_determinism(TestSubject subject);

/// The trial that a verifier's report amounts to.
[[nodiscard]] Trial judged(const Report& report, Document drawing, bool keep_drawing);

/// What `embedding` compares a drawing of the case with: its order or rotations, or else its drawing.
[[nodiscard]] Document embedding_model(Document input);

}  // namespace certidraw
