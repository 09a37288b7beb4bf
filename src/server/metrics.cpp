#include "server/metrics.hpp"

#include <fmt/core.h>

namespace legible::server {
namespace {

std::string family(std::string_view name, std::string_view type, std::string_view help) {
    return fmt::format("# HELP legible_{0} {2}\n# TYPE legible_{0} {1}\n", name, type, help);
}

std::string single(std::string_view name, std::string_view type, std::string_view help,
                   std::size_t value) {
    return family(name, type, help) + fmt::format("legible_{} {}\n", name, value);
}

} // namespace

void Metrics::count_request(std::string_view route, HttpStatus status) {
    ++requests_[{route, status}];
}

void Metrics::count_render(double seconds, std::size_t dropped_labels) {
    for (std::size_t i = 0; i < bucket_ends.size(); ++i) {
        renders_within_.at(i) += seconds <= bucket_ends.at(i) ? 1U : 0U;
    }
    ++renders_;
    render_seconds_ += seconds;
    dropped_labels_ += dropped_labels;
}

std::string Metrics::text(WorkerPool::Load load) const {
    std::string text = family("requests_total", "counter", "Requests answered.");
    for (const auto& [kind, count] : requests_) {
        text += fmt::format("legible_requests_total{{route=\"{}\",status=\"{}\"}} {}\n", kind.first,
                            static_cast<unsigned>(kind.second), count);
    }
    text += family("render_seconds", "histogram", "Time from a chart's last byte to its answer.");
    for (std::size_t i = 0; i < bucket_ends.size(); ++i) {
        text += fmt::format("legible_render_seconds_bucket{{le=\"{}\"}} {}\n", bucket_ends.at(i),
                            renders_within_.at(i));
    }
    text += fmt::format("legible_render_seconds_bucket{{le=\"+Inf\"}} {}\n", renders_);
    text += fmt::format("legible_render_seconds_sum {}\n", render_seconds_);
    text += fmt::format("legible_render_seconds_count {}\n", renders_);
    text += single("dropped_labels_total", "counter", "Labels that had no room.", dropped_labels_);
    text += single("renders_running", "gauge", "Renders that have a worker.", load.running);
    text += single("renders_waiting", "gauge", "Renders in the queue.", load.waiting);
    return text;
}

} // namespace legible::server
