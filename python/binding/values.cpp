// Numbers between Python and C++, exactly. Large integers go as hexadecimal, since Python limits decimal
// digits.
#include <cmath>

#include "binding.hpp"
#include "model/error.hpp"

namespace certidraw::python {
namespace {

Number integer_from(py::handle value) {
  int overflow = 0;
  const long long small = PyLong_AsLongLongAndOverflow(value.ptr(), &overflow);
  if (small == -1 && PyErr_Occurred() != nullptr) throw py::error_already_set();
  if (overflow == 0) return small;
  return Number(mpz_class(
      py::str("{:x}").format(py::int_(py::reinterpret_borrow<py::object>(value))).cast<std::string>(), 16));
}

py::object integer_to_python(const mpz_class& value) {
  return py::module_::import("builtins").attr("int")(value.get_str(16), 16);
}

}  // namespace

Number number_from(py::handle value) {
  if (PyFloat_Check(value.ptr())) {
    const double real = PyFloat_AsDouble(value.ptr());
    if (std::isfinite(real)) return Number::from_double(real);
  } else if (PyIndex_Check(value.ptr()) != 0) {
    return integer_from(value);
  } else if (py::isinstance<py::str>(value)) {
    if (auto number = Number::parse(value.cast<std::string>())) return *std::move(number);
  } else if (py::hasattr(value, "as_integer_ratio")) {
    try {
      const py::tuple ratio = value.attr("as_integer_ratio")();
      return integer_from(ratio[0]) / integer_from(ratio[1]);
    } catch (const py::error_already_set& error) {
      // That is how NaN and the infinities refuse.
      if (!error.matches(PyExc_ValueError) && !error.matches(PyExc_OverflowError)) throw;
    }
  }
  throw InputError(py::repr(value).cast<std::string>() + " is not a finite number");
}

Point point_from(py::handle value) {
  const bool is_sequence = PySequence_Check(value.ptr()) != 0 && !py::isinstance<py::str>(value) &&
                           !py::isinstance<py::bytes>(value);
  if (!is_sequence || py::len(value) != 2)
    throw InputError(py::repr(value).cast<std::string>() + " is not a pair (x, y)");
  const auto pair = py::reinterpret_borrow<py::sequence>(value);
  return {number_from(py::object(pair[0])), number_from(py::object(pair[1]))};
}

std::vector<Point> points_from(const py::iterable& values) {
  std::vector<Point> points;
  for (const py::handle value : values) points.push_back(point_from(value));
  return points;
}

py::object to_python(const Number& number) {
  if (const auto small = number.to_int64()) return py::int_(*small);
  const mpq_class exact = number.to_mpq();
  if (number.is_integer()) return integer_to_python(exact.get_num());
  return py::module_::import("fractions")
      .attr("Fraction")(integer_to_python(exact.get_num()), integer_to_python(exact.get_den()));
}

py::tuple to_python(const Point& point) { return py::make_tuple(to_python(point.x), to_python(point.y)); }

py::list to_python(const std::vector<Point>& points) {
  py::list list;
  for (const Point& point : points) list.append(to_python(point));
  return list;
}

py::object to_python(const Reading& reading) {
  return reading.exact && !reading.rounded ? to_python(*reading.exact) : py::float_(reading.approximate);
}

py::dict to_python(const Witness& witness, const Document& document) {
  py::dict fields;
  fields["kind"] = witness.kind;
  fields["nodes"] = witness.vertices;
  py::list edges;
  for (const EdgeId e : witness.edges)
    edges.append(py::make_tuple(document.graph.edges[e].u, document.graph.edges[e].v));
  fields["edges"] = edges;
  py::list groups;
  for (const int group : witness.groups) groups.append(document.groups[group].name.text);
  fields["groups"] = groups;
  fields["point"] = witness.point ? py::object(to_python(*witness.point)) : py::none();
  fields["approximate"] = witness.approximate;
  fields["text"] = show(witness, document);
  return fields;
}

}  // namespace certidraw::python
