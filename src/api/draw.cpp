#include "certidraw/draw.hpp"

#include "api/conversion.hpp"
#include "draw/pipeline/choose.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "graph/recognise.hpp"
#include "io/files.hpp"
#include "io/registry/registry.hpp"

namespace certidraw::api {
namespace {

Warn into(std::vector<std::string>* warnings) {
  return [warnings](const std::string& warning) {
    if (warnings) warnings->push_back(warning);
  };
}

std::optional<Style> style_named(const std::string& name) {
  if (name.empty()) return std::nullopt;
  for (const Style style : {Style::box, Style::polyline, Style::straight}) {
    if (name == to_string(style)) return style;
  }
  throw Error("there is no style '" + name + "'; try box, polyline or straight");
}

}  // namespace

Document draw(const Document& graph, const DrawOptions& options, std::vector<std::string>* warnings) {
  return guarded([&] {
    certidraw::Document input = imported(graph);
    if (const auto warning = simplify(input)) into(warnings)(*warning);
    certidraw::DrawOptions ours{
        .style = style_named(options.style), .time_limit = options.time_limit, .seed = options.seed};
    const Drawer* named = options.drawer.empty() ? nullptr : &drawer(options.drawer);
    try {
      const Choice choice = named ? Choice{named} : choose_drawer(input, ours.style);
      ours.polish = choice.polish;
      const Attempt attempt = draw_and_verify(*choice.drawer, input, ours);
      if (const CheckedClaim* culprit = attempt.report.culprit())
        throw Error("the drawing is not certified: " + show(*culprit, attempt.document));
      return exported(attempt.document);
    } catch (const OutsideClass& refusal) {
      throw Error(explain_refusal(named, input, refusal.witness));
    } catch (const NoDrawingFound& failure) {
      throw Error(failure.what());
    }
  });
}

std::vector<Document> read(const std::string& path, std::vector<std::string>* warnings) {
  std::vector<Document> documents;
  const ReadOptions options{.warn = into(warnings)};
  guarded([&] {
    read_documents(path, options, [&](Loaded&& loaded) {
      if (!loaded.geometry_fault.empty()) options.warn(loaded.geometry_fault);
      documents.push_back(exported(loaded.document));
    });
  });
  return documents;
}

void write(const Document& document, const std::string& path, std::vector<std::string>* warnings) {
  guarded([&] {
    Output output{.warn = into(warnings)};
    format_for_output(path, "").write(imported(document), output);
    write_file(path, output.text);
  });
}

}  // namespace certidraw::api
