#include "server/daemon.hpp"
#include "support/files.hpp"

#include <csignal>

namespace legible::server {
namespace {

void serve_until_signalled(const Settings& settings) {
    // Blocked before any thread starts, so that only `sigwait` sees them.
    sigset_t endings;
    sigemptyset(&endings);
    sigaddset(&endings, SIGTERM);
    sigaddset(&endings, SIGINT);
    pthread_sigmask(SIG_BLOCK, &endings, nullptr);
    std::signal(SIGPIPE, SIG_IGN);
    program::reuse_freed_memory();

    const Daemon daemon(settings);
    write_file("-", "listening on " + daemon.url() + "\n");
    int received = 0;
    sigwait(&endings, &received);
}

} // namespace
} // namespace legible::server

int main(int count, char** words) {
    using namespace legible;
    return program::run_guarded([&] {
        const server::ParsedSettings parsed = server::parse_settings(count, words);
        if (parsed.settings) {
            server::serve_until_signalled(*parsed.settings);
        }
        return parsed.status;
    });
}
