#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <memory>

#include "io/format.hpp"

/// The module certidraw._core. It deals in vertex indices and plain Python values; the package's Python turns
/// the user's graphs into these. _core.pyi describes it.
namespace certidraw::python {

namespace py = pybind11;

/// Python's Document. Work that goes on after Ctrl-C shares it, and so keeps it alive.
using Shared = std::shared_ptr<Loaded>;

[[nodiscard]] Shared share(Document document);

/// Exactly: an int, a float, a text such as "1/3", or anything with `as_integer_ratio` or `__index__`.
[[nodiscard]] Number number_from(py::handle value);
/// Any sequence of two numbers.
[[nodiscard]] Point point_from(py::handle value);
[[nodiscard]] std::vector<Point> points_from(const py::iterable& values);

/// An int or a Fraction.
[[nodiscard]] py::object to_python(const Number& number);
[[nodiscard]] py::tuple to_python(const Point& point);
[[nodiscard]] py::list to_python(const std::vector<Point>& points);
/// The same where it is rational, and else a float.
[[nodiscard]] py::object to_python(const Reading& reading);
[[nodiscard]] py::dict to_python(const Witness& witness, const Document& document);

/// A result, and the warnings that came with it.
template <typename Result>
using Warned = std::pair<Result, std::vector<std::string>>;

template <typename Result>
[[nodiscard]] Warn warn_into(Warned<Result>& warned) {
  return [&warned](const std::string& warning) { warned.second.push_back(warning); };
}

void bind_documents(py::module_& module);
void bind_operations(py::module_& module);
void bind_testing(py::module_& module);

}  // namespace certidraw::python
