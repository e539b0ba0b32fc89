#pragma once

#include <functional>
#include <stdexcept>

#include "engines/oracle.hpp"
#include "engines/survey.hpp"
#include "model/document.hpp"
#include "pairs/tally.hpp"

/// For tests and fuzzers only: sets the engines against the oracle.
namespace certidraw::oracle {

inline constexpr Demand kEverything{.crossing_limit = Demand::kUnlimited, .faces = true, .past_faults = true};
inline constexpr decltype(&survey_by_sweep) kEngines[] = {survey_by_sweep, sweep_on_cgal,
                                                          survey_by_arrangement};

/// Adds vertices and edges on a tiny grid. Most additions that would make a fault are skipped, so that
/// drawings get large and crowded and yet are often valid.
inline Document crowded(const std::function<int(int)>& below) {
  const int side = 3 + below(5);
  const bool boxes = below(3) == 0;
  const int max_bends = below(4);
  const int steps = 2 + below(14);
  int faults = below(3) == 0 ? 1 + below(3) : 0;
  Document document{.drawing = Drawing()};
  for (int step = 0; step < steps; ++step) {
    Document next = document;
    Drawing& drawing = *next.drawing;
    if (step < 2 || below(3) == 0) {
      const Vertex v = next.graph.n++;
      drawing.add_vertex({below(side), below(side)});
      drawing.set_right(v, drawing.point(v).x + (boxes ? below(3) : 0));
    } else {
      const Edge edge{below(next.graph.n), below(next.graph.n)};
      const auto port = [&](Vertex v) {
        const Point& left = drawing.point(v);
        return Point{left.x + below(static_cast<int>(*(drawing.right(v) - left.x).to_int64()) + 1), left.y};
      };
      std::vector<Point>& path = drawing.edit_path(next.graph.m());
      path.push_back(port(edge.u));
      for (int bends = below(max_bends + 1); bends > 0; --bends) path.push_back({below(side), below(side)});
      path.push_back(port(edge.v));
      next.graph.edges.push_back(edge);
    }
    if (!Picture(next.graph, *next.drawing).faulty() || (step > steps / 2 && faults-- > 0)) document = next;
  }
  return document;
}

/// Keeps rows horizontal, and every incidence and orientation.
inline Drawing sheared(Drawing drawing, const Number& scale, const Number& lean) {
  const auto move = [&](const Point& p) {
    return Point{(p.x - 4) * scale + p.y * lean, (p.y - 3) * scale + lean};
  };
  for (Vertex v = 0; v < drawing.vertex_count() && drawing.has_boxes(); ++v)
    drawing.set_right(v, move({drawing.right(v), drawing.point(v).y}).x);
  drawing.move_points([&](Point& point) { point = move(point); });
  return drawing;
}

template <typename T>
std::vector<T> from_least(std::vector<T> cycle) {
  std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
  return cycle;
}

inline std::set<Star> all_stars(const Survey& survey) {
  std::set<Star> stars;
  for (const Star& star : survey.rotations) stars.insert(from_least(star));
  for (const Crossing& crossing : survey.crossings) stars.insert(from_least(crossing.star));
  return stars;
}

/// The witness alone, without the rest of the drawing, is still a fault.
inline bool is_real(const Graph& graph, const Drawing& drawing, const Witness& fault) {
  Graph part{graph.n};
  Drawing drawn = drawing;
  drawn.clear_routes();
  bool on_all = true;
  for (const Vertex v : fault.vertices) {
    on_all = on_all && Stroke{drawing.point(v), {drawing.right(v), drawing.point(v).y}}.holds(*fault.point);
  }
  for (const EdgeId e : fault.edges) {
    part.edges.push_back(graph.edges[e]);
    const std::vector<Point> path = drawing.route(graph, e).points;
    drawn.set_path(part.m() - 1, path);
    const auto passes = [&](const Point& a, const Point& b) { return Stroke{a, b}.holds(*fault.point); };
    on_all = on_all && std::adjacent_find(path.begin(), path.end(), passes) != path.end();
  }
  return on_all && Picture(part, drawn).faulty();
}

inline void agree(bool do_they, const char* about) {
  if (!do_they) throw std::logic_error(std::string("an engine disagrees about ") + about);
}

inline void compare_pairs(const Graph& graph, const Drawing& drawing, const Picture& truth) {
  const pairs::Figure figure(graph, drawing, {}, NodeModel::points);
  const pairs::Tally tally =
      pairs::tally(figure, {.witnesses = std::numeric_limits<int>::max(), .per_edge = true});
  agree(tally.is_certain() && tally.faults.empty() != truth.faulty(), "whether a pair is a fault");
  if (truth.faulty()) return agree(is_real(graph, drawing, tally.faults.back()), "a pair's witness");
  std::set<std::tuple<EdgeId, EdgeId, Point>> crossings;
  std::vector<std::int64_t> edge_crossings(graph.m());
  for (const Witness& crossing : tally.crossings)
    crossings.insert({crossing.edges[0], crossing.edges[1], *crossing.point});
  for (const auto& [a, b, point] : truth.crossings()) ++edge_crossings[a], ++edge_crossings[b];
  agree(crossings == truth.crossings() && tally.crossing_count == std::ssize(crossings),
        "the pairs that cross");
  agree(tally.edge_crossings == edge_crossings, "the crossings on each edge");
}

/// Throws std::logic_error at a difference. Counts the kinds of drawing in `seen`.
inline void compare_with_oracle(const Graph& graph, const Drawing& drawing,
                                std::map<std::string, int>& seen) {
  const Picture truth(graph, drawing);
  compare_pairs(graph, drawing, truth);
  const std::vector<bool> outside = truth.on_outer_face();
  std::vector<std::set<Star>> stars;
  for (const auto engine : kEngines) {
    const Survey survey = engine(graph, drawing, kEverything);
    agree(survey.fault.has_value() == truth.faulty(), "whether there is a fault");
    agree(survey.on_outer_face == outside, "the outer face");
    if (survey.fault) {
      agree(is_real(graph, drawing, *survey.fault), "the witness");
      ++seen[survey.fault->kind];
      continue;
    }
    std::set<std::tuple<EdgeId, EdgeId, Point>> crossings;
    for (const auto& [point, star] : survey.crossings) {
      seen["triple point"] += star.size() > 4 ? 1 : 0;
      for (const Arm& a : star) {
        for (const Arm& b : star) {
          if (a.edge < b.edge) crossings.insert({a.edge, b.edge, point});
        }
      }
    }
    agree(crossings == truth.crossings(), "the crossings");
    agree(survey.crossing_count == std::ssize(crossings), "the number of crossings");
    for (Vertex v = 0; v < graph.n; ++v) {
      std::vector<std::pair<EdgeId, bool>> rotation;
      for (const Arm& arm : survey.rotations[v]) rotation.emplace_back(arm.edge, arm.forward);
      agree(from_least(rotation) == from_least(truth.rotation(v)), "a rotation");
    }
    stars.push_back(all_stars(survey));
    ++seen[crossings.empty() ? "plane" : "crossing"];
  }
  for (const auto& other : stars) agree(other == stars[0], "the stars");
  seen["enclosed"] += std::count(outside.begin(), outside.end(), false) > 0 ? 1 : 0;
}

}  // namespace certidraw::oracle
