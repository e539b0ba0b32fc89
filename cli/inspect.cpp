#include <fmt/core.h>

#include <algorithm>

#include "common.hpp"
#include "io/report_json.hpp"
#include "operations/inspect.hpp"

namespace certidraw::cli {
namespace {

std::string profile_json(const std::string& path, const Document& document, const Profile& profile,
                         bool why) {
  std::string line;
  JsonWriter json(line);
  json.open('{')
      .key("file")
      .string(path)
      .key("n")
      .integer(document.graph.n)
      .key("m")
      .integer(document.graph.m());
  json.key("classes").strings(profile.classes).key("parameters").open('{');
  for (const auto& [name, value] : profile.parameters) json.key(name).integer(value);
  json.close('}');
  if (why) {
    json.key("obstructions").open('{');
    for (const auto& [name, witness] : profile.refusals) write_json(json.key(name), witness, document);
    json.close('}');
  }
  json.close('}');
  return line + '\n';
}

std::string profile_text(const std::string& where, const Document& document, const Profile& profile,
                         bool why) {
  std::string text = fmt::format("{}: n = {}, m = {}", where, document.graph.n, document.graph.m());
  for (const auto& [name, value] : profile.parameters) text += fmt::format(", {} = {}", name, value);
  const bool planar =
      std::find(profile.classes.begin(), profile.classes.end(), "planar") != profile.classes.end();
  text += planar ? "; classes:" : "; not planar; classes:";
  for (const std::string_view name : profile.classes) text += fmt::format(" {}", name);
  for (const auto& [name, witness] : profile.refusals) {
    if (why) text += fmt::format("\n  not {}: {}", name, show(witness, document));
  }
  return text + '\n';
}

int run_inspect(const Arguments& arguments) {
  const ReadOptions options = reading_shards(arguments);
  int code = kHolds;
  for (const std::string& path : arguments.operands) {
    try {
      operations::read(path, options, [&](Loaded& loaded, std::int64_t number) {
        const std::string where = operations::place_of(path, number);
        const Profile profile = operations::inspect(loaded.document, [&](const std::string& warning) {
          warn(fmt::format("{}: {}", where, warning));
        });
        print(arguments.has("--json")
                  ? profile_json(path, loaded.document, profile, arguments.has("--why"))
                  : profile_text(where, loaded.document, profile, arguments.has("--why")));
      });
    } catch (const InputError& error) {
      tell(error.what());
      code = kBadInput;
    }
  }
  return code;
}

}  // namespace

Command inspect_command() {
  return {"inspect",
          "Tell each graph's size, classes and parameters",
          "FILE...",
          joined({{{"--json", "", "Print a line of JSON for each graph"},
                   {"--why", "", "Give an obstruction for each class that the graph is not in"}},
                  read_options()}),
          {"inspect graph.gml --why"},
          run_inspect};
}

}  // namespace certidraw::cli
