#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <list>
#include <mutex>
#include <thread>
#include <vector>

namespace legible::server {

using Clock = std::chrono::steady_clock;

/// A fixed number of threads behind a bounded queue. Every task runs, even at shutdown; its token
/// is triggered once it has had its time, waiting included.
class WorkerPool {
public:
    /// Delivers a task's result. It runs once the task's place is free, so that a client that
    /// sends its next request on getting the answer is never turned away by its own last one.
    using Finish = std::function<void()>;
    /// Neither may throw.
    using Task = std::function<Finish(const std::stop_token&)>;

    WorkerPool(std::size_t workers, std::size_t queue, Clock::duration deadline);
    WorkerPool(const WorkerPool&) = delete;
    WorkerPool& operator=(const WorkerPool&) = delete;
    ~WorkerPool() = default;

    /// False, and the task does not run, when the queue is full or memory has run out.
    bool try_submit(Task task) noexcept;

    /// Refuses further tasks, and waits for the rest to finish.
    void close();

    struct Load {
        std::size_t running = 0;
        std::size_t waiting = 0;
    };
    Load load() const;

private:
    struct Entry {
        Task task;
        Clock::time_point deadline;
        std::stop_source stop{};
    };

    void work(const std::stop_token& closing);
    void watch(const std::stop_token& closing);

    std::size_t capacity_;
    Clock::duration deadline_;
    mutable std::mutex mutex_;
    std::condition_variable_any task_waiting_;
    /// Every task that has not finished, oldest first, and those of them that have not started.
    std::list<Entry> entries_;
    std::deque<std::list<Entry>::iterator> waiting_;
    /// Last, so that the workers stop first, and the watchdog holds them to their deadlines.
    std::jthread watchdog_;
    std::vector<std::jthread> workers_;
};

} // namespace legible::server
