#include "io/graphs/numbered.hpp"

#include <fmt/core.h>

#include <numeric>

#include "io/limits.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

/// The numbers from 1, if the names are the integers from `first` on in some order.
std::optional<std::vector<int>> numbers_by_name(const Document& document, int first) {
  const int n = document.graph.n;
  std::vector<int> numbers(n);
  std::vector<bool> taken(n);
  for (Vertex v = 0; v < n; ++v) {
    const Name name = document.name(v);
    const std::int64_t place = as_count(name.text).value_or(-1) - first;
    if (!name.is_integer || place < 0 || place >= n || taken[place]) return std::nullopt;
    taken[place] = true;
    numbers[v] = static_cast<int>(place) + 1;
  }
  return numbers;
}

}  // namespace

int promised_vertices(std::int64_t count, std::string_view line, const ReadOptions& options) {
  if (count > options.max_vertices)
    throw bad_line(line, fmt::format("more vertices than the limit of {}", options.max_vertices));
  return static_cast<int>(count);
}

int promised_edges(std::int64_t count, std::string_view line) {
  if (count > kMaxEdges) throw bad_line(line, fmt::format("more edges than the limit of {}", kMaxEdges));
  return static_cast<int>(count);
}

Vertex numbered_vertex(std::string_view word, int count, std::string_view line) {
  const std::int64_t number = as_count(word).value_or(0);
  if (number >= 1 && number <= count) return static_cast<Vertex>(number - 1);
  if (word.empty()) throw bad_line(line, "a vertex's number is missing");
  throw bad_line(line,
                 fmt::format("{} is none of the vertices, which are numbered 1 to {}", quote(word), count));
}

void add_within_limit(Graph& graph, Edge edge, const char* at) {
  if (graph.m() == kMaxEdges) throw ParseError(at, fmt::format("more edges than the limit of {}", kMaxEdges));
  graph.edges.push_back(edge);
}

void deliver_numbered(Document&& document, const Receiver& receiver) {
  document.names.reserve(document.graph.n);
  for (Vertex v = 0; v < document.graph.n; ++v) document.names.push_back({std::to_string(v + 1), true});
  receiver.take({std::move(document)});
}

std::vector<int> numbers_from_one(const Document& document, Output& output, std::string_view format,
                                  Export::Keeps keeps) {
  std::optional<std::vector<int>> numbers = numbers_by_name(document, 1);
  if (!numbers) {
    numbers = numbers_by_name(document, 0);
    if (numbers)
      output.warn(fmt::format("{} numbers the vertices from 1, so each name goes up by one", format));
  }
  keeps.names = numbers.has_value();
  const Export exported(document, output, format, keeps);
  if (numbers) return *std::move(numbers);
  std::vector<int> in_turn(document.graph.n);
  std::iota(in_turn.begin(), in_turn.end(), 1);
  return in_turn;
}

}  // namespace certidraw
