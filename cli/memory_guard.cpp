// C libraries meet a failed allocation by aborting, by exiting with a code of their own, or by using the null
// pointer. Each of those ends in a handler here, which looks for evidence that memory has run out: errno,
// which malloc has just set on this thread, or a small request that the kernel refuses. Without evidence the
// signal takes its usual course, so that a real fault is not hidden.
#include "memory_guard.hpp"

#include <gmp.h>
#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <system_error>

#include "command.hpp"

namespace certidraw::cli {
namespace {

std::atomic<bool> is_guarding;

/// Safe in a signal handler.
[[noreturn]] void exit_for_memory() {
  for (const std::string_view part : {"certidraw: ", kNoMemory, "\n"}) {
    if (write(STDERR_FILENO, part.data(), part.size()) < 0) break;
  }
  std::_Exit(kBadInput);
}

bool memory_has_run_out() {
  constexpr std::size_t kProbe = 1 << 20;
  if (errno == ENOMEM) return true;
  void* probe = mmap(nullptr, kProbe, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (probe == MAP_FAILED) return true;
  munmap(probe, kProbe);
  return false;
}

/// An exception that nobody catches comes here too, as SIGABRT.
void on_fatal_signal(int signal) {
  if (memory_has_run_out()) exit_for_memory();
  (void)std::raise(signal);
}

void on_terminate() {
  try {
    if (std::current_exception()) throw;
  } catch (const std::exception& error) {
    if (is_out_of_memory(error)) exit_for_memory();
    std::fprintf(stderr, "certidraw: a fault in certidraw; please report it with the input: %s\n",
                 error.what());
  }
  std::abort();
}

/// GMP cannot pass on an exception.
void* or_exit(void* memory) {
  if (memory == nullptr) exit_for_memory();
  return memory;
}

}  // namespace

bool is_out_of_memory(const std::exception& error) {
  if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) return true;
  const auto* refusal = dynamic_cast<const std::system_error*>(&error);
  return refusal && (refusal->code() == std::errc::resource_unavailable_try_again ||
                     refusal->code() == std::errc::not_enough_memory);
}

MemoryGuard::MemoryGuard() {
  is_guarding = true;
  mp_set_memory_functions(
      [](std::size_t size) { return or_exit(std::malloc(size)); },
      [](void* old, std::size_t, std::size_t size) { return or_exit(std::realloc(old, size)); }, nullptr);
  std::set_terminate(on_terminate);
  (void)std::atexit([] {
    if (is_guarding && memory_has_run_out()) exit_for_memory();
  });
  // The handler needs a stack of its own, for when it is the stack that cannot grow.
  static char spare_stack[1 << 16];
  const stack_t stack{.ss_sp = spare_stack, .ss_flags = 0, .ss_size = sizeof spare_stack};
  sigaltstack(&stack, nullptr);
  struct sigaction action {};
  action.sa_handler = on_fatal_signal;
  action.sa_flags = static_cast<int>(SA_ONSTACK | SA_RESETHAND);
  for (const int signal : {SIGSEGV, SIGBUS, SIGABRT}) sigaction(signal, &action, nullptr);
}

MemoryGuard::~MemoryGuard() { is_guarding = false; }

}  // namespace certidraw::cli
