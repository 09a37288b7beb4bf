#pragma once

#include "mark/encoding/color.hpp"
#include "mark/encoding/position.hpp"
#include "transform/aggregate.hpp"
#include "transform/stack.hpp"

namespace legible {

/// What to split into series.
struct SeriesSource {
    const Position& position;
    /// Without a field, every row has the value 1.
    const Position& value;
    const ColorEncoding& colors;
    /// Splits series further.
    Field detail{};
    /// Keeps a row without a value, as a gap.
    bool keeps_gaps = false;
};

/// The rows as series, in the order of their keys. Their positions are included in their axis, and
/// rows that are left out are counted. Every series has a value.
std::vector<Series> split_into_series(const SeriesSource& source, const MarkContext& context);

/// The measure of a mark that aggregates: the field, or when rows are counted an axis of counts.
Position measure_for(const Field& field, Aggregate how, AxisDomain& domain,
                     const MarkContext& context);

/// Piles the series up on an axis, and tells it of percentages. Throws for a stack that makes no
/// sense there.
Stacker stacker_on(AxisDomain& axis, Stack how, const std::vector<Series>& series,
                   const MarkContext& context);

} // namespace legible
