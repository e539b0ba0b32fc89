// The formats of the DIMACS and PACE challenges. Both have comments "c ...", and a "problem line"
// "p KIND n m" before m edges on the vertices 1 to n. In DIMACS an edge is "e u v" and an arc "a u v"; in
// PACE it is "u v". PACE's kind "ocr" has two numbers of vertices, one for each layer.
#include <fmt/core.h>

#include <algorithm>

#include "io/graphs/arcs.hpp"
#include "io/graphs/numbered.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

std::string_view take_challenge_line(std::string_view& text) { return take_data_line(text, "c%#"); }

struct ProblemLine {
  std::string_view text;
  std::string_view kind;
  std::vector<std::int64_t> counts;
};

std::optional<ProblemLine> take_problem_line(std::string_view& text) {
  ProblemLine problem{take_challenge_line(text)};
  std::string_view rest = problem.text;
  if (take_word(rest) != "p") return std::nullopt;
  problem.kind = take_word(rest);
  for (std::string_view word; !(word = take_word(rest)).empty();) {
    if (!as_count(word)) return std::nullopt;
    problem.counts.push_back(*as_count(word));
  }
  if (problem.counts.size() < 2 || !is_letter(problem.kind[0])) return std::nullopt;
  return problem;
}

// New kinds come with every challenge. After one that we do not know, the next line tells a problem line from
// an edge p–KIND with two weights.

bool matches_dimacs(std::string_view text) {
  const auto problem = take_problem_line(text);
  if (!problem) return false;
  std::string_view next = take_challenge_line(text);
  return is_one_of(problem->kind,
                   {"edge", "edges", "col", "clq", "sp", "max", "min", "asn", "cnf", "wcnf"}) ||
         (is_one_of(take_word(next), {"e", "a", "n"}) && as_count(take_word(next)));
}

bool matches_pace(std::string_view text) {
  if (matches_dimacs(text)) return false;
  const auto problem = take_problem_line(text);
  if (!problem) return false;
  std::string_view next = take_challenge_line(text);
  return is_one_of(problem->kind, {"tw", "td", "tdp", "tww", "ocr", "cep", "ds", "vc", "hs"}) ||
         (as_count(take_word(next)) && as_count(take_word(next)) && next.empty());
}

class ChallengeReader {
 public:
  ChallengeReader(std::string_view text, const Receiver& receiver) : text_(text), receiver_(receiver) {}

  void read() && {
    read_problem_line();
    for (std::string_view line; !(line = take_challenge_line(text_)).empty();) read_line(line);
    Graph& graph = document_.graph;
    // Files differ in whether they list, and whether they count, an edge in both directions.
    if (graph.m() < promised_ && 2 * graph.m() != promised_)
      throw bad_line(problem_, fmt::format("the file is cut short: it has {} of these edges", graph.m()));
    if (graph.m() > promised_ && graph.m() != 2 * promised_)
      receiver_.warn(problem_.data(), fmt::format("the file has {} edges, not {}", graph.m(), promised_));
    document_.directed = directions_.is_empty() ? is_flow_problem_ : directions_.is_directed(receiver_);
    if (!document_.directed) merge_if_paired(graph.edges);
    deliver_numbered(std::move(document_), receiver_);
  }

 private:
  void read_problem_line() {
    std::string_view first = text_;
    const auto problem = take_problem_line(text_);
    if (!problem) {
      throw bad_line(
          take_challenge_line(first),
          "DIMACS and PACE begin with a line such as 'p edge 5 4'; for an edge list, say --format edges");
    }
    problem_ = problem->text;
    if (is_one_of(problem->kind, {"cnf", "wcnf"}))
      throw bad_line(problem_, "this is a DIMACS formula, not a graph");
    if (problem->kind == "hs")
      throw bad_line(problem_, "this is a PACE hypergraph; edges must have two ends");
    is_flow_problem_ = is_one_of(problem->kind, {"sp", "max", "min", "asn"});

    const std::vector<std::int64_t>& counts = problem->counts;
    const bool has_layers = problem->kind == "ocr" && counts.size() >= 3;
    document_.graph.n =
        promised_vertices(counts[0] + (has_layers ? counts[1] : 0), problem_, receiver_.options);
    promised_ = promised_edges(counts[has_layers ? 2 : 1], problem_);
    // With a fourth number, the cutwidth, an order of the vertices comes first.
    if (has_layers && counts.size() == 4) order_lines_ = document_.graph.n;
  }

  void read_line(std::string_view line) {
    std::string_view rest = line;
    const std::string_view tag = is_digit(line[0]) ? "e" : take_word(rest);
    if (is_one_of(tag, {"n", "v", "d", "x"})) return;  // weights, terminals, and how the graph was generated
    if (tag != "e" && tag != "a") throw bad_line(line, "expected an edge");
    const Vertex u = numbered_vertex(take_word(rest), document_.graph.n, line);
    if (rest.empty() && order_lines_ > 0) {
      --order_lines_;
      return;
    }
    add_within_limit(document_.graph, {u, numbered_vertex(take_word(rest), document_.graph.n, line)},
                     line.data());
    directions_.add(tag == "a");
  }

  std::string_view text_;
  const Receiver& receiver_;
  std::string_view problem_;
  bool is_flow_problem_ = false;
  int promised_ = 0;
  int order_lines_ = 0;
  DirectionCount directions_;
  Document document_;
};

void read_challenge(std::string_view text, const Receiver& receiver) {
  ChallengeReader(text, receiver).read();
}

/// A digraph goes out as a problem of shortest paths, whose arcs have length 1.
void write_dimacs(const Document& document, Output& output) {
  const std::vector<int> numbers = numbers_from_one(document, output, "DIMACS", {.direction = true});
  output.text +=
      fmt::format("p {} {} {}\n", document.directed ? "sp" : "edge", document.graph.n, document.graph.m());
  for (const auto [u, v] : document.graph.edges) {
    const Edge edge = Edge{numbers[u], numbers[v]}.sorted();
    output.text += document.directed ? fmt::format("a {} {} 1\n", numbers[u], numbers[v])
                                     : fmt::format("e {} {}\n", edge.u, edge.v);
    output.spill();
  }
}

void write_pace(const Document& document, Output& output) {
  const std::vector<int> numbers = numbers_from_one(document, output, "PACE", {});
  output.text += fmt::format("p tw {} {}\n", document.graph.n, document.graph.m());
  for (const auto [u, v] : document.graph.edges) {
    const Edge edge = Edge{numbers[u], numbers[v]}.sorted();
    output.text += fmt::format("{} {}\n", edge.u, edge.v);
    output.spill();
  }
}

}  // namespace

Format dimacs_format() {
  return {.name = "dimacs",
          .summary = "graphs and networks of the DIMACS challenges",
          .extensions = {"dimacs", "col", "clq"},
          .matches = matches_dimacs,
          .read = read_challenge,
          .write = write_dimacs,
          .first_number = 1};
}

Format pace_format() {
  return {.name = "pace",
          .summary = "graphs of the PACE challenges",
          .extensions = {"gr"},
          .matches = matches_pace,
          .read = read_challenge,
          .write = write_pace,
          .first_number = 1};
}

}  // namespace certidraw
