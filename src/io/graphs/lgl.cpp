// The Large Graph Layout's format, as igraph reads and writes it: a line "# name" is a "head", and the lines
// below it are its neighbours, each perhaps with a weight.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "io/builder.hpp"
#include "io/export.hpp"
#include "io/graphs/single_words.hpp"
#include "io/graphs/table.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

struct LglLine {
  bool is_head;
  std::string_view name;
  std::string_view rest;
};

LglLine lgl_line(std::string_view line) {
  const bool is_head = line.starts_with('#');
  if (is_head) line.remove_prefix(1);
  const std::string_view name = take_word(line);
  return {is_head, name, trim(line)};
}

/// To any other reader the heads are comments. With weights the other lines then look like edges, unless a
/// head is among them as a neighbour, or they are a name and a number.
Likeness resembles_lgl(std::string_view text) {
  constexpr int kSampledLines = 10000;
  std::unordered_set<std::string_view> heads;
  std::vector<std::string_view> neighbours;
  std::size_t weighted = 0;
  std::string_view line;
  for (int count = 0; count < kSampledLines && !(line = take_data_line(text, "")).empty(); ++count) {
    const auto [is_head, name, rest] = lgl_line(line);
    if (name.empty() || (!rest.empty() && (is_head || !looks_numeric(rest)))) return Likeness::none;
    if (is_head && !heads.insert(name).second) return Likeness::none;
    if (is_head) continue;
    if (heads.empty() || name.starts_with('"')) return Likeness::none;
    neighbours.push_back(name);
    weighted += rest.empty() ? 0 : 1;
  }
  const auto any_neighbour = [&](auto test) {
    return std::any_of(neighbours.begin(), neighbours.end(), test);
  };
  if (neighbours.empty()) return Likeness::none;
  if (any_neighbour([&](std::string_view name) { return heads.contains(name); }) && heads.size() > 1)
    return Likeness::sure;
  if (any_neighbour([](std::string_view name) { return contains_any(name, ",;|>") || contains(name, "--"); }))
    return Likeness::none;
  if (weighted == 0) return Likeness::likely;
  const bool are_named = weighted == neighbours.size() && !any_neighbour(looks_numeric);
  return are_named && heads.size() > 1 ? Likeness::likely : Likeness::none;
}

void read_lgl(std::string_view text, const Receiver& receiver) {
  Builder builder(receiver, Builder::Ids::typed);
  Vertex head = kNone;
  for (std::string_view line; !(line = take_data_line(text, "")).empty();) {
    const auto [is_head, name, rest] = lgl_line(line);
    if (is_head && (name.empty() || !rest.empty()))
      throw bad_line(line, "in LGL, a # is followed by one name");
    if (!is_head && head == kNone) throw bad_line(line, "LGL begins with a line '# name'");
    if (!rest.empty() && !looks_numeric(rest))
      throw bad_line(line, "in LGL, a neighbour has one name, and perhaps a weight");
    const Vertex v = builder.find_or_declare(name, line.data());
    if (is_head) {
      head = v;
    } else {
      builder.add_edge(head, v);
    }
  }
  if (head != kNone) std::move(builder).finish();
}

void write_lgl(const Document& document, Output& output) {
  if (document.graph.n == 0) throw InputError("LGL cannot hold a graph without vertices");
  const Export exported(document, output, "LGL", {.names = true});
  require_single_words(document, "LGL");
  std::vector<Edge> edges = document.graph.edges;
  std::stable_sort(edges.begin(), edges.end(), [](Edge a, Edge b) { return a.u < b.u; });
  auto next = edges.begin();
  for (Vertex u = 0; u < document.graph.n; ++u) {
    output.text += fmt::format("# {}\n", document.name(u).text);
    for (; next != edges.end() && next->u == u; ++next) output.text += document.name(next->v).text + '\n';
    output.spill();
  }
}

}  // namespace

Format lgl_format() {
  return {.name = "lgl",
          .summary = "the Large Graph Layout's lists of neighbours",
          .extensions = {"lgl"},
          .read = read_lgl,
          .write = write_lgl,
          .resembles = resembles_lgl};
}

}  // namespace certidraw
