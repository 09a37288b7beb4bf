#pragma once

#include "server/service.hpp"

struct MHD_Daemon;

namespace legible::server {

/// Listens, and hands each step of each request to a Service.
class Daemon {
public:
    /// Throws when it cannot listen.
    explicit Daemon(const Settings& settings);
    Daemon(const Daemon&) = delete;
    Daemon& operator=(const Daemon&) = delete;
    /// Takes no new connections, finishes the requests in hand, and stops.
    ~Daemon();

    std::string url() const;

private:
    const Settings* settings_;
    Service service_;
    MHD_Daemon* handle_ = nullptr;
};

} // namespace legible::server
