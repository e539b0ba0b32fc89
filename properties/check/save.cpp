#include <fmt/core.h>

#include "check/campaign.hpp"
#include "claims/claim.hpp"
#include "io/files.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

/// A failure may also be named after a mishap, or a property that one drawing cannot show.
bool is_verifiable(const std::string& claim) {
  try {
    (void)Claim(claim);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

Document saved_form(const Counterexample& example) {
  Document saved = example.graph;
  const std::optional<Document>& drawn = example.drawing;
  if (saved.drawing || !drawn || !drawn->drawing || drawn->graph != saved.graph ||
      drawn->names != saved.names)
    return saved;
  saved.drawing = drawn->drawing;
  saved.drawer = drawn->drawer;
  saved.certificates = drawn->certificates;
  saved.sizes.clear();
  saved.claims.clear();
  if (is_verifiable(example.claim)) saved.claims = {example.claim};
  return saved;
}

std::string stem_of(const std::string& path) {
  return extension_of(path) == "json" ? path.substr(0, path.rfind('.')) : path;
}

void save(Counterexample& example, std::string path) {
  const std::string text = to_text(saved_form(example), "json");
  if (path.empty()) {
    std::uint64_t hash = 0;
    for (const char c : text + example.claim) hash = Random(hash, c).next();
    path = fmt::format("counterexample-{:08x}.json", hash >> 32);
  }
  example.file = path;
  example.picture = stem_of(path) + ".svg";
  write_file(example.file, text);
  const Witness plain{.kind = example.message};
  const Report report{{{example.claim, Outcome::fails(example.witness.value_or(plain))}}};
  write_file(example.picture, to_text(example.drawing.value_or(example.graph), "svg", {.report = &report}));
}

}  // namespace certidraw
