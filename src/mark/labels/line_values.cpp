#include "mark/labels/line_values.hpp"

#include "mark/labels/emphasis.hpp"

namespace legible {
namespace {

/// Pixels beyond a value's own box, at the ends of the axes.
constexpr Size round_value{3, 9};

/// Whether the line is lower there, on the canvas, than a straight one between its neighbours.
bool dips_at(std::span<const Sample> samples, std::size_t at, const Viewport& view) {
    const auto height = [&](std::size_t i) {
        return view.point(samples[i].position, samples[std::isnan(samples[i].value) ? at : i].value)
            .y;
    };
    const double before = height(at > 0 ? at - 1 : at);
    const double after = height(at + 1 < samples.size() ? at + 1 : at);
    return height(at) >= std::max(before, after) && height(at) > std::min(before, after);
}

} // namespace

void LineValues::read_rows(std::span<const Series> series) {
    if (labels_.awaits_items()) {
        tallies_ = tally_rows(series, labels_.priority_field());
    }
}

void LineValues::make(const std::vector<Series>& all, const Field& measure) {
    series_ = &all;
    CombinedItems items{.value = measure};
    std::size_t position = 0;
    for (std::size_t series = 0; series < all.size(); ++series) {
        const std::vector<Sample>& samples = all[series].samples;
        for (std::size_t i = 0; i < samples.size(); ++i, ++position) {
            if (std::isnan(samples[i].value)) {
                continue;
            }
            points_.push_back({series, i});
            items.rows.push_back(samples[i].row);
            items.values.push_back(samples[i].value);
            if (!tallies_.empty()) {
                items.tallies.push_back(tallies_[position]);
            }
        }
    }
    if (labels_.awaits_items()) {
        labels_.combine(items);
    }
    if (!labels_.given() || labels_.field().shares_column(measure)) {
        labels_.make_numbers(items.rows, items.values, measure, context_.y.options().format);
    } else {
        labels_.make(items.rows);
    }
    const Size size = labels_.largest();
    if (labels_.count() > 0) {
        context_.x.keep_room(size.width / 2 + round_value.width,
                             size.width / 2 + round_value.width);
        context_.y.keep_room(size.height + round_value.height, size.height + round_value.height);
    }
}

LabelSet LineValues::declare(const Viewport& view) const {
    LabelSet set = labels_.declare(view, {StrategyKind::points, StrategyKind::scatter});
    for (LabelRequest& request : set.requests) {
        const auto [index, sample] = points_[request.item];
        const Series& series = (*series_)[index];
        request.anchor = view.point(series.samples[sample].position, series.samples[sample].value);
        request.radius = source_.width;
        request.is_value = true;
        request.ink = source_.colors.ink(series.key);
        emphasize(request, source_.colors);
        if (request.direction == label::Direction::any) {
            request.direction = dips_at(series.samples, sample, view) ? label::Direction::bottom
                                                                      : label::Direction::top;
        }
        if (!contains(grown(view.frame, 0.5), request.anchor)) {
            request.strategies.clear();
        }
    }
    return set;
}

} // namespace legible
