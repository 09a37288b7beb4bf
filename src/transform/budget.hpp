#pragma once

#include "support/cancel.hpp"
#include "support/messages.hpp"

#include <legible/limits.hpp>

#include <utility>

namespace legible {

/// What a run of steps may still spend. Bytes are counted before they are built, and never given
/// back, so the limit bounds the time that many steps take as well as their memory.
class Budget {
public:
    Budget(const Limits& limits, std::stop_token stop) : limits_(limits), stop_(std::move(stop)) {}

    const Limits& limits() const { return limits_; }
    const std::stop_token& stop() const { return stop_; }
    std::size_t bytes_left() const { return limits_.transform_bytes - spent_; }

    /// Throws when that is too much, or the work was cancelled.
    void spend(std::size_t bytes) {
        if (bytes > bytes_left()) {
            check_limit(spent_ + bytes, limits_.transform_bytes, "transform_bytes");
        }
        check_not_cancelled(stop_);
        spent_ += bytes;
    }

private:
    Limits limits_;
    std::stop_token stop_;
    std::size_t spent_ = 0;
};

/// What `work` returns. Its errors get `place` before their own.
auto within(const std::string& place, const auto& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw Error(error.cause(), place + (error.place().empty() ? "" : ".") + error.place(),
                    error.kind());
    }
}

} // namespace legible
