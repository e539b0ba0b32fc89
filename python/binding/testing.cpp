// Generators, `check` and `bounds`: the module's whole use of properties/.
#include "api/in_process.hpp"
#include "binding.hpp"
#include "bounds/bounds.hpp"
#include "check/campaign.hpp"
#include "check/interrupt.hpp"
#include "interruptible.hpp"
#include "operations/draw.hpp"

namespace certidraw::python {
namespace {

/// What is tested: a built-in drawer, or a Python function.
struct Tested {
  TestSubject subject;
  Domain domain;
  int jobs = 1;
  /// Set for a Python function: the exception, such as KeyboardInterrupt, with which it ended the run.
  std::shared_ptr<std::exception_ptr> escaped;
};

/// The function takes a Document, and returns it with a drawing, or a line on why it failed.
LayoutFunction layout_calling(py::handle function, const std::shared_ptr<std::exception_ptr>& escaped) {
  return [function, escaped](const Document& graph) {
    const py::gil_scoped_acquire acquire;
    if (*escaped) throw Interrupted();
    py::object answer;
    try {
      answer = function(share(graph));
    } catch (const py::error_already_set&) {
      *escaped = std::current_exception();
      throw Interrupted();
    }
    if (py::isinstance<py::str>(answer)) throw std::runtime_error(answer.cast<std::string>());
    return answer.cast<const Loaded&>().document.drawing.value();
  };
}

/// `layout` is a drawer's name, or a function that outlives the result. No class means the drawer's, or
/// `planar`.
Tested tested_from(const py::object& layout, const std::optional<std::string>& graph_class,
                   const std::optional<std::string>& style, const std::vector<std::string>& claims,
                   const VerifyOptions& options, int jobs, bool keep_drawings) {
  Tested tested{.domain = {.families = {&family(graph_class.value_or("planar"))}}};
  if (py::isinstance<py::str>(layout)) {
    const Drawer& chosen = drawer(layout.cast<std::string>());
    DrawOptions draw_options = test_options();
    draw_options.time_limit = options.time_limit;
    if (style) draw_options.style = operations::style_named(*style);
    tested.subject = drawer_subject(chosen, draw_options, claims, keep_drawings);
    if (!graph_class) tested.domain = domain_of(chosen);
    tested.jobs = jobs;
  } else {
    tested.escaped = std::make_shared<std::exception_ptr>();
    tested.subject = function_subject(layout_calling(layout, tested.escaped), claims, options, keep_drawings);
  }
  return tested;
}

/// The result of `run(subject)`. A Python function is called on this thread, where it meets Ctrl-C itself.
template <typename Run>
auto run_on(const Tested& tested, Run run) {
  if (!tested.escaped) {
    return interruptibly([run, subject = tested.subject](const StopFlag& stop) {
      TestSubject stoppable = subject;
      stoppable.make_tester = [&]() -> Tester {
        return [&stop, tester = subject.make_tester()](const Document& graph) {
          if (stop) throw Interrupted();
          return tester(graph);
        };
      };
      return run(stoppable);
    });
  }
  std::invoke_result_t<Run, const TestSubject&> result;
  try {
    const py::gil_scoped_release release;
    result = run(tested.subject);
  } catch (...) {
    if (!*tested.escaped) throw;
  }
  if (*tested.escaped) std::rethrow_exception(*tested.escaped);
  return result;
}

py::dict counterexample_to_python(const Counterexample& example) {
  py::dict fields;
  fields["claim"] = example.claim;
  fields["message"] = example.message;
  fields["graph"] = share(example.graph);
  fields["drawing"] = example.drawing ? py::cast(share(*example.drawing)) : py::none();
  fields["witness"] = example.witness && example.drawing
                          ? py::object(to_python(*example.witness, *example.drawing))
                          : py::none();
  return fields;
}

py::tuple call_check(const py::object& layout, const std::optional<std::string>& graph_class,
                     const std::optional<std::string>& style, const std::vector<std::string>& claims,
                     const VerifyOptions& options, int jobs, std::uint64_t seed, std::int64_t cases,
                     int min_n, int max_n, std::optional<int> exhaustive) {
  const Tested tested =
      tested_from(layout, graph_class, style, claims, options, jobs, /*keep_drawings=*/false);
  Campaign campaign{.domain = tested.domain,
                    .cases = cases,
                    .max_n = max_n,
                    .exhaustive = exhaustive,
                    .seed = seed,
                    .jobs = tested.jobs};
  campaign.domain.min_n = min_n;
  const Findings findings =
      run_on(tested, [campaign](const TestSubject& subject) { return run_campaign(subject, campaign); });
  const auto& example = findings.counterexample;
  return py::make_tuple(to_string(findings.verdict()), findings.tally.cases, to_summary(findings),
                        example ? py::object(counterexample_to_python(*example)) : py::none());
}

py::dict row_to_python(const StudyRow& row) {
  py::dict fields;
  fields["n"] = row.n;
  fields["graphs"] = row.graphs;
  fields["lower"] = row.lower ? to_python(*row.lower) : py::none();
  fields["least"] = to_python(row.least);
  fields["median"] = to_python(row.median);
  fields["worst"] = to_python(row.worst);
  fields["upper"] = row.upper ? to_python(*row.upper) : py::none();
  fields["verdict"] = to_string(row.verdict);
  fields["message"] = row.message;
  fields["worst_drawing"] = share(row.worst_drawing);
  return fields;
}

py::tuple call_bounds(const py::object& layout, const std::optional<std::string>& graph_class,
                      const std::optional<std::string>& style, std::vector<std::string> claims,
                      const VerifyOptions& options, int jobs, std::uint64_t seed, int cases,
                      const std::string& title, const std::string& measure, const std::string& lower,
                      const std::string& upper, const std::vector<int>& sizes, int search_steps) {
  Study study{.title = title,
              .measure = measure,
              .lower = lower,
              .upper = upper,
              .sizes = sizes,
              .cases = cases,
              .search_steps = search_steps,
              .seed = seed};
  for (std::string& claim : study.claims()) claims.push_back(std::move(claim));
  const Tested tested =
      tested_from(layout, graph_class, style, claims, options, jobs, /*keep_drawings=*/true);
  study.domain = tested.domain;
  study.checked = tested.subject.claims;
  study.jobs = tested.jobs;
  const std::vector<StudyRow> rows =
      run_on(tested, [study](const TestSubject& subject) { return run_study(subject, study); });
  py::list list;
  for (const StudyRow& row : rows) list.append(row_to_python(row));
  return py::make_tuple(list, study_table(study, rows), rows.empty() ? "" : study_page(study, rows));
}

Shared call_generate(const std::string& graph_class, int n, std::uint64_t seed, std::int64_t index,
                     const std::string& shape) {
  return interruptibly([=](const StopFlag&) {
    return share(
        generate_graph({.graph_class = graph_class, .n = n, .seed = seed, .index = index, .shape = shape}));
  });
}

bool is_member(const std::string& graph_class, const Loaded& graph) {
  return Domain{.families = {&family(graph_class)}}.contains(graph.document);
}

std::vector<std::string_view> family_names() {
  std::vector<std::string_view> names;
  for (const Family& entry : families()) names.push_back(entry.name);
  return names;
}

}  // namespace

void bind_testing(py::module_& module) {
  module.def("check", call_check)
      .def("bounds", call_bounds)
      .def("generate", call_generate)
      .def("is_member", is_member)
      .def("classes", family_names);
}

}  // namespace certidraw::python
