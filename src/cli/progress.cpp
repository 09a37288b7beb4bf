#include "cli/progress.hpp"

#include "program/console.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>

namespace legible::cli {

Progress::Progress(std::size_t total) : total_(total), on_terminal_(::isatty(STDERR_FILENO) == 1) {}

Progress::~Progress() {
    erase();
}

void Progress::erase() const {
    if (on_terminal_) {
        std::fputs("\r\x1b[K", stderr);
    }
}

void Progress::advance(const std::vector<std::string>& messages) {
    constexpr std::size_t bar_width = 30;
    const std::scoped_lock lock(mutex_);
    ++done_;
    for (const std::string& message : messages) {
        erase();
        program::complain(message);
    }
    if (on_terminal_) {
        const std::string filled(bar_width * done_ / total_, '#');
        std::fputs(fmt::format("\r[{:<{}}] {} of {}", filled, bar_width, done_, total_).c_str(),
                   stderr);
    }
}

} // namespace legible::cli
