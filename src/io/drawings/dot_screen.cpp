// cgraph trusts its input: it recurses on nesting, makes every edge that a statement implies, and does not
// check its allocations. So the text is measured first, by a scan that knows just enough of the grammar.
#include "io/drawings/dot_screen.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <new>
#include <unordered_map>
#include <utility>

#include "io/limits.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr std::size_t kLongestToken = 16000;

bool is_dot_word(char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.' || (c & 0x80) != 0; }

std::size_t dot_token_size(std::string_view text) {
  if (text.starts_with("--") || text.starts_with("->")) return 2;
  if (text[0] == '"') {
    for (std::size_t i = 1; i < text.size(); i += text[i] == '\\' ? 2 : 1) {
      if (text[i] == '"') return i + 1;
    }
    throw ParseError(text.data(), "a quoted string has no end");
  }
  if (text[0] == '<') {
    for (std::size_t i = 0, depth = 0; i < text.size(); ++i) {
      depth += text[i] == '<' ? 1 : text[i] == '>' ? -1 : 0;
      if (depth == 0) return i + 1;
    }
    throw ParseError(text.data(), "a string in < > has no end");
  }
  return std::max<std::size_t>(std::find_if_not(text.begin(), text.end(), is_dot_word) - text.begin(), 1);
}

/// An upper bound on the edges that the statements make: `{a b c} -- {d e}` makes six.
class EdgeBound {
 public:
  void take(std::string_view token) {
    if (in_attributes_ || token == "[") {
      in_attributes_ = token != "]";
    } else if (token == "{") {
      if (groups_.size() > kMaxNesting)
        throw ParseError(token.data(), fmt::format("nested more than {} deep", kMaxNesting));
      groups_.push_back({.name = same_letters(second_last_, "subgraph") ? last_ : ""});
    } else if (token == "}" && groups_.size() > 1) {
      const Group inner = groups_.back();
      groups_.pop_back();
      // A named subgraph that is opened again still has its nodes.
      const std::string_view name =
          inner.name.starts_with('"') ? inner.name.substr(1, inner.name.size() - 2) : inner.name;
      add_operand(name.empty() ? inner.nodes : named_[name] += inner.nodes, token);
    } else if (token == "--" || token == "->") {
      groups_.back().left = std::exchange(groups_.back().operand, 0);
      groups_.back().joined = true;
      ++operators_;
    } else if (token == ",") {
      groups_.back().joined = true;
    } else if ((is_dot_word(token[0]) || token[0] == '"' || token[0] == '<') && last_ != ":" &&
               !same_letters(token, "subgraph") && !same_letters(last_, "subgraph")) {
      add_operand(1, token);
      ++mentions_;
    }
    second_last_ = std::exchange(last_, token);
  }

  /// Throws std::bad_alloc unless there is room for cgraph's copy of the graph, since cgraph would crash.
  void require_memory() const {
    constexpr double kBytesPerEdge = 320;
    constexpr double kBytesPerMention = 200;
    // The memory is asked for and never touched, so this costs nothing.
    void* volatile room =
        ::operator new(static_cast<std::size_t>(kBytesPerEdge * edges_ + kBytesPerMention * mentions_));
    ::operator delete(room);
  }

 private:
  struct Group {
    std::string_view name;
    double nodes = 0;
    double left = 0;     // nodes before the last edge operator
    double operand = 0;  // and since
    bool joined = false;
  };

  void add_operand(double nodes, std::string_view token) {
    constexpr int kMaxDotEdges = 10'000'000;
    constexpr int kMaxImplied = 1'000'000;  // beyond one for each -- or ->
    Group& group = groups_.back();
    if (!std::exchange(group.joined, false)) group.left = group.operand = 0;
    group.nodes += nodes;
    group.operand += nodes;
    edges_ += group.left * nodes;
    if (edges_ > kMaxDotEdges)
      throw ParseError(token.data(), fmt::format("more edges than DOT's limit of {}", kMaxDotEdges));
    if (edges_ - operators_ > kMaxImplied) {
      throw ParseError(
          token.data(),
          fmt::format("sets of nodes are joined by more edges than DOT's limit of {}; list the edges",
                      kMaxImplied));
    }
  }

  std::vector<Group> groups_{{}};
  std::unordered_map<std::string_view, double> named_;
  std::string_view last_;
  std::string_view second_last_;
  bool in_attributes_ = false;
  double edges_ = 0;
  double operators_ = 0;
  double mentions_ = 0;  // of nodes
};

/// cgraph's scanner takes no token above 16 KB, so a long string goes in parts that it joins.
void append_string(std::string& screened, std::string_view token) {
  constexpr std::size_t kPart = 4000;
  screened += '"';
  if (token[1] == '%' || token[1] == kDotShield) screened += kDotShield;
  for (std::size_t i = 1, run = 0; i < token.size(); ++i) {
    if (++run % kPart == 0) screened += "\"+\"";
    if (token[i] == '\\') screened += token[i++];
    screened += token[i];
  }
}

}  // namespace

std::string screen_dot(std::string_view text) {
  std::string screened;
  EdgeBound bound;
  for (bool continued = false; !text.empty();) {
    const std::string_view skipped = text.substr(0, text.size() - past_comments(text).size());
    text.remove_prefix(skipped.size());
    screened.append(std::count(skipped.begin(), skipped.end(), '\n'), '\n')
        .append(skipped.empty() ? "" : " ");
    if (text.empty()) break;
    const std::string_view token = text.substr(0, dot_token_size(text));
    text.remove_prefix(token.size());
    if (token[0] == '@' || (token[0] != '"' && token.size() > kLongestToken))
      throw ParseError(token.data(), "DOT cannot hold " + quote(token));
    if (!continued && token != "+") bound.take(token);
    if (token[0] != '"') {
      screened += token;
    } else {
      const std::size_t start = screened.size();
      append_string(screened, token);
      if (continued && screened[start + 1] == kDotShield) screened.erase(start + 1, 1);
    }
    continued = token == "+";
  }
  screened += '\n';
  bound.require_memory();
  return screened;
}

}  // namespace certidraw
