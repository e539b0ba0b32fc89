// Puts the components of an orthogonal drawing together.
//
// The unit square to the left of a dart's first step lies in that dart's face: it is the *cell* of all the
// components that name this dart, its *guests*. The *host's* column and row through the cell are widened
// until the guests fit side by side. Guests are finished before their hosts, and placed after them.
#include "draw/orthogonal/nesting.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "graph/shelves.hpp"

namespace certidraw::orthogonal {
namespace {

/// The lower left corner of the dart's cell.
Spot cell_left_of(const Layout& layout, Dart dart) {
  const std::span<const Spot> path = layout.path(layout.routes[dart / 2]);
  const Spot from = dart % 2 == 0 ? path.front() : path.back();
  const Spot to = dart % 2 == 0 ? path[1] : path[path.size() - 2];
  if (to.x > from.x) return from;
  if (to.y > from.y) return {from.x - 1, from.y};
  if (to.x < from.x) return {from.x - 1, from.y - 1};
  return {from.x, from.y - 1};
}

class Assembly {
 public:
  Assembly(const std::vector<PlanePart>& parts, std::vector<Layout> layouts)
      : parts_(parts), layouts_(std::move(layouts)), guests_(parts.size()), places_(parts.size()) {
    for (int p = 0; p < std::ssize(parts); ++p)
      (parts[p].host == kNone ? outside_ : guests_[parts[p].host]).push_back(p);
  }

  Drawing run(int n) {
    std::vector<int> hosts_first = outside_;
    for (std::size_t i = 0; i < hosts_first.size(); ++i) {
      const std::vector<int>& guests = guests_[hosts_first[i]];
      hosts_first.insert(hosts_first.end(), guests.begin(), guests.end());
    }
    std::for_each(hosts_first.rbegin(), hosts_first.rend(), [&](int p) { make_room_in(p); });
    line_up(outside_);
    Drawing drawing{std::vector<Point>(n)};
    for (const int p : hosts_first) {
      if (const int host = parts_[p].host; host != kNone)
        places_[p] = {places_[p].x + places_[host].x, places_[p].y + places_[host].y};
      copy_part(p, drawing);
    }
    return drawing;
  }

 private:
  /// Places the parts side by side from the origin on, and gives the size of them all.
  GridVector line_up(const std::vector<int>& members) {
    std::vector<GridVector> sizes;
    for (const int p : members) {
      const Size size = size_of(layouts_[p]);
      sizes.push_back({size.columns - 1, size.rows - 1});
    }
    const Shelves shelves = put_on_shelves(sizes, 1);
    for (std::size_t i = 0; i < members.size(); ++i) places_[members[i]] = shelves.places[i];
    return shelves.size;
  }

  /// Widens the host, and places its guests relative to it.
  void make_room_in(int host) {
    if (guests_[host].empty()) return;
    Layout& layout = layouts_[host];
    std::map<std::pair<int, int>, std::vector<int>> cells;
    for (const int guest : guests_[host]) {
      const Spot cell = cell_left_of(layout, parts_[guest].host_dart);
      cells[{cell.x, cell.y}].push_back(guest);
    }
    // First the distance of each line from the one before, then its new coordinate.
    const Size size = size_of(layout);
    std::vector<int> x(size.columns, 1);
    std::vector<int> y(size.rows, 1);
    x[0] = y[0] = 0;
    for (const auto& [cell, guests] : cells) {
      const GridVector needed = line_up(guests);
      x[cell.first + 1] = std::max(x[cell.first + 1], static_cast<int>(needed.x) + 2);
      y[cell.second + 1] = std::max(y[cell.second + 1], static_cast<int>(needed.y) + 2);
    }
    std::partial_sum(x.begin(), x.end(), x.begin());
    std::partial_sum(y.begin(), y.end(), y.begin());
    for (Spot& spot : layout.spots) spot = {x[spot.x], y[spot.y]};
    for (const auto& [cell, guests] : cells) {
      for (const int guest : guests)
        places_[guest] = {places_[guest].x + x[cell.first] + 1, places_[guest].y + y[cell.second] + 1};
    }
  }

  void copy_part(int p, Drawing& drawing) {
    const auto placed = [&](Spot spot) { return Point{places_[p].x + spot.x, places_[p].y + spot.y}; };
    Layout& layout = layouts_[p];
    for (int v = 0; v < layout.n(); ++v) drawing.point(parts_[p].vertices[v]) = placed(layout.left(v));
    for (const Route& route : layout.routes) {
      if (route.bends() == 0) continue;
      std::vector<Point>& path = drawing.edit_path(parts_[p].edges[route.edge]);
      for (const Spot spot : layout.path(route)) path.push_back(placed(spot));
    }
  }

  const std::vector<PlanePart>& parts_;
  std::vector<Layout> layouts_;
  std::vector<std::vector<int>> guests_;
  std::vector<int> outside_;        // the parts without a host
  std::vector<GridVector> places_;  // of each part's origin
};

}  // namespace

Drawing assemble(int n, const std::vector<PlanePart>& parts, std::vector<Layout> layouts) {
  return Assembly(parts, std::move(layouts)).run(n);
}

}  // namespace certidraw::orthogonal
