#include "subject.hpp"

#include <fmt/core.h>
#include <sched.h>

#include "claims/claim.hpp"
#include "claims/named.hpp"
#include "common.hpp"
#include "model/error.hpp"

namespace certidraw::cli {
namespace {

/// In the order of NodeSizes.
std::vector<std::string> node_size_names() { return {"none", "equal", "mixed"}; }

/// Whether the command has the option, and it was given.
bool is_given(const Arguments& arguments, std::string_view name) {
  return arguments.values.contains(name) && arguments.has(name);
}

void refuse_options(const Arguments& arguments, std::initializer_list<const char*> names,
                    std::string_view meant_for) {
  for (const char* name : names) {
    if (is_given(arguments, name)) throw InputError(fmt::format("{} is for {}", name, meant_for));
  }
}

/// The program with the options that tell how long it may take and how its answers are read.
Program with_patience(Program program, const Arguments& arguments) {
  const ReadOptions options = reading(arguments);
  program.receive.binary64 = options.binary64;
  program.receive.straight_edges = options.straight_edges;
  program.time_limit = arguments.seconds("--time-limit").value_or(program.time_limit);
  return program;
}

Program program_of(const Arguments& arguments, std::string_view option) {
  refuse_options(arguments, {"--style"}, "--drawer");
  refuse_options(arguments, {"--option", "--library"}, "--layout");
  return with_patience({.command = arguments.text(option),
                        .send = arguments.text("--send", "json"),
                        .receive = {.format = arguments.text("--receive")},
                        .persistent = arguments.has("--persistent")},
                       arguments);
}

Domain domain_named(const Arguments& arguments, std::string_view usual_class) {
  return {.families = {&family(arguments.text("--class", usual_class))}, .variety = variety_of(arguments)};
}

Tested drawer_of(const Arguments& arguments, const Judging& judging) {
  refuse_options(arguments, {"--persistent", "--send", "--receive"}, "an outside command");
  refuse_options(arguments, {"--option", "--library"}, "--layout");
  refuse_options(arguments, {"--node-sizes", "--loops", "--repeated-edges", "--groups", "--nodes"},
                 "--layout and --exec: a drawer takes simple graphs of points");
  const Drawer& chosen = drawer(arguments.text("--drawer"));
  DrawOptions options = test_options();
  options.style = style_of(arguments);
  options.time_limit = arguments.seconds("--time-limit");
  std::vector<std::string> claims = judging.claims;
  claims.insert(claims.end(), judging.bounds.begin(), judging.bounds.end());
  Domain domain = arguments.has("--class") ? domain_named(arguments, "") : domain_of(chosen);
  domain.variety = variety_of(arguments);
  return {std::string(chosen.name), drawer_subject(chosen, options, claims, judging.keep_drawings), domain};
}

Tested command_of(const Arguments& arguments, Purpose purpose, Judging judging) {
  const Domain domain = domain_named(arguments, "planar");
  if (purpose == Purpose::compare) {
    judging.usual.clear();
  } else if (domain.is_about_crossings()) {
    judging.least = "one-planar";
  }
  return {arguments.text("--exec"), exec_subject(program_of(arguments, "--exec"), judging), domain};
}

Tested library_of(const Arguments& arguments, Purpose purpose, Judging judging) {
  refuse_options(arguments, {"--style"}, "--drawer");
  refuse_options(arguments, {"--persistent", "--send", "--receive"}, "--exec");
  const LayoutLibrary library(arguments.text("--layout"), arguments.all("--option"),
                              arguments.text("--library"));
  const Adapter& adapter = library.adapter();
  Domain domain = domain_named(arguments, is_given(arguments, "--input") ? "any" : adapter.usual_class);
  Variety& variety = domain.variety;
  variety.directed = variety.directed || adapter.is_directed;
  if (adapter.takes_sizes && !arguments.has("--node-sizes")) variety.sizes = NodeSizes::mixed;
  if (variety.groups && !adapter.takes_groups)
    throw InputError(fmt::format("{} takes no groups", adapter.name));
  if (variety.loops && !adapter.gives_loops)
    throw InputError(fmt::format(
        "{} leaves the course of a loop to its renderer, so --loops cannot be checked", adapter.name));
  // Hardly any library promises a drawing without crossings.
  judging.usual = purpose == Purpose::check ? std::vector<std::string>{"nodes-apart", "edges-clear"}
                                            : std::vector<std::string>();
  TestSubject subject = exec_subject(with_patience(library.program(), arguments), judging);
  subject.library = library.version();
  if (variety.sizes != NodeSizes::none && !adapter.takes_sizes)
    subject.warnings.push_back(
        fmt::format("{} takes no node sizes, so it leaves no room for them", adapter.name));
  return {library.title(), subject, domain, library};
}

}  // namespace

std::vector<Option> variety_options() {
  return {{"--node-sizes", "KIND",
           "none, equal or mixed; by default mixed for a library that takes sizes, and otherwise none",
           node_size_names()},
          {"--directed", "", "Take each edge as an arc, in a class that is not directed too"},
          {"--loops", "", "Add loops to the graphs"},
          {"--repeated-edges", "", "Repeat some of their edges"},
          {"--groups", "", "Put some of their vertices into groups"}};
}

std::vector<Option> subject_options() {
  return joined(
      {{{"--drawer", "NAME", "A built-in drawer", names_in(drawers())},
        style_option(),
        {"--layout", "NAME", "A layout library that is installed here, such as dagre or elk:layered",
         names_in(adapters())},
        {"--option", "KEY=VALUE", "An option for that library", {}, "", true},
        {"--library", "FOLDER",
         "Look for the library there first: in its node_modules, its bin, or the folder itself"},
        {"--exec", "CMD", "An outside drawer: a shell command that reads a graph and writes its drawing"},
        {"--persistent", "", "Start the command once; it then answers each line with a line"},
        {"--send", "FORMAT", "The format that the command is sent; json by default", format_names(true)},
        {"--receive", "FORMAT",
         "The format of the command's drawings; by default it is told from the content", format_names(false)},
        {"--claim", "C", "A claim to check, beside a built-in drawer's own", names_in(named_claims()), "",
         true},
        {"--nodes",
         "MODEL",
         "shapes or points: whether a node with a size is its shape (the default) or its centre",
         {"shapes", "points"}},
        {"--class", "CLASS", "The graphs to try; by default the drawer's class, or planar",
         names_in(families())}},
       variety_options(),
       {{"--time-limit", "S", "Seconds for each case; 10 by default for a command or a library"},
        {"--seed", "S", "The same seed gives the same result; 1 by default"},
        {"--jobs",
         "J",
         "Cases tried at a time; by default the number of cores, or 1 for a command",
         {},
         "-j"}}});
}

Variety variety_of(const Arguments& arguments) {
  Variety variety{
      .sizes = static_cast<NodeSizes>(arguments.choice("--node-sizes", node_size_names()).value_or(0)),
      .directed = arguments.has("--directed"),
      .loops = arguments.has("--loops"),
      .repeated_edges = arguments.has("--repeated-edges"),
      .groups = arguments.has("--groups")};
  if (!is_given(arguments, "--claim")) return variety;
  for (const std::string& text : arguments.all("--claim")) {
    const Claim claim(text);
    variety.directed = variety.directed || claim.needs_direction();
    variety.groups = variety.groups || claim.needs_groups();
  }
  return variety;
}

Tested tested_of(const Arguments& arguments, Purpose purpose, const std::vector<std::string>& bounds) {
  if (int{arguments.has("--drawer")} + int{arguments.has("--exec")} + int{arguments.has("--layout")} != 1)
    throw InputError("give exactly one of --drawer, --layout and --exec");
  // An unset variable of the shell must not choose another library, or switch off a bound in silence.
  const auto is_empty = [&](const char* name) {
    return is_given(arguments, name) && arguments.text(name).empty();
  };
  for (const char* name : {"--with-library", "--library"}) {
    if (is_empty(name)) throw InputError(fmt::format("{} has an empty value", name));
  }
  for (const char* name : {"--lower", "--upper"}) {
    if (is_empty(name)) warn(fmt::format("{} has an empty value, and so sets no bound", name));
  }
  const bool deterministic = is_given(arguments, "--deterministic");
  Judging judging{.claims = arguments.all("--claim"),
                  .bounds = bounds,
                  .keep_drawings = purpose != Purpose::check || deterministic};
  if (const auto model = arguments.choice("--nodes", {"points", "shapes"}))
    judging.nodes = static_cast<NodeModel>(*model);
  Tested tested = arguments.has("--drawer") ? drawer_of(arguments, judging)
                  : arguments.has("--exec") ? command_of(arguments, purpose, judging)
                                            : library_of(arguments, purpose, judging);
  if (deterministic) tested.subject = with_determinism(std::move(tested.subject));
  return tested;
}

Tested checker_of(const Arguments& arguments) {
  if (arguments.has("--drawer") || arguments.has("--exec") || arguments.has("--layout"))
    throw InputError("give exactly one of --drawer, --layout, --exec and --checker");
  refuse_options(arguments,
                 {"--claim", "--deterministic", "--nodes", "--node-sizes", "--directed", "--loops",
                  "--repeated-edges", "--groups", "--ignore-drawing"},
                 "drawers; a checker is compared with the verdict on planar");
  return {arguments.text("--checker"), checker_subject(program_of(arguments, "--checker")),
          domain_named(arguments, "planar")};
}

int jobs_of(const Arguments& arguments) {
  // Nothing says that a command can run beside itself.
  const bool alone =
      is_given(arguments, "--exec") || is_given(arguments, "--checker") || is_given(arguments, "--with-exec");
  cpu_set_t cores;
  const int usual = !alone && sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
  return static_cast<int>(arguments.integer("--jobs", 1, 1024).value_or(usual));
}

}  // namespace certidraw::cli
