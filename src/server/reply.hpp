#pragma once

#include <legible/error.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace legible::server {

enum class HttpStatus : unsigned {
    ok = 200,
    bad_request = 400,
    unauthorized = 401,
    not_found = 404,
    method_not_allowed = 405,
    too_large = 413,
    unsupported_encoding = 415,
    internal_error = 500,
    busy = 503,
    deadline_passed = 504,
};

struct Header {
    std::string name;
    std::string value;
};

struct Reply {
    HttpStatus status = HttpStatus::ok;
    std::string content_type;
    std::string body;
    std::vector<Header> headers{};
    std::size_t dropped_labels = 0;
};

/// `{"error": cause, "path": place}`.
Reply error_reply(HttpStatus status, std::string_view cause, std::string_view place = {});
Reply error_reply(const Error& error);
Reply busy_reply();

} // namespace legible::server
