#include <fmt/core.h>
#include <graphviz/cgraph.h>

#include <algorithm>
#include <memory>
#include <mutex>

#include "io/builder.hpp"
#include "io/drawings/dot_screen.hpp"
#include "io/drawings/svg_path.hpp"
#include "io/export.hpp"
#include "io/formats.hpp"

namespace certidraw {
namespace {

struct CloseGraph {
  void operator()(Agraph_t* graph) const { agclose(graph); }
};
using DotGraph = std::unique_ptr<Agraph_t, CloseGraph>;

/// cgraph keeps its parser in globals, so only one of these may live at a time.
class DotParser {
 public:
  explicit DotParser(std::string_view text) : text_(text), screened_(screen_dot(text)), unread_(screened_) {
    messages().clear();
    earlier_handler_ = agseterrf([](char* message) {
      messages() += message;
      return 0;
    });
    discipline_.io = &io_;
  }
  DotParser(const DotParser&) = delete;
  DotParser& operator=(const DotParser&) = delete;
  ~DotParser() {
    // The scanner would hand what it has read ahead to the next file.
    unread_ = {};
    while (DotGraph(agread(this, &discipline_))) {
    }
    agreseterrors();
    agseterrf(earlier_handler_);
  }

  /// Null at the end.
  DotGraph next() {
    // Some versions of Graphviz count lines across files, and some anew in each graph. All obey this mark.
    line_mark_ = fmt::format("\n# {}\n", line_);
    DotGraph graph(agread(this, &discipline_));
    if (messages().empty()) return graph;
    // A warning too: it tells of a token such as 2a, which is read as two nodes.
    std::string_view all = messages();
    const std::string message(take_line(all));
    const std::size_t mark = message.find("line ");
    std::string_view rest = text_;
    for (long line = mark == std::string::npos ? 0 : std::atol(&message[mark + 5]); line > 1; --line)
      take_line(rest);
    throw ParseError(mark == std::string::npos ? nullptr : rest.data(),
                     "not DOT: " + quote(message.substr(message.find(": ") + 2)));
  }

 private:
  static std::string& messages() {
    static std::string text;
    return text;
  }
  static std::mutex& parser_lock() {
    static std::mutex mutex;
    return mutex;
  }
  /// Stops at each closing brace, since Graphviz 13 forgets what it has read beyond a graph.
  static int supply(void* self, char* buffer, int size) {
    DotParser& parser = *static_cast<DotParser*>(self);
    if (const std::size_t count = parser.line_mark_.copy(buffer, size); count > 0) {
      parser.line_mark_.erase(0, count);
      return static_cast<int>(count);
    }
    const std::string_view ahead = parser.unread_.substr(0, size);
    const std::size_t brace = ahead.find('}');
    const std::size_t count = ahead.copy(buffer, brace == std::string_view::npos ? size : brace + 1);
    parser.unread_.remove_prefix(count);
    parser.line_ += std::count(buffer, buffer + count, '\n');
    return static_cast<int>(count);
  }

  std::lock_guard<std::mutex> lock_{parser_lock()};
  std::string_view text_;
  std::string screened_;
  std::string_view unread_;
  std::ptrdiff_t line_ = 1;  // where `unread_` starts
  std::string line_mark_;    // to be supplied before `unread_`
  Agiodisc_t io_{supply, AgIoDisc.putstr, AgIoDisc.flush};
  Agdisc_t discipline_ = AgDefaultDisc;
  agusererrf earlier_handler_;
};

std::string_view attribute(void* object, std::string name) {
  const char* value = agget(object, name.data());
  return value == nullptr ? "" : value;
}

/// A name as Graphviz shows it. A label also has \N for the name and \n, \l and \r for line ends.
std::string unescape_dot(std::string_view text, std::optional<std::string_view> name = std::nullopt) {
  if (text.starts_with(kDotShield)) text.remove_prefix(1);
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char next = text[i] == '\\' && i + 1 < text.size() ? text[i + 1] : '\0';
    if (name && (next == 'N' || next == 'n' || next == 'l' || next == 'r')) {
      plain += next == 'N' ? *name : "\n";
      ++i;
    } else {
      plain += text[i];
      i += next == '\\' ? 1 : name && text.substr(i).starts_with("&amp;") ? 4 : 0;
    }
  }
  return plain;
}

std::string escape_dot(std::string_view text, bool is_label) {
  // Graphviz drops a line end that stands alone between quotes or escapes, so no name may have one.
  if (text.find_first_of(std::string_view("\r\0\n", is_label ? 2 : 3)) != std::string_view::npos) {
    throw InputError("DOT cannot hold the control character in " + quote(text) + "; write JSON or GML");
  }
  std::string escaped = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c == '&' && is_label ? "&amp;" : c == '\n' && is_label ? "\\n" : std::string(1, c);
  }
  return escaped + '"';
}

Point dot_point(std::string_view text, const Builder& builder) {
  const auto parts = split(text, ", !");
  if (parts.size() != 2) throw ParseError(nullptr, "the pos " + quote(text) + " is not 'x,y'");
  return {builder.coordinate(parts[0], nullptr), builder.coordinate(parts[1], nullptr)};
}

/// An edge's pos is a chain of cubic Bézier curves, after the tips "s,x,y" and "e,x,y" of its arrows.
void read_spline(std::string_view pos, EdgeId e, Builder& builder) {
  if (pos.find(';') != std::string_view::npos) return builder.set_curved(e);
  std::vector<Point> controls;
  std::vector<Point> line;
  std::optional<Point> tip;
  for (const std::string_view word : split(pos, " \t\n")) {
    if (word.starts_with("s,")) line.push_back(dot_point(word.substr(2), builder));
    if (word.starts_with("e,")) tip = dot_point(word.substr(2), builder);
    if (!is_letter(word[0])) controls.push_back(dot_point(word, builder));
  }
  if (controls.size() % 3 != 1) return builder.set_curved(e);
  for (std::size_t i = 0; i < controls.size(); i += 3) {
    if (i > 0 && !is_straight_curve(controls[i - 3], std::span(controls).subspan(i - 2, 2), controls[i]))
      return builder.set_curved(e);
    line.push_back(controls[i]);
  }
  if (tip) line.push_back(*tip);
  // Graphviz cuts an edge off at its nodes' outlines, and rounds. Joining that to the centres would make up
  // bends.
  const Point& start = builder.drawing().point(builder.document().graph.edges[e].u);
  const Point& end = builder.drawing().point(builder.document().graph.edges[e].v);
  if (is_straight_curve(start, line, end)) return;
  if (line.front() != start) std::reverse(line.begin(), line.end());
  if (line.front() != start || line.back() != end) return builder.set_curved(e);
  builder.set_bends(e, std::move(line));
}

void read_dot_graph(Agraph_t* graph, const Receiver& receiver) {
  Builder builder(receiver);
  std::vector<Agedge_t*> edges;
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    const std::string name = unescape_dot(agnameof(node));
    const Vertex v = builder.declare(std::string_view(name), nullptr);
    builder.set_label(v, unescape_dot(attribute(node, "label"), name));
    if (const auto pos = attribute(node, "pos"); !pos.empty()) builder.set_point(v, dot_point(pos, builder));
    for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge))
      edges.push_back(edge);
  }
  std::sort(edges.begin(), edges.end(), [](Agedge_t* a, Agedge_t* b) { return AGSEQ(a) < AGSEQ(b); });
  const auto vertex = [&](Agnode_t* node) {
    return builder.declared(std::string_view(unescape_dot(agnameof(node))), nullptr);
  };
  for (Agedge_t* edge : edges) {
    const EdgeId e = builder.add_edge(vertex(agtail(edge)), vertex(aghead(edge)));
    if (const auto pos = attribute(edge, "pos"); !pos.empty() && builder.is_drawn())
      read_spline(pos, e, builder);
  }
  std::move(builder).finish();
}

void read_dot(std::string_view text, const Receiver& receiver) {
  // The receiver may read DOT itself, so it is called only once the parser is free.
  std::vector<Loaded> graphs;
  const Receiver keeper{receiver.options, receiver.extension,
                        [&](Loaded&& loaded) { graphs.push_back(std::move(loaded)); }, receiver.warn};
  for (DotParser parser(text); const DotGraph graph = parser.next();) read_dot_graph(graph.get(), keeper);
  for (Loaded& loaded : graphs) receiver.take(std::move(loaded));
}

bool matches_dot(std::string_view text) {
  const auto take_keyword = [&](std::string_view word) {
    text = past_comments(text);
    const bool found = same_letters(text.substr(0, word.size()), word) && text.size() > word.size() &&
                       !is_letter(text[word.size()]);
    if (found) text = past_comments(text.substr(word.size()));
    return found;
  };
  take_keyword("strict");
  if (!take_keyword("graph") && !take_keyword("digraph")) return false;
  const std::size_t name = text.starts_with('"') ? text.find('"', 1) + 1 : text.find_first_of(" \t\n{");
  return past_comments(text.substr(std::min(name, text.size()))).starts_with('{');
}

void write_dot(const Document& document, Output& output) {
  Export exported(document, output, "DOT", {.names = true, .labels = true, .drawing = true});
  const auto id = [&](Vertex v) { return escape_dot(document.name(v).text, false); };
  const auto xy = [&](const Point& point) {
    return exported.decimal(point.x) + ',' + exported.decimal(point.y);
  };
  std::string& out = output.text;
  out += "graph {\n";
  for (Vertex v = 0; v < document.graph.n; ++v) {
    const std::string name = document.name(v).text;
    const std::string_view label = exported.label(v).empty() ? name : exported.label(v);
    out += "  " + id(v);
    if (label != name || name.starts_with('%') || name.find('&') != std::string::npos)
      out += " [label=" + escape_dot(label, true) + ']';
    if (exported.is_drawn()) out += " [pos=\"" + xy(exported.point(v)) + "\"]";
    out += ";\n";
    output.spill();
  }
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    out += fmt::format("  {} -- {}", id(u), id(v));
    if (const std::vector<Point> bends = exported.bends(e); !bends.empty()) {
      // A Bézier curve with its controls on its ends is straight.
      out += fmt::format(" [pos=\"{0} {0}", xy(exported.point(u)));
      for (const Point& bend : bends) out += fmt::format(" {0} {0} {0}", xy(bend));
      out += fmt::format(" {0} {0}\"]", xy(exported.point(v)));
    }
    out += ";\n";
    output.spill();
  }
  out += "}\n";
}

}  // namespace

Format dot_format() {
  return {"dot", "Graphviz's language, with pos", {"dot", "gv", "xdot"}, matches_dot, read_dot, write_dot,
          true};
}

}  // namespace certidraw
