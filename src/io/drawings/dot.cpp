// Reads DOT through Graphviz's own parser, cgraph.
#include <fmt/core.h>
#include <graphviz/cgraph.h>

#include <algorithm>
#include <memory>
#include <mutex>

#include "io/drawings/dot_screen.hpp"
#include "io/drawings/graphviz.hpp"
#include "io/drawings/writers.hpp"
#include "io/format.hpp"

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

std::string_view unshielded(std::string_view text) {
  return text.starts_with(kDotShield) ? text.substr(1) : text;
}

/// Null if no object of its kind has the attribute.
char* raw_attribute(void* object, std::string_view name) { return agget(object, std::string(name).data()); }

GraphvizAttributes attributes_of(void* object) {
  return [object](std::string_view name) {
    const char* value = raw_attribute(object, name);
    return value == nullptr ? "" : unshielded(value);
  };
}

/// Only those that the subgraph sets itself: it would inherit its parent's label and bb.
GraphvizAttributes own_attributes_of(Agraph_t* subgraph) {
  return [subgraph](std::string_view name) -> std::string_view {
    std::string key(name);
    const Agsym_t* own = agattr(subgraph, AGRAPH, key.data(), nullptr);
    if (own == agattr(agparent(subgraph), AGRAPH, key.data(), nullptr)) return {};
    return attributes_of(subgraph)(name);
  };
}

std::string dot_name(void* object) {
  const char* raw = agnameof(object);
  return std::string(unshielded(raw == nullptr ? "" : raw));
}

/// The last polygon among xdot's drawing operations, "p 3 x y x y x y": the outermost, if there are several.
std::vector<Point> drawn_outline(std::string_view operations) {
  const std::vector<std::string_view> words = split(operations, " \t\n");
  std::vector<Point> outline;
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (words[i] != "p" && words[i] != "P") continue;
    outline.clear();
    for (i += 2; i + 1 < words.size() && Number::parse(words[i]) && Number::parse(words[i + 1]); i += 2)
      outline.push_back({*Number::parse(words[i]), *Number::parse(words[i + 1])});
    --i;
  }
  return outline;
}

class DotGraphReader {
 public:
  DotGraphReader(Agraph_t* graph, const Receiver& receiver)
      : graph_(graph), builder_(receiver, Builder::Ids::typed) {}

  void read() && {
    builder_.set_directed(agisdirected(graph_) != 0);
    const GraphvizGraph whole = read_graphviz_graph(attributes_of(graph_), builder_);
    std::vector<Agedge_t*> edges;
    for (Agnode_t* node = agfstnode(graph_); node != nullptr; node = agnxtnode(graph_, node)) {
      read_node(node);
      for (Agedge_t* edge = agfstout(graph_, node); edge != nullptr; edge = agnxtout(graph_, edge))
        edges.push_back(edge);
    }
    std::sort(edges.begin(), edges.end(), [](Agedge_t* a, Agedge_t* b) { return AGSEQ(a) < AGSEQ(b); });
    for (Agedge_t* edge : edges) {
      const EdgeId e = builder_.add_edge(vertex(agtail(edge)), vertex(aghead(edge)));
      read_graphviz_edge(e, attributes_of(edge), whole, builder_, nullptr);
    }
    read_clusters();
    std::move(builder_).finish();
  }

 private:
  [[nodiscard]] Vertex vertex(Agnode_t* node) const { return vertex_of_[AGSEQ(node)]; }

  void read_node(Agnode_t* node) {
    const std::string name = dot_name(node);
    // To cgraph, another Unicode spelling of a name is another node.
    Vertex v = builder_.find(std::string_view(name));
    const bool is_new = v == kNone || builder_.document().name(v).text == name;
    if (is_new) v = builder_.declare(std::string_view(name), nullptr);
    vertex_of_.resize(std::max<std::size_t>(vertex_of_.size(), AGSEQ(node) + 1));
    vertex_of_[AGSEQ(node)] = v;

    const GraphvizAttributes attribute = attributes_of(node);
    const std::string_view label = attribute("label");
    if (!is_new && v < builder_.drawing().vertex_count() && !attribute("pos").empty())
      builder_.spoil_geometry(builder_.the_node(v) + " is drawn twice, under two Unicode spellings");
    if (!label.empty() && aghtmlstr(raw_attribute(node, "label")) != 0) {
      builder_.set_label(v, graphviz_html_label(label));
    } else if (is_new || (!label.empty() && label != "\\N")) {
      builder_.set_label(v, graphviz_node_label(label, name, attribute("shape")));
    }
    read_graphviz_node(v, attribute, drawn_outline(attribute("_draw_")), builder_, nullptr);
  }

  /// Outer ones first. Like Graphviz, it leaves a node in the first of two clusters that do not nest.
  void read_clusters() {
    struct Visit {
      Agraph_t* subgraph;
      int outer_group;
    };
    for (std::vector<Visit> waiting{{graph_, kNone}}; !waiting.empty();) {
      const auto [subgraph, outer] = waiting.back();
      waiting.pop_back();
      int group = outer;
      if (subgraph != graph_ && is_graphviz_cluster(dot_name(subgraph), own_attributes_of(subgraph))) {
        group =
            read_graphviz_cluster(dot_name(subgraph), outer, own_attributes_of(subgraph), builder_, nullptr);
        for (Agnode_t* node = agfstnode(subgraph); node != nullptr; node = agnxtnode(subgraph, node)) {
          if (builder_.document().group(vertex(node)) == outer) builder_.set_group(vertex(node), group);
        }
      }
      const std::size_t first = waiting.size();
      for (Agraph_t* inner = agfstsubg(subgraph); inner != nullptr; inner = agnxtsubg(inner))
        waiting.push_back({inner, group});
      std::sort(waiting.begin() + first, waiting.end(),
                [](Visit a, Visit b) { return AGSEQ(a.subgraph) > AGSEQ(b.subgraph); });
    }
  }

  Agraph_t* graph_;
  Builder builder_;
  std::vector<Vertex> vertex_of_;  // by cgraph's sequence number
};

void read_dot(std::string_view text, const Receiver& receiver) {
  // The receiver may read DOT itself, so it is called only once the parser is free.
  std::vector<Loaded> graphs;
  const Receiver keeper{receiver.options, receiver.extension,
                        [&](Loaded&& loaded) { graphs.push_back(std::move(loaded)); }, receiver.warn};
  for (DotParser parser(text); const DotGraph graph = parser.next();)
    DotGraphReader(graph.get(), keeper).read();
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

}  // namespace

Format dot_format() {
  return {.name = "dot",
          .summary = "Graphviz's language, with its layout",
          .extensions = {"dot", "gv", "xdot"},
          .matches = matches_dot,
          .read = read_dot,
          .write = write_dot,
          .many = true};
}

}  // namespace certidraw
