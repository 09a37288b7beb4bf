#pragma once

#include "server/metrics.hpp"
#include "server/render_request.hpp"
#include "server/routes.hpp"

#include <atomic>

namespace legible::server {

/// One request, from its headers to its reply.
struct Exchange {
    Route route = Route::unknown;
    std::string_view method;
    Clock::time_point started = Clock::now();
    /// When the last byte of a chart arrived.
    std::optional<Clock::time_point> submitted{};
    RenderQuery query{};
    std::string body{};
    std::size_t bytes_received = 0;
    /// The bytes that it holds of the budget for large bodies.
    std::size_t bytes_held = 0;
    /// Set by a refusal or by a worker, and then sent.
    std::optional<Reply> reply{};
    std::optional<HttpStatus> status{};
    std::size_t bytes_sent = 0;
};

/// What the server does at each step of a request. All of it runs on the one thread that serves
/// connections, and none of it waits; only renders run elsewhere. A step that returns false has
/// the connection closed.
class Service {
public:
    explicit Service(const Settings& settings);

    /// The headers have arrived.
    bool begin(Exchange& exchange, std::string_view path, std::string_view method,
               const Connection& connection);
    bool receive(Exchange& exchange, std::string_view bytes);
    /// The body has arrived, or a worker has finished.
    bool answer(Exchange& exchange, const Connection& connection);
    /// The reply has been sent, or the client has gone.
    void end(const Exchange& exchange);

    // These three are for any thread.
    /// Asks clients to close their connections after each reply, and fails the health check.
    void start_draining() { draining_ = true; }
    bool is_idle() const { return in_hand_ == 0; }
    /// Refuses further renders, and waits for those that were accepted.
    void finish_renders();

private:
    void submit(Exchange& exchange, const Connection& connection);
    bool send(Exchange& exchange, const Connection& connection);
    void refuse_body(Exchange& exchange, Reply reply);
    void drop_body(Exchange& exchange);
    Reply health() const;

    const Settings* settings_;
    LayoutOptions options_;
    Metrics metrics_;
    std::size_t bytes_held_ = 0;
    std::atomic<std::size_t> in_hand_ = 0;
    std::atomic<bool> draining_ = false;
    WorkerPool pool_;
};

} // namespace legible::server
