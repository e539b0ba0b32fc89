#include "io/export.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/limits.hpp"
#include "io/routes.hpp"
#include "text/text.hpp"
#include "text/unicode.hpp"

namespace certidraw {
namespace {

template <typename Text>
std::optional<Text> repeated_text(std::vector<Text> texts) {
  std::sort(texts.begin(), texts.end());
  const auto twice = std::adjacent_find(texts.begin(), texts.end());
  return twice == texts.end() ? std::nullopt : std::optional(*twice);
}

void require_distinct_texts(const std::vector<Name>& names, std::string_view format) {
  std::vector<std::string_view> texts;
  texts.reserve(names.size());
  for (const Name& name : names) texts.emplace_back(name.text);
  if (const auto twice = repeated_text(std::move(texts))) {
    throw InputError(
        fmt::format("{} cannot tell the integer {} from the string; write JSON", format, quote(*twice)));
  }
}

void require_distinct_spellings(const std::vector<Name>& names, std::string_view format) {
  if (std::all_of(names.begin(), names.end(), [](const Name& name) { return is_ascii(name.text); })) return;
  std::vector<std::string> texts;
  texts.reserve(names.size());
  for (const Name& name : names) texts.push_back(composed(name.text));
  if (const auto twice = repeated_text(std::move(texts))) {
    throw InputError(
        fmt::format("{} cannot tell two Unicode spellings of {} apart; write JSON", format, quote(*twice)));
  }
}

/// Rounded to that many places, one or more.
std::string with_places(const Number& value, std::size_t places) {
  std::string digits = (value.abs() * power(10, places) + Number(1) / 2).floor().to_string();
  digits.insert(0, places + 1 - std::min(places + 1, digits.size()), '0');
  digits.insert(digits.size() - places, ".");
  return value.sign() < 0 ? "-" + digits : digits;
}

}  // namespace

std::optional<std::string> exact_decimal(const Number& value) {
  if (value.is_integer()) return value.to_string();
  mpz_class rest = value.to_mpq().get_den();
  const auto take_factors = [&](int prime) {
    return mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(prime).get_mpz_t());
  };
  const std::size_t twos = take_factors(2);
  const std::size_t fives = take_factors(5);
  if (rest != 1) return std::nullopt;
  return with_places(value, std::max(twos, fives));
}

Export::Export(const Document& document, Output& output, std::string_view format, Keeps keeps)
    : document_(document),
      output_(output),
      format_(format),
      keeps_(keeps),
      drawn_(keeps.drawing && document.drawing) {
  if (keeps.names) require_distinct_texts(document.names, format);
  if (keeps.names && !keeps.spellings) require_distinct_spellings(document.names, format);
  if (drawn_ && document.drawing->y_axis() != keeps.y_axis) mirrored_ = mirrored(*document.drawing);
  warn_of_losses();
}

void Export::warn_of_losses() const {
  std::string lost;
  const auto lose = [&](bool does, const char* what) {
    if (does) lost += fmt::format("{}the {}", lost.empty() ? "" : ", ", what);
  };
  lose(!keeps_.names && !document_.names.empty(), "names");
  lose(!keeps_.labels && !document_.labels.empty(), "labels");
  lose(!keeps_.direction && document_.directed, "direction");
  lose(!keeps_.drawing && document_.drawing, "drawing");
  lose(!keeps_.shapes && (!document_.sizes.empty() || (drawn_ && drawing().has_shapes())), "nodes' sizes");
  lose(!keeps_.groups && !document_.groups.empty(), "groups");
  lose(document_.order.has_value(), "order");
  lose(!document_.rotations.empty(), "rotations");
  lose(document_.limits != Limits{}, "contest's limits");
  lose(!document_.claims.empty(), "claims");
  if (!lost.empty()) output_.warn(fmt::format("{} leaves out {}; JSON keeps everything", format_, lost));
  if (!drawn_) return;
  if (!keeps_.curves && drawing().has_curves()) {
    output_.warn(
        fmt::format("{} has no curves: each becomes the line between its ends, which can change a verdict; "
                    "JSON keeps them",
                    format_));
  }
  if (!keeps_.curves && drawing().has_tips())
    output_.warn(fmt::format("{} has no arrow tips or ports: each becomes a piece of its edge", format_));
  for (Vertex v = 0; v < document_.graph.n; ++v) {
    if (!drawing().is_box(v)) continue;
    return output_.warn(
        fmt::format("{} has no flat boxes: each becomes a point, and its edges overlap along it; "
                    "'draw --style polyline' gives a drawing with points",
                    format_));
  }
}

void Export::lose_polygon(Vertex v) {
  if (std::exchange(warned_of_polygons_, true)) return;
  output_.warn(
      fmt::format("{} cannot hold the polygon of the node {}: each such becomes its box; JSON keeps them",
                  format_, show(document_.name(v))));
}

Point Export::point(Vertex v) const {
  if (!drawing().is_box(v)) return drawing().point(v);
  return {(drawing().point(v).x + drawing().right(v)) / 2, drawing().point(v).y};
}

const Shape* Export::shape(Vertex v) const {
  if (drawn_) return drawing().shape(v);
  return document_.sizes.empty() || !document_.sizes[v] ? nullptr : &*document_.sizes[v];
}

std::optional<Route> Export::route(EdgeId e) const {
  if (!drawn_ || drawing().path(e).empty()) return std::nullopt;
  Route route = drawing().route(document_.graph, e);
  if (!keeps_.curves) {
    std::vector<Point> line{route.points.front()};
    if (route.source_tip) line.insert(line.begin(), *route.source_tip);
    for (const std::span<const Point> piece : pieces_of(route)) line.push_back(piece.back());
    if (route.target_tip) line.push_back(*route.target_tip);
    route = {.points = std::move(line)};
  }
  // An end that nothing else joins to its vertex is led there.
  const auto lead = [&](Route& towards, Vertex end) {
    if (!towards.target_tip && !shape(end) && towards.points.back() != point(end))
      extend(towards, {point(end)});
  };
  const auto [u, v] = document_.graph.edges[e];
  route = reversed(std::move(route));
  lead(route, u);
  route = reversed(std::move(route));
  lead(route, v);
  if (std::all_of(route.degrees.begin(), route.degrees.end(), [](int degree) { return degree == 1; }))
    route.degrees.clear();
  if (route == Route{.points = {point(u), point(v)}}) return std::nullopt;
  return route;
}

std::vector<Point> Export::bends(EdgeId e) const {
  const auto line = route(e);
  if (!line) return {};
  const auto [u, v] = document_.graph.edges[e];
  return {line->points.begin() + (line->points.front() == point(u) ? 1 : 0),
          line->points.end() - (line->points.back() == point(v) ? 1 : 0)};
}

std::string Export::decimal(const Number& value) {
  if (value.abs() > std::int64_t{1} << 53 && !std::exchange(warned_of_doubles_, true)) {
    output_.warn(
        fmt::format("programs that read {} into doubles will round the coordinates beyond 2^53", format_));
  }
  if (auto digits = exact_decimal(value)) return *std::move(digits);
  if (!std::exchange(warned_of_rounding_, true)) {
    output_.warn(
        fmt::format("{} rounds coordinates such as {}, which can change a verdict; JSON keeps them exact",
                    format_, quote(value.to_string())));
  }
  constexpr std::size_t kDigitsOfDouble = 17;
  return with_places(value, kDigitsOfDouble + value.to_mpq().get_den().get_str().size());
}

void Export::walk_groups(const GroupVisitor& visitor) const {
  // Entry 0 stands for the outside, and entry g + 1 for the group g.
  std::vector<std::vector<Vertex>> members(document_.groups.size() + 1);
  std::vector<std::vector<int>> inner(members.size());
  for (Vertex v = 0; v < document_.graph.n; ++v) members[document_.group(v) + 1].push_back(v);
  for (int group = static_cast<int>(document_.groups.size()) - 1; group >= 0; --group)
    inner[document_.groups[group].parent + 1].push_back(group);

  for (const Vertex v : members[0]) visitor.member(v);
  for (std::vector<int> open{kNone}; !open.empty();) {
    std::vector<int>& waiting = inner[open.back() + 1];
    if (waiting.empty()) {
      open.pop_back();
      if (!open.empty()) visitor.leave();
      continue;
    }
    // A group may take two levels of the file's nesting.
    if (2 * open.size() >= kMaxNesting)
      throw InputError(fmt::format("the groups are nested too deep for {}; write JSON", format_));
    open.push_back(waiting.back());
    waiting.pop_back();
    visitor.enter(open.back());
    for (const Vertex v : members[open.back() + 1]) visitor.member(v);
  }
}

}  // namespace certidraw
