// The steps of shrinking that keep the graph. Each undoes one kind of variety, all at once and then place by
// place, so that what is left of it in a counterexample is what the fault needs. No step undoes another.
#include "generate/edit.hpp"
#include "generate/shrink.hpp"

namespace certidraw {
namespace {

/// Offers the document after `change(candidate, i)` for all i below `count`, then for each alone.
template <typename Change>
bool try_changes(const Document& document, int count, const Predicate& take, Change change) {
  Document all = document;
  for (int i = 0; i < count; ++i) change(all, i);
  if (all == document) return false;
  if (take(all)) return true;
  for (int i = 0; i < count; ++i) {
    Document one = document;
    change(one, i);
    if (one != document && one != all && take(one)) return true;
  }
  return false;
}

void leave_group(Document& document, Vertex v) {
  if (document.group_of.empty()) return;
  document.group_of[v] = kNone;
  drop_empty_groups(document);
}

void make_outermost(Document& document, int group) { document.groups[group].parent = kNone; }

void take_usual_width(Document& document, Vertex v) {
  std::optional<Shape>& size = document.sizes[v];
  if (size && size->kind == Shape::Kind::rectangle) size->width = usual_node().width;
}

void take_usual_size(Document& document, Vertex v) {
  if (document.sizes[v]) document.sizes[v] = usual_node();
}

void take_usual_height(Document& document, Vertex v) {
  std::optional<Shape>& size = document.sizes[v];
  if (size && size->kind == Shape::Kind::rectangle) size->height = usual_node().height;
}

void run_upwards(Document& document, EdgeId e) { document.graph.edges[e] = document.graph.edges[e].sorted(); }

}  // namespace

bool try_plainer(const Document& document, const Predicate& take) {
  // A given drawing has the shapes, frames and routes that these steps would have to change with it.
  if (document.drawing) return false;
  const int sized = static_cast<int>(document.sizes.size());
  return try_changes(document, static_cast<int>(document.group_of.size()), take, leave_group) ||
         try_changes(document, static_cast<int>(document.groups.size()), take, make_outermost) ||
         try_changes(document, sized, take, take_usual_size) ||
         try_changes(document, sized, take, take_usual_height) ||
         try_changes(document, sized, take, take_usual_width) ||
         try_changes(document, document.graph.m(), take, run_upwards);
}

}  // namespace certidraw
