#include "server/daemon.hpp"

#include "support/handle.hpp"
#include "support/messages.hpp"

#include <fmt/core.h>
#include <microhttpd.h>
#include <netdb.h>
#include <sys/resource.h>
#include <unistd.h>

#include <utility>

namespace legible::server {
namespace {

/// Beyond the deadline, how long a shutdown waits for slow clients to send or to read.
constexpr double grace_seconds = 5;
constexpr std::chrono::milliseconds drain_poll{10};
constexpr unsigned listen_backlog = 1024;

// libmicrohttpd calls this with the headers, with each piece of the body, and then with none.
MHD_Result on_step(void* owner, MHD_Connection* handle, const char* path, const char* method,
                   const char* /*version*/, const char* bytes, std::size_t* size,
                   void** state) noexcept {
    Service& service = *static_cast<Service*>(owner);
    const Connection connection(handle);
    try {
        if (!*state) {
            *state = std::make_unique<Exchange>().release(); // `on_end` takes it back.
            return service.begin(*static_cast<Exchange*>(*state), path, method, connection)
                       ? MHD_YES
                       : MHD_NO;
        }
        Exchange& exchange = *static_cast<Exchange*>(*state);
        const bool goes_on = *size > 0 ? service.receive(exchange, {bytes, std::exchange(*size, 0)})
                                       : service.answer(exchange, connection);
        return goes_on ? MHD_YES : MHD_NO;
    } catch (const std::exception&) {
        return MHD_NO; // Out of memory: closing the connection is all that can still be done.
    }
}

void on_end(void* owner, MHD_Connection* /*handle*/, void** state,
            MHD_RequestTerminationCode /*why*/) noexcept {
    const std::unique_ptr<Exchange> exchange(
        static_cast<Exchange*>(std::exchange(*state, nullptr)));
    try {
        if (exchange) {
            static_cast<Service*>(owner)->end(*exchange);
        }
    } catch (const std::exception&) {
        std::fputs("legible: a request could not be logged\n", stderr);
    }
}

Handle<addrinfo, freeaddrinfo> address_of(const Settings& settings) {
    addrinfo hints{};
    hints.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV;
    hints.ai_socktype = SOCK_STREAM;
    const std::string host = settings.host == "localhost" ? "127.0.0.1" : settings.host;
    addrinfo* found = nullptr;
    if (getaddrinfo(host.c_str(), std::to_string(settings.port).c_str(), &hints, &found) != 0) {
        throw Error(in_quotes(settings.host) + " is not an IPv4 or IPv6 address", "--host");
    }
    return Handle<addrinfo, freeaddrinfo>(found);
}

/// The usual soft limit of 1,024 files would let that many idle clients shut out the rest.
void allow_many_files() {
    if (rlimit files{}; getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = files.rlim_max;
        setrlimit(RLIMIT_NOFILE, &files);
    }
}

} // namespace

Daemon::Daemon(const Settings& settings) : settings_(&settings), service_(settings) {
    allow_many_files();
    const auto address = address_of(settings);
    // With epoll, libmicrohttpd 0.9.75 misses a hang-up that arrives along with the last bytes, and
    // keeps the request in hand until the idle timeout.
    unsigned flags = MHD_USE_POLL_INTERNAL_THREAD;
    flags |= MHD_ALLOW_SUSPEND_RESUME;
    if (address->ai_family == AF_INET6) {
        flags |= MHD_USE_IPv6;
    }
    handle_ = MHD_start_daemon(
        flags, settings.port, nullptr, nullptr, on_step, &service_, MHD_OPTION_SOCK_ADDR,
        address->ai_addr, MHD_OPTION_NOTIFY_COMPLETED, on_end, &service_,
        MHD_OPTION_CONNECTION_TIMEOUT, settings.idle_timeout, MHD_OPTION_CONNECTION_LIMIT,
        settings.connections, MHD_OPTION_LISTEN_BACKLOG_SIZE, listen_backlog, MHD_OPTION_END);
    if (!handle_) {
        const std::string cause = std::generic_category().message(errno);
        throw Error(fmt::format("cannot listen on {}, port {}: {}", printable(settings.host),
                                settings.port, cause),
                    {}, ErrorKind::system);
    }
}

Daemon::~Daemon() {
    service_.start_draining();
    // The socket stays open until the daemon has stopped, but refuses connections from now on.
    const MHD_socket listener = MHD_quiesce_daemon(handle_);
    ::shutdown(listener, SHUT_RDWR);
    const auto give_up =
        Clock::now() + std::chrono::duration<double>(settings_->deadline + grace_seconds);
    do {
        std::this_thread::sleep_for(drain_poll);
    } while (!service_.is_idle() && Clock::now() < give_up);
    // The daemon must not be stopped while a connection is suspended.
    service_.finish_renders();
    MHD_stop_daemon(handle_);
    ::close(listener);
}

std::string Daemon::url() const {
    const std::string& host = settings_->host;
    const std::uint16_t port = MHD_get_daemon_info(handle_, MHD_DAEMON_INFO_BIND_PORT)->port;
    return fmt::format("http://{}:{}",
                       host.find(':') == std::string::npos ? host : "[" + host + "]", port);
}

} // namespace legible::server
