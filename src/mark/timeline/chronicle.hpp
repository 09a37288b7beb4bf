#pragma once

#include "mark/parts/guide.hpp"

#include <legible/marks.hpp>

namespace legible {

/// A row of a timeline, in the axis's units and cut to its domain.
struct Event {
    std::size_t row = 0;
    /// The same, for an event that is no span.
    double from = 0;
    double to = 0;
    bool is_span = false;

    Extent pixels(const PositionScale& scale) const {
        const auto [low, high] = std::minmax({scale(from), scale(to)});
        return {low, high};
    }
};

/// A timeline's events, read from its table and fed to its axis.
class Chronicle {
public:
    Chronicle(const TimelineOptions& options, const MarkContext& context);

    Bearing bearing() const { return axis_.bearing; }
    /// In order of their starts.
    const std::vector<Event>& events() const { return events_; }

    /// When any span overlaps another span or an event, all of them leave the spine for lanes.
    bool is_in_lane(const Event& event) const { return overlapping_ && event.is_span; }
    /// The indices of the spans in lanes, from the left or the top.
    std::vector<std::size_t> lane_order(const PositionScale& scale) const;

    /// Keeps room at the ends of the axis for a marker, and for labels up to that size.
    void ask_for_room(double marker, Size label) const;

private:
    void admit(std::size_t row, Notices& notices);

    GuideAxis axis_;
    std::optional<Position> to_;
    std::vector<Event> events_;
    bool overlapping_ = false;
};

} // namespace legible
