#pragma once

#include "program/console.hpp"
#include "program/resources.hpp"

#include <cstdint>
#include <optional>

namespace legible::server {

struct Settings {
    std::string host = "127.0.0.1";
    /// 0 takes any that is free.
    std::uint16_t port = 8080;
    /// Empty lets anyone in.
    std::string token;
    /// Renders that may wait for a worker.
    std::size_t queue = 64;
    /// Seconds from a request's last byte to its answer.
    double deadline = 10;
    /// Seconds that a connection may be silent.
    unsigned idle_timeout = 30;
    unsigned connections = 4096;
    program::ResourceFlags resources;
};

/// The settings, or the exit status when the command line was only for help or was wrong.
struct ParsedSettings {
    std::optional<Settings> settings;
    program::Status status = program::Status::done;
};

ParsedSettings parse_settings(int count, const char* const* words);

} // namespace legible::server
