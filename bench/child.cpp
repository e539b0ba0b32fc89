#include "child.hpp"

#include <fcntl.h>
#include <pthread.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>

#include "bench.hpp"
#include "io/files.hpp"

namespace certidraw::bench {
namespace {

bool succeeds(const std::function<void()>& in_child) {
  const pid_t child = fork();
  if (child == 0) {
    in_child();
    std::_Exit(1);
  }
  int status = 0;
  return waitpid(child, &status, 0) == child && status == 0;
}

}  // namespace

ScratchFile::ScratchFile(std::string_view content) {
  const char* folder = std::getenv("TMPDIR");
  path_ = std::string(folder ? folder : P_tmpdir) + "/certidraw-bench-XXXXXX";
  close(mkstemp(path_.data()));
  write_file(path_, content);
}

ScratchFile::~ScratchFile() { unlink(path_.c_str()); }

std::optional<double> run_command(const std::vector<std::string>& arguments) {
  // A child of ours would inherit our own peak, so GNU time stands in between.
  const ScratchFile peak("");
  std::vector<std::string> words{"time", "-f", "%M", "-o", peak.path(), command_path()};
  words.insert(words.end(), arguments.begin(), arguments.end());
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_WRONLY, 0);
  pid_t child = 0;
  int status = posix_spawnp(&child, "time", &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (status != 0 || waitpid(child, &status, 0) != child || status != 0) return std::nullopt;
  return 1024 * std::stod(read_file(peak.path()));
}

std::optional<double> time_apart(const std::function<bool()>& work, unsigned limit) {
  const ScratchFile result("");
  std::function<void()> timed = [&] {
    const auto start = std::chrono::steady_clock::now();
    if (!work()) return;
    write_file(
        result.path(),
        std::to_string(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()));
    std::_Exit(0);
  };
  const bool done = succeeds([&] {
    alarm(limit);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, std::size_t{4} << 30);
    pthread_t thread{};
    const auto start = [](void* function) -> void* {
      (*static_cast<std::function<void()>*>(function))();
      return nullptr;
    };
    if (pthread_create(&thread, &attributes, start, &timed) == 0) pthread_join(thread, nullptr);
  });
  return done ? std::optional(std::stod(read_file(result.path()))) : std::nullopt;
}

}  // namespace certidraw::bench
