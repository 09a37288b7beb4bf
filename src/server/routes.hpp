#pragma once

#include "server/connection.hpp"
#include "server/settings.hpp"

namespace legible::server {

enum class Route { render, health, metrics, unknown };

Route route_at(std::string_view path);

/// The route's path; "other" for any that is unknown, so that no client's text reaches a log.
std::string_view name_of(Route route);

/// Why the request is turned away on its headers alone, if it is.
std::optional<Reply> refusal(Route route, std::string_view method, const Connection& connection,
                             const std::string& token, const Limits& limits);

/// The reply to a body over the limit `body_bytes`.
Reply body_too_large(const Limits& limits);

} // namespace legible::server
