#include <fmt/core.h>

#include "claims/named.hpp"
#include "common.hpp"
#include "generate/family.hpp"
#include "graph/classes/classes.hpp"
#include "io/json.hpp"
#include "layouts/adapter.hpp"
#include "measures/measures.hpp"
#include "subject/parameters.hpp"

namespace certidraw::cli {
namespace {

template <typename Words>
std::string comma_list(const Words& words) {
  std::string text;
  for (const auto& word : words) text += fmt::format("{}{}", text.empty() ? "" : ", ", word);
  return text;
}

template <typename Visit>
void for_each_glossary(Visit visit) {
  visit("classes", graph_classes());
  visit("layouts", adapters());
  visit("claims", named_claims());
  visit("measures", measures());
  visit("parameters", parameters());
}

std::string list_text() {
  std::string text = "drawers\n";
  for (const Drawer& entry : drawers()) {
    text += fmt::format("  {:<28}{}: {} ({})\n", entry.name, comma_list(entry.classes), entry.summary,
                        entry.source);
    for (const Offer& offer : entry.offers)
      text += fmt::format("    {:<26}{}\n", to_string(offer.style), comma_list(offer.claims));
    std::vector<const char*> options;
    options.reserve(entry.options.size());
    for (const DrawOption option : entry.options) options.push_back(to_string(option));
    if (!options.empty()) text += fmt::format("    {:<26}{}\n", "options", comma_list(options));
  }
  for_each_glossary([&](const char* heading, const auto& registry) {
    text += fmt::format("\n{}\n", heading);
    for (const auto& entry : registry) text += fmt::format("  {:<28}{}\n", entry.name, entry.meaning);
  });
  text += "\nshapes, for generate and bounds\n";
  for (const Family& entry : families())
    text += fmt::format("  {:<28}{}\n", entry.name, comma_list(names_in(entry.shapes)));
  text += "\nformats\n";
  for (const Format& format : formats()) {
    text += fmt::format("  {:<14}{:<14}{} ({})\n", format.name,
                        !format.write  ? "read"
                        : !format.read ? "write"
                                       : "read, write",
                        format.summary, comma_list(format.extensions));
  }
  return text;
}

std::string list_json() {
  std::string line;
  JsonWriter json(line);
  json.open('{').key("drawers").open('[');
  for (const Drawer& entry : drawers()) {
    json.open('{')
        .key("name")
        .string(entry.name)
        .key("class")
        .string(entry.classes[0])
        .key("classes")
        .strings(entry.classes);
    json.key("summary")
        .string(entry.summary)
        .key("source")
        .string(entry.source)
        .key("claims")
        .strings(entry.offers[0].claims);
    json.key("styles").open('{');
    for (const Offer& offer : entry.offers) json.key(to_string(offer.style)).strings(offer.claims);
    json.close('}').key("options").open('[');
    for (const DrawOption option : entry.options) json.string(to_string(option));
    json.close(']').close('}');
  }
  json.close(']');
  for_each_glossary([&](const char* heading, const auto& registry) {
    json.key(heading).open('[');
    for (const auto& entry : registry)
      json.open('{').key("name").string(entry.name).key("meaning").string(entry.meaning).close('}');
    json.close(']');
  });
  json.key("shapes").open('{');
  for (const Family& entry : families()) json.key(entry.name).strings(names_in(entry.shapes));
  json.close('}').key("formats").open('[');
  for (const Format& format : formats()) {
    json.open('{').key("name").string(format.name).key("extensions").strings(format.extensions);
    json.key("read").boolean(format.read != nullptr).key("write").boolean(format.write != nullptr).close('}');
  }
  json.close(']').close('}');
  return line + '\n';
}

int run_list(const Arguments& arguments) {
  print(arguments.has("--json") ? list_json() : list_text());
  return kHolds;
}

}  // namespace

Command list_command() {
  return {"list",   "List the drawers, classes, claims, measures and formats",
          "",       {{"--json", "", "Print JSON"}},
          {"list"}, run_list};
}

}  // namespace certidraw::cli
