#include "io/files.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstring>
#include <utility>

#include "io/limits.hpp"
#include "io/unpacked.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

bool has_gzip_ending(std::string_view path) {
  return path.size() > 3 && same_letters(path.substr(path.size() - 3), ".gz");
}

/// Follows symbolic links, also to a file that does not exist yet.
std::string through_links(std::string path) {
  constexpr int kMostLinks = 40;  // as many as Linux follows
  for (int hop = 0; hop < kMostLinks; ++hop) {
    std::string link(PATH_MAX, '\0');
    const ssize_t size = readlink(path.c_str(), link.data(), link.size());
    if (size <= 0) break;
    link.resize(size);
    path = link.front() == '/' ? link : folder_of(path).append(link);
  }
  return path;
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : path_(path), file_(path == "-" ? stdin : std::fopen(path.c_str(), "rbe")) {
  if (file_ == nullptr) throw InputError(fmt::format("{}: cannot be read: {}", path, std::strerror(errno)));
}

InputFile::~InputFile() {
  if (file_ != stdin) std::fclose(file_);
}

bool InputFile::append_to(std::string& bytes, std::size_t size) {
  const std::size_t before = bytes.size();
  if (before > kMaxFileBytes) {
    throw InputError(fmt::format("{}: is larger than the limit of {} GiB", path_, kMaxFileBytes >> 30));
  }
  bytes.resize(before + size);
  bytes.resize(before + std::fread(bytes.data() + before, 1, size, file_));
  if (std::ferror(file_))
    throw InputError(fmt::format("{}: cannot be read: {}", path_, std::strerror(errno)));
  return bytes.size() == before + size;
}

void InputFile::append_rest(std::string& bytes) {
  constexpr std::size_t kChunk = 1 << 18;
  struct stat status {};
  if (fstat(fileno(file_), &status) == 0 && S_ISREG(status.st_mode)) {
    if (static_cast<std::size_t>(status.st_size) > kMaxFileBytes) {
      throw InputError(fmt::format("{}: is larger than the limit of {} GiB", path_, kMaxFileBytes >> 30));
    }
    bytes.reserve(status.st_size + kChunk);
  }
  while (append_to(bytes, kChunk)) {
  }
}

std::string read_file(const std::string& path) {
  std::string bytes;
  InputFile file(path);
  try {
    Unpacked(file).append_rest(bytes);
  } catch (const ParseError& error) {
    throw InputError(fmt::format("{}: {}", path, error.what()));
  }
  return bytes;
}

OutputFile::OutputFile(const std::string& path) : path_(path) {
  if (path == "-" || path == "/dev/stdout") {
    file_ = stdout;
    return;
  }
  if (has_gzip_ending(path)) deflater_.emplace();
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  if (exists && S_ISDIR(status.st_mode)) throw InputError(path + ": cannot be written: it is a folder");
  if (path.empty()) throw InputError("the output file's name is empty");
  if (exists && access(path.c_str(), W_OK) != 0) fail();
  if (exists && !S_ISREG(status.st_mode)) return;
  target_ = through_links(path);
  if (access((folder_of(target_) + ".").c_str(), W_OK) != 0) fail();
}

OutputFile::~OutputFile() {
  if (file_ != nullptr && file_ != stdout) std::fclose(file_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::open() {
  if (file_ != nullptr) return;
  if (target_.empty()) {
    file_ = std::fopen(path_.c_str(), "wbe");
    if (file_ == nullptr) fail();
    return;
  }
  for (int attempt = 0; file_ == nullptr; ++attempt) {
    const std::string name = fmt::format("{}.certidraw-{}-{}.part", folder_of(target_), getpid(), attempt);
    file_ = std::fopen(name.c_str(), "wbxe");
    if (file_ == nullptr && errno != EEXIST) fail();
    if (file_ != nullptr) temporary_ = name;
  }
  struct stat status {};
  if (stat(target_.c_str(), &status) == 0) fchmod(fileno(file_), status.st_mode & 0777);
}

void OutputFile::write(std::string_view bytes) {
  if (deflater_) return put(deflater_->pack(bytes));
  put(bytes);
}

void OutputFile::put(std::string_view bytes) {
  if (bytes.empty()) return;
  open();
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size()) fail();
}

void OutputFile::commit() {
  if (deflater_) put(deflater_->finish());
  open();
  if (std::fflush(file_) != 0) fail();
  if (file_ == stdout) return;
  if (std::fclose(std::exchange(file_, nullptr)) != 0) fail();
  if (!temporary_.empty() && std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
}

void OutputFile::fail() const {
  throw InputError(fmt::format("{}: cannot be written: {}", path_ == "-" ? "standard output" : path_,
                               std::strerror(errno)));
}

void write_file(const std::string& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

std::string extension_of(std::string_view path) {
  path.remove_prefix(path.rfind('/') + 1);
  if (has_gzip_ending(path)) path.remove_suffix(3);
  const std::size_t dot = path.rfind('.');
  return dot == std::string_view::npos ? "" : lower_case(path.substr(dot + 1));
}

}  // namespace certidraw
