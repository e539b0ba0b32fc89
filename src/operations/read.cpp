#include "operations/read.hpp"

#include <fmt/core.h>

#include "io/registry/registry.hpp"
#include "model/error.hpp"
#include "model/validity.hpp"

namespace certidraw::operations {
namespace {

Document with_fault_as_warning(Loaded& loaded, const Warn& warn) {
  if (!loaded.geometry_fault.empty()) warn(loaded.geometry_fault);
  return std::move(loaded.document);
}

}  // namespace

void read(const std::string& path, const ReadOptions& options,
          const std::function<void(Loaded&, std::int64_t)>& visit) {
  const auto deliver = [&](Loaded& loaded, std::int64_t number) {
    if (const auto fault = contradiction_in(loaded.document))
      throw InputError(place_of(path, number) + ": " + *fault);
    visit(loaded, number);
  };
  // Staying one graph behind tells whether there are several, and frees a large file's text before its turn.
  std::optional<Loaded> first;
  std::int64_t count = 0;
  read_documents(path, options, [&](Loaded&& loaded) {
    if (++count == 1) {
      first = std::move(loaded);
      return;
    }
    if (count == 2) deliver(*first, 1);
    deliver(loaded, count);
  });
  if (count == 1) deliver(*first, 0);
}

std::vector<Document> read_all(const std::string& path, const ReadOptions& options) {
  std::vector<Document> documents;
  read(path, options, [&](Loaded& loaded, std::int64_t) {
    documents.push_back(with_fault_as_warning(loaded, options.warn));
  });
  return documents;
}

std::vector<Document> parse_all(std::string bytes, const ReadOptions& options) {
  std::vector<Document> documents;
  for (Loaded& loaded : parse_documents(std::move(bytes), "the text", options)) {
    require_valid(loaded.document);
    documents.push_back(with_fault_as_warning(loaded, options.warn));
  }
  return documents;
}

std::string place_of(const std::string& path, std::int64_t number) {
  return number == 0 ? path : fmt::format("{}: graph {}", path, number);
}

}  // namespace certidraw::operations
