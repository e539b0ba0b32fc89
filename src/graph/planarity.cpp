// Calls the Edge Addition Planarity Suite (Boyer and Myrvold 2004), which gives either an embedding or a
// *subdivision* of a forbidden graph: that graph with paths for its edges. Its *branch vertices* are those of
// degree 3 or more, and their number tells which graph it is.
//
// Outerplanar graphs are recognised sooner by ears.cpp, so the library is asked only for their obstructions.
#include "graph/planarity.hpp"

// One private header of the library is not valid C++. Only a pointer to its type is ever needed.
#define GRAPH_EXTENSIONS_PRIVATE_H
using graphExtensionP = void*;
#if __has_include(<planarity/graphLib.h>)  // from version 4 on
#include <planarity/c/graphLib/extensionSystem/graphFunctionTable.h>
// The rest needs that table.
#include <planarity/graphLib.h>
#else
#include <planarity/graphFunctionTable.h>
// The rest needs that table.
#include <planarity/graph.h>
#include <planarity/graphK4Search.h>
#endif

#include <algorithm>
#include <memory>
#include <mutex>

#include "graph/adjacency.hpp"
#include "graph/ears.hpp"

namespace certidraw {
namespace {

void require(bool done) {
  if (!done) throw std::logic_error("the planarity library failed");
}

/// One run of the library. Afterwards it holds the embedding or the obstruction.
class Embedder {
 public:
  Embedder(const Graph& graph, int mode) : graph_(graph), state_(gp_New()) {
    require(state_ != nullptr);
    // Any 3n edges hold an obstruction, and the library has room for no more.
    const int m =
        static_cast<int>(std::min<std::int64_t>(graph.m(), std::int64_t{DEFAULT_EDGE_LIMIT} * graph.n));
    require(gp_EnsureArcCapacity(state(), 2 * m + 4 * graph.n + 8) == OK);
    require(gp_InitGraph(state(), std::max(graph.n, 1)) == OK);
    if (mode == (EMBEDFLAGS_SEARCHFORK4)) {
      static std::mutex numbering;  // the library numbers its extensions in a global
      const std::lock_guard lock(numbering);
      require(gp_AttachK4Search(state()) == OK);
    }
    for (EdgeId e = 0; e < m; ++e) {
      require(gp_AddEdge(state(), graph.edges[e].u + kFirst, 0, graph.edges[e].v + kFirst, 0) == OK);
    }
    const int result = gp_Embed(state(), mode);
    require(result != NOTOK && gp_SortVertices(state()) == OK);
    embedded_ = result == OK;
  }

  [[nodiscard]] bool embedded() const { return embedded_; }

  [[nodiscard]] Rotations rotations() const {
    Rotations result{{0}, {}};
    for (Vertex v = 0; v < graph_.n; ++v) {
      for (int arc = gp_GetFirstArc(state(), v + kFirst); gp_IsArc(arc); arc = gp_GetNextArc(state(), arc)) {
        result.neighbours.push_back(gp_GetNeighbor(state(), arc) - kFirst);
      }
      result.start.push_back(static_cast<int>(result.neighbours.size()));
    }
    return result;
  }

  [[nodiscard]] Witness subdivision() const {
    const Rotations kept = rotations();
    const Adjacency adjacency(graph_);
    Witness witness;
    std::vector<Vertex> kept_at(graph_.n, kNone);
    for (Vertex v = 0; v < graph_.n; ++v) {
      if (kept[v].size() > 2) witness.vertices.push_back(v);
      for (const Vertex w : kept[v]) kept_at[w] = v;
      for (const auto [w, edge] : adjacency[v]) {
        if (v < w && kept_at[w] == v) witness.edges.push_back(edge);
      }
    }
    const std::size_t branches = witness.vertices.size();
    witness.kind = branches == 2 ? "K2,3" : branches == 4 ? "K4" : branches == 5 ? "K5" : "K3,3";
    return witness;
  }

 private:
  struct Free {
    void operator()(graphP state) const { gp_Free(&state); }
  };
  static constexpr int kFirst = gp_GetFirstVertex(nullptr);

  [[nodiscard]] graphP state() const { return state_.get(); }

  const Graph& graph_;
  std::unique_ptr<baseGraphStructure, Free> state_;
  bool embedded_ = false;
};

}  // namespace

Recognised<Rotations> recognise_planar(const Graph& graph) {
  const Embedder embedder(graph, EMBEDFLAGS_PLANAR);
  if (!embedder.embedded()) return embedder.subdivision();
  return embedder.rotations();
}

Recognised<Order> recognise_outerplanar(const Graph& graph) {
  if (auto order = outerplanar_order(graph)) return *std::move(order);
  const Embedder embedder(graph, EMBEDFLAGS_OUTERPLANAR);
  require(!embedder.embedded());
  return embedder.subdivision();
}

std::optional<Witness> find_k4(const Graph& graph) {
  const Embedder embedder(graph, EMBEDFLAGS_SEARCHFORK4);
  if (embedder.embedded()) return std::nullopt;
  return embedder.subdivision();
}

}  // namespace certidraw
