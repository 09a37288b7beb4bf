#pragma once

#include "mark/parts/paint.hpp"
#include "mark/parts/position.hpp"

namespace legible {

/// A row's values on its two axes, or those of several rows combined.
struct Sample {
    double position = 0;
    /// NaN is a gap.
    double value = 0;
    /// The first of its rows.
    std::size_t row = 0;
};

/// The samples that share a colour.
struct Series {
    /// The Paint's key.
    double key = 0;
    std::vector<Sample> samples;
    /// Of the rows as they were read, noted then to spare a million-point line more passes.
    Extent values{};
    bool in_order = true;
};

/// What to split into series.
struct SeriesSource {
    const Position& position;
    /// Without a field, every row has the value 1.
    const Position& value;
    const Paint& paint;
    /// Splits series further.
    Field detail{};
    /// Keeps a row without a value, as a gap.
    bool keeps_gaps = false;
};

/// The rows as series, in the order of their keys. Their positions are included in their axis, and
/// rows that are left out are counted.
std::vector<Series> split_into_series(const SeriesSource& source, const MarkContext& context);

/// The measure of a mark that aggregates: the field, or when rows are counted an axis of counts.
Position measure_for(const Field& field, Aggregate how, AxisDomain& domain,
                     const MarkContext& context);

void sort_by_position(std::vector<Sample>& samples);

/// Sorts the samples, and makes one of those at each position; it is a gap only if they all are.
void combine(std::vector<Sample>& samples, Aggregate how);

} // namespace legible
