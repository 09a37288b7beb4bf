#include "mark/encoding/color.hpp"
#include "mark/encoding/position.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/bars.hpp"

namespace legible {
namespace {

constexpr double cap_reach = 3.5;
constexpr double error_bar_room = 8;

struct Interval {
    double position = 0;
    double from = 0;
    double to = 0;
    double key = 0;
    Emphasis emphasis = Emphasis::plain;
};

class ErrorBarDrawing final : public Drawing {
public:
    ErrorBarDrawing(const ErrorBarOptions& options, const MarkContext& context)
        : ink_(context.chart.theme.ink),
          colors_(options.color, {}, context, Coloring::by_value_or_group, ink_) {
        if (options.to.empty() == options.error.empty()) {
            throw Error(R"(this mark needs either "to" or "error")", context.place(""));
        }
        const Position x(context.required_field(options.x, "x"), context.x, context);
        const Position y(context.required_field(options.y, "y"), context.y, context);
        orientation_ = orientation_of(options.orientation, x.field(), y.field());
        const Position& across = orientation_.across(x, y);
        const Position& along = orientation_.along(x, y);
        const Position to(context.field(options.to, "to"), along.domain(), context);
        const Field error = context.field(options.error, "error");
        error.require_numbers("an error needs numbers");
        if (along.domain().type() == ScaleType::category) {
            throw Error("an interval needs an axis of numbers or dates", along.field().place());
        }
        if (across.domain().lanes().most() > 1 && !colors_.names_series()) {
            context.chart.notices.warn(context.place("color") +
                                       ": without the column that colours the grouped bars, error "
                                       "bars stand in the middle of each group");
        }
        if (across.domain().type() == ScaleType::category) {
            colors_.identify_by(across.field());
        }
        colors_.identify_by_text_of(context.table);
        // An axis names what is chosen, or else the mark that the intervals belong to does.
        const bool is_named =
            across.domain().type() == ScaleType::category || context.chart.chart.marks.size() > 1;
        const auto said = is_named ? colors_.names_of_one_color() : std::set<std::size_t>();
        context.rows.for_each([&](std::size_t row) {
            if (std::isnan(across.counted(row)) || std::isnan(along.counted(row))) {
                return;
            }
            const Extent ends = error.given() ? around(along, error, row, context)
                                              : Extent{along(row), to.counted(row)};
            if (!std::isnan(ends.high)) {
                add({across(row), ends.low, ends.high, colors_.key(row), colors_.emphasis(row)},
                    across.domain(), along.domain());
                colors_.use_row(row, Swatch::line, said);
            }
        });
        context.x.keep_room(error_bar_room, error_bar_room);
        context.y.keep_room(error_bar_room, error_bar_room);
    }

    std::vector<BarShape> whiskers(const Viewport& view) const override {
        std::vector<BarShape> shapes(intervals_.size());
        std::ranges::transform(intervals_, shapes.begin(),
                               [&](const Interval& interval) { return shape_of(interval, view); });
        return shapes;
    }

    void draw(const Canvas& canvas) const override {
        const std::vector<BarShape> bars = whiskers(canvas);
        constexpr std::size_t rules_in_a_bar = 3;
        canvas.contents.items.reserve(rules_in_a_bar * bars.size());
        canvas.contents.edges.reserve(rules_in_a_bar * bars.size());
        for (const BarShape& bar : bars) {
            const scene::Stroke stroke{bar.fill};
            draw_stem(bar, stroke, canvas);
            draw_tick(bar, bar.from, stroke, canvas);
            draw_tick(bar, bar.to, stroke, canvas);
        }
    }

private:
    Color color_of(const Interval& interval, bool is_on_bar) const {
        if (interval.emphasis == Emphasis::muted) {
            // Darker than the muted bar that it may lie on.
            return mixed(colors_(interval.key, interval.emphasis), ink_, 0.25);
        }
        if (is_on_bar) {
            return ink_;
        }
        return colors_.field().given() ? colors_(interval.key, interval.emphasis) : colors_(0);
    }

    BarShape shape_of(const Interval& interval, const Viewport& view) const {
        const PositionScale& along = orientation_.along(view.x, view.y);
        const PositionScale& across = orientation_.across(view.x, view.y);
        // On one of a group of bars it follows that bar, in whose colour it would not show.
        const auto lane = colors_.names_series()
                              ? across.domain().lanes().find(interval.position, interval.key)
                              : std::nullopt;
        const LaneFit fit =
            fit_lane(across, interval.position, lane.value_or(Lane()), thickest_bar(orientation_));
        return {orientation_,         fit.center,         2 * cap_reach,
                along(interval.from), along(interval.to), color_of(interval, lane.has_value())};
    }

    /// NaN, and counted as left out, when the axis cannot show both ends.
    static Extent around(const Position& along, const Field& error, std::size_t row,
                         const MarkContext& context) {
        const double reach = error.number(row);
        const Extent ends{along(row) - reach, along(row) + reach};
        const ScaleType type = along.domain().type();
        if (reach >= 0 && is_drawable(type, ends.low) && is_drawable(type, ends.high)) {
            return ends;
        }
        const Omission unusable = reach < 0 ? Omission::negative : Omission::too_large;
        context.chart.notices.omit(error, std::isnan(reach) ? Omission::missing : unusable);
        return {no_value, no_value};
    }

    void add(const Interval& interval, AxisDomain& across, AxisDomain& along) {
        intervals_.push_back(interval);
        across.include(interval.position);
        along.include(interval.from);
        along.include(interval.to);
    }

    Color ink_;
    ColorEncoding colors_;
    ResolvedOrientation orientation_;
    std::vector<Interval> intervals_;
};

} // namespace

Mark error_bar(const Table& data, ErrorBarOptions options) {
    return make_mark<ErrorBarDrawing>({.type = "error-bar", .stage = Stage::annotations}, data,
                                      std::move(options));
}

} // namespace legible
