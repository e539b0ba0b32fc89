// Each task has a *turn*, its place in the order of adding. Threads take tasks as they come free and leave
// the finishing steps under their turns, and the caller runs those in order. Only a few tasks for each thread
// are open at a time, so an endless stream of them needs bounded memory.
#include "check/workers.hpp"

#include <system_error>

namespace certidraw {

Workers::Workers(int jobs) {
  for (int worker = 0; worker < jobs && jobs > 1; ++worker) {
    try {
      threads_.emplace_back([this, worker] { work(worker); });
    } catch (const std::system_error&) {
      break;  // fewer threads give the same result
    }
  }
}

Workers::~Workers() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
  }
  task_added_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void Workers::work(int worker) {
  std::unique_lock lock(mutex_);
  for (;;) {
    task_added_.wait(lock, [&] { return closing_ || !waiting_.empty(); });
    if (closing_) return;
    const Task task = std::move(waiting_.front());
    waiting_.pop_front();
    const std::size_t turn = started_++;
    lock.unlock();
    std::function<bool()> finish;
    try {
      finish = task(worker);
    } catch (...) {
      finish = [error = std::current_exception()]() -> bool { std::rethrow_exception(error); };
    }
    lock.lock();
    done_[turn] = std::move(finish);
    task_done_.notify_one();
  }
}

bool Workers::add(Task task) {
  if (!going_) return false;
  if (threads_.empty()) return going_ = task(0)();
  {
    const std::lock_guard lock(mutex_);
    waiting_.push_back(std::move(task));
    ++added_;
  }
  task_added_.notify_one();
  return finish_until(4 * threads_.size());
}

bool Workers::finish_until(std::size_t open) {
  std::unique_lock lock(mutex_);
  while (going_ && (added_ - finished_ > open || done_.contains(finished_))) {
    task_done_.wait(lock, [&] { return done_.contains(finished_); });
    const std::function<bool()> finish = std::move(done_.extract(finished_++).mapped());
    lock.unlock();
    going_ = false;  // and so it stays if this throws
    going_ = finish();
    lock.lock();
  }
  if (!going_) waiting_.clear();
  return going_;
}

}  // namespace certidraw
