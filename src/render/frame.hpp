#pragma once

#include "render/scene.hpp"

namespace certidraw {

/// Whether the drawing is made to be seen at true scale, with edges of about one length.
[[nodiscard]] bool has_even_edges(const Document& document);

/// Maps a drawing onto a canvas with room for its vertices. Coordinates of any size are scaled exactly, and
/// rounded last.
class Frame {
 public:
  /// `drawing` is the document's, or stands in for it. One with shapes or frames, or with even edges, keeps
  /// its true scale.
  Frame(const Document& document, const Drawing& drawing, const PictureOptions& options);

  [[nodiscard]] Place operator()(const Point& point) const;
  [[nodiscard]] Place size() const { return {x_.length(), y_.length()}; }
  [[nodiscard]] Region region(const Point& centre, const Shape& shape) const;
  [[nodiscard]] Region region(const Box& box) const;
  /// Whether three decimals give the place of every vertex and bend exactly.
  [[nodiscard]] bool is_exact(const Drawing& drawing) const;
  /// A sentence, if one axis is stretched; else empty.
  [[nodiscard]] std::string stretch_note() const;
  /// Lines on the integers, or on every 10th, 100th, ... where they would be too close; and a sentence on
  /// them.
  [[nodiscard]] std::pair<std::vector<std::vector<Place>>, std::string> grid() const;

 private:
  struct Axis {
    Number low;
    Number span;
    Number unit = 1;

    [[nodiscard]] Number scaled(const Number& value) const { return (value - low) * unit; }
    [[nodiscard]] double length() const { return (span * unit).to_double(); }
  };

  void fit_points(const Drawing& drawing, const PictureOptions& options);
  void fit_edges(const Document& document, const PictureOptions& options);
  void fit_shapes(const Drawing& drawing);
  /// Each axis gets its own unit.
  void fit(double width, double height);
  /// Both get the smaller one.
  void equalise();
  [[nodiscard]] double crowding(const Drawing& drawing) const;

  Axis x_;
  Axis y_;
  bool y_down_;
};

}  // namespace certidraw
