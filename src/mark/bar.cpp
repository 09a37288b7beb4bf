#include "mark/mark.hpp"
#include "mark/parts/bar_labels.hpp"
#include "mark/parts/bar_set.hpp"

namespace legible {
namespace {

/// Thin segments must be foreseen before the value axis has a length; this is a short one.
constexpr double foreseen_axis = 250;
/// The height that each level bar gets when the chart may grow.
constexpr double level_bar_pitch = 22;

Bearing bar_bearing(const BarOptions& options, const MarkContext& context) {
    if (options.x.empty() && options.y.empty()) {
        throw Error(R"(this mark needs "x" or "y")", context.place(""));
    }
    if (options.orientation == Orientation::automatic && (options.x.empty() || options.y.empty())) {
        return {options.x.empty()};
    }
    return bearing_of(options.orientation, context.field(options.x, "x"),
                      context.field(options.y, "y"));
}

template <class Member>
std::vector<Member> each_of(const std::vector<Bar>& bars, Member Bar::* member) {
    std::vector<Member> members(bars.size());
    std::ranges::transform(bars, members.begin(), member);
    return members;
}

class BarDrawing final : public Drawing {
public:
    BarDrawing(const BarOptions& options, const MarkContext& context)
        : options_(options), context_(context), bearing_(bar_bearing(options, context)),
          categories_(context.required_field(bearing_.across(options.x, options.y),
                                             bearing_.across("x", "y")),
                      bearing_.across(context.x, context.y), context, Footing::band),
          values_(measure_for(
              context.field(bearing_.along(options.x, options.y), bearing_.along("x", "y")),
              options.aggregate, bearing_.along(context.x, context.y), context)),
          paint_(options.color, options.name, context, Coloring::by_series),
          labels_(options.label, context, LabelText::column_or_count),
          total_style_{.format = options.label.format, .weight = "bold", .inside = false},
          totals_(total_style_, context),
          opacity_(context.checked(options.opacity, 1, shares, "opacity")) {
        read_bars();
        make_totals();
        feed_scales();
        make_labels();
        keep_room_for(totals_, bearing_, values_.domain());
    }

    void draw(const Canvas& canvas) const override {
        typeset::Shaper& shaper = context_.chart.shaper;
        const PositionScale& across = bearing_.across(canvas.x, canvas.y);
        std::vector<LabelRequest> labels = labels_.requests();
        std::vector<BarShape> shapes = shapes_of(set_.bars, thickest_bar(bearing_), canvas);
        if (shapes.empty()) {
            return;
        }
        if (is_stacked()) {
            shapes =
                shapes_of(set_.bars, fit_to_stacks(labels, shapes, across.step(), shaper), canvas);
            for (LabelRequest& request : labels) {
                request.ink = paint_.ink(set_.bars[request.item].key);
            }
        } else {
            fit_to_bars(labels, shapes,
                        fit_of(set_.bars.front(), thickest_bar(bearing_), canvas).pitch, shaper);
        }
        for (const BarShape& shape : shapes) {
            draw_bar(shape, canvas);
        }
        draw_totals(canvas);
        seat_on_bars(std::move(labels), shapes, canvas, context_.chart.look);
    }

private:
    void draw_totals(const Canvas& canvas) const {
        std::vector<BarShape> stacks = shapes_of(set_.stacks, thickest_bar(bearing_), canvas);
        for (BarShape& stack : stacks) {
            stack.stacked = false;
        }
        seat_on_bars(totals_.requests(), stacks, canvas, context_.chart.look);
    }

    void read_bars() {
        std::vector<Series> series = split_into_series({categories_, values_, paint_}, context_);
        if (!options_.to.empty()) {
            set_ = ranged_bars(series, values_, options_, context_);
            values_.domain().wishes().round_ends = !bearing_.level;
            return;
        }
        set_ = piled_bars(std::move(series), values_, options_, context_);
        // Marks that are one series each would otherwise hide one another.
        if (!options_.name.empty() && !paint_.field().is_column()) {
            set_.grouping = Grouping::side_by_side;
        }
    }

    bool is_stacked() const { return set_.grouping == Grouping::stacked; }

    void make_totals() {
        if (!set_.stacks.empty()) {
            const bool percent = options_.stack == Stack::percent;
            totals_.make_numbers(each_of(set_.stacks, &Bar::row),
                                 each_of(set_.stacks, &Bar::amount), ColumnType::number,
                                 percent ? "" : values_.domain().options().format);
        } else if (options_.totals && !set_.bars.empty()) {
            context_.chart.notices.warn(context_.place("totals") +
                                        ": only stacks have totals, so none are shown");
        }
    }

    void feed_scales() const {
        AxisDomain& across = categories_.domain();
        // Bars that each have their category's colour are named by the axis already.
        const bool named = paint_.field().shares_column(categories_.field()) &&
                           context_.chart.prefers_direct_labels();
        for (const Bar& bar : set_.bars) {
            across.include(bar.position);
            values_.domain().include(bar.span.to);
            paint_.use(bar.key, named ? Swatch::none : Swatch::square);
            if (set_.grouping == Grouping::side_by_side) {
                across.lanes().add(bar.position, bar.key);
            }
            if (options_.sort != Sort::none) {
                across.weigh(bar.position,
                             options_.sort == Sort::ascending ? bar.weight : -bar.weight);
            }
        }
        across.wishes().least_step = level_bar_pitch * static_cast<double>(across.lanes().most());
    }

    void make_labels() {
        if (!labels_.given()) {
            return;
        }
        const std::vector<std::size_t> rows = each_of(set_.bars, &Bar::row);
        const std::vector<double> amounts = each_of(set_.bars, &Bar::amount);
        if (!labels_.shows(values_.field())) {
            labels_.make(rows);
        } else if (options_.stack == Stack::percent && options_.label.format.empty()) {
            const std::vector<std::string> texts = format_shares(amounts, 0, context_.chart.locale);
            labels_.make(rows, [&](std::size_t item) { return texts[item]; });
        } else {
            labels_.make_numbers(rows, amounts, values_.field().type(),
                                 values_.domain().options().format);
        }
        if (is_stacked()) {
            keep_room_beside_stacks();
        } else if (!longest_holds_its_label()) {
            keep_room_for(labels_, bearing_, values_.domain());
        }
    }

    /// The outermost stack has only half a gap beside it, for the labels of its thin segments.
    void keep_room_beside_stacks() const {
        const Size label = labels_.largest();
        const double thin = values_.domain().extent().span() *
                            bearing_.along(label.width, label.height) / foreseen_axis;
        if (!options_.label.inside || std::ranges::any_of(set_.bars, [&](const Bar& bar) {
                return std::abs(bar.amount) < thin;
            })) {
            categories_.domain().wishes().room_beside =
                bearing_.across(label.width, label.height) / 2 + 4;
        }
    }

    /// Level bars from zero that are sure to be thick enough need no room beyond them.
    bool longest_holds_its_label() const {
        const auto bars = static_cast<double>(categories_.domain().categories().size() *
                                              categories_.domain().lanes().most());
        const double frame_height = context_.chart.chart.height.value_or(HUGE_VAL) / 2;
        const bool thick = bars > 0 && bars * level_bar_pitch <= frame_height &&
                           labels_.largest().height < 0.7 * level_bar_pitch;
        return bearing_.level && thick && options_.label.inside && options_.to.empty() &&
               values_.domain().extent().low >= 0 && context_.chart.chart.facet.by.empty();
    }

    LaneFit fit_of(const Bar& bar, double thickest, const Canvas& canvas) const {
        const auto lane = set_.grouping == Grouping::side_by_side
                              ? categories_.domain().lanes().find(bar.position, bar.key)
                              : std::nullopt;
        return fit_lane(bearing_.across(canvas.x, canvas.y), bar.position, lane.value_or(Lane()),
                        thickest);
    }

    std::vector<BarShape> shapes_of(const std::vector<Bar>& bars, double thickest,
                                    const Canvas& canvas) const {
        std::vector<BarShape> shapes(bars.size());
        std::ranges::transform(bars, shapes.begin(), [&](const Bar& bar) {
            return shape_of(bar, fit_of(bar, thickest, canvas), canvas);
        });
        return shapes;
    }

    BarShape shape_of(const Bar& bar, LaneFit fit, const Canvas& canvas) const {
        const PositionScale& along = bearing_.along(canvas.x, canvas.y);
        const double from =
            bar.span.from == 0 && options_.to.empty() ? along.baseline() : along(bar.span.from);
        double to = along(bar.span.to);
        // A range of no length still has a place to show.
        if (!options_.to.empty() && std::abs(to - from) < 1) {
            to = from + (to < from ? -1 : 1);
        }
        return {bearing_,    fit.center, fit.thickness, from, to, faded(paint_(bar.key), opacity_),
                is_stacked()};
    }

    const BarOptions& options_;
    const MarkContext& context_;
    Bearing bearing_;
    Position categories_;
    Position values_;
    Paint paint_;
    Labels labels_;
    Label total_style_;
    Labels totals_;
    double opacity_;
    BarSet set_;
};

} // namespace

Mark bar(const Table& data, BarOptions options) {
    return make_mark<BarDrawing>({.type = "bar", .stage = Stage::bands}, data, std::move(options));
}

} // namespace legible
