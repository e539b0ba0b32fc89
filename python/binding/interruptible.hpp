#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <optional>

namespace certidraw::python {

/// Set when the caller has stopped waiting.
using StopFlag = std::atomic<bool>;

/// Runs the work on a thread of its own, while this one waits without the GIL and handles Python's signals.
/// On Ctrl-C it sets the flag and throws at once; work that never looks at the flag runs to its end
/// unwatched. So the work must own all that it uses, and touch no Python object.
void run_interruptibly(std::function<void(const StopFlag&)> work);

/// The same for work with a result.
template <typename Work>
auto interruptibly(Work work) {
  const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, const StopFlag&>>>();
  run_interruptibly([result, work = std::move(work)](const StopFlag& stop) { result->emplace(work(stop)); });
  return std::move(**result);
}

}  // namespace certidraw::python
