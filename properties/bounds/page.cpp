#include "bounds/page.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/registry/registry.hpp"
#include "text/text.hpp"

namespace certidraw {

std::string aligned(const TextTable& table) {
  std::vector<std::size_t> widths(table[0].size());
  for (const auto& line : table) {
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], line[i].size());
  }
  std::string text;
  for (const auto& line : table) {
    for (std::size_t i = 0; i + 1 < line.size(); ++i) text += fmt::format("{:>{}}  ", line[i], widths[i]);
    text += line.back() + '\n';
  }
  return text;
}

std::string html_table(const TextTable& table) {
  std::string html = "<table>\n";
  for (const auto& line : table) {
    html += "<tr>";
    for (const std::string& cell : line)
      html += fmt::format("<{0}>{1}</{0}>", &line == table.data() ? "th" : "td", escape_xml(cell));
    html += "</tr>\n";
  }
  return html + "</table>\n";
}

std::string html_paragraph(const std::string& text) { return "<p>" + escape_xml(text) + "</p>\n"; }

std::string html_picture(const Document& drawing) {
  const std::string svg = to_text(drawing, "svg");
  return svg.substr(svg.find("<svg"));
}

std::string html_page(const std::string& title, const std::string& body) {
  constexpr const char* kStyle =
      "body { font: 15px/1.4 system-ui, sans-serif; margin: 2em; color: #1b2a41 } "
      "svg { display: block; max-width: 100%; height: auto } td, th { padding: .1em .7em; text-align: right "
      "} "
      "figure { display: inline-block; vertical-align: top; width: 45%; margin: 0 1em 0 0 } figure svg { "
      "max-height: 30em }";
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>{0}</title>\n"
      "<style>{1}</style></head><body>\n<h1>{0}</h1>\n{2}</body></html>\n",
      escape_xml(title), kStyle, body);
}

}  // namespace certidraw
