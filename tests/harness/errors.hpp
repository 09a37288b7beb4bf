#pragma once

#include <legible/error.hpp>

#include <doctest/doctest.h>

#include <ostream>
#include <string>

namespace legible::testing {

/// The message of the Error that a call throws: `CHECK(error_of(call) == mentions("line 3"))`.
inline doctest::String error_of(const auto& call) {
    try {
        call();
    } catch (const Error& error) {
        return error.what();
    }
    return "(nothing was thrown)";
}

inline doctest::Contains mentions(const std::string& part) {
    return doctest::Contains(part.c_str());
}

} // namespace legible::testing
