#pragma once

#include <legible/error.hpp>

#include <stop_token>

namespace legible {

inline void check_not_cancelled(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Error("the layout was cancelled", {}, ErrorKind::cancelled);
    }
}

} // namespace legible
