// From bytes to documents: unpacking, decoding, reading a stream in parts, and the place of an error.
#include <fmt/core.h>

#include <algorithm>

#include "io/files.hpp"
#include "io/registry/foreign.hpp"
#include "io/registry/recognise.hpp"
#include "io/registry/registry.hpp"
#include "io/unpacked.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr std::size_t kPart = 1 << 16;

/// The reading of one file.
class Source {
 public:
  Source(const std::string& path, const ReadOptions& options, const std::function<void(Loaded&&)>& take)
      : is_standard_input_(path == "-"),
        name_(is_standard_input_ ? "standard input" : path),
        extension_(extension_of(path)),
        options_(options),
        take_(take) {
    if (!options.format.empty()) format_ = &readable_format(options.format);
  }

  void read(Unpacked content) {
    try {
      const bool more = content.append_to(text_, kPart);
      const std::string_view start = std::string_view(text_).substr(0, kPart);
      const bool is_blank = !more && trim(text_).empty();
      if (!format_) format_ = recognise_binary(start, extension_);
      if (!format_ || !format_->binary) refuse_foreign_bytes(start, extension_);
      if (more && choose_stream(start)) {
        read_in_parts(content);
      } else {
        if (more) content.append_rest(text_);
        read_whole();
      }
      if (!any_) excuse_or_refuse(is_blank);
    } catch (const ParseError& error) {
      throw InputError(fmt::format("{}: {}{}", place(error.at), error.what(), guess_));
    }
  }

 private:
  [[nodiscard]] Receiver receiver() {
    return {options_, extension_, [this](Loaded&& loaded) { deliver(std::move(loaded)); },
            [this](const char* at, const std::string& warning) { warn(at, warning); }};
  }

  bool choose_stream(std::string_view start) {
    if (format_ && format_->binary) return format_->open_stream != nullptr;
    if (!options_.encoding.empty() || (format_ && !format_->open_stream)) return false;
    const Format* streamed = recognise_stream(start, format_ ? format_->extensions[0] : extension_);
    if (streamed && !format_) format_ = streamed;
    return streamed != nullptr;
  }

  void read_in_parts(Unpacked& content) {
    const Receiver to = receiver();
    const PartReader read_part = format_->open_stream(to);
    for (bool more = true; more;) {
      // What is left over is less than a graph. Doubling it keeps the work on a large one linear.
      more = content.append_to(text_, std::max(kPart, text_.size()));
      const std::size_t used = read_part(text_, !more);
      (void)place(text_.data() + used);
      text_.erase(0, used);
      dropped_ += used;
      counted_ = 0;
    }
  }

  void read_whole() {
    const Receiver to = receiver();
    if (!format_ || !format_->binary) {
      if (const auto warning = decode_text(text_, options_.encoding)) warn(nullptr, *warning);
    }
    if (!format_) {
      format_ = &recognise_text(text_, to);
      if (format_->yields_to_name && format_ != format_by_extension(extension_) && !is_standard_input_)
        guess_ = fmt::format(" (the file is taken for {}; --format names another)", format_->name);
    }
    format_->read(text_, to);
  }

  /// For a file without a graph.
  void excuse_or_refuse(bool is_blank) {
    const bool is_stream = format_->open_stream != nullptr || (is_standard_input_ && is_blank);
    if (!options_.may_be_empty || !is_stream) throw InputError(name_ + ": there is no graph in it");
  }

  std::string place(const char* at) {
    const char* start = text_.data();
    if (std::less()(at, start) || std::less()(start + text_.size(), at)) return name_;
    if (format_ && format_->binary) return fmt::format("{}: byte {}", name_, dropped_ + (at - start));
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

  bool is_standard_input_;
  std::string name_;
  std::string extension_;
  const ReadOptions& options_;
  const std::function<void(Loaded&&)>& take_;
  const Format* format_ = nullptr;
  std::string guess_;           // for errors, if the format is one
  std::string text_;            // the whole content, or a stream's current part
  std::size_t dropped_ = 0;     // bytes before that part
  std::ptrdiff_t counted_ = 0;  // the offset that is on `line_`
  std::int64_t line_ = 1;
  bool any_ = false;
};

}  // namespace

void read_documents(const std::string& path, const ReadOptions& options,
                    const std::function<void(Loaded&&)>& take) {
  Source source(path, options, take);
  InputFile file(path);
  source.read(Unpacked(file));
}

std::vector<Loaded> parse_documents(std::string bytes, const std::string& name, const ReadOptions& options) {
  std::vector<Loaded> all;
  const std::function<void(Loaded&&)> take = [&](Loaded&& loaded) { all.push_back(std::move(loaded)); };
  ReadOptions needing_a_graph = options;
  needing_a_graph.may_be_empty = false;
  Source(name, needing_a_graph, take).read(Unpacked(std::move(bytes)));
  return all;
}

void require_sound_geometry(const Loaded& loaded) {
  if (!loaded.geometry_fault.empty()) throw InputError(loaded.geometry_fault);
}

}  // namespace certidraw
