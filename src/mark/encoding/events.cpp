#include "mark/encoding/events.hpp"

#include "support/messages.hpp"

namespace legible {
namespace {

/// The most room that an end of the axis keeps for the label there.
constexpr double most_end_room = 120;

} // namespace

Events::Events(const TimelineOptions& options, const MarkContext& context)
    : axis_(guide_axis(options.x, options.y, context)) {
    const Position& from = axis_.position;
    // A guide takes a name that is no column's for a constant; here that is a misspelling.
    context.field(orientation().along(options.x, options.y), orientation().along("x", "y"));
    if (from.domain().type() == ScaleType::category) {
        throw Error("a timeline needs dates or numbers", from.field().place());
    }
    if (!options.to.empty()) {
        to_.emplace(context.field(options.to, "to"), from.domain(), context);
    }
    context.rows.for_each([&](std::size_t row) { admit(row, context.chart.notices); });
    std::ranges::stable_sort(
        events_, {}, [](const Event& event) { return std::pair(event.from, event.is_span); });
    double busy_until = -HUGE_VAL;
    for (const Event& event : events_) {
        overlapping_ = overlapping_ || event.from < busy_until;
        busy_until = std::max(busy_until, event.to);
    }
}

void Events::admit(std::size_t row, Notices& notices) {
    const Position& from = axis_.position;
    const double start = from.counted(row);
    if (std::isnan(start)) {
        return;
    }
    const double end = to_ && !std::isnan((*to_)(row)) ? (*to_)(row) : start;
    if (end < start) {
        throw Error(row_name(row) + " ends before it starts", to_->field().place());
    }
    AxisDomain& axis = from.domain();
    const Extent& fixed = axis.fixed();
    if (end < fixed.low || start > fixed.high) {
        notices.omit(from.field(), Omission::outside_domain);
        return;
    }
    axis.include(start);
    axis.include(end);
    events_.push_back({row, std::max(start, fixed.low), std::min(end, fixed.high), end > start});
}

void Events::ask_for_room(double marker, Size label) const {
    AxisDomain& axis = axis_.position.domain();
    if (!orientation().horizontal) {
        axis.hints().downwards = true;
        axis.keep_room(marker + label.height, marker + label.height);
        return;
    }
    // Labels run to the right, so that end needs room for a whole one. A span is its own room.
    const double width = std::min(label.width + marker, most_end_room);
    const bool reversed = axis.is_reversed();
    const auto room_at = [&](double end, double share) {
        const bool has_dot = std::ranges::any_of(
            events_, [&](const Event& event) { return !event.is_span && event.from == end; });
        return marker + (has_dot ? share * width : 0);
    };
    const double right_share = to_ ? 0.5 : 1;
    axis.keep_room(room_at(axis.extent().low, reversed ? right_share : 1.0 / 3),
                   room_at(axis.extent().high, reversed ? 1.0 / 3 : right_share));
}

} // namespace legible
