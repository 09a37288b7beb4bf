#pragma once

#include <legible/error.hpp>

#include <benchmark/benchmark.h>
#include <pthread.h>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <stop_token>
#include <thread>

namespace legible::testing {

/// A moment, or the time between two, in milliseconds.
struct StopTime {
    double wall = 0;
    /// On the job's own thread, which other programs disturb less.
    double processor = 0;
};

inline StopTime stop_time_now(pthread_t job) {
    const auto milliseconds = [](clockid_t clock) {
        timespec now{};
        clock_gettime(clock, &now);
        return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
    };
    clockid_t processor{};
    pthread_getcpuclockid(job, &processor);
    return {milliseconds(CLOCK_MONOTONIC), milliseconds(processor)};
}

/// From a request, made `delay` milliseconds into `job(stop)`, until the job throws or ends.
StopTime wait_for_stop(const auto& job, double delay) {
    const pthread_t self = pthread_self();
    std::stop_source source;
    StopTime asked;
    std::jthread asker([&] {
        std::this_thread::sleep_for(std::chrono::duration<double, std::milli>(delay));
        asked = stop_time_now(self);
        source.request_stop();
    });
    try {
        job(source.get_token());
    } catch (const Error& error) {
        if (error.kind() != ErrorKind::cancelled) {
            throw;
        }
    }
    const StopTime answered = stop_time_now(self);
    asker.join();
    return {answered.wall - asked.wall, answered.processor - asked.processor};
}

/// Times `job(stop)` undisturbed, and then stops it at evenly spread moments. The counters give the
/// longest wait, and how far into the job it was. Register the row with `Iterations(1)`.
void measure_stop_latency(benchmark::State& state, const auto& job, int moments = 20) {
    const double start = stop_time_now(pthread_self()).wall;
    for ([[maybe_unused]] auto iteration : state) {
        job(std::stop_token());
    }
    const double duration = stop_time_now(pthread_self()).wall - start;
    StopTime longest;
    double worst_share = 0;
    for (int moment = 0; moment < moments; ++moment) {
        const double share = (moment + 0.5) / moments;
        const StopTime wait = wait_for_stop(job, share * duration);
        worst_share = wait.processor > longest.processor ? share : worst_share;
        longest = {std::max(longest.wall, wait.wall), std::max(longest.processor, wait.processor)};
    }
    state.counters["wait_ms"] = longest.wall;
    state.counters["wait_cpu_ms"] = longest.processor;
    state.counters["at_percent"] = 100 * worst_share;
}

} // namespace legible::testing
