#include <fmt/core.h>

#include "claims/named.hpp"
#include "common.hpp"
#include "io/report_json.hpp"
#include "operations/verify.hpp"
#include "optimality/rows/min_rows.hpp"

namespace certidraw::cli {
namespace {

std::string as_text(const Report& report, const Document& document, std::int64_t number) {
  std::vector<std::string> parts;
  parts.reserve(report.claims.size() + 1);
  for (const CheckedClaim& claim : report.claims) parts.push_back(show(claim, document));
  for (const Reading& reading : report.measures) parts.push_back(short_text(reading));
  std::string text = number == 0 ? "" : fmt::format("graph {}: ", number);
  for (const std::string& part : parts) text += part + (number == 0 || &part == &parts.back() ? "\n" : "; ");
  return text;
}

std::string as_json(const Report& report, const Document& document) {
  std::string line;
  JsonWriter json(line);
  write_json(json, report, document);
  return line + '\n';
}

std::vector<Loaded> read_references(const Arguments& arguments) {
  std::vector<Loaded> references;
  if (!arguments.has("--graph")) return references;
  if (arguments.text("--graph") == "-" && arguments.operands[0] == "-")
    throw InputError("only one file can be standard input");
  ReadOptions options = reading(arguments);
  options.format = arguments.text("--graph-format");
  operations::read(arguments.text("--graph"), options,
                   [&](Loaded& loaded, std::int64_t) { references.push_back(std::move(loaded)); });
  return references;
}

void export_formula(const Arguments& arguments, const Document& document, std::int64_t number) {
  if (!arguments.has("--dimacs") && !arguments.has("--drat")) return;
  if (number != 0) throw InputError("--dimacs and --drat take a file with one drawing");
  const auto no_proof = export_min_rows(document, arguments.text("--dimacs"), arguments.text("--drat"),
                                        arguments.seconds("--time-limit"));
  if (no_proof) tell(fmt::format("{} is left empty, since {}", arguments.text("--drat"), *no_proof));
}

int run_verify(const Arguments& arguments) {
  for (const std::string& claim : arguments.all("--claim")) require_valid_claim(claim);
  VerifyOptions options = verifying(arguments);
  options.measures = arguments.has("--json") || arguments.has("--measures");
  const std::string& path = arguments.operands[0];
  const std::string picture_path = arguments.text("--picture");
  const bool endless =
      extension_of(picture_path).empty() || format_for_output(picture_path, "").read != nullptr;
  Destinations pictures(arguments.all("--picture"), endless ? "svg" : "");
  if (pictures.has_picture()) options.witness_limit = operations::kFaultsInPicture;
  const std::vector<Loaded> references = read_references(arguments);

  int code = kHolds;
  std::int64_t count = 0;
  bool pictured = false;
  operations::read(path, reading(arguments), [&](Loaded& loaded, std::int64_t number) {
    require_sound_geometry(loaded);
    const Document& document = loaded.document;
    if (references.size() > 1 && count == std::ssize(references))
      throw InputError(path + " has more graphs than the file of --graph");
    const Loaded* reference = references.empty() ? nullptr : &references[references.size() == 1 ? 0 : count];
    ++count;
    const std::string where = operations::place_of(path, number) + ": ";
    Report report;
    try {
      report = operations::verify(loaded, arguments.all("--claim"), reference, options);
    } catch (const InputError& error) {
      throw InputError(where + error.what());
    }
    for (const std::string& warning : report.warnings) warn(number == 0 ? warning : where + warning);
    print(arguments.has("--json") ? as_json(report, document) : as_text(report, document, number));
    export_formula(arguments, document, number);
    code = worse(code, exit_code(report.verdict()));
    if (pictured || (number != 0 && report.verdict() == Verdict::holds)) return;
    PictureOptions picture = picturing(arguments);
    picture.report = &report;
    pictures.write(document, picture);
    pictured = true;
  });
  if (count < std::ssize(references)) throw InputError(path + " has fewer graphs than the file of --graph");
  if (pictured) pictures.commit();
  if (!pictured && arguments.has("--picture"))
    tell("no picture is written, since every claim holds on every graph");
  return code;
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      "Decide claims about any drawing, exactly",
      "FILE",
      joined({{{"--claim", "C",
                "A claim's name or a comparison; without any, the document's own, or else planar",
                names_in(named_claims()), "", true},
               {"--graph", "FILE",
                "Also check that the drawing shows this graph; its drawing or order fixes the embedding"},
               {"--graph-format", "FORMAT", "The format of that file", format_names(false)},
               {"--json", "", "Print a line of JSON for each drawing, with its measures"},
               {"--measures", "", "Also print the measures"},
               {"--dimacs", "OUT", "Write the formula for a planar drawing on one row fewer"},
               {"--drat", "OUT", "Write a proof that this formula has no model, which confirms min-rows"},
               {"--picture", "OUT",
                "A picture with the witnesses marked; of several drawings, the first that does not pass"}},
              engine_options(),
              picture_options(),
              read_options()}),
      {"verify drawing.json", "verify layout.gml --claim planar --claim 'ratio <= 2' --picture witness.svg"},
      run_verify};
}

}  // namespace certidraw::cli
