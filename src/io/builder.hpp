#pragma once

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

/// Collects one graph for a reader: names, edges, and whatever geometry the file has.
class Builder {
 public:
  explicit Builder(const Receiver& receiver) : receiver_(receiver) {}

  /// A name as it stands in a file.
  struct Key {
    /// For formats without types, where 7 is an integer and 007 is not.
    Key(std::string_view name) : text(name), is_integer(is_plain_integer(name)) {}
    Key(std::string_view name, bool integer) : text(name), is_integer(integer) {}

    std::string_view text;
    bool is_integer;
  };

  /// kNone if there is no such vertex.
  [[nodiscard]] Vertex find(Key name) const;
  /// A new vertex. Throws ParseError at `at` if the name is taken.
  Vertex declare(Key name, const char* at);
  Vertex find_or_declare(Key name, const char* at);
  /// Throws ParseError at `at` if there is no such vertex.
  [[nodiscard]] Vertex declared(Key name, const char* at) const;
  EdgeId add_edge(Vertex u, Vertex v);

  void set_label(Vertex v, std::string_view label);
  void set_point(Vertex v, Point point);
  /// After `set_point`.
  void set_right(Vertex v, Number x2);
  /// Whether every vertex so far has a point, and there is one.
  [[nodiscard]] bool is_drawn() const { return placed_count_ > 0 && placed_count_ == document_.graph.n; }
  [[nodiscard]] const Drawing& drawing() const { return drawing_; }
  /// The points between an edge's vertices. Repeats of the vertices' own points are dropped.
  void set_bends(EdgeId e, std::vector<Point> bends);
  /// The whole polyline, both ends included.
  void set_path(EdgeId e, std::vector<Point> path);
  /// The edge is no polyline.
  void set_curved(EdgeId e);
  /// The geometry cannot be checked. The first cause is kept.
  void spoil_geometry(const std::string& cause);

  [[nodiscard]] Number coordinate(std::string_view text, const char* at) const {
    return parse_coordinate(text, at, receiver_.options);
  }
  [[nodiscard]] Document& document() { return document_; }
  /// Hands the document to the receiver.
  void finish(bool y_down = false) &&;

 private:
  [[nodiscard]] std::size_t slot_of(Key name) const;
  void index_names();

  const Receiver& receiver_;
  Document document_;          // without names for as long as they are 0, 1, 2, ...
  std::vector<Vertex> slots_;  // an open hash table of the names
  Drawing drawing_;
  std::vector<bool> placed_;
  int placed_count_ = 0;
  std::string geometry_fault_;
};

}  // namespace certidraw
