#include "api/in_process.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "check/interrupt.hpp"
#include "generate/families.hpp"
#include "generate/sample.hpp"
#include "generate/shrink.hpp"
#include "io/limits.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

void require_vertex_count(int n) {
  if (n < 0 || n > kMaxVertices)
    throw InputError(fmt::format("the number of vertices must be from 0 to {}, not {}", kMaxVertices, n));
}

Trial failure_of_layout(const std::string& claim, const std::string& why) {
  return {.result = Trial::Result::failed, .claim = claim, .message = claim + ": " + why};
}

}  // namespace

Document generate_graph(const GraphRequest& request) {
  const Family& chosen = family(request.graph_class);
  require_vertex_count(request.n);
  Random random(request.seed, request.index);
  const auto& shape = request.shape.empty()    ? chosen.shapes.front()
                      : request.shape == "mix" ? any_shape(chosen, random)
                                               : chosen.shape(request.shape);
  Document graph = shape.make(random, request.n);
  shuffle(graph, random);
  if (!request.order) graph.order.reset();
  return graph;
}

Document decode_graph(std::string_view graph_class, std::span<const std::uint8_t> bytes, int max_n) {
  const Family& chosen = family(graph_class);
  require_vertex_count(max_n);
  Random random(bytes);
  const int n = bytes.empty() ? 0 : random.below(max_n + 1);
  Document graph = sample(chosen, random, n).document;
  graph.order.reset();
  return graph;
}

std::vector<Document> smaller_members(std::string_view graph_class, const Document& graph, int min_n) {
  const Domain domain{.families = {&family(graph_class)}, .min_n = min_n};
  std::vector<Document> members;
  (void)try_smaller(graph, [&](const Document& candidate) {
    if (domain.contains(candidate)) members.push_back(candidate);
    return false;
  });
  return members;
}

TestSubject function_subject(LayoutFunction layout, std::vector<std::string> claims, VerifyOptions options,
                             bool keep_drawings) {
  if (claims.empty()) claims = {"planar"};
  TestSubject subject;
  subject.will_check(claims);

  Tester tester = [layout = std::move(layout), claims = std::move(claims), options,
                   keep_drawings](const Document& graph) {
    // Only the geometry is the function's, so it cannot change what it is judged against.
    Document drawn = graph;
    try {
      drawn.drawing = layout(graph);
    } catch (const Interrupted&) {
      throw;
    } catch (const std::exception& error) {
      return failure_of_layout("crash", error.what());
    } catch (...) {
      return failure_of_layout("crash", "the layout throws something that is no std::exception");
    }
    if (drawn.drawing->vertex_count() != graph.graph.n || drawn.drawing->routed_count() > graph.graph.m())
      return failure_of_layout("same-graph", "the layout drew another graph");
    const Report report = verify(drawn, claims, options);
    return judged(report, std::move(drawn), keep_drawings);
  };
  subject.make_tester = [tester = std::move(tester)] { return Tester(tester); };
  return subject;
}

}  // namespace certidraw
