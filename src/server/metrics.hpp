#pragma once

#include "server/reply.hpp"
#include "server/worker_pool.hpp"

#include <array>
#include <map>

namespace legible::server {

/// Counts of what the server has done. Only the thread that serves connections may use it.
class Metrics {
public:
    /// `route` is one of a fixed few, never a client's own text.
    void count_request(std::string_view route, HttpStatus status);
    void count_render(double seconds, std::size_t dropped_labels);

    /// Prometheus's text format, version 0.0.4.
    std::string text(WorkerPool::Load load) const;

private:
    static constexpr std::array bucket_ends{0.0025, 0.005, 0.01, 0.025, 0.05, 0.1,
                                            0.25,   0.5,   1.0,  2.5,   5.0,  10.0};

    std::map<std::pair<std::string_view, HttpStatus>, std::size_t> requests_;
    std::array<std::size_t, bucket_ends.size()> renders_within_{};
    std::size_t renders_ = 0;
    double render_seconds_ = 0;
    std::size_t dropped_labels_ = 0;
};

} // namespace legible::server
