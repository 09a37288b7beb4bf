#pragma once

#include "mark/encoding/series.hpp"
#include "mark/labels/labels.hpp"

namespace legible {

/// How a line passes through its samples.
enum class Joining { left_to_right, in_row_order };

/// What each series shows at the end where it is named.
struct SeriesEnds {
    CombinedItems items{};
    std::vector<double> positions{};
};

/// For series whose rows are not yet combined.
struct EndSource {
    const Position& x;
    const Position& y;
    /// Unset where rows at one position stay apart.
    std::optional<Aggregate> how;
    Joining joining = Joining::left_to_right;
};

/// Each series must have a value. The left side is its start.
SeriesEnds ends_of(std::span<const Series> series, const EndSource& source, const Labels& labels,
                   Side side = Side::right);

} // namespace legible
