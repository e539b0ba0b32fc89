// TikZ and Ipe. Both set their text with LaTeX, and have y upwards.
#include <fmt/core.h>

#include <map>

#include "render/latex_text.hpp"
#include "render/pictures.hpp"
#include "render/scene.hpp"
#include "text/text.hpp"

namespace certidraw {

void write_tikz(const Document& document, Output& output) {
  const Scene scene = compose(document, output);
  const auto xy = [&](double x, double y) {
    return fmt::format("({},{})", brief(x), brief(scene.height - y));
  };
  std::string body;
  std::map<Colour, std::string> colours;
  const auto ink = [&](Colour colour) {
    return colours.emplace(colour, fmt::format("ink{}", colours.size())).first->second;
  };
  const auto course = [&](const CanvasPath& path) {
    const auto at = [&](Place place) { return xy(place.x, place.y); };
    std::string text = at(path.points[0]);
    path.for_each_piece([&](std::span<const Place> piece) {
      text +=
          piece.size() == 2 ? " -- " : fmt::format(" .. controls {} and {} .. ", at(piece[1]), at(piece[2]));
      text += at(piece.back());
    });
    return text;
  };
  for (const Panel& panel : scene.panels) {
    body += fmt::format("\\filldraw[{}, fill opacity={}, line width={}pt] {};\n", ink(panel.colour),
                        brief(Panel::kOpacity), brief(0.75 * panel.width), course(panel.region.outline()));
  }
  for (const Stroke& stroke : scene.strokes) {
    body += fmt::format("\\{}[{}, line width={}pt] {};\n", stroke.filled ? "fill" : "draw",
                        ink(stroke.colour), brief(0.75 * stroke.width), course(stroke.path));
  }
  for (const auto& [at, radius, colour, hollow, length, title] : scene.marks) {
    const std::string shape = length > 0 ? xy(at.x - radius, at.y - radius) + " rectangle " +
                                               xy(at.x + length + radius, at.y + radius)
                                         : fmt::format("{} circle[radius={}]", xy(at.x, at.y), brief(radius));
    body += fmt::format("\\{}[{}] {};\n", hollow ? "draw" : "fill", ink(colour), shape);
  }
  for (const auto& [at, text, size, colour, downwards, centred] : scene.texts) {
    body += fmt::format("\\node[{}, scale={}{}] at {} {{{}}};\n", ink(colour), brief(0.075 * size),
                        downwards ? ", rotate=-90"
                        : centred ? ", anchor=base"
                                  : "",
                        xy(at.x, at.y), as_latex(text, output.warn));
  }
  std::string& out = output.text;
  out +=
      "% \\input this file; it needs \\usepackage{tikz}.\n"
      "\\begin{tikzpicture}[x=0.75pt, y=0.75pt, line join=round, line cap=round,\n"
      "  every node/.style={anchor=base west, inner sep=0, font=\\sffamily\\fontsize{10}{12}\\selectfont}]\n";
  for (const auto& [colour, name] : colours)
    out += fmt::format("\\definecolor{{{}}}{{HTML}}{{{:06X}}}\n", name, colour);
  out += body + "\\end{tikzpicture}\n";
}

void write_ipe(const Document& document, Output& output) {
  const Scene scene = compose(document, output);
  const auto xy = [&](double x, double y) { return brief(x) + ' ' + brief(scene.height - y); };
  const auto rgb = [](Colour colour) {
    return fmt::format("{} {} {}", brief((colour >> 16) / 255.0), brief((colour >> 8 & 255) / 255.0),
                       brief((colour & 255) / 255.0));
  };
  std::string& out = output.text;
  out += fmt::format(
      "<?xml version=\"1.0\"?>\n<ipe version=\"70218\" creator=\"certidraw\">\n<ipestyle "
      "name=\"certidraw\">\n"
      "<opacity name=\"tint\" value=\"{2}\"/>\n"
      "<layout paper=\"{0} {1}\" origin=\"0 0\" frame=\"{0} {1}\"/>\n</ipestyle>\n<page>\n",
      brief(scene.width), brief(scene.height), brief(Panel::kOpacity));
  const auto course = [&](const CanvasPath& path) {
    std::string text = xy(path.points[0].x, path.points[0].y) + " m\n";
    path.for_each_piece([&](std::span<const Place> piece) {
      for (const Place at : piece.subspan(1)) text += xy(at.x, at.y) + ' ';
      text += piece.size() == 2 ? "l\n" : "c\n";
    });
    return text;
  };
  for (const Panel& panel : scene.panels) {
    out += fmt::format(
        "<path stroke=\"{0}\" fill=\"{0}\" pen=\"{1}\" join=\"1\" opacity=\"tint\" "
        "stroke-opacity=\"opaque\">\n{2}h\n</path>\n",
        rgb(panel.colour), brief(panel.width), course(panel.region.outline()));
  }
  for (const Stroke& stroke : scene.strokes) {
    out += stroke.filled
               ? fmt::format("<path fill=\"{}\">\n{}h\n</path>\n", rgb(stroke.colour), course(stroke.path))
               : fmt::format("<path stroke=\"{}\" pen=\"{}\" cap=\"1\" join=\"1\">\n{}</path>\n",
                             rgb(stroke.colour), brief(stroke.width), course(stroke.path));
    output.spill();
  }
  for (const auto& [at, radius, colour, hollow, length, title] : scene.marks) {
    const double left = at.x - radius;
    const double right = at.x + length + radius;
    const std::string shape =
        length > 0 ? fmt::format("{} m {} l {} l {} l h", xy(left, at.y - radius), xy(right, at.y - radius),
                                 xy(right, at.y + radius), xy(left, at.y + radius))
                   : fmt::format("{0} 0 0 {0} {1} e", brief(radius), xy(at.x, at.y));
    out += fmt::format("<path {}=\"{}\">\n{}\n</path>\n", hollow ? "stroke" : "fill", rgb(colour), shape);
  }
  for (const auto& [at, text, size, colour, downwards, centred] : scene.texts) {
    out += fmt::format(
        "<text matrix=\"{} {}\" pos=\"0 0\" stroke=\"{}\" type=\"label\" size=\"{}\" "
        "valign=\"baseline\"{}>{}</text>\n",
        downwards ? "0 -1 1 0" : "1 0 0 1", xy(at.x, at.y), rgb(colour), brief(size),
        centred ? " halign=\"center\"" : "", escape_xml(as_latex(text, output.warn)));
  }
  out += "</page>\n</ipe>\n";
}

}  // namespace certidraw
