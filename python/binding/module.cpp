#include "binding.hpp"
#include "claims/named.hpp"
#include "draw/pipeline/registry.hpp"
#include "measures/measures.hpp"
#include "model/error.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace certidraw;
  using namespace certidraw::python;
  module.attr("version") = CERTIDRAW_VERSION;
  py::register_exception<InputError>(module, "Error", PyExc_ValueError);
  bind_documents(module);
  bind_operations(module);
  bind_testing(module);
  const auto glossary = [](const auto& registry) {
    py::dict meanings;
    for (const auto& entry : registry) meanings[py::cast(entry.name)] = entry.meaning;
    return meanings;
  };
  module.def("claims", [=] { return glossary(named_claims()); });
  module.def("measures", [=] { return glossary(measures()); });
  module.def("drawers", [] {
    py::dict summaries;
    for (const Drawer& entry : drawers()) summaries[py::cast(entry.name)] = entry.summary;
    return summaries;
  });
}
