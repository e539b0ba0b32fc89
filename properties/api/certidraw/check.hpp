#pragma once

#include <certidraw/verify.hpp>
#include <cstdint>
#include <functional>

/// Random graphs, and property-based tests of a layout function. Link with certidraw::testing. Classes and
/// shapes are named as in `certidraw list`. Functions throw Error.
namespace certidraw::api {

struct GenerateOptions {
  std::uint64_t seed = 1;
  std::string shape{};  ///< empty: the class's plain random graph; "mix": any shape
  bool order = false;   ///< keep the outer embedding that the graph was made with, if any
};

/// The graph that `certidraw generate` gives: on n nodes, or the most that the class has below n.
[[nodiscard]] Document generate(const std::string& graph_class, int n, const GenerateOptions& options = {});

/// A straight-line drawing of a member, for testing geometric code. Most are degenerate: crowded, with nodes
/// on edges or on each other, or with near misses. Coordinates are integers below 2^31 in size.
[[nodiscard]] Document generate_drawing(const std::string& graph_class, int n, std::uint64_t seed = 1);

/// One step of shrinking, coarse steps first: the members of the class that have fewer nodes or edges.
[[nodiscard]] std::vector<Document> smaller_graphs(const std::string& graph_class, const Document& graph);
/// One step of shrinking: the drawing without one of its nodes or edges.
[[nodiscard]] std::vector<Document> smaller_drawings(const Document& drawing);

/// Gives the graph back with positions, and perhaps routes. Nodes and edges keep their indices and ends.
using Layout = std::function<Document(Document graph)>;

struct CheckOptions {
  std::string graph_class = "planar";
  std::vector<std::string> claims{};  ///< without any, "planar"
  std::int64_t cases = 1000;
  int min_n = 0;  ///< also for shrinking
  int max_n = 20;
  std::optional<int> exhaustive{};  ///< in place of random cases, every member on 1 to this many nodes
  std::uint64_t seed = 1;
  int jobs = 1;                        ///< above 1, the layout is called from that many threads
  std::optional<double> time_limit{};  ///< seconds for a claim that needs a search
};

struct Counterexample {
  std::string claim;    ///< that fails; "crash" if the layout throws or gives no drawing of the graph
  std::string message;  ///< with the witness
  Document graph;       ///< shrunk within the class
  std::optional<Document> drawing;
};

struct Findings {
  Verdict verdict = Verdict::undecided;  ///< holds only if no case failed and none was undecided
  std::int64_t cases = 0;
  std::optional<Counterexample> counterexample;
  std::string summary;  ///< for people, as `certidraw check` prints it

  explicit operator bool() const { return verdict == Verdict::holds; }
};

/// The summary.
std::ostream& operator<<(std::ostream& stream, const Findings& findings);

/// Verifies the layout's drawings of many graphs, and shrinks the first graph on which it fails.
[[nodiscard]] Findings check(const Layout& layout, const CheckOptions& options = {});

/// One line that shows a failing case: "3 nodes: 0–1 1–2", then any positions.
std::ostream& operator<<(std::ostream& stream, const Document& document);

}  // namespace certidraw::api
