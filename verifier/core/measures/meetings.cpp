// Counts of what meets what. Each looks at the whole drawing, so that its value cannot depend on where an
// engine happened to stop.

#include <algorithm>

#include "measures/measures.hpp"

namespace certidraw {
namespace {

/// The count, and the first pair behind it.
Measured count_of_shapes(Subject& subject, pairs::Scope scope, std::int64_t pairs::Tally::*count) {
  const pairs::Tally& tally =
      subject.certain_tally({.scope = scope, .witnesses = subject.is_hurried() ? 0 : 1}, NodeModel::shapes);
  if (tally.faults.empty()) return {Surd(tally.*count)};
  return {Surd(tally.*count), tally.faults[0].edges, tally.faults[0].vertices};
}

}  // namespace

Measured measure_crossings(Subject& subject, const Arithmetic&) {
  const pairs::Inquiry inquiry{.fault_limit = 0};
  if (const pairs::Tally& tally = subject.tally(inquiry); !tally.faults.empty()) {
    throw Undefined{"crossings are not counted in a drawing with a fault (" +
                    show(tally.faults[0], subject.document()) +
                    "); proper_crossings is defined on every drawing"};
  }
  return {Surd(subject.certain_tally(inquiry, subject.node_model()).crossing_count)};
}

Measured measure_proper_crossings(Subject& subject, const Arithmetic&) {
  const pairs::Tally& tally = subject.certain_tally({}, subject.node_model());
  return {Surd(tally.crossing_count),
          tally.crossings.empty() ? std::vector<EdgeId>() : tally.crossings[0].edges};
}

Measured measure_max_edge_crossings(Subject& subject, const Arithmetic&) {
  const std::vector<std::int64_t>& counts =
      subject.certain_tally({.per_edge = true}, subject.node_model()).edge_crossings;
  const auto most = std::max_element(counts.begin(), counts.end());
  if (most == counts.end() || *most == 0) return {Surd(0)};
  return {Surd(*most), {static_cast<EdgeId>(most - counts.begin())}};
}

Measured measure_edge_overlaps(Subject& subject, const Arithmetic&) {
  return {Surd(subject.certain_tally({}, subject.node_model()).edge_overlaps)};
}

Measured measure_node_overlaps(Subject& subject, const Arithmetic&) {
  return count_of_shapes(subject, pairs::Scope::node_pairs, &pairs::Tally::node_overlaps);
}

Measured measure_edges_through_nodes(Subject& subject, const Arithmetic&) {
  return count_of_shapes(subject, pairs::Scope::foreign_nodes, &pairs::Tally::edges_through_nodes);
}

}  // namespace certidraw
