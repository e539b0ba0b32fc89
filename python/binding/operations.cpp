// One function for each of src/operations.
#include "binding.hpp"
#include "interruptible.hpp"
#include "io/registry/registry.hpp"
#include "operations/draw.hpp"
#include "operations/inspect.hpp"
#include "operations/read.hpp"
#include "operations/verify.hpp"
#include "operations/write.hpp"

namespace certidraw::python {
namespace {

using Text = std::optional<std::string>;
using Count = std::optional<std::int64_t>;

VerifyOptions make_verify_options(const Text& nodes, const std::string& engine, int threads,
                                  std::optional<double> time_limit, bool for_picture) {
  return {.engine = operations::engine_named(engine),
          .time_limit = time_limit,
          .nodes = nodes ? std::optional(operations::node_model_named(*nodes)) : std::nullopt,
          .witness_limit = for_picture ? operations::kFaultsInPicture : 1,
          .threads = threads};
}

py::list outcomes_of(const Report& report, const Loaded& drawing) {
  py::list outcomes;
  for (const CheckedClaim& checked : report.claims) {
    const auto& witness = checked.outcome.witness ? checked.outcome.witness : checked.outcome.place;
    outcomes.append(py::make_tuple(checked.claim, to_string(checked.outcome.verdict),
                                   show(checked, drawing.document),
                                   witness ? py::object(to_python(*witness, drawing.document)) : py::none()));
  }
  return outcomes;
}

py::dict measures_of(const Report& report) {
  py::dict values;
  for (const Reading& reading : report.measures) values[py::str(reading.name)] = to_python(reading);
  return values;
}

Report call_verify(const Shared& drawing, const std::vector<std::string>& claims,
                   const std::optional<Shared>& reference, const VerifyOptions& options) {
  return interruptibly([=](const StopFlag&) {
    return operations::verify(*drawing, claims, reference ? reference->get() : nullptr, options);
  });
}

Report call_measure(const Shared& drawing, const VerifyOptions& options) {
  return interruptibly([=](const StopFlag&) { return operations::measure(*drawing, options); });
}

py::object call_evaluate(const Shared& drawing, const std::string& expression) {
  const auto reading =
      interruptibly([=](const StopFlag&) { return evaluate(drawing->document, expression); });
  return reading ? to_python(*reading) : py::none();
}

Warned<std::pair<Shared, std::vector<std::string>>> call_draw(
    const Shared& graph, const Text& name, const Text& style, std::optional<double> time_limit,
    Count layer_distance, std::optional<std::uint64_t> seed, const Text& objective, Count iterations,
    bool polish, bool only_pictures) {
  return interruptibly([=](const StopFlag& stop) {
    Warned<std::pair<Shared, std::vector<std::string>>> drawn;
    Attempt attempt = operations::draw(
        graph->document,
        {.drawer = name ? &drawer(*name) : nullptr,
         .style = style ? std::optional(operations::style_named(*style)) : std::nullopt,
         .time_limit = time_limit,
         .layer_distance = layer_distance,
         .seed = seed,
         .objective = objective ? std::optional(operations::objective_named(*objective)) : std::nullopt,
         .iterations = iterations,
         .polish = polish,
         .only_pictures = only_pictures,
         .warn = warn_into(drawn),
         .warn_of_graph = warn_into(drawn),
         .before_drawing = [&](const Choice&, DrawOptions& options) { options.stop = &stop; }});
    drawn.first = {share(std::move(attempt.document)), std::move(attempt.notes)};
    return drawn;
  });
}

py::tuple call_inspect(const Shared& graph) {
  const auto [found, warnings] = interruptibly([=](const StopFlag&) {
    Warned<std::pair<Document, Profile>> inspected{{graph->document, {}}, {}};
    inspected.first.second = operations::inspect(inspected.first.first, warn_into(inspected));
    return inspected;
  });
  const auto& [simple, profile] = found;
  py::dict obstructions;
  for (const auto& [name, witness] : profile.refusals)
    obstructions[py::cast(name)] = to_python(witness, simple);
  return py::make_tuple(simple.graph.m(), profile.classes, profile.parameters, obstructions, warnings);
}

/// `source` is a path, or a file's content.
Warned<std::vector<Shared>> call_read(const std::string& source, bool is_content, const std::string& format,
                                      const std::string& encoding, bool binary64, bool straight_edges) {
  return interruptibly([=](const StopFlag&) {
    Warned<std::vector<Shared>> read;
    const ReadOptions options{.format = format,
                              .encoding = encoding,
                              .binary64 = binary64,
                              .straight_edges = straight_edges,
                              .warn = warn_into(read)};
    for (Document& document :
         is_content ? operations::parse_all(source, options) : operations::read_all(source, options))
      read.first.push_back(share(std::move(document)));
    return read;
  });
}

/// To the file, if there is a path; else into the result.
py::tuple call_write(const Shared& drawing, const Text& path, const std::string& format,
                     const std::optional<Report>& report, bool true_scale, bool grid, bool labels) {
  const auto [bytes, warnings] = interruptibly([=](const StopFlag& stop) {
    Warned<std::string> written;
    const PictureOptions picture{
        .true_scale = true_scale, .grid = grid, .labels = labels, .report = report ? &*report : nullptr};
    if (path) {
      operations::Outputs outputs({*path}, format, warn_into(written));
      operations::convert(drawing->document, outputs, picture);
      if (!stop) outputs.commit();
    } else {
      written.first =
          operations::convert(drawing->document, writable_format(format), picture, warn_into(written));
    }
    return written;
  });
  return py::make_tuple(py::bytes(bytes), warnings);
}

}  // namespace

void bind_operations(py::module_& module) {
  py::class_<VerifyOptions>(module, "VerifyOptions").def(py::init(&make_verify_options));
  py::class_<Report>(module, "Report")
      .def("outcomes", outcomes_of)
      .def("measures", measures_of)
      .def("warnings", [](const Report& report) { return report.warnings; })
      .def("nodes",
           [](const Report& report) { return report.nodes ? Text(to_string(*report.nodes)) : Text(); });
  module.def("verify", call_verify)
      .def("measure", call_measure)
      .def("evaluate", call_evaluate)
      .def("draw", call_draw)
      .def("inspect", call_inspect)
      .def("read", call_read)
      .def("write", call_write);
}

}  // namespace certidraw::python
