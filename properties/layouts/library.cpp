#include "layouts/library.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <filesystem>
#include <utility>

#include "check/campaign.hpp"
#include "check/conversation.hpp"
#include "graph/named.hpp"
#include "io/files.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

namespace fs = std::filesystem;

/// In $CERTIDRAW_LAYOUTS, beside the command as in the build folder, or where the package puts it.
std::string path_of(const Adapter& adapter) {
  std::error_code ignored;
  const fs::path beside = fs::read_symlink("/proc/self/exe", ignored).parent_path();
  const fs::path installed = beside.parent_path() / "share/certidraw/layouts";
  std::vector<fs::path> folders{beside / "layouts", installed};
  if (const char* chosen = std::getenv("CERTIDRAW_LAYOUTS"))
    folders.insert(folders.begin(), fs::absolute(chosen, ignored));
  for (const fs::path& folder : folders) {
    if (fs::exists(folder / adapter.file, ignored)) return folder / adapter.file;
  }
  throw InputError(fmt::format("the adapter {} is not in {}; set CERTIDRAW_LAYOUTS to its folder",
                               adapter.file, installed.string()));
}

/// Shell words after which Node's modules, Python's packages and commands are found in that folder first.
std::string preferring(const std::string& folder) {
  if (folder.empty()) return "";
  std::error_code ignored;
  if (!fs::is_directory(folder, ignored))
    throw InputError(fmt::format("the library's folder {} does not exist", quote(folder)));
  return fmt::format(R"(cd {} && PATH="$PWD/bin:$PATH" PYTHONPATH="$PWD${{PYTHONPATH:+:$PYTHONPATH}}" )",
                     shell_word(fs::absolute(folder, ignored).string()));
}

bool is_within(const fs::path& file, const fs::path& folder) {
  std::error_code ignored;
  for (fs::path above = file; above.has_relative_path(); above = above.parent_path()) {
    if (fs::equivalent(above, folder, ignored)) return true;
  }
  return false;
}

/// In Markdown. Indented, so that nothing in it can end it.
std::string code_block(std::string_view text) {
  std::string block;
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    block += line.empty() ? "\n" : fmt::format("    {}\n", line);
  }
  return block;
}

}  // namespace

LayoutLibrary::LayoutLibrary(const std::string& name, const std::vector<std::string>& options,
                             const std::string& folder)
    : adapter_(&find_named(adapters(), name.substr(0, name.find(':')), "layout")), title_(name) {
  const std::size_t colon = name.find(':');
  if (colon != std::string::npos && adapter_->usual_algorithm.empty())
    throw InputError(fmt::format("{0} has one algorithm; write --layout {0}", adapter_->name));
  arguments_ = shell_word(colon == std::string::npos ? std::string(adapter_->usual_algorithm)
                                                     : name.substr(colon + 1));
  const char* separator = " with ";
  for (const std::string& option : options) {
    if (option.find('=') == std::string::npos || option.starts_with('='))
      throw InputError("an option of a layout must be KEY=VALUE, not " + quote(option));
    arguments_ += ' ' + shell_word(option);
    title_ += std::exchange(separator, ", ") + option;
  }
  find_library(folder);
  if (folder.empty() || place_.empty() || is_within(place_, folder)) return;
  // A link or an editable installation leads out of the folder too, but not to the copy that is found anyway.
  LayoutLibrary usual = *this;
  try {
    usual.find_library("");
  } catch (const InputError&) {
    return;
  }
  if (std::error_code ignored; usual.place_ == place_ && !fs::equivalent(folder, ".", ignored))
    throw InputError(fmt::format("{} is not installed in {}; the copy in {} would be tested", adapter_->name,
                                 quote(folder), place_));
}

void LayoutLibrary::find_library(const std::string& folder) {
  const std::string before = preferring(folder);
  const std::string path = shell_word(path_of(*adapter_));
  std::string complaint;
  for (const std::string_view interpreter : adapter_->interpreters) {
    start_ = fmt::format("{}{} {}", before, interpreter, path);
    try {
      const std::string answer = ask("version", "");
      std::string_view lines = answer;
      version_ = trim(take_line(lines));
      place_ = trim(lines);
      return;
    } catch (const InputError& error) {
      // One that lists the algorithms has found the library, and so says more than one that has not.
      if (complaint.empty() || complaint.find("install") != std::string::npos) complaint = error.what();
    }
  }
  throw InputError(complaint);
}

std::string LayoutLibrary::command(std::string_view mode) const {
  return fmt::format("{} {} {}", start_, mode, arguments_);
}

std::string LayoutLibrary::ask(std::string_view mode, std::string_view input) const {
  constexpr double kSeconds = 120;
  constexpr std::size_t kMostBytes = std::size_t{1} << 30;
  constexpr int kNotFound = 127;
  Process::Reply reply = Process(command(mode)).ask(input, nullptr, kSeconds, kMostBytes);
  if (reply.end == Process::End::exited && reply.code == 0) return std::move(reply.output);
  std::string cause(trim(reply.errors));
  if (reply.code == kNotFound) {
    cause += fmt::format("; install it (on Debian: apt install {})",
                         adapter_->file.ends_with(".py") ? "python3" : "nodejs npm");
  }
  throw InputError(fmt::format("{}: {}", title_, cause.empty() ? "the adapter gave no answer" : cause));
}

Program LayoutLibrary::program() const {
  constexpr int kRefusal = 64;  // EX_USAGE, which no interpreter gives for a crash
  const std::string format(adapter_->format);
  return {.command = command("serve"),
          .send = format,
          .receive = {.format = format},
          .persistent = true,
          .refusal_code = kRefusal};
}

void LayoutLibrary::prepare_filing(Counterexample& example) const {
  const std::string graph = to_text(example.graph, adapter_->format);
  const std::string script = ask("script", graph);
  const std::string stem = stem_of(example.file);
  const std::string input_path = fmt::format("{}-input.{}", stem, adapter_->format);
  const std::string script_path = fmt::format("{}-reproduce.{}", stem, adapter_->script_extension);
  write_file(input_path, ask("input", graph));
  write_file(script_path, script);
  write_file(stem + ".md",
             fmt::format("# {}: `{}` on a graph with {} nodes and {} edges\n\nIn {}:\n\n{}\n![The drawing, "
                         "with the fault marked](<{}>)\n\n"
                         "This prints the layout, and needs nothing but the library:\n\n{}\n"
                         "The graph was found and shrunk by certidraw, whose geometry is exact.\n",
                         title_, example.claim, example.graph.graph.n, example.graph.graph.m(), version_,
                         code_block(example.message), fs::path(example.picture).filename().string(),
                         code_block(script)));
  example.library_input = input_path;
  example.script = script_path;
  example.bug_report = stem + ".md";
}

}  // namespace certidraw
