// Newick's trees: "(a:1,(b,c)x)root;". A node's children stand in brackets before its label, and ":" gives
// the length of the branch above it. The reader follows the brackets down and up, so depth costs it no stack.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "io/builder.hpp"
#include "io/limits.hpp"

namespace certidraw {
namespace {

class NewickReader {
 public:
  NewickReader(std::string_view text, const Receiver& receiver) : text_(text), receiver_(receiver) {}

  void read() {
    for (skip_blanks(); !text_.empty(); skip_blanks()) {
      // PHYLIP puts a count before its trees.
      const std::string_view rest =
          text_.substr(std::min(text_.find_first_not_of("0123456789 \t\n"), text_.size()));
      if (rest.starts_with('(')) text_ = rest;
      read_tree();
    }
  }

 private:
  struct Node {
    Vertex parent;
    std::string label;
  };

  [[nodiscard]] char peek() const { return text_.empty() ? ';' : text_[0]; }
  bool accept(char c) {
    skip_blanks();
    const bool found = text_.starts_with(c);
    if (found) text_.remove_prefix(1);
    return found;
  }

  void skip_blanks() {
    const char* opened = nullptr;
    for (int depth = 0; depth > 0 || is_space(peek()) || peek() == '['; text_.remove_prefix(1)) {
      if (text_.empty()) throw ParseError(opened, "a comment in [ ] has no end");
      if (depth == 0) opened = text_.data();
      depth += peek() == '[' ? 1 : peek() == ']' ? -1 : 0;
    }
  }

  /// Programs wrap long lines anywhere, so a line end is no part of a label.
  std::string take_label() {
    skip_blanks();
    std::string label;
    if (const char mark = peek(); mark == '\'' || mark == '"') {
      const char* opened = text_.data();
      while (peek() == mark) {
        const std::size_t end = text_.find(mark, 1);
        if (end == std::string_view::npos) throw ParseError(opened, "a quoted name has no end");
        if (text_.data() != opened) label += mark;
        label += text_.substr(1, end - 1);
        text_.remove_prefix(end + 1);
      }
    } else {
      const std::string_view bare = text_.substr(0, text_.find_first_of("(),:;["));
      text_.remove_prefix(bare.size());
      label = trim(bare);
    }
    std::erase(label, '\n');
    return label;
  }

  void skip_lengths() {
    while (accept(':')) {
      skip_blanks();
      const char* at = text_.data();
      if (const std::string length = take_label(); !length.empty() && !Number::parse(length)) {
        throw ParseError(at, quote(length) + " is no branch length; a name with ':' in it needs quotes");
      }
      // Read on, "a:0,5" would give a leaf named 5.
      const std::string_view rest =
          text_.substr(std::min(text_.find_first_not_of("0123456789", 1), text_.size()));
      whole_lengths_ += std::string_view(at, text_.data()).find('.') == std::string_view::npos ? 1 : 0;
      digits_after_ +=
          peek() == ',' && rest.data() > text_.data() + 1 && rest.find_first_of(",)") == 0 ? 1 : 0;
      ++lengths_;
    }
  }

  void read_tree() {
    const char* start = text_.data();
    lengths_ = whole_lengths_ = digits_after_ = 0;
    std::vector<Node> nodes{{kNone, {}}};
    const auto add_child = [&](Vertex parent) {
      if (std::ssize(nodes) == kMaxVertices)
        throw ParseError(start, fmt::format("more vertices than the limit of {}", kMaxVertices));
      nodes.push_back({parent, {}});
      return static_cast<Vertex>(nodes.size()) - 1;
    };
    for (Vertex here = 0;;) {
      while (accept('(')) here = add_child(here);
      for (;; here = nodes[here].parent) {
        nodes[here].label = take_label();
        skip_lengths();
        if (here == 0 || !accept(')')) break;
      }
      if (here == 0) break;
      if (!accept(',')) {
        throw ParseError(text_.data(), peek() == ';'
                                           ? "the tree ends with a '(' still open"
                                           : "expected ',' or ')' before " + quote(text_.substr(0, 20)));
      }
      here = add_child(nodes[here].parent);
    }
    if (!accept(';') && !text_.empty())
      throw ParseError(text_.data(), "expected ';' before " + quote(text_.substr(0, 20)));
    if (lengths_ > 1 && whole_lengths_ == lengths_ && 2 * digits_after_ > lengths_) {
      throw ParseError(
          start,
          "the branch lengths seem to have decimal commas, which Newick reads as more leaves; use points");
    }
    deliver(nodes, start);
  }

  /// A label is the name of the one node that has it. Other nodes are "#" and their place in the file.
  void deliver(const std::vector<Node>& nodes, const char* start) {
    std::unordered_map<std::string_view, int> uses;
    for (const Node& node : nodes) ++uses[node.label];
    Builder builder(receiver_);
    for (const auto& [parent, label] : nodes) {
      std::string name = label;
      if (label.empty() || uses[label] > 1) {
        for (name = fmt::format("#{}", builder.document().graph.n); uses.contains(name);) name.insert(0, "#");
      }
      const Vertex v = builder.declare(std::string_view(name), start);
      builder.set_label(v, label.empty() ? " " : label);  // a blank keeps the made-up name out of pictures
      if (parent != kNone) builder.add_edge(parent, v);
    }
    std::move(builder).finish();
  }

  std::string_view text_;
  const Receiver& receiver_;
  // The tree's branch lengths; those without a point; those that a comma and bare digits follow.
  int lengths_ = 0;
  int whole_lengths_ = 0;
  int digits_after_ = 0;
};

bool matches_newick(std::string_view text) {
  text = trim(text);
  while (text.starts_with('[')) text = trim(text.substr(std::min(text.find(']'), text.size() - 1) + 1));
  text.remove_prefix(std::min(text.find_first_not_of("0123456789 \t\n"), text.size()));
  if (!text.starts_with('(')) return false;
  // An edge list may have names such as (0,1).
  return text.ends_with(';') ||
         (text.find(';') == std::string_view::npos && text.find_first_of(" \t\n") == std::string_view::npos);
}

}  // namespace

Format newick_format() {
  return {
      .name = "newick",
      .summary = "phylogenetic trees",
      .extensions = {"newick", "nwk", "nw", "new", "tree", "tre", "dnd", "nh", "nhx", "treefile"},
      .matches = matches_newick,
      .read = [](std::string_view text, const Receiver& receiver) { NewickReader(text, receiver).read(); },
      .yields_to_name = true};
}

}  // namespace certidraw
