#pragma once

#include <chrono>
#include <condition_variable>
#include <future>
#include <optional>
#include <stop_token>
#include <system_error>
#include <thread>

namespace legible {

/// For a job with long calls into other libraries, which heed no stop. It runs on a thread of its
/// own, and gives its result or throws its error. If it does not end soon after a stop, this gives
/// nothing and leaves it to end alone, so it must own all that it uses.
template <class Job>
std::optional<std::invoke_result_t<Job>> run_or_abandon(Job job, const std::stop_token& stop) {
    using Result = std::invoke_result_t<Job>;
    // Time enough for a job that is in its own code to notice the stop.
    constexpr std::chrono::milliseconds patience{10};
    struct Shared {
        std::packaged_task<Result()> task;
        std::mutex mutex;
        std::condition_variable_any changed;
        bool is_done = false;
    };
    const auto shared = std::make_shared<Shared>();
    shared->task = std::packaged_task<Result()>(std::move(job));
    std::future<Result> result = shared->task.get_future();
    const auto work = [shared] {
        shared->task();
        const std::scoped_lock lock(shared->mutex);
        shared->is_done = true;
        shared->changed.notify_one();
    };
    std::jthread worker;
    try {
        worker = std::jthread(work);
    } catch (const std::system_error&) {
        work();
    }
    std::unique_lock lock(shared->mutex);
    const auto is_done = [&] { return shared->is_done; };
    if (!shared->changed.wait(lock, stop, is_done) &&
        !shared->changed.wait_for(lock, patience, is_done)) {
        worker.detach();
        return std::nullopt;
    }
    return result.get();
}

} // namespace legible
