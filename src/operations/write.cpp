#include "operations/write.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "io/json.hpp"
#include "io/registry/registry.hpp"
#include "operations/verify.hpp"

namespace certidraw::operations {
namespace {

bool is_picture(const Format& format) { return format.read == nullptr; }

std::optional<Report> report_to_show(const Document& document, const PictureOptions& picture) {
  if (picture.report || !document.drawing || document.claims.empty()) return std::nullopt;
  return certidraw::verify(document, document.claims, {.witness_limit = kFaultsInPicture});
}

}  // namespace

Outputs::Outputs(const std::vector<std::string>& paths, const std::string& format, Warn warn)
    : warn_(std::move(warn)) {
  for (const std::string& path : paths) {
    const Format& kind = all_.emplace_back(path, format_for_output(path, format)).format;
    if (path == "-" && (kind.name == "png" || kind.name == "pdf") && isatty(STDOUT_FILENO) != 0) {
      throw InputError(fmt::format("{} is not written to a terminal; name a file with -o", kind.name));
    }
  }
}

bool Outputs::has_picture() const {
  return std::any_of(all_.begin(), all_.end(), [](const Destination& to) { return is_picture(to.format); });
}

bool Outputs::has_only_pictures() const {
  return std::all_of(all_.begin(), all_.end(), [](const Destination& to) { return is_picture(to.format); });
}

void Outputs::write(const Document& document, const PictureOptions& picture) {
  for (Destination& to : all_) {
    if (written_ && !to.format.many) {
      throw InputError(
          fmt::format("there are several graphs, and {} holds one; json, graph6, sparse6 and dot hold many",
                      to.format.name));
    }
    Output output{
        .picture = picture, .warn = warn_, .drain = [&](std::string_view text) { to.file.write(text); }};
    to.format.write(document, output);
    to.file.write(output.text);
  }
  written_ = true;
}

void Outputs::write_error(const std::string& message) {
  std::string line;
  JsonWriter(line).open('{').key("error").string(message).close('}');
  for (Destination& to : all_) {
    if (to.path == "-" && to.format.name == "json") to.file.write(line + '\n');
  }
}

void Outputs::commit() {
  for (const Destination& to : all_) {
    if (!written_ && !to.format.many)
      throw InputError(fmt::format("there is no graph, and {} must hold one", to.format.name));
  }
  for (Destination& to : all_) to.file.commit();
}

void convert(const Document& document, Outputs& outputs, PictureOptions picture) {
  const auto report = outputs.has_picture() ? report_to_show(document, picture) : std::nullopt;
  if (report) picture.report = &*report;
  outputs.write(document, picture);
}

std::string convert(const Document& document, const Format& format, PictureOptions picture,
                    const Warn& warn) {
  const auto report = is_picture(format) ? report_to_show(document, picture) : std::nullopt;
  if (report) picture.report = &*report;
  Output output{.picture = picture, .warn = warn};
  format.write(document, output);
  return std::move(output.text);
}

void drop_drawing(Document& document) {
  document.drawing.reset();
  document.claims.clear();
  document.drawer.clear();
}

}  // namespace certidraw::operations
