// PDF and PNG, through cairo.
#include <cairo/cairo-pdf.h>
#include <cairo/cairo.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numbers>

#include "model/error.hpp"
#include "render/pictures.hpp"
#include "render/scene.hpp"

namespace certidraw {
namespace {

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;

void require_success(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS)
    throw InputError(std::string("the picture cannot be made: ") + cairo_status_to_string(status));
}

cairo_status_t append_bytes(void* text, const unsigned char* bytes, unsigned size) {
  static_cast<std::string*>(text)->append(reinterpret_cast<const char*>(bytes), size);
  return CAIRO_STATUS_SUCCESS;
}

bool font_has(cairo_t* pen, const std::string& text) {
  cairo_glyph_t* glyphs = nullptr;
  int count = 0;
  cairo_scaled_font_text_to_glyphs(cairo_get_scaled_font(pen), 0, 0, text.c_str(), -1, &glyphs, &count,
                                   nullptr, nullptr, nullptr);
  const bool all =
      std::all_of(glyphs, glyphs + count, [](const cairo_glyph_t& glyph) { return glyph.index != 0; });
  cairo_glyph_free(glyphs);
  return all;
}

void trace(cairo_t* pen, const CanvasPath& path) {
  cairo_move_to(pen, path.points[0].x, path.points[0].y);
  path.for_each_piece([&](std::span<const Place> piece) {
    if (piece.size() == 2) return cairo_line_to(pen, piece[1].x, piece[1].y);
    cairo_curve_to(pen, piece[1].x, piece[1].y, piece[2].x, piece[2].y, piece[3].x, piece[3].y);
  });
}

void paint(const Scene& scene, cairo_surface_t* surface, double scale, const Warn& warn) {
  const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> owner(cairo_create(surface), cairo_destroy);
  cairo_t* pen = owner.get();
  const auto dip = [&](Colour colour, double width, double opacity = 1) {
    cairo_set_source_rgba(pen, (colour >> 16) / 255.0, (colour >> 8 & 255) / 255.0, (colour & 255) / 255.0,
                          opacity);
    cairo_set_line_width(pen, width);
  };
  dip(0xFFFFFF, 0);
  cairo_paint(pen);
  cairo_scale(pen, scale, scale);
  cairo_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);
  for (const Panel& panel : scene.panels) {
    trace(pen, panel.region.outline());
    dip(panel.colour, 0, Panel::kOpacity);
    cairo_fill_preserve(pen);
    dip(panel.colour, panel.width);
    cairo_stroke(pen);
  }
  for (const Stroke& stroke : scene.strokes) {
    dip(stroke.colour, stroke.width);
    trace(pen, stroke.path);
    (stroke.filled ? cairo_fill : cairo_stroke)(pen);
  }
  for (const auto& [at, radius, colour, hollow, length, title] : scene.marks) {
    dip(colour, 1.4);
    if (length > 0) {
      cairo_rectangle(pen, at.x - radius, at.y - radius, length + 2 * radius, 2 * radius);
    } else {
      cairo_arc(pen, at.x, at.y, radius, 0, 2 * std::numbers::pi);
    }
    (hollow ? cairo_stroke : cairo_fill)(pen);
  }
  cairo_select_font_face(pen, "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
  for (const auto& [at, text, size, colour, downwards, centred] : scene.texts) {
    cairo_save(pen);
    cairo_translate(pen, at.x, at.y);
    if (downwards) cairo_rotate(pen, std::numbers::pi / 2);
    cairo_set_font_size(pen, size);
    if (centred) {
      cairo_text_extents_t extents{};
      cairo_text_extents(pen, text.c_str(), &extents);
      cairo_translate(pen, -extents.x_advance / 2, 0);
    } else {
      // A white rim keeps it readable over a line.
      dip(0xFFFFFF, 2.4);
      cairo_move_to(pen, 0, 0);
      cairo_text_path(pen, text.c_str());
      cairo_stroke(pen);
    }
    dip(colour, 0);
    cairo_move_to(pen, 0, 0);
    cairo_show_text(pen, text.c_str());
    if (!font_has(pen, text))
      warn("the font lacks some letters of the names, which show as boxes; SVG keeps them");
    cairo_new_path(pen);
    cairo_restore(pen);
  }
  require_success(cairo_status(pen));
}

}  // namespace

void write_pdf(const Document& document, Output& output) {
  const Scene scene = compose(document, output);
  const Surface surface(
      cairo_pdf_surface_create_for_stream(append_bytes, &output.text, scene.width, scene.height),
      cairo_surface_destroy);
  // The same drawing gives the same bytes.
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
  paint(scene, surface.get(), 1, output.warn);
  cairo_surface_finish(surface.get());
  require_success(cairo_surface_status(surface.get()));
}

void write_png(const Document& document, Output& output) {
  const Scene scene = compose(document, output);
  const double scale = std::min(2.0, std::sqrt(4e7 / (scene.width * scene.height)));
  const Surface surface(cairo_image_surface_create(CAIRO_FORMAT_RGB24, static_cast<int>(scene.width * scale),
                                                   static_cast<int>(scene.height * scale)),
                        cairo_surface_destroy);
  paint(scene, surface.get(), scale, output.warn);
  require_success(cairo_surface_write_to_png_stream(surface.get(), append_bytes, &output.text));
}

}  // namespace certidraw
