#include "server/worker_pool.hpp"

namespace legible::server {

WorkerPool::WorkerPool(std::size_t workers, std::size_t queue, Clock::duration deadline)
    : capacity_(workers + std::min(queue, SIZE_MAX - workers)), deadline_(deadline),
      watchdog_([this](const std::stop_token& closing) { watch(closing); }) {
    workers_.reserve(workers);
    while (workers_.size() < workers) {
        workers_.emplace_back([this](const std::stop_token& closing) { work(closing); });
    }
}

void WorkerPool::close() {
    {
        const std::scoped_lock lock(mutex_);
        capacity_ = 0;
    }
    workers_.clear();
}

bool WorkerPool::try_submit(Task task) noexcept {
    try {
        std::list<Entry> added;
        added.push_back({std::move(task), {}});
        const std::scoped_lock lock(mutex_);
        if (entries_.size() >= capacity_) {
            return false;
        }
        added.front().deadline = Clock::now() + deadline_;
        waiting_.push_back(added.begin());
        entries_.splice(entries_.end(), added);
    } catch (const std::bad_alloc&) {
        return false;
    }
    task_waiting_.notify_one();
    return true;
}

WorkerPool::Load WorkerPool::load() const {
    const std::scoped_lock lock(mutex_);
    return {entries_.size() - waiting_.size(), waiting_.size()};
}

void WorkerPool::work(const std::stop_token& closing) {
    std::unique_lock lock(mutex_);
    while (task_waiting_.wait(lock, closing, [&] { return !waiting_.empty(); })) {
        const auto entry = waiting_.front();
        waiting_.pop_front();
        lock.unlock();
        const Finish finish = entry->task(entry->stop.get_token());
        lock.lock();
        entries_.erase(entry);
        lock.unlock();
        finish();
        lock.lock();
    }
}

// All tasks get the same time, so one that arrives during a sleep falls due after that sleep ends,
// and nothing has to wake the watchdog.
void WorkerPool::watch(const std::stop_token& closing) {
    std::condition_variable_any alarm;
    std::unique_lock lock(mutex_);
    while (!closing.stop_requested()) {
        const Clock::time_point now = Clock::now();
        Clock::time_point next = now + deadline_;
        for (Entry& entry : entries_) {
            if (entry.deadline > now) {
                next = entry.deadline;
                break;
            }
            entry.stop.request_stop();
        }
        alarm.wait_until(lock, closing, next, [] { return false; });
    }
}

} // namespace legible::server
