#pragma once

#include "server/reply.hpp"

#include <string_view>

struct MHD_Connection;

namespace legible::server {

/// A view of one of libmicrohttpd's connections, during a request.
class Connection {
public:
    explicit Connection(MHD_Connection* handle) : handle_(handle) {}

    /// Empty when the request has no such header.
    std::string_view header(const char* name) const;
    std::vector<Header> query() const;

    /// False when the reply could not be queued, and the connection should close.
    bool send(Reply reply) const;

    /// Stops serving the connection until `resume`, which any thread may call.
    void suspend() const;
    void resume() const;

private:
    MHD_Connection* handle_;
};

} // namespace legible::server
