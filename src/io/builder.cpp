#include "io/builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>

#include "io/limits.hpp"

namespace certidraw {
namespace {

/// The vertex that a name means while the names are 0, 1, 2, ...; else a negative number.
Vertex as_index(Builder::Key name) {
  if (!name.is_integer || name.text.size() > 9) return kNone;
  Vertex index = kNone;
  std::from_chars(name.text.data(), name.text.data() + name.text.size(), index);
  return index;
}

}  // namespace

bool is_plain_integer(std::string_view text) {
  if (text == "0") return true;
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text[0] != '0' && std::all_of(text.begin(), text.end(), is_digit);
}

Number parse_coordinate(std::string_view text, const char* at, const ReadOptions& options) {
  std::int64_t word = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), word);
  if (error == std::errc() && end == text.data() + text.size() && text.size() < 16) return word;
  text = trim(text);
  if (text.size() > kMaxDigits)
    throw ParseError(at, fmt::format("a number has more than {} digits", kMaxDigits));
  std::optional<Number> number = Number::parse(text);
  if (!number) {
    throw ParseError(at, quote(text) +
                             " is not a coordinate; write an integer, a decimal with a point and an "
                             "exponent within ±10000, or p/q");
  }
  if (!options.binary64 || text.find('/') != std::string_view::npos) return *std::move(number);
  const double nearest = std::strtod(std::string(text).c_str(), nullptr);
  if (!std::isfinite(nearest)) throw ParseError(at, quote(text) + " is too large for --numbers binary64");
  return Number(mpq_class(nearest));
}

std::size_t Builder::slot_of(Key name) const {
  for (std::size_t slot = std::hash<std::string_view>()(name.text);; ++slot) {
    slot &= slots_.size() - 1;
    if (slots_[slot] == kNone) return slot;
    const Name& there = document_.names[slots_[slot]];
    if (there.is_integer == name.is_integer && there.text == name.text) return slot;
  }
}

void Builder::index_names() {
  std::vector<Name>& names = document_.names;
  while (std::ssize(names) < document_.graph.n) names.push_back({std::to_string(names.size()), true});
  slots_.assign(std::bit_ceil(4 * names.size() + 16), kNone);
  for (Vertex v = 0; v < document_.graph.n; ++v) slots_[slot_of({names[v].text, names[v].is_integer})] = v;
}

Vertex Builder::find(Key name) const {
  if (!slots_.empty()) return slots_[slot_of(name)];
  const Vertex index = as_index(name);
  return index >= 0 && index < document_.graph.n ? index : kNone;
}

Vertex Builder::declare(Key name, const char* at) {
  int& n = document_.graph.n;
  if (n == kMaxVertices)
    throw ParseError(at, fmt::format("more vertices than the limit of {}", kMaxVertices));
  if (slots_.empty() && as_index(name) == n) return n++;
  if (slots_.size() <= 2 * static_cast<std::size_t>(n)) index_names();
  Vertex& slot = slots_[slot_of(name)];
  if (slot != kNone) throw ParseError(at, "two nodes have the id " + quote(name.text));
  document_.names.push_back({std::string(name.text), name.is_integer});
  return slot = n++;
}

Vertex Builder::find_or_declare(Key name, const char* at) {
  const Vertex v = find(name);
  return v == kNone ? declare(name, at) : v;
}

Vertex Builder::declared(Key name, const char* at) const {
  if (const Vertex v = find(name); v != kNone) return v;
  const bool other_type = is_plain_integer(name.text) && find({name.text, !name.is_integer}) != kNone;
  throw ParseError(at, fmt::format("no node has the id {}{}", quote(name.text),
                                   other_type ? "; an integer and a string are different ids" : ""));
}

EdgeId Builder::add_edge(Vertex u, Vertex v) {
  Graph& graph = document_.graph;
  if (graph.m() == kMaxEdges)
    throw ParseError(nullptr, fmt::format("more edges than the limit of {}", kMaxEdges));
  graph.edges.push_back({u, v});
  return graph.m() - 1;
}

void Builder::set_label(Vertex v, std::string_view label) {
  if (label.empty() || label == document_.name(v).text) return;
  document_.labels.resize(document_.graph.n);
  document_.labels[v] = label;
}

void Builder::set_point(Vertex v, Point point) {
  if (std::ssize(placed_) <= v) {
    placed_.resize(v + 1);
    drawing_.resize(v + 1);
  }
  placed_count_ += placed_[v] ? 0 : 1;
  placed_[v] = true;
  drawing_.point(v) = std::move(point);
  if (drawing_.has_boxes()) set_right(v, drawing_.point(v).x);
}

void Builder::set_right(Vertex v, Number x2) {
  if (drawing_.has_boxes() || x2 != drawing_.point(v).x) drawing_.set_right(v, std::move(x2));
}

void Builder::set_bends(EdgeId e, std::vector<Point> bends) {
  if (bends.empty() || !is_drawn()) return;
  const Point& start = drawing_.point(document_.graph.edges[e].u);
  const Point& end = drawing_.point(document_.graph.edges[e].v);
  if (bends.front() != start) bends.insert(bends.begin(), start);
  if (bends.back() != end || bends.size() == 1) bends.push_back(end);
  set_path(e, std::move(bends));
}

void Builder::set_path(EdgeId e, std::vector<Point> path) {
  if (!is_drawn()) return;
  const auto [u, v] = document_.graph.edges[e];
  const bool boxed = drawing_.is_box(u) || drawing_.is_box(v);
  if (receiver_.options.straight_edges && !boxed) return;
  if (receiver_.options.straight_edges) path.erase(path.begin() + 1, path.end() - 1);
  if (!boxed && path.size() == 2 && path[0] == drawing_.point(u) && path[1] == drawing_.point(v)) return;
  drawing_.set_path(e, std::move(path));
}

void Builder::set_curved(EdgeId e) {
  if (receiver_.options.straight_edges || !geometry_fault_.empty() || !is_drawn()) return;
  const auto [u, v] = document_.graph.edges[e];
  spoil_geometry(
      fmt::format("the edge {}–{} is curved, and curves are never approximated; --straight-edges "
                  "treats every edge as the straight line between its vertices",
                  show(document_.name(u)), show(document_.name(v))));
}

void Builder::spoil_geometry(const std::string& cause) {
  if (geometry_fault_.empty()) geometry_fault_ = cause;
}

void Builder::finish(bool y_down) && {
  if (placed_count_ > 0 && !is_drawn()) {
    const auto bare = static_cast<Vertex>(std::find(placed_.begin(), placed_.end(), false) - placed_.begin());
    geometry_fault_ =
        fmt::format("the node {} has no coordinates, though others have", show(document_.name(bare)));
  }
  if (!document_.labels.empty()) document_.labels.resize(document_.graph.n);

  drawing_.set_y_axis(y_down ? YAxis::down : YAxis::up);
  if (is_drawn() && geometry_fault_.empty()) document_.drawing = std::move(drawing_);
  slots_ = {};
  receiver_.take({std::move(document_), std::move(geometry_fault_)});
}

}  // namespace certidraw
