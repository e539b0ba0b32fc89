// The class Document: built step by step, checked by `validate`, and never changed after that.
#include "binding.hpp"
#include "io/limits.hpp"
#include "model/error.hpp"
#include "model/validity.hpp"

namespace certidraw::python {
namespace {

Name name_from(py::handle name) {
  return {py::str(name).cast<std::string>(), PyLong_CheckExact(name.ptr()) != 0};
}

py::object name_to_python(const Name& name) {
  const py::str text(name.text);
  return name.is_integer ? py::object(py::int_(text)) : py::object(text);
}

/// `ends` has each edge's source and target in turn.
Shared make_document(const py::list& names, const std::vector<Vertex>& ends, bool directed) {
  if (std::cmp_greater(names.size(), kMaxVertices)) throw InputError("the graph is too large");
  Document document{.graph = {.n = static_cast<int>(names.size())}};
  document.directed = directed;
  document.names.reserve(names.size());
  for (const py::handle name : names) document.names.push_back(name_from(name));
  document.graph.edges.reserve(ends.size() / 2);
  for (std::size_t i = 0; i + 1 < ends.size(); i += 2) document.graph.edges.push_back({ends[i], ends[i + 1]});
  require_valid(document);
  return share(std::move(document));
}

void set_points(Loaded& self, const py::iterable& positions, bool y_down) {
  Document& document = self.document;
  std::vector<Point> points;
  points.reserve(document.graph.n);
  for (const py::handle position : positions) {
    if (std::ssize(points) == document.graph.n) throw InputError("there are more positions than nodes");
    try {
      points.push_back(point_from(position));
    } catch (const InputError& error) {
      throw InputError("the position of the node " + show(document.name(static_cast<Vertex>(points.size()))) +
                       ": " + error.what());
    }
  }
  if (std::ssize(points) < document.graph.n) throw InputError("there are fewer positions than nodes");
  document.drawing = Drawing(std::move(points));
  document.drawing->set_y_axis(y_down ? YAxis::down : YAxis::up);
  document.sizes.clear();
}

Drawing& drawing_with(Loaded& self, int index, int count) {
  if (!self.document.drawing) throw InputError("shapes and routes need positions");
  if (index < 0 || index >= count) throw py::index_error();
  return *self.document.drawing;
}

void set_shape(Loaded& self, Vertex v, Shape::Kind kind, const py::object& size,
               const py::iterable& corners) {
  Point extent = point_from(size);
  drawing_with(self, v, self.document.graph.n)
      .set_shape(v, {kind, std::move(extent.x), std::move(extent.y), points_from(corners)});
}

void set_route(Loaded& self, EdgeId e, const py::iterable& points, const std::vector<std::uint8_t>& degrees,
               const py::object& source_tip, const py::object& target_tip) {
  Route route{.points = points_from(points), .degrees = degrees};
  if (!source_tip.is_none()) route.source_tip = point_from(source_tip);
  if (!target_tip.is_none()) route.target_tip = point_from(target_tip);
  if (const auto fault = contradiction_in(route)) throw InputError(*fault);
  drawing_with(self, e, self.document.graph.m()).set_route(e, std::move(route));
}

py::list names_of(const Loaded& self) {
  py::list names;
  for (Vertex v = 0; v < self.document.graph.n; ++v) names.append(name_to_python(self.document.name(v)));
  return names;
}

py::list edges_of(const Loaded& self) {
  py::list edges;
  for (const auto [u, v] : self.document.graph.edges) edges.append(py::make_tuple(u, v));
  return edges;
}

py::dict shapes_of(const Loaded& self) {
  const Document& document = self.document;
  py::dict shapes;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    const bool has_size = !document.sizes.empty() && document.sizes[v];
    const Shape* shape = document.drawing ? document.drawing->shape(v)
                         : has_size       ? &*document.sizes[v]
                                          : nullptr;
    if (shape)
      shapes[py::int_(v)] = py::make_tuple(shape->kind, to_python(Point{shape->width, shape->height}),
                                           to_python(shape->corners));
  }
  return shapes;
}

py::dict boxes_of(const Loaded& self) {
  const auto& drawing = self.document.drawing;
  py::dict rights;
  for (Vertex v = 0; drawing && v < drawing->vertex_count(); ++v) {
    if (drawing->is_box(v)) rights[py::int_(v)] = to_python(drawing->right(v));
  }
  return rights;
}

py::dict routes_of(const Loaded& self) {
  const auto& drawing = self.document.drawing;
  const auto tip = [](const std::optional<Point>& at) {
    return at ? py::object(to_python(*at)) : py::none();
  };
  py::dict routes;
  for (EdgeId e = 0; drawing && e < drawing->routed_count(); ++e) {
    if (drawing->path(e).empty()) continue;
    const Route route = drawing->route(self.document.graph, e);
    routes[py::int_(e)] =
        py::make_tuple(to_python(route.points), route.degrees, tip(route.source_tip), tip(route.target_tip));
  }
  return routes;
}

}  // namespace

Shared share(Document document) { return std::make_shared<Loaded>(Loaded{.document = std::move(document)}); }

void bind_documents(py::module_& module) {
  py::enum_<Shape::Kind>(module, "Kind")
      .value("rectangle", Shape::Kind::rectangle)
      .value("ellipse", Shape::Kind::ellipse)
      .value("polygon", Shape::Kind::polygon);
  py::class_<Loaded, Shared>(module, "Document")
      .def(py::init(&make_document))
      .def("copy", [](const Loaded& self) { return share(self.document); })
      .def("set_points", set_points)
      .def("set_shape", set_shape)
      .def("set_route", set_route)
      .def("set_order", [](Loaded& self, Order order) { self.document.order = std::move(order); })
      .def("set_rotations",
           [](Loaded& self, std::vector<std::vector<Vertex>> all) {
             self.document.rotations = std::move(all);
           })
      .def("set_claims",
           [](Loaded& self, std::vector<std::string> claims) { self.document.claims = std::move(claims); })
      .def("validate", [](const Loaded& self) { require_valid(self.document); })
      .def("names", names_of)
      .def("edges", edges_of)
      .def("shapes", shapes_of)
      .def("boxes", boxes_of)
      .def("routes", routes_of)
      .def("points",
           [](const Loaded& self) {
             return self.document.drawing ? py::object(to_python(self.document.drawing->points()))
                                          : py::none();
           })
      .def("order", [](const Loaded& self) { return self.document.order; })
      .def("claims", [](const Loaded& self) { return self.document.claims; })
      .def("drawer", [](const Loaded& self) { return self.document.drawer; })
      .def("directed", [](const Loaded& self) { return self.document.directed; })
      .def("y_down", [](const Loaded& self) {
        return self.document.drawing && self.document.drawing->y_axis() == YAxis::down;
      });
}

}  // namespace certidraw::python
