#include "pairs/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace certidraw::pairs {

int thread_count(int wanted) {
  static const int cores = static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
  return wanted > 0 ? wanted : cores;
}

void for_each_range(int count, int size, int threads, const std::function<void(int, int, int)>& task) {
  const int ranges = (count + size - 1) / size;
  std::vector<std::exception_ptr> failures(std::max(1, std::min(ranges, thread_count(threads))));
  std::atomic<int> next = 0;
  const auto work = [&](int worker) {
    try {
      for (int range = next++; range < ranges; range = next++)
        task(range * size, std::min(count, (range + 1) * size), worker);
    } catch (...) {
      failures[worker] = std::current_exception();
      next = ranges;
    }
  };
  {
    std::vector<std::jthread> others;
    try {
      for (int worker = 1; worker < std::ssize(failures); ++worker) others.emplace_back(work, worker);
    } catch (const std::system_error&) {
      // The system has no more threads to give, so fewer do the work.
    }
    work(0);
  }
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace certidraw::pairs
