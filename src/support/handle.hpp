#pragma once

#include <memory>

namespace legible {

template <auto release>
struct Releaser {
    void operator()(auto* pointer) const { release(pointer); }
};

/// Owns a C library's object: `Handle<cairo_t, cairo_destroy>`.
template <class Object, auto release>
using Handle = std::unique_ptr<Object, Releaser<release>>;

} // namespace legible
