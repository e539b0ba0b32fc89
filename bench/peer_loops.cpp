// What one writes in an afternoon to count crossings: orientation tests in doubles, on one thread. Neither is
// exact.

#include <algorithm>
#include <cmath>

#include "peers.hpp"

namespace certidraw::bench {
namespace {

struct Line {
  double ax, ay, bx, by;
  Vertex u, v;
};

std::vector<Line> lines_of(const Document& document) {
  std::vector<Line> lines;
  for (const auto [u, v] : document.graph.edges) {
    const Point& a = document.drawing->point(u);
    const Point& b = document.drawing->point(v);
    lines.push_back({a.x.to_double(), a.y.to_double(), b.x.to_double(), b.y.to_double(), u, v});
  }
  return lines;
}

double side(const Line& line, double x, double y) {
  return (line.bx - line.ax) * (y - line.ay) - (line.by - line.ay) * (x - line.ax);
}

bool cross(const Line& p, const Line& q) {
  if (p.u == q.u || p.u == q.v || p.v == q.u || p.v == q.v) return false;
  return (side(p, q.ax, q.ay) > 0) != (side(p, q.bx, q.by) > 0) &&
         (side(q, p.ax, p.ay) > 0) != (side(q, p.bx, p.by) > 0);
}

/// About one cell for every two lines. A pair counts in the lowest, leftmost cell that their boxes share.
std::int64_t count_on_grid(const std::vector<Line>& lines) {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const Line& line : lines) {
    low = std::min({low, line.ax, line.ay, line.bx, line.by});
    high = std::max({high, line.ax, line.ay, line.bx, line.by});
  }
  const int cells = static_cast<int>(std::sqrt(static_cast<double>(lines.size()) / 2)) + 1;
  const double scale = cells / (high - low);
  const auto cell = [&](double value) {
    return std::min(cells - 1, static_cast<int>((value - low) * scale));
  };
  std::vector<std::vector<int>> grid(static_cast<std::size_t>(cells) * cells);
  for (int i = 0; i < std::ssize(lines); ++i) {
    const Line& line = lines[i];
    for (int y = cell(std::min(line.ay, line.by)); y <= cell(std::max(line.ay, line.by)); ++y) {
      for (int x = cell(std::min(line.ax, line.bx)); x <= cell(std::max(line.ax, line.bx)); ++x)
        grid[y * cells + x].push_back(i);
    }
  }
  std::int64_t count = 0;
  for (int here = 0; here < std::ssize(grid); ++here) {
    for (std::size_t i = 0; i < grid[here].size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Line& p = lines[grid[here][i]];
        const Line& q = lines[grid[here][j]];
        if (!cross(p, q)) continue;
        const int x = cell(std::max(std::min(p.ax, p.bx), std::min(q.ax, q.bx)));
        const int y = cell(std::max(std::min(p.ay, p.by), std::min(q.ay, q.by)));
        count += y * cells + x == here ? 1 : 0;
      }
    }
  }
  return count;
}

}  // namespace

std::function<std::int64_t()> all_pairs_loop(const Document& document) {
  return [lines = lines_of(document)] {
    std::int64_t count = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) count += cross(lines[i], lines[j]) ? 1 : 0;
    }
    return count;
  };
}

std::function<std::int64_t()> grid_loop(const Document& document) {
  return [lines = lines_of(document)] { return count_on_grid(lines); };
}

}  // namespace certidraw::bench
