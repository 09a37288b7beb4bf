#pragma once

#include "harness/errors.hpp"

#include <chrono>
#include <stop_token>
#include <thread>

namespace legible::testing {

/// Runs `job(stop)` again and again while another thread asks for a stop, and gives its error.
doctest::String error_once_stopped(const auto& job) {
    std::stop_source source;
    const std::jthread asker([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        source.request_stop();
    });
    return error_of([&] {
        for (bool was_asked = false; !was_asked;) {
            was_asked = source.stop_requested();
            job(source.get_token());
        }
    });
}

} // namespace legible::testing
