// From our types to the installed ones. `imported` undoes it, with no loss.
#include "api/conversion.hpp"

namespace certidraw::api {
namespace {

std::vector<Point> exported_points(const std::vector<certidraw::Point>& points) {
  std::vector<Point> theirs;
  theirs.reserve(points.size());
  for (const certidraw::Point& point : points) theirs.push_back(exported(point));
  return theirs;
}

Node::Shape exported_shape(const certidraw::Shape& shape) {
  // The two lists of kinds are in one order.
  return {.width = shape.width.to_string(),
          .height = shape.height.to_string(),
          .kind = static_cast<Node::Shape::Kind>(shape.kind),
          .corners = exported_points(shape.corners)};
}

void export_route(const certidraw::Document& document, EdgeId e, Document& theirs) {
  const Drawing& drawing = *document.drawing;
  const certidraw::Route route = drawing.route(document.graph, e);
  if (!route.degrees.empty() || route.source_tip || route.target_tip) {
    Document::Route& whole = theirs.routes[e];
    whole.points = exported_points(route.points);
    whole.degrees.assign(route.degrees.begin(), route.degrees.end());
    if (route.source_tip) whole.source_tip = exported(*route.source_tip);
    if (route.target_tip) whole.target_tip = exported(*route.target_tip);
    return;
  }
  const auto [u, v] = document.graph.edges[e];
  const auto& line = route.points;
  Edge& edge = theirs.edges[e];
  for (std::size_t i = 1; i + 1 < line.size(); ++i) edge.bends.push_back(exported(line[i]));
  if (drawing.is_box(u) || line.front() != drawing.point(u)) edge.from = exported(line.front());
  if (drawing.is_box(v) || line.back() != drawing.point(v)) edge.to = exported(line.back());
}

void export_groups(const certidraw::Document& document, Document& theirs) {
  for (int index = 0; index < std::ssize(document.groups); ++index) {
    const certidraw::Group& ours = document.groups[index];
    Document::Group group{
        .name = ours.name.text, .label = ours.label, .name_is_integer = ours.name.is_integer};
    if (ours.parent != kNone) group.parent = ours.parent;
    if (const Box* frame = document.drawing ? document.drawing->frame(index) : nullptr)
      group.frame = {exported(frame->low), exported(frame->high)};
    theirs.groups.push_back(std::move(group));
  }
}

}  // namespace

Point exported(const certidraw::Point& point) { return {point.x.to_string(), point.y.to_string()}; }

Document exported(const certidraw::Document& document) {
  Document theirs{.claims = document.claims, .drawer = document.drawer};
  const auto& drawing = document.drawing;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    Node& node = theirs.nodes.emplace_back();
    if (!document.names.empty()) {
      node.name = document.names[v].text;
      node.name_is_integer = document.names[v].is_integer;
    }
    if (!document.labels.empty()) node.label = document.labels[v];
    if (drawing) node.at = exported(drawing->point(v));
    if (drawing && drawing->is_box(v)) node.x2 = drawing->right(v).to_string();
    if (drawing && drawing->shape(v)) node.shape = exported_shape(*drawing->shape(v));
    if (!drawing && !document.sizes.empty() && document.sizes[v])
      node.shape = exported_shape(*document.sizes[v]);
    if (document.group(v) != kNone) node.group = document.group(v);
  }
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    theirs.edges.push_back({static_cast<std::size_t>(u), static_cast<std::size_t>(v)});
    if (drawing) export_route(document, e, theirs);
  }
  export_groups(document, theirs);
  theirs.directed = document.directed;
  if (drawing && drawing->y_axis() == YAxis::down) theirs.y_axis = Document::YAxis::down;
  if (document.order) theirs.order.assign(document.order->begin(), document.order->end());
  for (const auto& rotation : document.rotations)
    theirs.rotations.emplace_back(rotation.begin(), rotation.end());
  for (const auto& [name, tuples] : document.certificates) {
    auto& their_tuples = theirs.certificates[name];
    for (const auto& tuple : tuples) their_tuples.emplace_back(tuple.begin(), tuple.end());
  }
  const auto& [width, height, bends, points] = document.limits;
  if (width) theirs.width = width->to_string();
  if (height) theirs.height = height->to_string();
  if (bends) theirs.bends = bends->to_string();
  if (points) theirs.points = exported_points(*points);
  return theirs;
}

}  // namespace certidraw::api
