// Line plots as SVG. Ticks stand at 1, 2 and 5 times the powers of ten.
#include "bounds/plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "text/text.hpp"

namespace certidraw {
namespace {

struct Scale {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  bool logarithmic = false;

  void include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  /// From 0 to 1.
  [[nodiscard]] double share(double value) const {
    if (high <= low) return 0.5;
    return logarithmic ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
  }
  [[nodiscard]] std::vector<double> ticks() const {
    if (high <= low) return {low};
    std::vector<double> all;
    const double decades = logarithmic ? std::log10(high / low) : 0;
    if (decades >= 1) {
      for (int exponent = static_cast<int>(std::floor(std::log10(low))); std::pow(10, exponent) <= high;
           exponent += 1 + static_cast<int>(decades / 8)) {
        for (const double lead : {1, 2, 5}) {
          const double tick = lead * std::pow(10, exponent);
          if (tick >= low && tick <= high && (lead == 1 || decades < 3)) all.push_back(tick);
        }
      }
      return all;
    }
    double step = std::pow(10, std::floor(std::log10(high - low)));
    step /= (high - low) / step < 2 ? 5 : (high - low) / step < 5 ? 2 : 1;
    for (int i = 0; i <= 10 && (std::ceil(low / step) + i) * step <= high; ++i)
      all.push_back((std::ceil(low / step) + i) * step);
    return all;
  }
};

}  // namespace

std::string plot(const std::vector<Series>& all, const std::string& x_name, const std::string& y_name) {
  static constexpr const char* kColours[] = {"#d7191c", "#1b2a41", "#2c7bb6",
                                             "#e08a00", "#1a9850", "#7b3294"};
  const auto is_shown = [](const std::pair<double, double>& point) {
    return point.first > 0 && std::isfinite(point.second);
  };
  Scale across{.logarithmic = true};
  Scale up;
  for (const Series& series : all) {
    for (const auto& point : series.points) {
      if (!is_shown(point)) continue;
      across.include(point.first);
      up.include(point.second);
    }
  }
  up.logarithmic = up.low > 0 && up.high > 100 * up.low;
  if (!up.logarithmic) up.include(0);
  const auto x_at = [&](double x) { return 70 + 470 * across.share(x); };
  const auto y_at = [&](double y) { return 330 - 300 * up.share(y); };
  std::string svg =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"800\" height=\"380\" viewBox=\"0 0 800 380\" "
      "font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"800\" height=\"380\" fill=\"#fff\"/>\n";
  const auto text = [&](double x, double y, const char* anchor, const std::string& words) {
    svg += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", x, y, anchor,
                       escape_xml(words));
  };
  for (const double tick : across.ticks()) {
    svg += fmt::format("<path d=\"M{:.1f} 30V330\" stroke=\"#e3e7ed\"/>\n", x_at(tick));
    text(x_at(tick), 348, "middle", fmt::format("{:g}", tick));
  }
  for (const double tick : up.ticks()) {
    svg += fmt::format("<path d=\"M70 {:.1f}H540\" stroke=\"#e3e7ed\"/>\n", y_at(tick));
    text(62, y_at(tick) + 4, "end", fmt::format("{:g}", tick));
  }
  text(305, 370, "middle", x_name);
  text(70, 18, "start", y_name);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const char* colour = kColours[i % std::size(kColours)];
    const std::string pen = fmt::format(R"(fill="none" stroke="{}" stroke-width="2"{})", colour,
                                        all[i].dashed ? R"( stroke-dasharray="6 4")" : "");
    std::string line;
    for (const auto& [x, y] : all[i].points) {
      if (!is_shown({x, y})) continue;
      line += fmt::format("{:.1f},{:.1f} ", x_at(x), y_at(y));
      svg += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"2.5\" fill=\"{}\"/>\n", x_at(x), y_at(y),
                         colour);
    }
    svg += fmt::format("<polyline points=\"{}\" {}/>\n<path d=\"M556 {}h24\" {}/>\n", line, pen, 40 + 20 * i,
                       pen);
    text(586, 44 + 20.0 * i, "start", all[i].name);
  }
  return svg + "</svg>\n";
}

}  // namespace certidraw
