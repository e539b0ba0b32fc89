#include "model/witness.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace certidraw {
namespace {

constexpr std::size_t kListed = 24;

template <typename Show>
std::string list(const std::vector<std::int32_t>& items, const char* one, const char* many, Show show_item) {
  std::string text = items.size() == 1 ? one : many;
  for (std::size_t i = 0; i < std::min(items.size(), kListed); ++i) {
    text += (i == 0 ? " " : ", ") + show_item(items[i]);
  }
  if (items.size() > kListed) text += fmt::format(" and {} more", items.size() - kListed);
  return text;
}

bool is_in_decimals(const Document& document) {
  if (!document.drawing) return false;
  const auto any_off_grid = [](const std::vector<Point>& points) {
    return std::any_of(points.begin(), points.end(),
                       [](const Point& point) { return !point.x.is_integer() || !point.y.is_integer(); });
  };
  for (EdgeId e = 0; e < document.drawing->routed_count(); ++e) {
    if (any_off_grid(document.drawing->path(e))) return true;
  }
  return any_off_grid(document.drawing->points());
}

/// A reader can find 7/3 in a picture, but not 7995/47.
bool has_long_fraction(const Point& point) {
  constexpr std::size_t kLongest = 5;
  const auto is_long = [](const Number& x) {
    return !x.is_integer() && x.abs().to_string().size() > kLongest;
  };
  return is_long(point.x) || is_long(point.y);
}

}  // namespace

std::string show(const Name& name) {
  const auto plain = [](unsigned char c) { return c > ' ' && c != 0x7f && c != ',' && c != '"' && c != ';'; };
  if (!name.text.empty() && std::all_of(name.text.begin(), name.text.end(), plain)) return name.text;
  std::string text = "\"";
  for (const unsigned char c : name.text) {
    if (c < ' ' || c == 0x7f) {
      text += fmt::format("\\x{:02x}", c);
    } else {
      if (c == '"' || c == '\\') text += '\\';
      text += static_cast<char>(c);
    }
  }
  return text + '"';
}

std::string show_decimal(const Number& number) {
  constexpr int kDigits = 10;
  constexpr int kLeastPlaces = 3;
  constexpr int kMostZeros = 6;  // after the point; a smaller number gets an exponent
  if (number.is_integer()) return number.to_string();
  const mpq_class size = number.abs().to_mpq();
  const auto length = [](const mpz_class& z) { return static_cast<long>(z.get_str().size()); };
  // 10^(magnitude - 1) <= size < 10^magnitude.
  long magnitude = length(size.get_num()) - length(size.get_den());
  const Number guess = magnitude < 0 ? 1 / power(10, -magnitude) : power(10, magnitude);
  if (number.abs() >= guess) ++magnitude;
  const long places = std::max<long>(kLeastPlaces, kDigits - magnitude);
  std::string digits = (number.abs() * power(10, places) + Number(1) / 2).floor().to_string();
  const long exponent = magnitude < -kMostZeros ? std::ssize(digits) - 1 - places : 0;
  const long shown_places = places + exponent;
  digits.insert(0, std::max(0L, shown_places + 1 - std::ssize(digits)), '0');
  digits.insert(digits.size() - shown_places, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return (number.sign() < 0 ? "-" : "") + digits + (exponent == 0 ? "" : fmt::format("e{}", exponent));
}

std::string show(const Number& number) {
  constexpr std::size_t kLongestFraction = 12;
  std::string exact = number.to_string();
  return number.is_positional() || exact.size() > kLongestFraction ? show_decimal(number) : exact;
}

std::string show(const Point& point) { return fmt::format("({}, {})", show(point.x), show(point.y)); }

std::string show(const Witness& witness, const Document& document) {
  const auto vertex = [&](Vertex v) { return show(document.name(v)); };
  const auto edge = [&](EdgeId e) {
    return vertex(document.graph.edges[e].u) + "–" + vertex(document.graph.edges[e].v);
  };
  std::string parts;
  const auto add = [&](const char* separator, const std::string& part) {
    parts += (parts.empty() ? ": " : separator) + part;
  };
  if (!witness.vertices.empty()) add("", list(witness.vertices, "vertex", "vertices", vertex));
  if (!witness.edges.empty()) add("; ", list(witness.edges, "edge", "edges", edge));
  const auto group = [&](int g) { return show(document.groups[g].name); };
  if (!witness.groups.empty()) add("; ", list(witness.groups, "group", "groups", group));
  const auto& at = witness.point;
  if (at && (witness.approximate || has_long_fraction(*at) || is_in_decimals(document))) {
    add(" ", fmt::format("at ({}, {})", show_decimal(at->x), show_decimal(at->y)));
  } else if (at) {
    add(" ", "at " + show(*at));
  }
  if (!witness.detail.empty()) add("; ", witness.detail);
  return witness.kind + parts;
}

}  // namespace certidraw
