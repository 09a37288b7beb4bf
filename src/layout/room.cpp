#include "layout/room.hpp"

#include <fmt/core.h>

namespace legible {

void fail_too_small(std::string_view what, std::string_view key) {
    throw Error(
        fmt::format(
            "the canvas is too small for its {}; make it {}, or its text smaller or shorter", what,
            key == "width" ? "wider" : "taller"),
        std::string(key));
}

bool is_too_small(const Error& error) {
    return error.kind() == ErrorKind::bad_input &&
           (error.place() == "width" || error.place() == "height");
}

} // namespace legible
