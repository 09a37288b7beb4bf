#include "label/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace legible::label {

unsigned thread_count(unsigned threads) {
    return threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency());
}

void run_in_parallel(std::size_t count, unsigned threads,
                     const std::function<void(std::size_t)>& job) {
    std::vector<std::exception_ptr> failures(count);
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                job(index);
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;
            }
        }
    };
    {
        std::vector<std::jthread> helpers;
        const std::size_t wanted = count > 1 ? thread_count(threads) : 1;
        while (helpers.size() + 1 < std::min(count, wanted)) {
            try {
                helpers.emplace_back(work);
            } catch (const std::system_error&) {
                break; // The threads that did start will get through the jobs.
            }
        }
        work();
    }
    for (const std::exception_ptr& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

} // namespace legible::label
