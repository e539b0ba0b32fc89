#include "model/witness.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace certidraw {
namespace {

constexpr std::size_t kListed = 24;

template <typename Show>
std::string list(const std::vector<std::int32_t>& items, const char* one, const char* many, Show show_item) {
  std::string text = items.size() == 1 ? one : many;
  for (std::size_t i = 0; i < std::min(items.size(), kListed); ++i) {
    text += (i == 0 ? " " : ", ") + show_item(items[i]);
  }
  if (items.size() > kListed) text += fmt::format(" and {} more", items.size() - kListed);
  return text;
}

}  // namespace

std::string show(const Name& name) {
  const auto plain = [](unsigned char c) { return c > ' ' && c != 0x7f && c != ',' && c != '"' && c != ';'; };
  if (!name.text.empty() && std::all_of(name.text.begin(), name.text.end(), plain)) return name.text;
  std::string text = "\"";
  for (const unsigned char c : name.text) {
    if (c < ' ' || c == 0x7f) {
      text += fmt::format("\\x{:02x}", c);
    } else {
      if (c == '"' || c == '\\') text += '\\';
      text += static_cast<char>(c);
    }
  }
  return text + '"';
}

std::string show(const Point& point) {
  return fmt::format("({}, {})", point.x.to_string(), point.y.to_string());
}

std::string show(const Witness& witness, const Document& document) {
  const auto vertex = [&](Vertex v) { return show(document.name(v)); };
  const auto edge = [&](EdgeId e) {
    return vertex(document.graph.edges[e].u) + "–" + vertex(document.graph.edges[e].v);
  };
  std::string parts;
  const auto add = [&](const char* separator, const std::string& part) {
    parts += (parts.empty() ? ": " : separator) + part;
  };
  if (!witness.vertices.empty()) add("", list(witness.vertices, "vertex", "vertices", vertex));
  if (!witness.edges.empty()) add("; ", list(witness.edges, "edge", "edges", edge));
  if (witness.point) add(" ", "at " + show(*witness.point));
  if (!witness.detail.empty()) add("; ", witness.detail);
  return witness.kind + parts;
}

}  // namespace certidraw
