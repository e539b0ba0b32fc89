#include "render/canvas.hpp"

#include <algorithm>
#include <cmath>

#include "render/labels.hpp"
#include "text/text.hpp"

namespace certidraw {

void settle_canvas(Scene& scene, Place extent, const std::vector<Footnote>& notes) {
  constexpr double kMargin = 16;
  Place low;
  Place high = extent;
  for (const auto& [at, text, size, colour, downwards, centred] : scene.texts) {
    if (centred) continue;  // it lies within its shape
    const double length = text_width(text, size);
    low = {std::min(low.x, at.x), std::min(low.y, at.y - (downwards ? 0 : size))};
    high = {std::max(high.x, at.x + (downwards ? size : length)),
            std::max(high.y, at.y + (downwards ? length : 0))};
  }
  high.x = std::max(high.x, low.x + 360);
  const double size = std::max(11.0, std::round((high.x - low.x) / 110));
  high.y += size;
  for (const auto& [note, colour] : notes) {
    const std::string whole = printable(note, 600);
    for (const std::string_view word : split(whole, " ")) {
      if (word.data() == whole.data() ||
          text_width(scene.texts.back().text + ' ' + std::string(word), size) > high.x - low.x) {
        scene.texts.push_back({{low.x, high.y += 1.35 * size}, printable(word, 48), size, colour});
      } else {
        scene.texts.back().text.append(" ").append(word);
      }
    }
  }
  const Place shift{std::ceil(kMargin - low.x), std::ceil(kMargin - low.y)};
  const auto move = [&](Place& at) { at = {at.x + shift.x, at.y + shift.y}; };
  for (Panel& panel : scene.panels) move(panel.region.centre);
  for (Stroke& stroke : scene.strokes)
    std::for_each(stroke.path.points.begin(), stroke.path.points.end(), move);
  for (Mark& mark : scene.marks) move(mark.at);
  for (Caption& caption : scene.texts) move(caption.at);
  for (auto& witness : scene.witnesses) {
    if (witness) move(*witness);
  }
  scene.width = std::ceil(high.x + shift.x + kMargin);
  scene.height = std::ceil(high.y + shift.y + kMargin);
}

}  // namespace certidraw
