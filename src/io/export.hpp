#pragma once

#include "io/format.hpp"

namespace certidraw {

/// The number's digits without an exponent, if there are finitely many.
[[nodiscard]] std::optional<std::string> exact_decimal(const Number& value);

/// What the writers of other programs' formats share. It warns of all that the format leaves out or rounds.
class Export {
 public:
  struct Keeps {
    bool names = false;
    bool labels = false;
    bool drawing = false;  ///< flat boxes become points, with their edges led along them
    bool direction = false;
    bool shapes = false;
    bool groups = false;
    bool curves = false;  ///< and tips
    /// Whether a name's composed and decomposed spellings stay two vertices when the file is read.
    bool spellings = false;
    /// The format's own. A drawing with the other one is mirrored, so that it stays the right way up.
    YAxis y_axis = YAxis::up;
  };

  /// Throws InputError if two names would become one.
  Export(const Document& document, Output& output, std::string_view format, Keeps keeps);

  [[nodiscard]] bool is_drawn() const { return drawn_; }
  [[nodiscard]] bool is_mirrored() const { return mirrored_.has_value(); }
  /// Of a flat box, the middle.
  [[nodiscard]] Point point(Vertex v) const;
  /// In the drawing, or among the sizes of a graph without one; null if the node has none.
  [[nodiscard]] const Shape* shape(Vertex v) const;
  /// Null if the group has none.
  [[nodiscard]] const Box* frame(int group) const { return drawn_ ? drawing().frame(group) : nullptr; }
  /// Nothing for the straight line between the vertices' points. Where the format has no curves, each is its
  /// chord and the tips are points of the line.
  [[nodiscard]] std::optional<Route> route(EdgeId e) const;
  /// The points between the edge's vertices, for a format without curves.
  [[nodiscard]] std::vector<Point> bends(EdgeId e) const;
  /// Decimal digits without an exponent; exact if the number has finitely many.
  [[nodiscard]] std::string decimal(const Number& value);
  [[nodiscard]] std::string_view label(Vertex v) const {
    return document_.labels.empty() ? std::string_view() : document_.labels[v];
  }
  /// Warns that the node's polygon is written as its box.
  void lose_polygon(Vertex v);

  /// Goes through the groups as they nest. Between a group's `enter` and `leave` come its own vertices and
  /// then its inner groups. Vertices outside all groups come first.
  struct GroupVisitor {
    std::function<void(int group)> enter;
    std::function<void(Vertex)> member;
    std::function<void()> leave;
  };
  void walk_groups(const GroupVisitor& visitor) const;

 private:
  [[nodiscard]] const Drawing& drawing() const { return mirrored_ ? *mirrored_ : *document_.drawing; }
  void warn_of_losses() const;

  const Document& document_;
  Output& output_;
  std::string_view format_;
  Keeps keeps_;
  bool drawn_;
  std::optional<Drawing> mirrored_;
  bool warned_of_rounding_ = false;
  bool warned_of_doubles_ = false;
  bool warned_of_polygons_ = false;
};

}  // namespace certidraw
