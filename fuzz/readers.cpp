#include <algorithm>
#include <stdexcept>

#include "claims/same_graph.hpp"
#include "claims/verify.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "harness.hpp"
#include "io/registry/registry.hpp"
#include "model/error.hpp"

namespace certidraw::fuzz {
namespace {

void require_kept(bool kept, std::string_view format, const Document& document) {
  if (!kept) throw std::logic_error(std::string(format) + " does not keep " + to_text(document, "json"));
}

void try_round_trips(const Document& document) {
  const std::string json = to_text(document, "json");
  require_kept(to_text(parse_documents(json, "", {"json"}).at(0).document, "json") == json, "json", document);

  Document simple = document;
  (void)simplify(simple);
  for (const Format& format : formats()) {
    if (!format.read || !format.write) continue;
    Output output;
    bool renamed = false;
    output.warn = [&](const std::string& warning) {
      renamed = renamed || warning.find("name") != std::string::npos;
    };
    try {
      format.write(simple, output);
    } catch (const InputError&) {
      continue;  // a format may refuse a document, but not garble it
    }
    const Document back = parse_documents(output.text, "", {std::string(format.name)}).at(0).document;
    require_kept(back.graph.n == simple.graph.n && back.graph.m() == simple.graph.m(), format.name, simple);
    require_kept(renamed || std::holds_alternative<Matching>(match_graphs(back, simple)), format.name,
                 simple);
  }
}

}  // namespace

void try_reader(std::string_view format, Bytes bytes) {
  std::vector<Loaded> all;
  try {
    // A few bytes can promise millions of vertices, each of which then gets a name.
    all = parse_documents({bytes.begin(), bytes.end()}, "",
                          {.format = std::string(format), .max_vertices = 10'000});
  } catch (const InputError&) {
    return;
  }
  all.resize(std::min<std::size_t>(all.size(), 2));
  for (const Loaded& loaded : all) {
    const Document& document = loaded.document;
    if (document.graph.n > 100 || document.graph.m() > 100) continue;  // a short header can promise many
    try_round_trips(document);
    if (!document.drawing) continue;
    const Report report =
        verify(document, {"planar", "one-planar", "embedding", "contest"}, {.measures = true});
    (void)to_text(document, "html", {.grid = true, .report = &report});
  }
}

}  // namespace certidraw::fuzz
