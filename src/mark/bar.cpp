#include "mark/mark.hpp"
#include "mark/parts/bar_labels.hpp"
#include "mark/parts/stacking.hpp"

namespace legible {
namespace {

/// Thin segments must be foreseen before the value axis has a length; this is a short one.
constexpr double foreseen_axis = 250;
/// The height that each level bar gets when the chart may grow.
constexpr double level_bar_pitch = 22;

struct Bar {
    double position = 0;
    Span span;
    double key = 0;
    std::size_t row = 0;
    /// What it adds to its category, for sorting.
    double weight = 0;
};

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
        std::vector<Series> series = split_into_series({categories_, values_, paint_}, context);
        if (options.to.empty()) {
            pile_up(series);
        } else {
            span_to(series, Position(context.field(options.to, "to"), values_.domain(), context));
        }
        if (options.totals && stacks_.empty() && !bars_.empty()) {
            context.chart.notices.warn(context.place("totals") +
                                       ": only stacks have totals, so none are shown");
        }
        feed_scales();
        make_labels();
        keep_room_for(totals_, bearing_, values_.domain());
    }

    void draw(const Canvas& canvas) const override {
        typeset::Shaper& shaper = context_.chart.shaper;
        const PositionScale& across = bearing_.across(canvas.x, canvas.y);
        std::vector<LabelRequest> labels = labels_.requests();
        std::vector<BarShape> shapes = shapes_of(bars_, thickest_bar(bearing_), canvas);
        if (shapes.empty()) {
            return;
        }
        if (stacked_) {
            shapes = shapes_of(bars_, fit_to_stacks(labels, shapes, across.step(), shaper), canvas);
            for (LabelRequest& request : labels) {
                request.ink = paint_.ink(bars_[request.item].key);
            }
        } else {
            fit_to_bars(labels, shapes, fit_of(bars_.front(), thickest_bar(bearing_), canvas).pitch,
                        shaper);
        }
        for (const BarShape& shape : shapes) {
            draw_bar(shape, canvas);
        }
        draw_totals(canvas);
        seat_on_bars(std::move(labels), shapes, canvas, context_.chart.look);
    }

private:
    void draw_totals(const Canvas& canvas) const {
        std::vector<BarShape> stacks = shapes_of(stacks_, thickest_bar(bearing_), canvas);
        for (BarShape& stack : stacks) {
            stack.stacked = false;
        }
        seat_on_bars(totals_.requests(), stacks, canvas, context_.chart.look);
    }

    void pile_up(std::vector<Series>& series) {
        if (values_.field().type() == ColumnType::date) {
            throw Error(R"(a bar to a date needs a start too: give the end as "to")",
                        values_.field().place());
        }
        for (Series& each : series) {
            combine(each.samples, options_.aggregate);
        }
        Stacker stacker(options_.stack, series, values_.domain(), context_);
        const bool grouped = options_.stack == Stack::none && stacker.has_company();
        stacked_ = !grouped && stacker.has_company();

        for (const Series& each : series) {
            for (const Sample& sample : each.samples) {
                bars_.push_back({sample.position, stacker.push(sample.position, sample.value),
                                 each.key, sample.row, sample.value});
                amounts_.push_back(options_.stack == Stack::percent
                                       ? bars_.back().span.to - bars_.back().span.from
                                       : sample.value);
            }
        }
        values_.domain().wishes().zero = true;
        values_.domain().wishes().round_ends = true;
        // Marks that are one series each would otherwise hide one another.
        side_by_side_ = grouped || (!options_.name.empty() && !paint_.field().is_column());
        if (options_.totals && !grouped) {
            make_totals(stacker);
        }
    }

    void span_to(const std::vector<Series>& series, const Position& to) {
        if (options_.aggregate != Aggregate::automatic || options_.stack == Stack::percent) {
            throw Error("each row is a bar of its own, so rows cannot be aggregated or stacked",
                        context_.place("to"));
        }
        for (const Series& each : series) {
            for (const Sample& sample : each.samples) {
                if (const double end = to.counted(sample.row); !std::isnan(end)) {
                    bars_.push_back({sample.position,
                                     {sample.value, end},
                                     each.key,
                                     sample.row,
                                     end - sample.value});
                    amounts_.push_back(sample.value);
                    values_.domain().include(sample.value);
                }
            }
        }
        values_.domain().wishes().zero = values_.domain().extent().holds(0);
        values_.domain().wishes().round_ends = !bearing_.level;
        values_.domain().wishes().title = "";
    }

    void make_totals(const Stacker& stacker) {
        std::map<double, std::size_t> first_rows;
        for (const Bar& bar : bars_) {
            first_rows.emplace(bar.position, bar.row);
        }
        std::vector<std::size_t> rows;
        std::vector<double> sums;
        for (const auto& [position, row] : first_rows) {
            const Extent reach = stacker.reach(position);
            rows.push_back(row);
            sums.push_back(stacker.total(position));
            stacks_.push_back(
                {position, {0, sums.back() < 0 ? reach.low : reach.high}, paint_.key(row)});
        }
        totals_.make_numbers(rows, sums, ColumnType::number,
                             options_.stack == Stack::percent ? ""
                                                              : values_.domain().options().format);
    }

    void feed_scales() const {
        AxisDomain& across = categories_.domain();
        // Bars that each have their category's colour are named by the axis already.
        const bool named = paint_.field().shares_column(categories_.field()) &&
                           context_.chart.prefers_direct_labels();
        for (const Bar& bar : bars_) {
            across.include(bar.position);
            values_.domain().include(bar.span.to);
            paint_.use(bar.key, named ? Swatch::none : Swatch::square);
            if (side_by_side_) {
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
        std::vector<std::size_t> rows(bars_.size());
        std::ranges::transform(bars_, rows.begin(), &Bar::row);
        if (!labels_.shows(values_.field())) {
            labels_.make(rows);
        } else if (options_.stack == Stack::percent && options_.label.format.empty()) {
            const std::vector<std::string> texts =
                format_shares(amounts_, 0, context_.chart.locale);
            labels_.make(rows, [&](std::size_t item) { return texts[item]; });
        } else {
            labels_.make_numbers(rows, amounts_, values_.field().type(),
                                 values_.domain().options().format);
        }
        if (stacked_) {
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
        if (!options_.label.inside ||
            std::ranges::any_of(amounts_, [&](double amount) { return std::abs(amount) < thin; })) {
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
        const auto lane =
            side_by_side_ ? categories_.domain().lanes().find(bar.position, bar.key) : std::nullopt;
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
        return {bearing_, fit.center, fit.thickness, from, to, faded(paint_(bar.key), opacity_),
                stacked_};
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
    std::vector<Bar> bars_;
    /// What each bar's label shows as its value.
    std::vector<double> amounts_;
    /// Each whole stack as one bar, for its total.
    std::vector<Bar> stacks_;
    bool side_by_side_ = false;
    bool stacked_ = false;
};

} // namespace

Mark bar(const Table& data, BarOptions options) {
    return make_mark<BarDrawing>({.type = "bar", .stage = Stage::bands}, data, std::move(options));
}

} // namespace legible
