#include "operations/verify.hpp"

#include <algorithm>

#include "claims/claim.hpp"
#include "claims/defaults.hpp"
#include "graph/named.hpp"
#include "io/registry/registry.hpp"

namespace certidraw::operations {

Report verify(const Loaded& drawing, const std::vector<std::string>& claims, const Loaded* reference,
              VerifyOptions options) {
  require_sound_geometry(drawing);
  const std::vector<std::string> asked = claims_or_default(claims, drawing.document);
  if (reference) {
    const auto needs_embedding = [](const std::string& claim) { return Claim(claim).needs_embedding(); };
    if (std::any_of(asked.begin(), asked.end(), needs_embedding)) require_sound_geometry(*reference);
    options.reference = &reference->document;
  }
  return certidraw::verify(drawing.document, asked, options);
}

Report measure(const Loaded& drawing, VerifyOptions options) {
  require_sound_geometry(drawing);
  options.measures = true;
  Report report = certidraw::verify(drawing.document, {}, options);
  if (!drawing.document.drawing && drawing.document.graph.n > 0)
    report.warnings.emplace_back("the graph has no drawing, so only the graph is measured");
  return report;
}

NodeModel node_model_named(std::string_view name) {
  const std::size_t index = index_of_name({"points", "shapes"}, name, "node model");
  return index == 0 ? NodeModel::points : NodeModel::shapes;
}

Engine engine_named(std::string_view name) {
  const auto& names = engine_names();
  return static_cast<Engine>(index_of_name({names.begin(), names.end()}, name, "engine"));
}

}  // namespace certidraw::operations
