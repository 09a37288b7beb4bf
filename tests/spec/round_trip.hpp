#pragma once

#include "layout/inspect.hpp"

namespace legible::testing {

/// Checks that the chart's JSON draws what the chart does, and is itself written unchanged.
inline void check_round_trip(const Chart& chart) {
    const std::string json = to_json(chart);
    const Chart parsed = parse_chart(json);
    const Figure before = layout(chart);
    const Figure after = layout(parsed);
    // In brackets, so that a failure does not print both files.
    CHECK((to_json(parsed) == json));
    CHECK((to_json(after.report()) == to_json(before.report())));
    CHECK((after.svg() == before.svg()));
    CHECK((after.png() == before.png()));
}

} // namespace legible::testing
