#pragma once

#include "io/format.hpp"

namespace certidraw {

[[nodiscard]] std::span<const Format> formats();

/// These throw InputError, listing the formats, if none of that name or extension can be read or written.
[[nodiscard]] const Format& readable_format(std::string_view name);
[[nodiscard]] const Format& writable_format(std::string_view name);
/// `name` if that is set, else by the path's ending; JSON where it has none.
[[nodiscard]] const Format& format_for_output(std::string_view path, std::string_view name);

/// Gives each graph of a file ("-": standard input) to `take`, in order. graph6 streams may be endless.
/// Throws InputError with the file, the line and the cause.
void read_documents(const std::string& path, const ReadOptions& options,
                    const std::function<void(Loaded&&)>& take);
/// The same for bytes in memory. `name` stands for the path.
[[nodiscard]] std::vector<Loaded> parse_documents(std::string bytes, const std::string& name,
                                                  const ReadOptions& options = {});

/// Throws InputError with the fault, if the geometry has one.
void require_sound_geometry(const Loaded& loaded);

[[nodiscard]] std::string to_text(const Document& document, std::string_view format,
                                  const PictureOptions& picture = {});

}  // namespace certidraw
