#pragma once

#include <legible/error.hpp>

#include <stop_token>

namespace legible::label {

inline void throw_if_cancelled(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Error("the layout was cancelled", {}, ErrorKind::cancelled);
    }
}

} // namespace legible::label
