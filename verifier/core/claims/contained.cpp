// Nodes and the frames of groups. A node belongs to its own group and to all that hold that one. Frames are
// closed, so a member may touch its frame from within, and no other node may touch it.

#include "claims/named.hpp"
#include "pairs/items.hpp"

namespace certidraw {
namespace {

/// Each group's vertices, with those of the groups within it. O(n · depth).
std::vector<std::vector<Vertex>> members_of_groups(const Document& document) {
  std::vector<std::vector<Vertex>> members(document.groups.size());
  for (Vertex v = 0; v < document.graph.n; ++v) {
    for (int group = document.group(v); group != kNone; group = document.groups[group].parent) {
      if (!members.at(group).empty() && members[group].back() == v)
        throw std::logic_error("the groups form a cycle");
      members[group].push_back(v);
    }
  }
  return members;
}

/// A corner of `inner` outside `outer`.
std::optional<Point> corner_outside(const Box& inner, const Box& outer) {
  if (inner.low.x < outer.low.x || inner.low.y < outer.low.y) return inner.low;
  if (inner.high.x > outer.high.x || inner.high.y > outer.high.y) return inner.high;
  return std::nullopt;
}

}  // namespace

Outcome check_contained(Subject& subject) {
  namespace rough = geometry::rough;
  const Document& document = subject.document();
  if (document.groups.empty()) {
    subject.warn("'contained' has nothing to check: the drawing has no groups");
    return Outcome::holds();
  }
  const pairs::Figure& figure = subject.figure(NodeModel::shapes);
  const pairs::BoxTree tree(pairs::vertex_diagonals(figure));
  const std::vector<std::vector<Vertex>> members = members_of_groups(document);
  Faults faults(subject);
  std::optional<Witness> frameless;
  for (int group = 0; group < std::ssize(document.groups) && faults.wants_more(); ++group) {
    const Box* frame = subject.drawing().frame(group);
    if (frame == nullptr) {
      if (!frameless && !members[group].empty())
        frameless = {.kind = "no-frame", .detail = "the file gives it none", .groups = {group}};
      continue;
    }
    for (const Vertex v : members[group]) {
      if (auto corner = corner_outside(figure.region(v).bounds(), *frame))
        faults.add({.kind = "outside-frame", .vertices = {v}, .point = std::move(corner), .groups = {group}});
    }
    const rough::Bounds bounds =
        pairs::Diagonal{rough::to_vec(frame->low), rough::to_vec(frame->high)}.bounds();
    tree.for_each_leaf(
        0, [&](const rough::Bounds& box) { return faults.wants_more() && box.meets(bounds); },
        [&](int leaf) {
          for (const Vertex v : tree.items(leaf)) {
            if (!figure.outline(v).bounds.meets(bounds) ||
                std::binary_search(members[group].begin(), members[group].end(), v))
              continue;
            if (const auto at = common_point(geometry::Region(*frame), figure.region(v)))
              faults.add({.kind = "in-foreign-frame",
                          .vertices = {v},
                          .point = at->point,
                          .groups = {group},
                          .approximate = at->approximate});
          }
        });
  }
  Outcome outcome = std::move(faults).outcome();
  if (outcome.verdict != Verdict::holds || !frameless) return outcome;
  return {.verdict = Verdict::undecided, .reason = show(*frameless, document), .place = frameless};
}

}  // namespace certidraw
