#pragma once

#include "geometry/insets.hpp"

#include <legible/error.hpp>

#include <string_view>

namespace legible {

/// The part of the canvas that is still to be filled.
struct Room {
    Box box;
    /// The user gave no height, so the bottom is only a suggestion.
    bool may_grow = false;
};

/// Throws the Error for a canvas that has no space left for `what`. `key` is "width" or "height".
[[noreturn]] void fail_too_small(std::string_view what, std::string_view key);
/// Whether an error of layout is that one.
bool is_too_small(const Error& error);

} // namespace legible
