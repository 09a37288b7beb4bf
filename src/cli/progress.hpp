#pragma once

#include <cstddef>
#include <mutex>
#include <string>
#include <vector>

namespace legible::cli {

/// A bar on standard error when that is a terminal, with messages scrolling above it. Safe to use
/// from many threads.
class Progress {
public:
    explicit Progress(std::size_t total);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    /// Counts a job as done, and shows its messages.
    void advance(const std::vector<std::string>& messages);

private:
    void erase() const;

    std::mutex mutex_;
    std::size_t total_;
    std::size_t done_ = 0;
    bool on_terminal_;
};

} // namespace legible::cli
