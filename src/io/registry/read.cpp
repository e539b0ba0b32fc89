// From bytes to documents: decoding, the choice of a format, and the place of an error.
#include <fmt/core.h>

#include <algorithm>

#include "io/files.hpp"
#include "io/registry/registry.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

/// Formats that we do not read, and that would pass for an edge list.
void refuse_foreign(std::string_view text) {
  static constexpr std::pair<std::string_view, const char*> kSigns[] = {
      {"*vertices", "Pajek"}, {"*network", "Pajek"},    {"%%matrixmarket", "Matrix Market"},
      {"#nexus", "NEXUS"},    {"p edge ", "DIMACS"},    {"p col ", "DIMACS"},
      {"p sp ", "DIMACS"},    {"p tw ", "PACE"},        {"leda.graph", "LEDA"},
      {"nodedef>", "GDF"},    {"dl n=", "UCINET's DL"}, {"dl n =", "UCINET's DL"},
      {"%pdf-", "PDF"},       {"(tlp ", "Tulip's TLP"}, {"@nodes", "LEMON's LGF"},
  };
  for (int i = 0; i < 200 && !text.empty(); ++i) {
    const std::string_view line = trim(take_line(text));
    for (const auto& [sign, name] : kSigns) {
      if (!same_letters(line.substr(0, sign.size()), sign)) continue;
      throw ParseError(line.data(),
                       fmt::format("this is {} format, which certidraw does not read; save it as "
                                   "GraphML, GML, DOT, Newick or an edge list",
                                   name));
    }
  }
}

const Format* by_extension(std::string_view extension) {
  for (const Format& format : formats()) {
    if (std::count(format.extensions.begin(), format.extensions.end(), extension) > 0) return &format;
  }
  return nullptr;
}

const Format& guess_format(std::string_view text, std::string_view extension) {
  const Format* named = by_extension(extension);
  if (named && named->read && named->matches && named->matches(text)) return *named;
  // A name is believed over the content only where the content could be anything.
  const bool list_by_name = named && named->read && !named->matches && extension != "txt";
  for (const Format& format : formats()) {
    if (!format.read || format.binary || !format.matches || !format.matches(text)) continue;
    if (!list_by_name || format.name == "json" || format.name == "graphml") return format;
  }
  refuse_foreign(text);
  if (named && !named->read)
    throw ParseError(nullptr, fmt::format("{} is written, but not read", named->name));
  return named ? *named : readable_format("edges");
}

/// Reads a file's bytes, or a stream's in several parts.
class Source {
 public:
  Source(const std::string& path, const ReadOptions& options, const std::function<void(Loaded&&)>& take)
      : name_(path == "-" ? "standard input" : path),
        extension_(extension_of(path)),
        options_(options),
        take_(take) {
    if (!options.format.empty()) format_ = &readable_format(options.format);
  }

  /// Whether a file that begins so is plain graph6, which can be cut at any line end.
  [[nodiscard]] bool can_stream(std::string_view start) const {
    const Format& graph6 = readable_format("graph6");
    const Format* named = format_ ? format_ : by_extension(extension_);
    return (!named || named->read == graph6.read) && options_.encoding.empty() && graph6.matches(start);
  }

  void read(std::string bytes) {
    text_ = std::move(bytes);
    counted_ = 0;
    try {
      if (!format_) format_ = binary_format();
      if (!format_ || !format_->binary) {
        if (const auto warning = decode_text(text_, options_.encoding)) warn(nullptr, *warning);
        if (!format_) format_ = &guess_format(text_, extension_);
      }
      format_->read(text_, {options_, extension_, [&](Loaded&& loaded) { deliver(std::move(loaded)); },
                            [&](const char* at, const std::string& warning) { warn(at, warning); }});
    } catch (const ParseError& error) {
      throw InputError(fmt::format("{}: {}", place(error.at), error.what()));
    }
  }

  void next_part() { (void)place(text_.data() + text_.size()); }

  void finish() const {
    if (!any_) throw InputError(name_ + ": there is no graph in it");
  }

 private:
  [[nodiscard]] const Format* binary_format() const {
    for (const Format& format : formats()) {
      if (format.binary && (format.matches(text_) || &format == by_extension(extension_))) return &format;
    }
    return nullptr;
  }

  std::string place(const char* at) {
    const char* start = text_.data();
    if (std::less()(at, start) || std::less()(start + text_.size(), at)) return name_;
    if (format_ && format_->binary) return fmt::format("{}: byte {}", name_, at - start);
    // Counting on from the last place keeps many warnings linear.
    line_ += at < start + counted_ ? -std::count(at, start + counted_, '\n')
                                   : std::count(start + counted_, at, '\n');
    counted_ = at - start;
    return fmt::format("{}:{}", name_, line_);
  }

  void warn(const char* at, const std::string& warning) { options_.warn(place(at) + ": " + warning); }

  void deliver(Loaded&& loaded) {
    any_ = true;
    if (!loaded.geometry_fault.empty()) loaded.geometry_fault.insert(0, name_ + ": ");
    take_(std::move(loaded));
  }

  std::string name_;
  std::string extension_;
  const ReadOptions& options_;
  const std::function<void(Loaded&&)>& take_;
  const Format* format_ = nullptr;
  std::string text_;
  std::ptrdiff_t counted_ = 0;  // the offset that is on `line_`
  std::int64_t line_ = 1;
  bool any_ = false;
};

}  // namespace

void read_documents(const std::string& path, const ReadOptions& options,
                    const std::function<void(Loaded&&)>& take) {
  constexpr std::size_t kPart = 1 << 16;
  Source source(path, options, take);
  InputFile file(path);
  std::string bytes;
  bool more = file.append_to(bytes, kPart);
  if (more && source.can_stream(std::string_view(bytes).substr(0, bytes.rfind('\n') + 1))) {
    for (; more; more = file.append_to(bytes, std::max(kPart, bytes.size()))) {
      const std::size_t end = bytes.rfind('\n') + 1;
      source.read(bytes.substr(0, end));
      source.next_part();
      bytes.erase(0, end);
    }
  }
  if (more) file.append_rest(bytes);
  source.read(std::move(bytes));
  source.finish();
}

std::vector<Loaded> parse_documents(std::string bytes, const std::string& name, const ReadOptions& options) {
  std::vector<Loaded> all;
  const std::function<void(Loaded&&)> take = [&](Loaded&& loaded) { all.push_back(std::move(loaded)); };
  Source source(name, options, take);
  source.read(std::move(bytes));
  source.finish();
  return all;
}

void require_sound_geometry(const Loaded& loaded) {
  if (!loaded.geometry_fault.empty()) throw InputError(loaded.geometry_fault);
}

}  // namespace certidraw
