#include "transform/stack.hpp"

#include "support/cancel.hpp"
#include "support/messages.hpp"
#include "transform/aggregate.hpp"

#include <fmt/core.h>

#include <cmath>

namespace legible {

Stacker::Stacker(Stack how, const std::vector<Series>& series, const std::string& place,
                 const std::stop_token& stop)
    : how_(how) {
    for (const Series& each : series) {
        for (const Sample& sample : each.samples) {
            check_not_cancelled(stop);
            if (how == Stack::percent && sample.value < 0) {
                throw Error(fmt::format("{} is negative ({}), and so is no share of a whole",
                                        row_name(sample.row), sample.value),
                            place);
            }
            Tower& tower = towers_.try_emplace(towers_.end(), sample.position)->second;
            tower.total += std::isnan(sample.value) ? 0 : sample.value;
            shares_positions_ = ++tower.count > 1 || shares_positions_;
        }
    }
}

Span Stacker::push(double position, double value) {
    Tower& tower = towers_.at(position);
    if (how_ == Stack::percent) {
        value = tower.total > 0 ? value / tower.total : 0;
    }
    const double edge = std::signbit(value) ? tower.reach.low : tower.reach.high;
    const double from = how_ == Stack::none ? 0 : edge;
    // Rounded shares may sum to a hair over 1, which would stretch the axis to 110%.
    const Span span{from, how_ == Stack::percent ? std::min(from + value, 1.0) : from + value};
    tower.reach.include(span.to);
    return span;
}

void fill_with_zeros(std::vector<Series>& all, std::size_t most_samples, const std::string& place,
                     const std::stop_token& stop) {
    std::vector<Sample> zeros;
    for (const Series& series : all) {
        for (const Sample& sample : series.samples) {
            check_not_cancelled(stop);
            zeros.push_back({sample.position, 0, sample.row});
        }
    }
    combine(zeros, Aggregate::sum, stop);
    check_limit(zeros.size() * all.size(), most_samples, "rows", place);
    for (Series& series : all) {
        const std::size_t own_row = series.samples.back().row;
        for (const Sample& zero : zeros) {
            series.samples.push_back({zero.position, 0, own_row});
        }
        combine(series.samples, Aggregate::sum, stop);
    }
}

} // namespace legible
