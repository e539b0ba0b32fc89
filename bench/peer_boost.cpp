#define BOOST_ALLOW_DEPRECATED_HEADERS
#define BOOST_BIND_GLOBAL_PLACEHOLDERS
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/chrobak_payne_drawing.hpp>
#include <boost/graph/is_straight_line_drawing.hpp>
#include <boost/graph/make_biconnected_planar.hpp>
#include <boost/graph/make_connected.hpp>
#include <boost/graph/make_maximal_planar.hpp>
#include <boost/graph/planar_canonical_ordering.hpp>
#include <memory>

#include "peers.hpp"

namespace certidraw::bench {
namespace {

using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                         boost::property<boost::edge_index_t, int>>;

struct BoostPoint {
  std::size_t x;
  std::size_t y;
};

std::shared_ptr<BoostGraph> to_boost(const Graph& graph) {
  auto copy = std::make_shared<BoostGraph>(graph.n);
  for (const auto [u, v] : graph.edges) boost::add_edge(u, v, *copy);
  return copy;
}

template <typename Value>
auto by_vertex(std::vector<Value>& values, const BoostGraph& graph) {
  return boost::make_iterator_property_map(values.begin(), get(boost::vertex_index, graph));
}

}  // namespace

std::function<bool()> boost_check(const Document& document) {
  std::vector<BoostPoint> points;
  for (const auto& [x, y] : document.drawing->points())
    points.push_back({static_cast<std::size_t>(*x.to_int64()), static_cast<std::size_t>(*y.to_int64())});
  return [graph = to_boost(document.graph), points]() mutable {
    return boost::is_straight_line_drawing(*graph, by_vertex(points, *graph));
  };
}

std::function<bool()> boost_layout(const Graph& input) {
  return [shared = to_boost(input)] {
    BoostGraph& graph = *shared;
    std::vector<std::vector<BoostGraph::edge_descriptor>> embedding(num_vertices(graph));
    const auto embed = [&] {
      int index = 0;
      for (const auto edge : boost::make_iterator_range(edges(graph)))
        put(boost::edge_index, graph, edge, index++);
      return boost::boyer_myrvold_planarity_test(boost::boyer_myrvold_params::graph = graph,
                                                 boost::boyer_myrvold_params::embedding = embedding.data());
    };
    boost::make_connected(graph);
    if (!embed()) return false;
    boost::make_biconnected_planar(graph, embedding.data());
    embed();
    boost::make_maximal_planar(graph, embedding.data());
    embed();
    std::vector<BoostGraph::vertex_descriptor> order;
    boost::planar_canonical_ordering(graph, embedding.data(), std::back_inserter(order));
    std::vector<BoostPoint> points(num_vertices(graph));
    boost::chrobak_payne_straight_line_drawing(graph, by_vertex(embedding, graph), order.begin(), order.end(),
                                               by_vertex(points, graph));
    return true;
  };
}

}  // namespace certidraw::bench
