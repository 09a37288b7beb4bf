#include "mark/mark.hpp"
#include "mark/parts/line_fit.hpp"
#include "mark/parts/paint.hpp"
#include "mark/timeline/chronicle.hpp"
#include "mark/timeline/timeline_plan.hpp"

namespace legible {
namespace {

/// An event's dot, in the theme's dot radii, and the outline that parts dots that overlap.
constexpr double event_dot_scale = 1.15;
constexpr double event_outline = 1;
/// The gap between spans that meet, and the least length that shows.
constexpr double span_seam = 1.5;
constexpr double shortest_bar = 2;
/// Between the frame and what is in it.
constexpr double timeline_margin = 6;
/// When the chart may grow: the least height of an upright timeline, and how many times its
/// labels' heights it takes, which leaves them near their events.
constexpr double least_upright_height = 300;
constexpr double upright_looseness = 1.9;

class TimelineDrawing final : public Drawing {
public:
    TimelineDrawing(const TimelineOptions& options, const MarkContext& context)
        : context_(context), chronicle_(options, context), bearing_(chronicle_.bearing()),
          paint_(options.color, {}, context, Coloring::by_value), labels_(options.label, context),
          radius_(event_dot_scale * context.chart.look.dot_radius) {
        std::vector<std::size_t> rows;
        for (const Event& event : chronicle_.events()) {
            rows.push_back(event.row);
            paint_.use(paint_.key(event.row), options.to.empty() ? Swatch::dot : Swatch::square);
        }
        labels_.make(rows);
        chronicle_.ask_for_room(radius_ + timeline_margin, labels_.largest());
    }

    std::optional<double> wanted_height(double frame_width) const override {
        if (bearing_.across(context_.x, context_.y).is_used()) {
            return std::nullopt; // Another mark fills the panel.
        }
        const Spine spine = spine_in({0, 0, frame_width, tallest_timeline + 2 * timeline_margin});
        if (!bearing_.level) {
            const double column = column_height(labels_.requests(), spine, context_.chart.shaper);
            return std::clamp(upright_looseness * column, least_upright_height, tallest_timeline);
        }
        const PositionScale scale(context_.x, {0, frame_width}, context_.chart.locale);
        TimelineEvents events = events_on(scale);
        return std::ceil(plan_timeline(events, spine, context_.chart).depth()) +
               2 * timeline_margin + 1;
    }

    void draw(const Canvas& canvas) const override {
        const PositionScale& scale = bearing_.along(canvas.x, canvas.y);
        const Spine spine = spine_in(canvas.frame);
        TimelineEvents events = events_on(scale);
        TimelinePlan plan = plan_timeline(events, spine, context_.chart);
        // Lanes lie between the axis and the spine. Only an upright spine with nothing behind it
        // keeps to the axis; the rest is centred.
        const bool centered = bearing_.level || plan.reach.low < -spine.clearance;
        const double start = timeline_margin + (centered ? (spine.depth - plan.depth()) / 2 : 0);
        const double offset = start + plan.depth() - plan.reach.high;
        const double across =
            std::floor(bearing_.level ? canvas.frame.y1 - offset : canvas.frame.x0 + offset) + 0.5;
        if (events.has_spine) {
            draw_spine(spine, across, canvas);
            seat_on_spine(std::move(events.spine_labels), plan.berths, across, canvas);
        }
        if (auto labeling = plan.direct ? report_of(*plan.direct, spine, across) : std::nullopt) {
            canvas.art.labelings.push_back(std::move(*labeling));
        }
        const double lanes_start =
            bearing_.level ? canvas.frame.y1 - start - plan.lanes.depth : canvas.frame.x0 + start;
        draw_lanes(std::move(events.lane_labels), plan.lanes, lanes_start, canvas);
    }

private:
    Spine spine_in(const Box& frame) const {
        const bool has_bars = std::ranges::any_of(chronicle_.events(), [&](const Event& event) {
            return event.is_span && !chronicle_.is_in_lane(event);
        });
        const Size size = size_of(frame);
        return {.bearing = bearing_,
                .along = bearing_.span_along(frame),
                .depth =
                    std::max(1.0, bearing_.across(size.width, size.height) - 2 * timeline_margin),
                .clearance = std::max(radius_, has_bars ? spine_bar_thickness / 2 : 0)};
    }

    TimelineEvents events_on(const PositionScale& scale) const {
        TimelineEvents events;
        std::vector<std::size_t> lane_index(chronicle_.events().size());
        for (const std::size_t i : chronicle_.lane_order(scale)) {
            lane_index[i] = events.lane_spans.size();
            events.lane_spans.push_back({chronicle_.events()[i].pixels(scale)});
        }
        events.has_spine = events.lane_spans.size() < chronicle_.events().size();
        for (LabelRequest& label : labels_.requests()) {
            const Event& event = chronicle_.events()[label.item];
            const Extent pixels = event.pixels(scale);
            label.anchor = bearing_.point(0, (pixels.low + pixels.high) / 2);
            label.radius = event.is_span ? 0 : radius_;
            label.ink = paint_.ink(paint_.key(event.row));
            label.item = lane_index[label.item];
            (chronicle_.is_in_lane(event) ? events.lane_labels : events.spine_labels)
                .push_back(std::move(label));
        }
        std::ranges::stable_sort(events.spine_labels, {}, [&](const LabelRequest& label) {
            return bearing_.along(label.anchor.x, label.anchor.y);
        });
        return events;
    }

    void add_bar(Extent along, double middle, double thickness, std::size_t row,
                 const Canvas& canvas) const {
        const double trim = std::min(span_seam, along.span() - shortest_bar) / 2;
        const Box box = bearing_.box(middle, thickness, along.low + trim, along.high - trim);
        canvas.art.items.emplace_back(scene::Rectangle{box, paint_(paint_.key(row)), 1});
        canvas.add_solid(box);
    }

    void draw_spine(const Spine& spine, double across, const Canvas& canvas) const {
        const Look& look = context_.chart.look;
        const PositionScale& scale = bearing_.along(canvas.x, canvas.y);
        canvas.add_rule(bearing_.point(across, spine.along.low),
                        bearing_.point(across, spine.along.high), {look.axis});
        scene::Dots dots{.dots = {}, .outline = {look.halo(), event_outline}};
        for (const Event& event : chronicle_.events()) {
            if (!event.is_span) {
                const Point at = bearing_.point(across, scale(event.from));
                dots.dots.push_back(scene::dot_at(at, radius_, paint_(paint_.key(event.row))));
            } else if (!chronicle_.is_in_lane(event)) {
                add_bar(event.pixels(scale), across, spine_bar_thickness, event.row, canvas);
            }
        }
        canvas.art.items.emplace_back(std::move(dots));
    }

    /// A label whose seat another mark takes goes on to the scatter labeler.
    static void offer(LabelRequest label, std::optional<Seat> seat, Route seatless,
                      const Canvas& canvas) {
        const LabelMethod method = label.options->method;
        if (method == LabelMethod::automatic || method == LabelMethod::line) {
            label.route = seat ? Route::scatter : seatless;
            label.seats = seat ? std::vector{std::move(*seat)} : std::vector<Seat>();
        }
        canvas.art.labels.push_back(std::move(label));
    }

    void seat_on_spine(std::vector<LabelRequest> labels, const Berths& berths, double across,
                       const Canvas& canvas) const {
        const Spine spine = spine_in(canvas.frame);
        for (std::size_t i = 0; i < labels.size(); ++i) {
            LabelRequest& label = labels[i];
            label.anchor = bearing_.point(across, station_of(label, spine));
            std::optional<Seat> seat;
            if (const std::optional<Berth>& berth = berths[i]) {
                align_lines(label, berth->align, context_.chart.shaper);
                seat = Seat{spine.on_canvas(berth->box, across)};
                for (const Point point : berth->leader) {
                    seat->leader.push_back(spine.on_canvas(point, across));
                }
            }
            // A scattered label's leader would cross the others.
            const bool keyed = label.options->overflow == Overflow::key;
            offer(std::move(label), std::move(seat), keyed ? Route::scatter : Route::none, canvas);
        }
    }

    void draw_lanes(std::vector<LabelRequest> labels, const SpanLanes& lanes, double start,
                    const Canvas& canvas) const {
        const std::vector<std::size_t> order =
            chronicle_.lane_order(bearing_.along(canvas.x, canvas.y));
        for (std::size_t i = 0; i < order.size(); ++i) {
            const Box& bar = lanes.bars[i];
            add_bar({bar.x0, bar.x1}, start + bar.center().y, bar.height(),
                    chronicle_.events()[order[i]].row, canvas);
        }
        for (LabelRequest& label : labels) {
            const Box& bar = lanes.bars[label.item];
            label.anchor = bearing_.point(start + bar.center().y, bar.center().x);
            label.radius = bar.height() / 2;
            std::optional<Seat> seat;
            if (!lanes.labels.empty()) {
                const Box& box = lanes.labels[label.item];
                seat = Seat{bearing_.box(start + box.center().y, box.height(), box.x0, box.x1)};
            }
            offer(std::move(label), std::move(seat), Route::scatter, canvas);
        }
    }

    const MarkContext& context_;
    Chronicle chronicle_;
    Bearing bearing_;
    Paint paint_;
    Labels labels_;
    double radius_;
};

} // namespace

Mark timeline(const Table& data, TimelineOptions options) {
    return make_mark<TimelineDrawing>({.type = "timeline", .clipped = false}, data,
                                      std::move(options));
}

} // namespace legible
