#include "mark/labels/series_ends.hpp"

namespace legible {
namespace {

/// Orders the values of an axis from left to right, before it has a length.
class Rightness {
public:
    explicit Rightness(const AxisDomain& x) : sign_(x.is_reversed() ? -1 : 1) {
        if (x.type() == ScaleType::category) {
            const std::vector<std::size_t> order = x.category_order();
            places_.resize(order.size());
            for (std::size_t place = 0; place < order.size(); ++place) {
                places_[order[place]] = static_cast<double>(place);
            }
        }
    }

    bool is_rising() const { return sign_ > 0 && places_.empty(); }

    double operator()(double position) const {
        return sign_ * (places_.empty() ? position : places_[static_cast<std::size_t>(position)]);
    }

private:
    double sign_;
    std::vector<double> places_;
};

/// The last or first sample with a value, of those within the domain if there are any.
Sample end_sample(const Series& series, const EndSource& source, const Rightness& rightness,
                  Side side) {
    const auto has_value = [](const Sample& sample) { return !std::isnan(sample.value); };
    // A value that is yet to be combined or stacked may end up anywhere.
    const bool tests_values = !source.how;
    if (series.in_order && rightness.is_rising() && !source.x.domain().is_clipped() &&
        !(tests_values && source.y.domain().is_clipped())) {
        // This spares a line of a million points another pass.
        return side == Side::left
                   ? *std::ranges::find_if(series.samples, has_value)
                   : *std::find_if(series.samples.rbegin(), series.samples.rend(), has_value);
    }
    const double outwards = side == Side::left ? -1 : 1;
    const auto lateness = [&](const Sample& sample) {
        const bool shows = source.x.domain().fixed().holds(sample.position) &&
                           (!tests_values || source.y.domain().fixed().holds(sample.value));
        return std::tuple(
            has_value(sample), shows,
            source.joining == Joining::in_row_order ? 0 : outwards * rightness(sample.position),
            outwards * static_cast<double>(sample.row));
    };
    return std::ranges::max(series.samples, {}, lateness);
}

std::vector<Sample> rows_at_end(const Series& series, const Sample& end, const EndSource& source) {
    if (!source.how) {
        return {end};
    }
    std::vector<Sample> rows;
    std::ranges::copy_if(series.samples, std::back_inserter(rows), [&](const Sample& sample) {
        return sample.position == end.position && !std::isnan(sample.value);
    });
    return rows;
}

} // namespace

SeriesEnds ends_of(std::span<const Series> series, const EndSource& source, const Labels& labels,
                   Side side) {
    const Rightness rightness(source.x.domain());
    SeriesEnds ends{{.value = source.y.field()}};
    for (const Series& each : series) {
        std::vector<Sample> rows =
            rows_at_end(each, end_sample(each, source, rightness, side), source);
        RowTally& tally = ends.items.tallies.emplace_back();
        for (const Sample& sample : rows) {
            tally.add(labels.priority_field().number(sample.row));
        }
        combine(rows, source.how.value_or(Aggregate::automatic));
        ends.items.rows.push_back(rows.front().row);
        ends.items.values.push_back(rows.front().value);
        ends.positions.push_back(rows.front().position);
    }
    return ends;
}

} // namespace legible
