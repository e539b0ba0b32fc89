#include "interruptible.hpp"

#include <cstdio>
#include <cstdlib>
#include <future>
#include <thread>

#include "binding.hpp"

namespace certidraw::python {
namespace {

std::atomic<int> running_threads;

/// Static objects must not be destroyed under a thread that still uses them. By the time that this handler
/// runs, Python has finished, so the process can simply end.
void end_before_static_objects(int status, void* /*unused*/) {
  if (running_threads == 0) return;
  std::fflush(nullptr);
  std::_Exit(status);
}

bool ends_soon(const std::future<void>& done) {
  const py::gil_scoped_release release;
  return done.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
}

}  // namespace

void run_interruptibly(std::function<void(const StopFlag&)> work) {
  const auto stop = std::make_shared<StopFlag>(false);
  std::packaged_task<void()> task([stop, work = std::move(work)] { work(*stop); });
  std::future<void> done = task.get_future();
  std::thread thread([task = std::move(task)]() mutable {
    ++running_threads;
    task();
    --running_threads;
  });
  while (!ends_soon(done)) {
    if (PyErr_CheckSignals() == 0) continue;
    *stop = true;
    thread.detach();
    on_exit(end_before_static_objects, nullptr);
    throw py::error_already_set();
  }
  thread.join();
  done.get();
}

}  // namespace certidraw::python
