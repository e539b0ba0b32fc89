#include <fmt/core.h>

#include "common.hpp"
#include "generate/enumerate.hpp"
#include "generate/families.hpp"
#include "generate/sample.hpp"
#include "io/limits.hpp"
#include "model/error.hpp"
#include "subject.hpp"

namespace certidraw::cli {
namespace {

int run_generate(const Arguments& arguments) {
  const Family& chosen = family(arguments.operands[0]);
  if (!arguments.has("--vertices")) throw InputError("give the number of vertices with -n");
  const bool all = arguments.has("--all");
  const int n = static_cast<int>(*arguments.integer("--vertices", 0, all ? 1000 : kMaxVertices));
  if (all && (arguments.has("--count") || arguments.has("--shape")))
    throw InputError("--all does not go with --count or --shape");
  const std::int64_t count = arguments.integer("--count", 0, INT64_MAX).value_or(1);
  // One graph is the plain random one; many are the mix that `check` uses.
  const std::string shape_name = arguments.text("--shape", count == 1 ? chosen.shapes[0].name : "mix");
  const GraphShape* fixed = shape_name == "mix" ? nullptr : &chosen.shape(shape_name);
  Destinations destinations(arguments);
  std::map<std::string_view, std::int64_t> shapes;
  const Domain domain{.families = {&chosen}, .variety = variety_of(arguments)};
  if (all) {
    Random random(arguments.seed());
    for_each_member(chosen, n, n, [&](const Graph& graph) {
      destinations.write(domain.varied({graph}, random));
      return true;
    });
  }
  for (std::int64_t index = 0; index < count && !all; ++index) {
    Random random(arguments.seed(), index);
    const GraphShape& shape = fixed ? *fixed : any_shape(chosen, random);
    Document document = shape.make(random, n);
    shuffle(document, random);
    if (!arguments.has("--order")) document.order.reset();
    if (document.graph.n != n)
      warn(fmt::format("the class {} has no such graph on {} vertices, so this has {}", chosen.name, n,
                       document.graph.n));
    destinations.write(domain.varied(std::move(document), random));
    ++shapes[shape.name];
  }
  destinations.commit();
  std::string seen;
  for (const auto& [name, times] : shapes)
    seen += fmt::format("{}{} {}", seen.empty() ? "shapes: " : ", ", name, times);
  if (!fixed && !seen.empty()) tell(seen);
  return kHolds;
}

}  // namespace

Command generate_command() {
  return {
      "generate",
      "Make random graphs of a class, or list all of them",
      "CLASS",
      joined(
          {{{"--vertices", "N", "The number of vertices", {}, "-n"},
            {"--seed", "S", "The same seed gives the same graphs; 1 by default"},
            {"--count", "K", "So many graphs, of mixed shapes; by default one, of the class's first shape"},
            {"--all", "", "Every graph of the class on N vertices, once up to isomorphism"},
            {"--shape", "SHAPE", "One of the class's shapes, which 'certidraw list' shows, or mix"},
            {"--order", "", "Include the outer embedding that a graph was made with, where there is one"}},
           variety_options(),
           output_options()}),
      {"generate maximal-outerplanar -n 40 --seed 7", "generate tree -n 10 --all --to graph6"},
      run_generate,
      names_in(families())};
}

}  // namespace certidraw::cli
