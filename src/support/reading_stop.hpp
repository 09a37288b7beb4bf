#pragma once

#include <legible/error.hpp>

#include <stop_token>
#include <string_view>

namespace legible {

/// A pass over this many bytes takes a few milliseconds at most.
inline constexpr std::size_t bytes_between_stop_checks = 1U << 20U;

[[noreturn]] inline void throw_reading_cancelled() {
    throw Error("the reading was cancelled", {}, ErrorKind::cancelled);
}

inline void check_reading_stop(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw_reading_cancelled();
    }
}

/// Calls `visit` with one stretch of the text after another, and heeds the stop between them.
void for_each_stretch(std::string_view text, const std::stop_token& stop, const auto& visit) {
    for (std::size_t at = 0; at < text.size(); at += bytes_between_stop_checks) {
        check_reading_stop(stop);
        visit(text.substr(at, bytes_between_stop_checks));
    }
}

} // namespace legible
