#pragma once

#include <functional>

namespace certidraw::pairs {

/// 0 stands for the number of cores.
[[nodiscard]] int thread_count(int wanted);

/// Cuts 0 to `count` into ranges of `size`, and calls task(from, to, worker) for each. Workers count from 0,
/// and there are at most thread_count(threads). The first exception is thrown again when all have ended.
void for_each_range(int count, int size, int threads, const std::function<void(int, int, int)>& task);

}  // namespace certidraw::pairs
