// Labels beside vertices are placed greedily on a coarse raster of the canvas, whose cells are free, inked by
// a line, or taken by a vertex or label. Each label tries the places round its vertex, and takes the least
// inked.
#include "render/labels.hpp"

#include <algorithm>
#include <cmath>

#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr double kCellSide = 2;
constexpr double kBorder = 520;  // holds the longest label
constexpr std::uint8_t kInked = 1;
constexpr std::uint8_t kTaken = 2;

int cell_of(double coordinate) { return static_cast<int>((coordinate + kBorder) / kCellSide); }

}  // namespace

std::string label_of(const Document& document, Vertex v) {
  return document.labels.empty() || document.labels[v].empty() ? document.name(v).text : document.labels[v];
}

double text_width(std::string_view text, double size) {
  double ems = 0;
  while (!text.empty()) {
    const char32_t code = take_character(text);
    const auto among = [&](std::u32string_view these) {
      return these.find(code) != std::u32string_view::npos;
    };
    ems += code >= 0x2000 || among(U"mwMW@%")                 ? 1
           : among(U" ijlftrI.,:;'|()-")                      ? 0.4
           : (code >= 'A' && code <= 'Z') || among(U"#<=>+^") ? 0.8
                                                              : 0.64;
  }
  return ems * size;
}

std::string printable(std::string_view text, std::size_t longest) {
  std::string shown;
  text = trim(text.substr(0, valid_utf8_length(text)));
  for (std::size_t count = 0; !text.empty() && count < longest; ++count) {
    const char32_t code = take_character(text);
    const bool no_character = (code & 0xFFFE) == 0xFFFE || (code >= 0xFDD0 && code <= 0xFDEF);
    append_utf8(shown, code < ' ' || (code >= 0x7F && code < 0xA0) ? U' ' : no_character ? U'\uFFFD' : code);
  }
  return text.empty() ? shown : shown + "…";
}

std::vector<Caption> label_inside(const Region& region, std::string_view label, Colour colour) {
  constexpr double kLargest = 13;
  constexpr double kSmallest = 5;
  constexpr double kLeading = 1.15;
  constexpr double kMiddleToBaseline = 0.35;
  constexpr std::size_t kLongestLine = 60;
  std::vector<Caption> lines;
  double width = 0;  // this and the height are of type of size 1
  for (const std::string_view line : split(label, "\n")) {
    lines.push_back({.text = printable(line, kLongestLine), .colour = colour, .centred = true});
    width = std::max(width, text_width(lines.back().text, 1));
  }
  const double height = kLeading * static_cast<double>(lines.size());
  const double across = width / (2 * region.radii.x);
  const double down = height / (2 * region.radii.y);
  // The text's box must fit the rectangle, the ellipse, or something between a polygon's box and a diamond.
  const double overshoot = region.kind == Shape::Kind::rectangle ? std::max(across, down)
                           : region.kind == Shape::Kind::ellipse ? std::hypot(across, down)
                                                                 : 0.9 * (across + down);
  const double size = std::min(kLargest, std::floor(2 * 0.95 / overshoot) / 2);
  if (!(size >= kSmallest)) return {};
  double baseline = region.centre.y + size * ((kLeading - height) / 2 + kMiddleToBaseline);
  for (Caption& line : lines) {
    line.at = {region.centre.x, baseline};
    line.size = size;
    baseline += kLeading * size;
  }
  return lines;
}

std::optional<Caption> frame_label(const Region& frame, std::string text, Colour colour) {
  constexpr double kSize = 9;
  constexpr double kInset = 3;
  if (text_width(text, kSize) + kInset > 2 * frame.radii.x || kSize > frame.radii.y) return std::nullopt;
  const Place at{frame.centre.x - frame.radii.x + kInset, frame.centre.y - frame.radii.y + kSize + 1};
  return Caption{at, std::move(text), kSize, colour};
}

template <typename Visit>
void LabelPlacer::for_each_cell(const Box& box, Visit visit) {
  for (int row = std::max(0, cell_of(box.top)); row <= std::min(rows_ - 1, cell_of(box.bottom)); ++row) {
    for (int column = std::max(0, cell_of(box.left)); column <= std::min(columns_ - 1, cell_of(box.right));
         ++column) {
      visit(cells_[static_cast<std::size_t>(row) * columns_ + column]);
    }
  }
}

LabelPlacer::LabelPlacer(const Scene& scene, Place size, Turning turning)
    : turning_(turning),
      columns_(cell_of(size.x + kBorder)),
      rows_(cell_of(size.y + kBorder)),
      cells_(static_cast<std::size_t>(columns_) * rows_) {
  for (const Stroke& stroke : scene.strokes) {
    const std::vector<Place> line = stroke.title.empty() ? std::vector<Place>() : stroke.path.flattened();
    for (std::size_t i = 1; i < line.size(); ++i) {
      const Place& from = line[i - 1];
      const Place& to = line[i];
      const int steps = static_cast<int>(std::hypot(to.x - from.x, to.y - from.y) / kCellSide) + 1;
      for (int step = 0; step <= steps; ++step) {
        const Place at{from.x + (to.x - from.x) * step / steps, from.y + (to.y - from.y) * step / steps};
        for_each_cell({at.x, at.y, at.x, at.y}, [](std::uint8_t& cell) { cell = kInked; });
      }
    }
  }
  for (const Panel& panel : scene.panels) {
    const auto& [x, y] = panel.region.centre;
    const auto& [wide, high] = panel.region.radii;
    if (!panel.is_frame)
      for_each_cell({x - wide, y - high, x + wide, y + high}, [](std::uint8_t& cell) { cell = kTaken; });
  }
  for (const Mark& mark : scene.marks) {
    const Box box{mark.at.x - mark.radius, mark.at.y - mark.radius, mark.at.x + mark.length + mark.radius,
                  mark.at.y + mark.radius};
    for_each_cell(box, [&](std::uint8_t& cell) { cell = std::max(cell, mark.hollow ? kInked : kTaken); });
  }
}

std::optional<Caption> LabelPlacer::place(const Mark& mark, Caption caption) {
  const double length = text_width(caption.text, caption.size);
  const double thickness = 0.85 * caption.size;
  const double gap = mark.radius + kCellSide + 0.1;
  std::optional<Box> best;
  double least = HUGE_VAL;
  // `across` and `down` are -1, 0 or 1: the side of the mark.
  const auto consider = [&](double along, int across, int down, bool downwards, double cost) {
    const double width = downwards ? thickness : length;
    const double height = downwards ? length : thickness;
    const double inset = across != 0 && down != 0 && mark.length == 0 ? mark.radius : 0;
    const double left = mark.at.x + along * mark.length + across * (gap - inset + width / 2) - width / 2;
    const double top = mark.at.y + down * (gap + height / 2) - height / 2;
    const Box box{left, top, left + width, top + height};
    for_each_cell(box, [&](std::uint8_t cell) { cost += cell == kTaken ? HUGE_VAL : cell; });
    if (cost >= least) return;
    least = cost;
    best = box;
    caption.downwards = downwards;
  };
  const bool wordy = length > 3 * caption.size;
  for (const int down : {-1, 1}) {
    consider(0.5, 0, down, false, 0);
    for (const double along : {0.25, 0.75, 0.1, 0.9}) {
      if (mark.length > 0) consider(along, 0, down, false, 0.1);
    }
    consider(1, 1, down, false, 0.5);
    consider(0, -1, down, false, 0.5);
  }
  consider(1, 1, 0, false, 0.2);
  consider(0, -1, 0, false, 0.2);
  // Long names along a row fit side by side only when turned.
  if (wordy && (turning_ == Turning::preferred || !best))
    consider(0.5, 0, 1, true, length > 6 * caption.size ? -1 : 3);
  if (!best) return std::nullopt;
  for_each_cell({best->left - 1, best->top, best->right + 1, best->bottom},
                [](std::uint8_t& cell) { cell = kTaken; });
  const double descent = 0.06 * caption.size;
  caption.at =
      caption.downwards ? Place{best->left + descent, best->top} : Place{best->left, best->bottom - descent};
  return caption;
}

}  // namespace certidraw
