#include "io/registry/registry.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/files.hpp"
#include "model/registry.hpp"
#include "model/suggest.hpp"
#include "render/pictures.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

const Format& format_named(std::string_view name, bool to_write) {
  std::string known;
  std::vector<std::string_view> names;
  const std::string lower = lower_case(name);
  for (const Format& format : formats()) {
    if (to_write ? format.write == nullptr : format.read == nullptr) continue;
    const auto& endings = format.extensions;
    if (format.name == lower || std::find(endings.begin(), endings.end(), lower) != endings.end())
      return format;
    names.push_back(format.name);
    known += fmt::format(" {}", format.name);
  }
  const std::string nearest = did_you_mean(lower, names);
  throw InputError(fmt::format("the format {} cannot be {}{} one of:{}", quote(name),
                               to_write ? "written" : "read", nearest.empty() ? "; try" : nearest + " Or try",
                               known));
}

}  // namespace

using MakeFormat = Format();
#define CERTIDRAW_FORMAT(entry) CERTIDRAW_FUNCTION(MakeFormat, entry)()

std::span<const Format> formats() {
  // Content is tried against the formats in this order.
  static const Format table[] = {
      CERTIDRAW_FORMAT(planar_code_format),
      CERTIDRAW_FORMAT(molfile_format),
      CERTIDRAW_FORMAT(matrix_market_format),
      CERTIDRAW_FORMAT(dimacs_format),
      CERTIDRAW_FORMAT(pace_format),
      CERTIDRAW_FORMAT(pajek_format),
      CERTIDRAW_FORMAT(gexf_format),
      CERTIDRAW_FORMAT(drawio_format),
      CERTIDRAW_FORMAT(dot_bracket_format),
      CERTIDRAW_FORMAT(json_format),
      CERTIDRAW_FORMAT(geg_format),
      CERTIDRAW_FORMAT(graphml_format),
      CERTIDRAW_FORMAT(dot_format),  // before GML, since DOT too has "graph ["
      CERTIDRAW_FORMAT(gml_format),
      CERTIDRAW_FORMAT(plain_format),
      CERTIDRAW_FORMAT(newick_format),
      CERTIDRAW_FORMAT(graph6_format),
      CERTIDRAW_FORMAT(sparse6_format),
      CERTIDRAW_FORMAT(digraph6_format),
      CERTIDRAW_FORMAT(matrix_format),
      CERTIDRAW_FORMAT(metis_format),
      CERTIDRAW_FORMAT(lgl_format),
      CERTIDRAW_FORMAT(adjlist_format),
      CERTIDRAW_FORMAT(edges_format),
      CERTIDRAW_FORMAT(csv_format),
      CERTIDRAW_FORMAT(tsv_format),
      {"svg", "a picture", {"svg"}, nullptr, nullptr, write_svg},
      {"html", "a picture to pan and zoom, with the claims", {"html", "htm"}, nullptr, nullptr, write_html},
      {"tikz", "a picture for LaTeX", {"tikz", "tex"}, nullptr, nullptr, write_tikz},
      {"ipe", "a picture for the Ipe editor", {"ipe"}, nullptr, nullptr, write_ipe},
      {"pdf", "a picture", {"pdf"}, nullptr, nullptr, write_pdf},
      {"png", "a picture", {"png"}, nullptr, nullptr, write_png},
  };
  return table;
}

const Format& readable_format(std::string_view name) { return format_named(name, false); }

const Format& writable_format(std::string_view name) { return format_named(name, true); }

const Format& format_for_output(std::string_view path, std::string_view name) {
  if (!name.empty()) return writable_format(name);
  const std::string extension = extension_of(path);
  try {
    return writable_format(extension.empty() ? "json" : extension);
  } catch (const InputError&) {
    for (const Format& format : formats()) {
      if (std::count(format.extensions.begin(), format.extensions.end(), extension) > 0) throw;
    }
  }
  // An ending that promises another format must not get JSON.
  for (const char* foreign :
       {"jpg", "jpeg", "gif", "eps", "ps", "xlsx", "xls", "ods", "mmd", "zip", "bz2", "xz", "zst", "webp"}) {
    if (extension == foreign) return writable_format(extension);
  }
  return writable_format("json");
}

std::string to_text(const Document& document, std::string_view format, const PictureOptions& picture) {
  Output output{.picture = picture};
  writable_format(format).write(document, output);
  return std::move(output.text);
}

}  // namespace certidraw
