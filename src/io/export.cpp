#include "io/export.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "text/text.hpp"

namespace certidraw {
namespace {

void require_distinct_texts(const Document& document, std::string_view format) {
  std::vector<std::string_view> texts;
  texts.reserve(document.names.size());
  for (const Name& name : document.names) texts.emplace_back(name.text);
  std::sort(texts.begin(), texts.end());
  if (const auto twice = std::adjacent_find(texts.begin(), texts.end()); twice != texts.end()) {
    throw InputError(
        fmt::format("{} cannot tell the integer {} from the string; write JSON", format, quote(*twice)));
  }
}

}  // namespace

Export::Export(const Document& document, Output& output, std::string_view format, Keeps keeps)
    : document_(document), output_(output), format_(format), drawn_(keeps.drawing && document.drawing) {
  if (keeps.names) require_distinct_texts(document, format);
  std::string lost;
  const auto lose = [&](bool does, const char* what) {
    if (does) lost += fmt::format("{}the {}", lost.empty() ? "" : ", ", what);
  };
  lose(!keeps.names && !document.names.empty(), "names");
  lose(!keeps.labels && !document.labels.empty(), "labels");
  lose(!keeps.drawing && document.drawing, "drawing");
  lose(document.order.has_value(), "order");
  lose(!document.rotations.empty(), "rotations");
  lose(document.limits != Limits{}, "contest's limits");
  lose(!document.claims.empty(), "claims");
  if (!lost.empty()) output.warn(fmt::format("{} leaves out {}; JSON keeps everything", format, lost));
  for (Vertex v = 0; drawn_ && v < document.graph.n; ++v) {
    if (!document.drawing->is_box(v)) continue;
    output.warn(
        fmt::format("{} has no flat boxes: each becomes a point, and its edges overlap along it; "
                    "'draw --style polyline' gives a drawing with points",
                    format));
    break;
  }
}

Point Export::point(Vertex v) const {
  const Drawing& drawing = *document_.drawing;
  return {(drawing.point(v).x + drawing.right(v)) / 2, drawing.point(v).y};
}

std::vector<Point> Export::bends(EdgeId e) const {
  std::vector<Point> between;
  if (!drawn_) return between;
  const Polyline line(document_.graph, *document_.drawing, e);
  const auto [u, v] = document_.graph.edges[e];
  const int end = line.size() - (line.back() == point(v) ? 1 : 0);
  for (int i = line.front() == point(u) ? 1 : 0; i < end; ++i) between.push_back(line[i]);
  return between;
}

std::string Export::decimal(const Number& value) {
  if (value.abs() > std::int64_t{1} << 53 && !std::exchange(warned_of_doubles_, true)) {
    output_.warn(
        fmt::format("programs that read {} into doubles will round the coordinates beyond 2^53", format_));
  }
  if (value.is_integer()) return value.to_string();
  mpz_class rest = value.to_mpq().get_den();
  const auto factors = [&](int prime) {
    return mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(prime).get_mpz_t());
  };
  const std::size_t twos = factors(2);
  std::size_t places = std::max(twos, factors(5));
  if (rest != 1) {
    places = 17 + value.to_mpq().get_den().get_str().size();
    if (!std::exchange(warned_of_rounding_, true)) {
      output_.warn(
          fmt::format("{} rounds coordinates such as {}, which can change a verdict; JSON keeps them exact",
                      format_, quote(value.to_string())));
    }
  }
  std::string digits = (value.abs() * power(10, places) + Number(1) / 2).floor().to_string();
  digits.insert(0, places + 1 - std::min(places + 1, digits.size()), '0');
  digits.insert(digits.size() - places, ".");
  return value.sign() < 0 ? "-" + digits : digits;
}

}  // namespace certidraw
