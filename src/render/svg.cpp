// SVG, alone and inside the HTML view.
#include <fmt/core.h>

#include "render/pictures.hpp"
#include "render/scene.hpp"
#include "render/viewer.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

std::string svg_place(Place at) { return brief(at.x) + ',' + brief(at.y); }

std::string svg_points(const CanvasPath& path) {
  std::string attribute = "points=\"";
  for (const Place at : path.points) attribute += svg_place(at) + ' ';
  attribute.back() = '"';
  return attribute;
}

std::string svg_data(const CanvasPath& path) {
  std::string attribute = "d=\"M " + svg_place(path.points[0]);
  path.for_each_piece([&](std::span<const Place> piece) {
    attribute += piece.size() == 2 ? " L" : " C";
    for (const Place at : piece.subspan(1)) attribute += ' ' + svg_place(at);
  });
  return attribute + '"';
}

/// The element's name, and the attributes that place it.
std::pair<const char*, std::string> svg_element(const Region& region) {
  const auto& [x, y] = region.centre;
  const auto& [wide, high] = region.radii;
  // SVG shows no rectangle or ellipse without an area.
  if (region.kind == Shape::Kind::polygon || std::min(wide, high) < 0.001)
    return {"path", svg_data(region.outline())};
  if (region.kind == Shape::Kind::ellipse)
    return {"ellipse",
            fmt::format(R"(cx="{}" cy="{}" rx="{}" ry="{}")", brief(x), brief(y), brief(wide), brief(high))};
  return {"rect", fmt::format(R"(x="{}" y="{}" width="{}" height="{}")", brief(x - wide), brief(y - high),
                              brief(2 * wide), brief(2 * high))};
}

void append_svg(const Scene& scene, Output& output) {
  std::string& out = output.text;
  const auto end = [&](const char* element, const std::string& title) {
    out += title.empty() ? "/>\n" : fmt::format("><title>{}</title></{}>\n", escape_xml(title), element);
    output.spill();
  };
  out += fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\">\n"
      "<rect width=\"{0}\" height=\"{1}\" fill=\"#fff\"/>\n"
      "<g class=\"shapes\" fill-opacity=\"{2}\" stroke-linejoin=\"round\">\n",
      brief(scene.width), brief(scene.height), brief(Panel::kOpacity));
  for (const Panel& panel : scene.panels) {
    const auto [element, attributes] = svg_element(panel.region);
    out += fmt::format(R"(<{0} {1} fill="#{2:06x}" stroke="#{2:06x}" stroke-width="{3}")", element,
                       attributes, panel.colour, brief(panel.width));
    end(element, panel.title);
  }
  out += "</g>\n<g class=\"edges\" fill=\"none\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n";
  for (const Stroke& stroke : scene.strokes) {
    const char* element = stroke.filled ? "polygon" : stroke.path.has_curves() ? "path" : "polyline";
    out += fmt::format("<{} {}", element,
                       stroke.path.has_curves() ? svg_data(stroke.path) : svg_points(stroke.path));
    out += stroke.filled
               ? fmt::format(R"( fill="#{:06x}")", stroke.colour)
               : fmt::format(R"( stroke="#{:06x}" stroke-width="{}")", stroke.colour, brief(stroke.width));
    end(element, stroke.title);
  }
  out += "</g>\n<g class=\"marks\">\n";
  for (const auto& [at, radius, colour, hollow, length, title] : scene.marks) {
    if (length > 0) {
      out += fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" rx="1.5")", brief(at.x - radius),
                         brief(at.y - radius), brief(length + 2 * radius), brief(2 * radius));
    } else {
      out += fmt::format(R"(<circle cx="{}" cy="{}" r="{}")", brief(at.x), brief(at.y), brief(radius));
    }
    out += hollow ? fmt::format(R"( fill="none" stroke="#{:06x}" stroke-width="1.4")", colour)
                  : fmt::format(R"( fill="#{:06x}")", colour);
    end(length > 0 ? "rect" : "circle", title);
  }
  out +=
      "</g>\n<g class=\"texts\" font-family=\"DejaVu Sans, Verdana, sans-serif\" stroke=\"#fff\" "
      "stroke-width=\"2.4\" "
      "stroke-linejoin=\"round\" paint-order=\"stroke\">\n";
  for (const auto& [at, text, size, colour, downwards, centred] : scene.texts) {
    out += fmt::format(R"(<text x="{}" y="{}" font-size="{}" fill="#{:06x}")", brief(at.x), brief(at.y),
                       brief(size), colour);
    if (centred) out += R"( text-anchor="middle" stroke="none")";
    if (downwards) out += fmt::format(" transform=\"rotate(90 {} {})\"", brief(at.x), brief(at.y));
    out += fmt::format(">{}</text>\n", escape_xml(text));
  }
  out += "</g>\n</svg>\n";
}

}  // namespace

void write_svg(const Document& document, Output& output) {
  const Scene scene = compose(document, output);
  output.text += "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  append_svg(scene, output);
}

void write_html(const Document& document, Output& output) {
  const Scene scene = compose(document, output);
  std::string& out = output.text;
  out += kViewerHead;
  if (const Report* report = output.picture.report) {
    for (std::size_t i = 0; i < report->claims.size(); ++i) {
      const std::string text = escape_xml(show(report->claims[i], document));
      const auto& at = scene.witnesses[i];
      out += fmt::format(
          "<li class=\"{}\">{}</li>\n", to_string(report->claims[i].outcome.verdict),
          at ? fmt::format(R"(<button data-x="{}" data-y="{}">{}</button>)", brief(at->x), brief(at->y), text)
             : text);
    }
  } else {
    for (const std::string& claim : document.claims)
      out += fmt::format("<li>{}: not checked</li>\n", escape_xml(claim));
  }
  out += kViewerMiddle;
  append_svg(scene, output);
  out += kViewerTail;
}

}  // namespace certidraw
