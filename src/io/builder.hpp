#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/format.hpp"
#include "text/text.hpp"

namespace certidraw {

/// Whether the text is an integer as it would be printed: no plus, and no leading zero.
[[nodiscard]] bool is_plain_integer(std::string_view text);

/// A coordinate, exactly as its digits say, or the nearest double if the options ask. Throws ParseError at
/// `at` for other text.
[[nodiscard]] Number parse_coordinate(std::string_view text, const char* at, const ReadOptions& options);

/// Whether the text is NaN or an infinity, in any language's spelling.
[[nodiscard]] bool is_not_finite(std::string_view text);

/// The centre of a box whose corner of least x and y is given: the top left one, where y grows downwards.
[[nodiscard]] Point centre_of(const Point& corner, const Number& width, const Number& height);

/// Collects one graph for a reader: names, edges, groups, and whatever geometry the file has.
///
/// Give all vertices their points and shapes first, and then the edges their routes. Each `at` points into
/// the text, for errors and warnings, or is null.
class Builder {
 public:
  /// Who wrote the ids. Where people type them, the composed and decomposed Unicode spellings of a name are
  /// one vertex, which keeps its first spelling, and a warning says so.
  enum class Ids : std::uint8_t { generated, typed };

  explicit Builder(const Receiver& receiver, Ids ids = Ids::generated) : receiver_(receiver), ids_(ids) {}

  /// A name as it stands in a file.
  struct Key {
    /// For formats without types, where 7 is an integer and 007 is not.
    Key(std::string_view name) : text(name), is_integer(is_plain_integer(name)) {}
    Key(std::string_view name, bool integer) : text(name), is_integer(integer) {}

    std::string_view text;
    bool is_integer;
  };

  // The graph.

  /// kNone if there is no such vertex.
  [[nodiscard]] Vertex find(Key name) const;
  /// A new vertex. Throws ParseError if the name is taken.
  Vertex declare(Key name, const char* at);
  Vertex find_or_declare(Key name, const char* at);
  /// Throws ParseError if there is no such vertex.
  [[nodiscard]] Vertex declared(Key name, const char* at) const;
  /// A hint that these names will be looked up next. Their cache misses, most of the time on a large graph,
  /// then overlap.
  void prefetch(std::span<const std::string_view> names) const;
  /// In a directed graph, from u to v.
  EdgeId add_edge(Vertex u, Vertex v);
  void set_directed(bool directed) { document_.directed = directed; }
  void set_label(Vertex v, std::string_view label);

  // Groups. They are no vertices, and their names are apart from the vertices'.

  /// kNone if there is no such group.
  [[nodiscard]] int find_group(Key name) const;
  /// Throws ParseError if the name is taken.
  int declare_group(Key name, const char* at);
  void set_group_label(int group, std::string_view label);
  /// `parent` may be kNone. `finish` refuses a cycle.
  void set_parent(int group, int parent) { document_.groups[group].parent = parent; }
  /// Throws ParseError, naming a group, if the parents form a cycle.
  void require_nested_groups() const;
  /// The innermost group of a vertex, or kNone.
  void set_group(Vertex v, int group);
  /// Throws ParseError, naming the group, for a negative size.
  void set_frame(int group, const Point& centre, const Number& width, const Number& height, const char* at);
  /// For an edge that ends at a group: a point vertex in that group, where its frame is nearest to `end`.
  /// Edges that end at one place share it. It is named after the group, as in g@1, and a warning says so. The
  /// group must have a frame, and the file's own vertices must all be declared and drawn.
  Vertex vertex_on_frame(int group, const Point& end, const char* at);
  /// For such an edge if the file does not say where it ends. This warns of it, and spoils the geometry.
  void leave_out_edge_at_group(std::string_view source, std::string_view target, const char* at);
  /// Adds the edge between two vertices, or leaves out one at a group and gives kNone. Throws ParseError for
  /// an unknown name.
  EdgeId connect(Key source, Key target, const char* at);

  // Nodes' geometry.

  /// Up, unless this is called.
  void set_y_axis(YAxis axis) { drawing_.set_y_axis(axis); }
  /// The vertex's point; of a shape, the centre.
  void set_point(Vertex v, Point point);
  /// The same from a file's text. NaN or an infinity spoils the geometry; other text throws ParseError.
  void place(Vertex v, std::string_view x, std::string_view y, const char* at);
  /// Notes a vertex's third coordinate. Unless all are equal, they spoil the geometry.
  void set_depth(Vertex v, std::string_view z, const char* at);
  /// A flat box's right end. After `set_point`.
  void set_right(Vertex v, Number x);
  /// Throws ParseError, naming the node, for a negative size or a polygon of fewer than three corners. If no
  /// vertex gets a point, the shapes become the document's `sizes`.
  void set_shape(Vertex v, Shape shape, const char* at);
  /// A shape by a name that diagram editors share (io/shapes.hpp), or else as its box. Set the y axis first.
  void set_named_shape(Vertex v, std::string_view shape_name, Number width, Number height, const char* at);
  /// For a shape that the model lacks, such as a "cloud": its box, with one warning for each such name.
  void set_shape_as_box(Vertex v, std::string_view shape_name, Number width, Number height, const char* at);
  /// Whether every vertex so far has a point, and there is one.
  [[nodiscard]] bool is_drawn() const { return placed_count_ > 0 && placed_count_ == document_.graph.n; }
  [[nodiscard]] const Drawing& drawing() const { return drawing_; }

  // Edges' geometry. These do nothing unless `is_drawn()`, and obey --straight-edges.

  /// The points between an edge's vertices. Repeats of the vertices' own points are dropped.
  void set_bends(EdgeId e, std::vector<Point> bends);
  /// The whole polyline, both ends included, exactly as it is.
  void set_path(EdgeId e, std::vector<Point> path) { set_exact_route(e, {.points = std::move(path)}); }
  /// A route exactly as it is, even if it misses its vertices.
  void set_exact_route(EdgeId e, Route route);
  /// A route as a layout tool drew it, from u to v. Where it stops short of a vertex that has no shape, the
  /// end gets a tip at that vertex, so that the two are joined. Curves that are straight become lines.
  void set_route(EdgeId e, Route route);
  /// The edge is drawn in a way that the model cannot hold exactly, such as "an elliptical arc". That spoils
  /// the geometry, unless the edges are to be straight.
  void refuse_route(EdgeId e, std::string_view drawn_as);

  /// The geometry cannot be checked, though the graph stands. The first cause is kept.
  void spoil_geometry(const std::string& cause);
  /// The file leaves out the edge's route, though it has others'. Warns that the edge is taken as straight.
  void miss_route(EdgeId e, const char* at) const;
  /// Passes a warning on, unless this graph has had one on the same `topic`.
  void warn_once(std::string_view topic, const char* at, const std::string& warning) const;
  /// "the node a" and "the edge a–b", for messages.
  [[nodiscard]] std::string the_node(Vertex v) const;
  [[nodiscard]] std::string the_edge(EdgeId e) const;

  /// As `parse_coordinate`, but NaN or an infinity spoils the geometry, and gives 0.
  [[nodiscard]] Number coordinate(std::string_view text, const char* at);
  /// Turns the drawing so far upside down, and its y axis too, so that the page stays the same.
  void mirror();
  [[nodiscard]] const ReadOptions& options() const { return receiver_.options; }
  [[nodiscard]] Document& document() { return document_; }
  /// Hands the document to the receiver. Throws ParseError for a cycle of groups.
  void finish() &&;

 private:
  [[nodiscard]] std::size_t slot_of(Key name) const;
  [[nodiscard]] Vertex find_other_spelling(Key name) const;
  [[nodiscard]] Vertex find_as_spelt(Key name) const;
  void index_names();
  void finish_geometry();

  const Receiver& receiver_;
  Ids ids_;
  Document document_;  // without names for as long as they are 0, 1, 2, ...
  std::size_t hashed_slots_ = 0;
  std::vector<Vertex> slots_;  // an open hash table of the names; then a slot for each small integer
  std::map<std::string, Vertex> composed_;  // typed names that were first spelt otherwise, by composed form
  std::map<Name, int> groups_;
  std::map<int, std::map<Point, Vertex>> frame_vertices_;  // by group and place
  Drawing drawing_;
  std::vector<bool> placed_;
  int placed_count_ = 0;
  std::optional<Number> depth_;  // the first third coordinate
  std::string geometry_fault_;
  mutable std::set<std::string, std::less<>> warned_topics_;
};

}  // namespace certidraw
