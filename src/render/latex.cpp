// TikZ and Ipe. Both set their text with LaTeX, and have y upwards.
#include <fmt/core.h>

#include <map>

#include "render/pictures.hpp"
#include "render/scene.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

std::string escape_latex(std::string_view text) {
  static const std::map<char, const char*> special = {
      {'\\', "\\textbackslash{}"},  {'~', "\\textasciitilde{}"},
      {'^', "\\textasciicircum{}"}, {'<', "\\textless{}"},
      {'>', "\\textgreater{}"},     {'|', "\\textbar{}"},
      {'"', "\\texttt{\\char34}"},  {'-', "{-}"},
      {'`', "{\\textasciigrave}"},  {'\'', "{\\textquotesingle}"}};
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("{}$&#%_").find(c) != std::string_view::npos) escaped += '\\';
    escaped += special.contains(c) ? special.at(c) : std::string(1, c);
  }
  return escaped;
}

void warn_of_scripts(const Scene& scene, const Output& output) {
  for (const Caption& caption : scene.texts) {
    for (std::string_view text = caption.text; !text.empty();) {
      const char32_t code = take_character(text);
      if (code < 0x180 || code == U'–' || code == U'…') continue;
      return output.warn("the text " + quote(caption.text) +
                         " needs LuaLaTeX or XeLaTeX, and a font that has its letters");
    }
  }
}

}  // namespace

void write_tikz(const Document& document, Output& output) {
  const Scene scene = compose(document, output);
  warn_of_scripts(scene, output);
  const auto xy = [&](double x, double y) {
    return fmt::format("({},{})", brief(x), brief(scene.height - y));
  };
  std::string body;
  std::map<Colour, std::string> colours;
  const auto ink = [&](Colour colour) {
    return colours.emplace(colour, fmt::format("ink{}", colours.size())).first->second;
  };
  for (const Stroke& stroke : scene.strokes) {
    body += fmt::format("\\draw[{}, line width={}pt]", ink(stroke.colour), brief(0.75 * stroke.width));
    for (const Place& at : stroke.points)
      body += (&at == stroke.points.data() ? " " : " -- ") + xy(at.x, at.y);
    body += ";\n";
  }
  for (const auto& [at, radius, colour, hollow, length, title] : scene.marks) {
    const std::string shape = length > 0 ? xy(at.x - radius, at.y - radius) + " rectangle " +
                                               xy(at.x + length + radius, at.y + radius)
                                         : fmt::format("{} circle[radius={}]", xy(at.x, at.y), brief(radius));
    body += fmt::format("\\{}[{}] {};\n", hollow ? "draw" : "fill", ink(colour), shape);
  }
  for (const auto& [at, text, size, colour, downwards] : scene.texts) {
    body += fmt::format("\\node[{}, scale={}{}] at {} {{{}}};\n", ink(colour), brief(0.075 * size),
                        downwards ? ", rotate=-90" : "", xy(at.x, at.y), escape_latex(text));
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
  warn_of_scripts(scene, output);
  const auto xy = [&](double x, double y) { return brief(x) + ' ' + brief(scene.height - y); };
  const auto rgb = [](Colour colour) {
    return fmt::format("{} {} {}", brief((colour >> 16) / 255.0), brief((colour >> 8 & 255) / 255.0),
                       brief((colour & 255) / 255.0));
  };
  std::string& out = output.text;
  out += fmt::format(
      "<?xml version=\"1.0\"?>\n<ipe version=\"70218\" creator=\"certidraw\">\n<ipestyle "
      "name=\"certidraw\">\n"
      "<layout paper=\"{0} {1}\" origin=\"0 0\" frame=\"{0} {1}\"/>\n</ipestyle>\n<page>\n",
      brief(scene.width), brief(scene.height));
  for (const Stroke& stroke : scene.strokes) {
    out += fmt::format("<path stroke=\"{}\" pen=\"{}\" cap=\"1\" join=\"1\">\n", rgb(stroke.colour),
                       brief(stroke.width));
    for (const Place& at : stroke.points)
      out += xy(at.x, at.y) + (&at == stroke.points.data() ? " m\n" : " l\n");
    out += "</path>\n";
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
  for (const auto& [at, text, size, colour, downwards] : scene.texts) {
    out += fmt::format(
        "<text matrix=\"{} {}\" pos=\"0 0\" stroke=\"{}\" type=\"label\" size=\"{}\" "
        "valign=\"baseline\">{}</text>\n",
        downwards ? "0 -1 1 0" : "1 0 0 1", xy(at.x, at.y), rgb(colour), brief(size),
        escape_xml(escape_latex(text)));
  }
  out += "</page>\n</ipe>\n";
}

}  // namespace certidraw
