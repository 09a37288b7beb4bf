#pragma once

#include <legible/error.hpp>

#include <algorithm>
#include <functional>
#include <stop_token>

namespace legible {

[[noreturn]] [[gnu::noinline]] inline void fail_as_cancelled() {
    throw Error("the layout was cancelled", {}, ErrorKind::cancelled);
}

inline void check_not_cancelled(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        fail_as_cancelled();
    }
}

/// Calls `visit` with each number below `count`, and looks for a stop every few thousand.
void for_each_below(std::size_t count, const std::stop_token& stop, const auto& visit) {
    constexpr std::size_t between_checks = 4096;
    for (std::size_t i = 0; i < count;) {
        check_not_cancelled(stop);
        for (const std::size_t end = std::min(count, i + between_checks); i < end; ++i) {
            visit(i);
        }
    }
}

/// An order for a sort that may be long, and that a stop is to end.
template <class Less = std::less<>>
auto until_cancelled(const std::stop_token& stop, Less less = {}) {
    return [&stop, less](const auto& first, const auto& second) {
        check_not_cancelled(stop);
        return less(first, second);
    };
}

} // namespace legible
