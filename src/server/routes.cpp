#include "server/routes.hpp"

#include "support/utf8.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace legible::server {
namespace {

constexpr std::array<std::string_view, 4> route_names{"/render", "/health", "/metrics", "other"};

/// Takes a time that depends only on the length of `given`, and so tells nothing of the secret.
bool matches_secret(std::string_view given, std::string_view secret) {
    std::size_t difference = given.size() ^ secret.size();
    for (std::size_t i = 0; i < given.size(); ++i) {
        difference |= static_cast<unsigned char>(given[i] ^ secret[i % secret.size()]);
    }
    return difference == 0;
}

bool bears_token(std::string_view authorization, const std::string& token) {
    constexpr std::string_view scheme = "bearer ";
    return ascii_lowercase(authorization.substr(0, scheme.size())) == scheme &&
           matches_secret(authorization.substr(scheme.size()), token);
}

Reply with_header(Reply reply, const Header& header) {
    reply.headers.push_back(header);
    return reply;
}

} // namespace

Route route_at(std::string_view path) {
    const auto* found = std::find(route_names.begin(), route_names.end() - 1, path);
    return static_cast<Route>(found - route_names.begin());
}

std::string_view name_of(Route route) {
    return route_names.at(static_cast<std::size_t>(route));
}

std::optional<Reply> refusal(Route route, std::string_view method, const Connection& connection,
                             const std::string& token, const Limits& limits) {
    // A load balancer asks for the health without credentials.
    if (route != Route::health && !token.empty() &&
        !bears_token(connection.header("Authorization"), token)) {
        return with_header(
            error_reply(HttpStatus::unauthorized,
                        "this server needs the header Authorization: Bearer, with its token"),
            {"WWW-Authenticate", "Bearer"});
    }
    if (route == Route::unknown) {
        return error_reply(HttpStatus::not_found,
                           "the routes are POST /render, GET /health and GET /metrics");
    }
    if (route == Route::render ? method != "POST" : method != "GET" && method != "HEAD") {
        const std::string allowed = route == Route::render ? "POST" : "GET, HEAD";
        return with_header(
            error_reply(HttpStatus::method_not_allowed, "this route takes " + allowed),
            {"Allow", allowed});
    }
    if (const std::string_view encoding = connection.header("Content-Encoding");
        !encoding.empty() && encoding != "identity") {
        return error_reply(HttpStatus::unsupported_encoding, "send the chart uncompressed");
    }
    const std::string_view declared = connection.header("Content-Length");
    std::size_t length = 0;
    std::from_chars(declared.begin(), declared.end(), length);
    return length > limits.body_bytes ? std::optional(body_too_large(limits)) : std::nullopt;
}

Reply body_too_large(const Limits& limits) {
    return error_reply(
        HttpStatus::too_large,
        fmt::format("the body is over the limit \"body_bytes\" of {}", limits.body_bytes));
}

} // namespace legible::server
