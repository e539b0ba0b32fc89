#pragma once

#include <concepts>
#include <cstddef>
#include <iosfwd>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

/// certidraw's exact verifier. Link with certidraw::verifier. Every function may be called from several
/// threads, and throws Error for bad input. Structs gain fields only at their ends.
namespace certidraw::api {

/// Bad input, or a graph outside a drawer's class. The message names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An exact rational of any size.
class Coordinate {
 public:
  template <std::integral Integer = int>
  Coordinate(Integer value = 0) : text_(std::to_string(value)) {}
  /// Exactly the double's value: 0.1 is not 1/10. It must be finite.
  Coordinate(double value);
  /// "12", "-1.5e3" or "7/3".
  Coordinate(const std::string& text);
  Coordinate(const char* text) : Coordinate(std::string(text)) {}

  /// In lowest terms: "12" or "-7/3".
  [[nodiscard]] const std::string& text() const { return text_; }
  /// Approximate.
  [[nodiscard]] double to_double() const;
  friend bool operator==(const Coordinate&, const Coordinate&) = default;

 private:
  std::string text_;
};

struct Point {
  Coordinate x;
  Coordinate y;
  friend bool operator==(const Point&, const Point&) = default;
};

struct Node {
  /// The closed region that a node covers, round its position.
  struct Shape {
    enum class Kind { rectangle, ellipse, polygon };

    Coordinate width{};
    Coordinate height{};
    Kind kind = Kind::rectangle;
    std::vector<Point>
        corners{};  ///< a polygon's, in turn, relative to the centre; they alone give its region
  };

  std::optional<Point> at{};           ///< set on every node of a drawing, and on none of a graph
  std::string name{};                  ///< on every node or on none; then a node is named by its index
  std::optional<Coordinate> x2{};      ///< the right end, if the node is a flat box
  std::string label{};                 ///< shown in pictures in place of the name
  bool name_is_integer = false;        ///< JSON then has it without quotes
  std::optional<Shape> shape{};        ///< in a graph without positions, a size for a layout to honour
  std::optional<std::size_t> group{};  ///< the innermost, as an index into Document::groups
};

/// A line or polyline. For a curve or an arrowhead, see Document::routes.
struct Edge {
  std::size_t source = 0;  ///< indices into Document::nodes
  std::size_t target = 0;
  std::vector<Point> bends{};
  std::optional<Point> from{};  ///< where the edge leaves its source; needed at a box
  std::optional<Point> to{};
};

/// A graph, perhaps with a drawing. The fields are those of the JSON document.
struct Document {
  /// A set of nodes, and no node itself.
  struct Group {
    /// A rectangle by its corners of least and of greatest coordinates.
    struct Frame {
      Point low;
      Point high;
    };

    std::string name{};  ///< if empty, it is named by its index
    std::optional<Frame> frame{};
    std::optional<std::size_t> parent{};
    std::string label{};
    bool name_is_integer = false;
  };

  /// An edge's course from its source to its target: lines and Bézier curves, each starting where the last
  /// ended.
  struct Route {
    std::vector<Point> points{};  ///< the start; then each piece's control points, if it has any, and its end
    std::vector<int> degrees{};   ///< for each piece 1 (a line), 2 or 3; or empty, if all are lines
    std::optional<Point> source_tip{};  ///< where an arrowhead or port at that end touches the node
    std::optional<Point> target_tip{};
  };

  /// The way in which y grows on the page.
  enum class YAxis { up, down };

  std::vector<Node> nodes{};
  std::vector<Edge> edges{};
  std::vector<std::size_t> order{};  ///< every node once, round a circle; or empty
  std::vector<std::string> claims{};
  std::string drawer{};
  std::optional<Coordinate> width{};  ///< the contest's limits
  std::optional<Coordinate> height{};
  std::optional<Coordinate> bends{};
  std::vector<std::vector<std::size_t>> rotations{};  ///< each node's neighbours in turn; or empty
  std::map<std::string, std::vector<std::vector<std::size_t>>> certificates{};  ///< a drawer's evidence
  bool directed = false;
  YAxis y_axis = YAxis::up;
  std::vector<Group> groups{};
  std::map<std::size_t, Route> routes{};       ///< by edge index; such an edge has no `bends`, `from` or `to`
  std::optional<std::vector<Point>> points{};  ///< the contest's places for the nodes
};

/// Whether a node with a shape counts as that shape, or as its centre.
enum class NodeModel { points, shapes };

enum class Verdict { holds, fails, undecided };

struct Outcome {
  std::string claim;
  Verdict verdict = Verdict::undecided;
  std::string message;  ///< one line for people, with the witness or the reason
  /// The witness, where the claim fails; or the place where it is undecided, if there is one.
  std::string kind;
  std::vector<std::size_t> nodes;
  std::vector<std::size_t> edges;
  std::optional<Point> point;
  std::vector<std::size_t> groups{};
  bool point_is_rounded = false;  ///< the true point is irrational
};

struct Report {
  std::vector<Outcome> outcomes;
  std::vector<std::string> warnings{};    ///< what a verdict may be mistaken for; show them with it
  std::optional<NodeModel> node_model{};  ///< the one used, if the drawing has shapes

  /// fails if any claim does, else undecided if any is, else holds.
  [[nodiscard]] Verdict verdict() const;
  /// Every claim holds. An undecided claim does not.
  explicit operator bool() const { return verdict() == Verdict::holds; }
};

/// The outcomes' messages and then the warnings, on one line.
std::ostream& operator<<(std::ostream& stream, const Report& report);

struct VerifyOptions {
  const Document* graph = nullptr;     ///< also check that the drawing shows this graph, by node names
  bool arrangement = false;            ///< use the second engine, CGAL's arrangement
  std::optional<double> time_limit{};  ///< seconds for a claim that needs a search
  /// Unset: shapes if some edge is attached at an outline or port, and else points.
  std::optional<NodeModel> node_model{};
  unsigned threads = 0;  ///< for a large drawing; 0 for one on each core
};

/// Decides the claims exactly; without any, the document's own; without those, "planar".
[[nodiscard]] Report verify(const Document& drawing, const std::vector<std::string>& claims = {},
                            const VerifyOptions& options = {});

/// The matcher: `CHECK(holds(drawing, "planar", "rows <= n"))` in doctest, and the same with RC_ASSERT in
/// RapidCheck. A failure prints the witness.
template <std::convertible_to<std::string>... Claims>
[[nodiscard]] Report holds(const Document& drawing, const Claims&... claims) {
  return verify(drawing, std::vector<std::string>{std::string(claims)...});
}

/// The approximate value of an expression such as "ratio" or "2*ud + 1"; nothing where it has none.
[[nodiscard]] std::optional<double> measure(const Document& document, const std::string& expression);

/// The approximate value of every measure that the drawing has, by name.
[[nodiscard]] std::map<std::string, double> measure_all(const Document& drawing,
                                                        const VerifyOptions& options = {});

}  // namespace certidraw::api
