#pragma once

#include "mark/encoding/guide.hpp"
#include "mark/labels/subject.hpp"
#include "scale/position_scale.hpp"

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
class Events {
public:
    Events(const TimelineOptions& options, const MarkContext& context);

    ResolvedOrientation orientation() const { return axis_.orientation; }
    /// In order of their starts.
    const std::vector<Event>& all() const { return events_; }

    /// When any span overlaps another span or an event, all of them leave the spine for lanes.
    EventShape shape_of(const Event& event) const {
        const EventShape span = overlapping_ ? EventShape::bar_in_lane : EventShape::bar_on_spine;
        return event.is_span ? span : EventShape::dot;
    }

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
