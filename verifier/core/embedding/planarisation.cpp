// The engines give the arms round each vertex and crossing. Sorting the crossings along each edge tells which
// stretch each arm is, and so joins those stars into one plane map.

#include "embedding/planarisation.hpp"

#include <algorithm>
#include <numeric>

namespace certidraw::embedding {
namespace {

using Stop = Planarisation::Stop;

bool piece_holds(const Point& a, const Point& b, const Point& point) {
  return std::min(a, b) <= point && point <= std::max(a, b) &&
         (b.x - a.x) * (point.y - a.y) == (b.y - a.y) * (point.x - a.x);
}

/// Sorts the stops on a simple polyline from its first point to its last, and gives each its piece.
void sort_along(const Polyline& line, std::span<Stop> stops) {
  auto first = stops.begin();
  for (int i = 1; i < line.size() && first != stops.end(); ++i) {
    const auto is_here = [&](const Stop& stop) {
      return piece_holds(line[i - 1], line[i], stop.crossing->point);
    };
    const auto last = i + 1 == line.size() ? stops.end() : std::partition(first, stops.end(), is_here);
    std::sort(first, last,
              [](const Stop& a, const Stop& b) { return a.crossing->point < b.crossing->point; });
    if (line[i] < line[i - 1]) std::reverse(first, last);
    for (; first != last; ++first) first->piece = i;
  }
}

}  // namespace

Planarisation::Planarisation(const Graph& graph, const Drawing& drawing, const Survey& survey)
    : first_stop_(graph.m() + 1) {
  for (const Crossing& crossing : survey.crossings) {
    for (const Arm& arm : crossing.star) first_stop_[arm.edge + 1] += arm.forward ? 1 : 0;
  }
  std::partial_sum(first_stop_.begin(), first_stop_.end(), first_stop_.begin());
  stops_.resize(first_stop_.back());
  std::vector<int> next_stop = first_stop_;
  for (const Crossing& crossing : survey.crossings) {
    for (const Arm& arm : crossing.star) {
      if (arm.forward) stops_[next_stop[arm.edge]++].crossing = &crossing;
    }
  }

  // The darts out of each crossing, in the order of its star.
  std::vector<std::vector<Dart>> around(survey.crossings.size());
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const std::span<Stop> along = std::span<Stop>(stops_).subspan(first_stop_[e], stops(e).size());
    sort_along(Polyline(graph, drawing, e), along);
    edge_of_stretch_.insert(edge_of_stretch_.end(), along.size() + 1, e);
    for (int i = 0; i < std::ssize(along); ++i) {
      const Star& star = along[i].crossing->star;
      std::vector<Dart>& darts = around[along[i].crossing - survey.crossings.data()];
      darts.resize(star.size());
      for (std::size_t j = 0; j < star.size(); ++j) {
        if (star[j].edge == e) darts[j] = star[j].forward ? forward_dart(e, i + 1) : twin(forward_dart(e, i));
      }
    }
  }

  clockwise_.resize(2 * edge_of_stretch_.size());
  for (const std::vector<Dart>& darts : around) link(darts);
  std::vector<Dart> darts;
  for (const Star& star : survey.rotations) {
    darts.clear();
    for (const Arm& arm : star) darts.push_back(dart_at_vertex(arm));
    link(darts);
  }
}

void Planarisation::link(const std::vector<Dart>& counter_clockwise) {
  for (std::size_t i = 0; i < counter_clockwise.size(); ++i)
    clockwise_[counter_clockwise[(i + 1) % counter_clockwise.size()]] = counter_clockwise[i];
}

}  // namespace certidraw::embedding
