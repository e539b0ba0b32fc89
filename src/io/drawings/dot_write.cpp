// Writes DOT that `neato -n2` shows as it is, and that the other engines take as input for a layout.
#include <fmt/core.h>

#include "io/drawings/dot_screen.hpp"
#include "io/drawings/graphviz.hpp"
#include "io/drawings/writers.hpp"
#include "io/export.hpp"
#include "io/routes.hpp"

namespace certidraw {
namespace {

[[noreturn]] void refuse_in_dot(std::string_view what, std::string_view text) {
  throw InputError(fmt::format("DOT cannot hold the {} in {}; write JSON or GML", what, quote(text)));
}

std::string dot_label(std::string_view text) {
  if (text.find_first_of(std::string_view("\r\0", 2)) != std::string_view::npos)
    refuse_in_dot("control character", text);
  std::string escaped = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c == '&' ? "&amp;" : c == '\n' ? "\\n" : std::string(1, c);
  }
  return escaped + '"';
}

/// In a name Graphviz keeps every backslash, but for one that escapes a quote, and it takes them in pairs. So
/// an odd number of them cannot stand before a quote, and such a name goes into < > instead.
std::string dot_id(std::string_view name) {
  // Graphviz drops a line end that stands alone between quotes or escapes, so no name may have one.
  if (name.find_first_of(std::string_view("\r\0\n", 3)) != std::string_view::npos)
    refuse_in_dot("control character", name);
  std::string quoted = "\"";
  bool is_escaping = false;
  bool fits_in_quotes = true;
  for (const char c : name) {
    if (c == '"' && is_escaping) fits_in_quotes = false;
    is_escaping = c == '\\' && !is_escaping;
    quoted += c == '"' ? "\\\"" : std::string(1, c);
  }
  if (fits_in_quotes && !is_escaping) return quoted + '"';
  if (name.find_first_of("<>") != std::string_view::npos || name.starts_with('%') ||
      name.starts_with(kDotShield))
    refuse_in_dot("backslash", name);
  return fmt::format("<{}>", name);
}

class DotWriter {
 public:
  DotWriter(const Document& document, Output& output)
      : document_(document),
        output_(output),
        out_(output.text),
        exported_(document, output, "DOT",
                  {.names = true,
                   .labels = true,
                   .drawing = true,
                   .direction = true,
                   .shapes = true,
                   .groups = true,
                   .curves = true}) {}

  void write() {
    out_ += document_.directed ? "digraph {\n" : "graph {\n";
    for (Vertex v = 0; v < document_.graph.n; ++v) write_node(v);
    if (!document_.groups.empty()) write_clusters();
    for (EdgeId e = 0; e < document_.graph.m(); ++e) {
      const auto [u, v] = document_.graph.edges[e];
      out_ += fmt::format("  {} {} {}", id(u), document_.directed ? "->" : "--", id(v));
      if (const auto route = exported_.route(e)) out_ += " [pos=\"" + spline(*route) + "\"]";
      out_ += ";\n";
      output_.spill();
    }
    out_ += "}\n";
  }

 private:
  [[nodiscard]] std::string id(Vertex v) const { return dot_id(document_.name(v).text); }
  std::string xy(const Point& point) { return exported_.decimal(point.x) + ',' + exported_.decimal(point.y); }

  void write_node(Vertex v) {
    const std::string name = document_.name(v).text;
    const std::string_view label = exported_.label(v).empty() ? name : exported_.label(v);
    out_ += "  " + id(v);
    // Graphviz would not show such names as they are.
    if (label != name || name.starts_with('%') || name.find_first_of("&\\") != std::string::npos)
      out_ += " [label=" + dot_label(label) + ']';
    if (exported_.is_drawn()) out_ += " [pos=\"" + xy(exported_.point(v)) + "\"]";
    if (const Shape* shape = exported_.shape(v)) {
      const auto shape_name = graphviz_shape_name(*shape);
      if (!shape_name) exported_.lose_polygon(v);
      out_ += fmt::format(" [shape={}, fixedsize=true, width={}, height={}]", shape_name.value_or("box"),
                          exported_.decimal(shape->width / kPointsPerInch),
                          exported_.decimal(shape->height / kPointsPerInch));
    }
    out_ += ";\n";
    output_.spill();
  }

  void write_clusters() {
    const auto enter = [&](int index) {
      const Group& group = document_.groups[index];
      // Only the name makes a subgraph a cluster.
      std::string name =
          group.name.text.starts_with("cluster") ? group.name.text : "cluster_" + group.name.text;
      while (!cluster_names_.insert(name).second) name += '_';
      out_ += "  subgraph " + dot_id(name) + " {\n";
      out_ += "    label=" + dot_label(group.label) + ";\n";
      const Box* frame = exported_.frame(index);
      if (exported_.is_drawn())
        out_ += fmt::format("    bb=\"{}\";\n", frame ? xy(frame->low) + ',' + xy(frame->high) : "");
    };
    const auto member = [&](Vertex v) {
      if (document_.group(v) != kNone) out_ += "    " + id(v) + ";\n";
    };
    exported_.walk_groups({.enter = enter, .member = member, .leave = [&] { out_ += "  }\n"; }});
  }

  /// Every piece as a cubic curve, which is the same figure.
  std::string spline(const Route& route) {
    std::string text;
    if (route.source_tip) text += "s," + xy(*route.source_tip) + ' ';
    if (route.target_tip) text += "e," + xy(*route.target_tip) + ' ';
    text += xy(route.points.front());
    const Number two_thirds = Number(2) / 3;
    for (const std::span<const Point> piece : pieces_of(route)) {
      const auto control = [&](const Point& end, const Point& next) {
        return piece.size() == 2 ? end : piece.size() == 3 ? point_between(end, next, two_thirds) : next;
      };
      text += ' ' + xy(control(piece.front(), piece[1]));
      text += ' ' + xy(control(piece.back(), piece[piece.size() - 2])) + ' ' + xy(piece.back());
    }
    return text;
  }

  const Document& document_;
  Output& output_;
  std::string& out_;
  Export exported_;
  std::set<std::string> cluster_names_;
};

}  // namespace

void write_dot(const Document& document, Output& output) { DotWriter(document, output).write(); }

}  // namespace certidraw
