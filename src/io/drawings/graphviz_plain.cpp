// Graphviz's -Tplain and -Tplain-ext, all in inches:
//
//   graph scale width height
//   node name x y width height label style shape color fillcolor
//   edge tail head n x1 y1 ... xn yn [label xl yl] style color
//   stop
//
// It has neither clusters nor arrow tips, and does not say whether the graph is directed: an edge runs from
// its tail to its head.
#include <fmt/core.h>

#include <algorithm>

#include "io/drawings/graphviz.hpp"
#include "io/format.hpp"
#include "io/routes.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

struct PlainWord {
  std::string text;  // without its quotes or its < >, and without a port
  bool is_html = false;
};

/// Takes the rest of a string in quotes or in < > off the text, whose first character opens it.
std::string take_enclosed(std::string_view& text) {
  const char* start = text.data();
  std::string content;
  int depth = 1;
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (*start == '<') {
      depth += text[i] == '<' ? 1 : text[i] == '>' ? -1 : 0;
    } else if (text[i] == '"') {
      depth = 0;
    } else if (text[i] == '\\' && i + 1 < text.size()) {
      const char next = text[++i];
      if (next == '\n') continue;  // a long string is broken so
      if (next != '"') content += '\\';
    }
    if (depth == 0) {
      text.remove_prefix(i + 1);
      return content;
    }
    content += text[i];
  }
  throw ParseError(start, "a string has no end");
}

/// The words of one line, though a string may hold line ends.
std::vector<PlainWord> take_statement(std::string_view& text) {
  std::vector<PlainWord> words;
  bool is_port = false;
  while (!text.empty() && text[0] != '\n') {
    if (is_space(text[0]) || text[0] == ':') {
      is_port = text[0] == ':' && !words.empty();
      text.remove_prefix(1);
      continue;
    }
    PlainWord word{.is_html = text[0] == '<'};
    if (text[0] == '"' || word.is_html) {
      word.text = take_enclosed(text);
    } else {
      word.text = text.substr(0, text.find_first_of(" \t\n:"));
      text.remove_prefix(word.text.size());
    }
    if (!is_port) words.push_back(std::move(word));
  }
  take_line(text);
  return words;
}

void read_plain_node(const std::vector<PlainWord>& words, Builder& builder, const char* at) {
  enum Field { kName = 1, kX, kY, kWidth, kHeight, kLabel, kStyle };
  if (words.size() < kStyle + 2)
    throw ParseError(at, "a node needs a name, x, y, width, height, label, style and shape");
  const std::string& name = words[kName].text;
  const Vertex v = builder.declare(std::string_view(name), at);
  builder.place(v, words[kX].text, words[kY].text, at);

  // A style such as "filled, rounded" is written without quotes, so the shape is the next word after it.
  std::size_t last_of_style = kStyle;
  std::string style = words[kStyle].text;
  while (style.ends_with(',') && last_of_style + 2 < words.size()) style += words[++last_of_style].text;
  warn_if_invisible(style, builder, at);
  const Number width = builder.coordinate(words[kWidth].text, at);
  const Number height = builder.coordinate(words[kHeight].text, at);
  const std::string& shape_name = words[last_of_style + 1].text;
  const PlainWord& label = words[kLabel];
  builder.set_label(
      v, label.is_html ? graphviz_html_label(label.text) : graphviz_node_label(label.text, name, shape_name));
  const auto shape = graphviz_shape(shape_name, width, height);
  const bool is_rounded =
      style.find("rounded") != std::string::npos && shape && shape->kind != Shape::Kind::ellipse;
  if (shape && !is_rounded) return builder.set_shape(v, *shape, at);
  builder.set_shape_as_box(v, is_rounded ? "rounded " + shape_name : shape_name, width, height, at);
}

void read_plain_edge(const std::vector<PlainWord>& words, Builder& builder, const char* at) {
  enum Field { kTail = 1, kHead, kCount, kPoints };
  if (words.size() < kPoints) throw ParseError(at, "an edge needs a tail, a head and its points");
  const EdgeId e =
      builder.connect(std::string_view(words[kTail].text), std::string_view(words[kHead].text), at);
  const std::int64_t count = Number::parse(words[kCount].text).value_or(0).to_int64().value_or(0);
  if (count < 2 || count > (std::ssize(words) - kPoints) / 2)
    throw ParseError(at, fmt::format("{} does not have the {} points that it announces", builder.the_edge(e),
                                     quote(words[kCount].text)));
  std::vector<Point> points;
  for (std::int64_t i = kPoints; i < kPoints + 2 * count; i += 2)
    points.push_back({builder.coordinate(words[i].text, at), builder.coordinate(words[i + 1].text, at)});
  warn_if_invisible(words[words.size() - 2].text, builder, at);
  if (count % 3 != 1) return builder.refuse_route(e, "in several parts (concentrate=true)");
  Route route = cubic_chain(std::move(points));
  if (runs_backwards(route, builder.drawing(), builder.document().graph.edges[e]))
    route = reversed(std::move(route));
  builder.set_route(e, std::move(route));
}

void read_plain(std::string_view text, const Receiver& receiver) {
  std::optional<Builder> builder;
  while (!text.empty()) {
    const char* at = text.data();
    const std::vector<PlainWord> words = take_statement(text);
    if (words.empty()) continue;
    const std::string& keyword = words[0].text;
    if (keyword == "graph" && !builder) {
      builder.emplace(receiver).set_directed(true);
    } else if (keyword == "node" && builder) {
      read_plain_node(words, *builder, at);
    } else if (keyword == "edge" && builder) {
      read_plain_edge(words, *builder, at);
    } else if (keyword == "stop" && builder) {
      std::move(*builder).finish();
      builder.reset();
    } else if (builder && words.size() == 2 &&
               is_one_of(keyword, {"solid", "dashed", "dotted", "bold", "invis"})) {
      throw ParseError(at, "Graphviz has left out the ends of an edge that it did not route; use -Tdot");
    } else {
      throw ParseError(
          at, fmt::format("expected {}, not {}", builder ? "node, edge or stop" : "graph", quote(keyword)));
    }
  }
  if (builder) throw ParseError(text.data(), "the graph is cut short: its line 'stop' is missing");
}

bool matches_plain(std::string_view text) {
  text = trim(text);
  if (!text.starts_with("graph ")) return false;
  const auto words = split(take_line(text), " ");
  return words.size() == 4 && (text.starts_with("node ") || text.starts_with("stop")) &&
         std::all_of(words.begin() + 1, words.end(),
                     [](std::string_view word) { return Number::parse(word).has_value(); });
}

}  // namespace

Format plain_format() {
  return {.name = "plain",
          .summary = "Graphviz's -Tplain",
          .extensions = {"plain"},
          .matches = matches_plain,
          .read = read_plain};
}

}  // namespace certidraw
