#include "certidraw/draw.hpp"

#include "api/conversion.hpp"
#include "operations/draw.hpp"
#include "operations/inspect.hpp"
#include "operations/read.hpp"
#include "operations/write.hpp"

namespace certidraw::api {
namespace {

Warn into(std::vector<std::string>* warnings) {
  return [warnings](const std::string& warning) {
    if (warnings) warnings->push_back(warning);
  };
}

}  // namespace

Document draw(const Document& graph, const DrawOptions& options, std::vector<std::string>* warnings) {
  return guarded([&] {
    operations::DrawRequest request{.drawer = options.drawer.empty() ? nullptr : &drawer(options.drawer),
                                    .time_limit = options.time_limit,
                                    .layer_distance = options.layer_distance,
                                    .iterations = options.iterations,
                                    .polish = options.polish,
                                    .warn = into(warnings),
                                    .warn_of_graph = into(warnings)};
    if (!options.style.empty()) request.style = operations::style_named(options.style);
    if (options.seed != DrawOptions().seed) request.seed = options.seed;
    return exported(operations::draw(imported(graph), request).document);
  });
}

Inspection inspect(const Document& graph, std::vector<std::string>* warnings) {
  return guarded([&] {
    certidraw::Document document = imported(graph);
    const Profile profile = operations::inspect(document, into(warnings));
    Inspection found{.classes = {profile.classes.begin(), profile.classes.end()}};
    for (const auto& [name, value] : profile.parameters) found.parameters.emplace(name, value);
    for (const auto& [name, witness] : profile.refusals)
      found.obstructions.emplace(name, show(witness, document));
    return found;
  });
}

std::vector<Document> read(const std::string& path, std::vector<std::string>* warnings) {
  const auto ours = guarded([&] { return operations::read_all(path, {.warn = into(warnings)}); });
  std::vector<Document> documents;
  documents.reserve(ours.size());
  for (const certidraw::Document& document : ours) documents.push_back(exported(document));
  return documents;
}

void write(const Document& document, const std::string& path, std::vector<std::string>* warnings) {
  guarded([&] {
    operations::Outputs outputs({path}, "", into(warnings));
    operations::convert(imported(document), outputs);
    outputs.commit();
  });
}

}  // namespace certidraw::api
