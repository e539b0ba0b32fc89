#pragma once

#include <cstdio>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "io/gzip.hpp"

namespace certidraw {

/// A file to read, or standard input for "-". Errors are InputErrors that name the path.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Appends up to `size` bytes. False once the file has ended.
  bool append_to(std::string& bytes, std::size_t size);
  /// Appends all that is left, up to the limit on a file's size.
  void append_rest(std::string& bytes);

 private:
  std::string path_;
  std::FILE* file_;
};

/// The whole content, unpacked if the file is gzipped.
[[nodiscard]] std::string read_file(const std::string& path);

/// A file that is replaced whole, on `commit`, or not at all. "-" is standard output; that, pipes and
/// devices take the bytes as they come. A path that ends in .gz is gzipped. Errors are InputErrors that name
/// the path.
class OutputFile {
 public:
  /// Fails at once where the file could not be written.
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);
  void commit();

 private:
  void open();
  void put(std::string_view bytes);
  [[noreturn]] void fail() const;

  std::string path_;
  std::string target_;     // the path with its links followed; empty where bytes go straight out
  std::string temporary_;  // beside the target, from the first byte until the commit
  std::FILE* file_ = nullptr;
  std::optional<Deflater> deflater_;
};

void write_file(const std::string& path, std::string_view bytes);

/// In lower case and without the dot; empty if there is none. That of "g.dot.gz" is "dot".
[[nodiscard]] std::string extension_of(std::string_view path);

}  // namespace certidraw
