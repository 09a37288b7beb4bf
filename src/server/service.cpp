#include "server/service.hpp"

#include <fmt/chrono.h>

#include <algorithm>
#include <cstdio>
#include <utility>

namespace legible::server {
namespace {

/// Bodies share a budget of this many of the largest allowed. Small ones do not count, so that
/// clients who dawdle over large ones cannot keep ordinary charts out.
constexpr std::size_t largest_bodies_at_once = 16;
constexpr std::size_t small_body = 65'536;
/// A client that is still sending after this many idle timeouts is cut off.
constexpr unsigned timeouts_for_a_body = 4;

double seconds_since(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

std::string_view known_method(std::string_view method) {
    constexpr std::array<std::string_view, 3> known{"GET", "HEAD", "POST"};
    const auto* found = std::ranges::find(known, method);
    return found == known.end() ? "other" : *found;
}

/// Only fixed words and numbers, so nothing of a chart and nothing that a client wrote.
void log_request(const Exchange& exchange) {
    const std::time_t now = std::chrono::system_clock::to_time_t(std::chrono::system_clock::now());
    const std::string status =
        exchange.status ? std::to_string(static_cast<unsigned>(*exchange.status)) : "closed";
    const std::string line = fmt::format(
        "time={:%FT%TZ} method={} route={} status={} in={} out={} ms={:.1f}\n", fmt::gmtime(now),
        exchange.method, name_of(exchange.route), status, exchange.bytes_received,
        exchange.bytes_sent, 1000 * seconds_since(exchange.started));
    std::fputs(line.c_str(), stderr);
}

} // namespace

Service::Service(const Settings& settings)
    : settings_(&settings), options_(program::layout_options(settings.resources)),
      pool_(program::thread_count(settings.resources), settings.queue,
            std::chrono::duration_cast<Clock::duration>(
                std::chrono::duration<double>(settings.deadline))) {
    options_.threads = 1; // Requests keep every core busy.
}

bool Service::begin(Exchange& exchange, std::string_view path, std::string_view method,
                    const Connection& connection) {
    ++in_hand_;
    exchange.route = route_at(path);
    exchange.method = known_method(method);
    exchange.reply = refusal(exchange.route, method, connection, settings_->token, options_.limits);
    if (!exchange.reply && exchange.route == Route::render) {
        try {
            exchange.query = parse_query(connection.query());
        } catch (const Error& error) {
            exchange.reply = error_reply(error);
        }
    }
    // A reply now closes the connection, which a client that is still sending may see as a reset.
    // So the body is read and dropped first, unless the client waits to be asked for it.
    const bool waits = !connection.header("Expect").empty();
    return exchange.reply && (waits || exchange.reply->status == HttpStatus::too_large)
               ? send(exchange, connection)
               : true;
}

bool Service::receive(Exchange& exchange, std::string_view bytes) {
    exchange.bytes_received += bytes.size();
    const std::size_t limit = options_.limits.body_bytes;
    if (!exchange.reply && exchange.bytes_received > limit) {
        refuse_body(exchange, body_too_large(options_.limits));
    }
    if (!exchange.reply && exchange.bytes_received > small_body) {
        exchange.bytes_held += bytes.size();
        bytes_held_ += bytes.size();
        if (bytes_held_ / largest_bodies_at_once > limit) {
            refuse_body(exchange, busy_reply());
        }
    }
    if (!exchange.reply && exchange.route == Route::render) {
        exchange.body += bytes;
    }
    return seconds_since(exchange.started) < timeouts_for_a_body * settings_->idle_timeout;
}

void Service::refuse_body(Exchange& exchange, Reply reply) {
    exchange.reply = std::move(reply);
    drop_body(exchange);
}

void Service::drop_body(Exchange& exchange) {
    std::string().swap(exchange.body);
    bytes_held_ -= std::exchange(exchange.bytes_held, 0);
}

bool Service::answer(Exchange& exchange, const Connection& connection) {
    if (!exchange.reply && exchange.route == Route::render) {
        submit(exchange, connection);
        return true;
    }
    if (!exchange.reply) {
        exchange.reply =
            exchange.route == Route::health
                ? health()
                : Reply{HttpStatus::ok, "text/plain; version=0.0.4", metrics_.text(pool_.load())};
    }
    return send(exchange, connection);
}

// Once resumed, the connection comes back to `answer` with its reply set. Until then the exchange
// is the worker's alone, and libmicrohttpd does not end it. Nothing may throw while it is
// suspended, because libmicrohttpd could then neither close it nor stop.
void Service::submit(Exchange& exchange, const Connection& connection) {
    WorkerPool::Task task = [this, &exchange,
                             connection](const std::stop_token& stop) -> WorkerPool::Finish {
        LayoutOptions options = options_;
        options.stop = stop;
        exchange.reply = render_reply(exchange.body, exchange.query, options);
        return [connection] { connection.resume(); };
    };
    exchange.submitted = Clock::now();
    connection.suspend();
    if (!pool_.try_submit(std::move(task))) {
        exchange.submitted.reset();
        connection.resume();
        exchange.reply = busy_reply();
    }
}

Reply Service::health() const {
    return draining_ ? error_reply(HttpStatus::busy, "the server is shutting down")
                     : Reply{HttpStatus::ok, "application/json", "{\"status\": \"ok\"}\n"};
}

bool Service::send(Exchange& exchange, const Connection& connection) {
    drop_body(exchange); // A client may read its reply as slowly as it likes.
    Reply& reply = *exchange.reply;
    if (draining_) {
        reply.headers.push_back({"Connection", "close"});
    }
    exchange.status = reply.status;
    exchange.bytes_sent = reply.body.size();
    metrics_.count_request(name_of(exchange.route), reply.status);
    if (exchange.submitted) {
        metrics_.count_render(seconds_since(*exchange.submitted), reply.dropped_labels);
    }
    return connection.send(std::move(reply));
}

void Service::end(const Exchange& exchange) {
    bytes_held_ -= exchange.bytes_held;
    --in_hand_;
    log_request(exchange);
}

void Service::finish_renders() {
    pool_.close();
}

} // namespace legible::server
