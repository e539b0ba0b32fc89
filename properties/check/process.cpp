// One loop feeds the input and drains both outputs without ever blocking, so that no order in which the
// program reads and writes can stall it, and a deadline or an interrupt is always noticed.
#include "check/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstring>

#include "check/interrupt.hpp"
#include "model/error.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

void close_end(int& descriptor) {
  if (descriptor >= 0) close(descriptor);
  descriptor = -1;
}

/// Appends what is waiting, and gives its size.
std::size_t drain_pipe(int& descriptor, std::string& text) {
  char buffer[1 << 16];
  const ssize_t size = descriptor < 0 ? -1 : read(descriptor, buffer, sizeof buffer);
  if (size == 0) close_end(descriptor);
  if (size <= 0) return 0;
  text.append(buffer, size);
  return size;
}

/// A program that has stopped reading must not end us with SIGPIPE.
void feed_pipe(int& descriptor, std::string_view& input) {
  sigset_t broken;
  sigset_t earlier;
  sigemptyset(&broken);
  sigaddset(&broken, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &broken, &earlier);
  const ssize_t size = write(descriptor, input.data(), input.size());
  if (size >= 0) {
    input.remove_prefix(size);
  } else if (errno == EPIPE) {
    const timespec at_once{};
    sigtimedwait(&broken, nullptr, &at_once);
    input = {};
  }
  pthread_sigmask(SIG_SETMASK, &earlier, nullptr);
}

}  // namespace

Process::Process(const std::string& command) {
  int pipes[3][2] = {{-1, -1}, {-1, -1}, {-1, -1}};
  int error = 0;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) {
    if (pipe2(pipes[stream], O_CLOEXEC) != 0) error = errno;
    posix_spawn_file_actions_adddup2(&actions, pipes[stream][stream == 0 ? 0 : 1], stream);
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  std::string words[] = {"sh", "-c", command};
  char* const arguments[] = {words[0].data(), words[1].data(), words[2].data(), nullptr};
  if (error == 0) error = posix_spawn(&id_, "/bin/sh", &actions, &attributes, arguments, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  for (int* theirs : {&pipes[0][0], &pipes[1][1], &pipes[2][1]}) close_end(*theirs);
  input_ = pipes[0][1];
  output_ = pipes[1][0];
  errors_ = pipes[2][0];
  for (int* ours : {&input_, &output_, &errors_}) {
    fcntl(*ours, F_SETFL, O_NONBLOCK);
    if (error != 0) close_end(*ours);
  }
  if (error != 0) throw InputError(std::string("the command cannot be started: ") + std::strerror(error));
}

Process::~Process() {
  // The leader is reaped last, so that the group's number cannot have passed to another.
  kill(-id_, SIGKILL);
  kill(id_, SIGKILL);
  while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
  }
  for (int* descriptor : {&input_, &output_, &errors_}) close_end(*descriptor);
}

Process::Reply Process::ask(std::string_view input, IsWhole is_whole, double seconds,
                            std::size_t most_bytes) {
  constexpr std::size_t kErrorsKept = 16'000;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
  Reply reply{End::timed_out};
  std::size_t bytes = 0;
  for (long nap = 20'000; std::chrono::steady_clock::now() < deadline;
       nap = std::min(nap * 3 / 2, 20'000'000L)) {
    if (interrupted()) throw Interrupted();
    if (!input.empty()) feed_pipe(input_, input);
    if (input.empty() && !is_whole) close_end(input_);
    // Asked before the pipes are read, so that nothing written before the exit is missed.
    siginfo_t status{};
    waitid(P_PID, id_, &status, WEXITED | WNOHANG | WNOWAIT);
    const std::size_t before = reply.output.size();
    const std::size_t arrived = drain_pipe(output_, reply.output) + drain_pipe(errors_, reply.errors);
    reply.errors.erase(0, reply.errors.size() - std::min(reply.errors.size(), kErrorsKept));
    bytes += arrived;
    if (bytes > most_bytes) return {End::flooded, 0, {}, reply.errors};
    if (is_whole && reply.output.find('\n', before) != std::string::npos && is_whole(reply.output)) {
      reply.end = End::answered;
      break;
    }
    if (arrived > 0) continue;
    if (status.si_pid != 0) {
      reply.end = status.si_code == CLD_EXITED ? End::exited : End::signalled;
      reply.code = status.si_status;
      break;
    }
    pollfd watched[] = {
        {input.empty() ? -1 : input_, POLLOUT, 0}, {output_, POLLIN, 0}, {errors_, POLLIN, 0}};
    // An open pipe wakes us when the program ends; without one only the clock does.
    const timespec pause{0, output_ >= 0 || errors_ >= 0 ? 20'000'000 : nap};
    ppoll(watched, 3, &pause, nullptr);
  }
  return reply;
}

std::string shell_word(std::string_view text) {
  const auto plain = [](char c) {
    return is_letter(c) || is_digit(c) || std::string_view("_-./:=").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::all_of(text.begin(), text.end(), plain)) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + '\'';
}

}  // namespace certidraw
