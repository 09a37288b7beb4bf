#include "mark/mark.hpp"
#include "mark/parts/bars.hpp"
#include "mark/parts/stacking.hpp"

namespace legible {
namespace {

/// Thicker bars read as blocks, and leave no room for the labels of thin segments.
constexpr double thickest_upright_bar = 96;
constexpr double thickest_level_bar = 48;
/// The room that a leader beside a stack takes, and the least share of its step that a stack keeps.
constexpr double side_leader = 14;
constexpr double least_stack_share = 0.42;
/// The height that each level bar gets when the chart may grow.
constexpr double level_bar_pitch = 22;

struct Bar {
    double position = 0;
    Span span;
    double key = 0;
    std::size_t row = 0;
    Lane lane{};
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
        feed_scales();
        make_labels();
    }

    void draw(const Canvas& canvas) const override {
        for (const Bar& bar : bars_) {
            draw_bar(shape_of(bar, canvas), canvas);
        }
        for (LabelRequest& request : labels_.requests()) {
            const Bar& bar = bars_[request.item];
            request.ink = stacked_ ? paint_.ink(bar.key) : request.ink;
            seat_on_bar(request, shape_of(bar, canvas), canvas, context_.chart.look);
            canvas.art.labels.push_back(std::move(request));
        }
        for (LabelRequest& request : totals_.requests()) {
            BarShape stack = shape_of(stacks_[request.item], canvas);
            stack.stacked = false;
            seat_on_bar(request, stack, canvas, context_.chart.look);
            canvas.art.labels.push_back(std::move(request));
        }
    }

private:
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
                                 each.key, sample.row});
                amounts_.push_back(options_.stack == Stack::percent
                                       ? bars_.back().span.to - bars_.back().span.from
                                       : sample.value);
            }
        }
        values_.domain().wishes().zero = true;
        values_.domain().wishes().round_ends = true;
        if (grouped) {
            set_side_by_side();
        } else if (options_.totals) {
            make_totals(stacker);
        }
        weigh([&](const Bar& bar) { return stacker.total(bar.position); });
    }

    void set_side_by_side() {
        std::vector<double> positions(bars_.size());
        std::ranges::transform(bars_, positions.begin(), &Bar::position);
        const std::vector<Lane> lanes = assign_lanes(positions);
        for (std::size_t i = 0; i < bars_.size(); ++i) {
            bars_[i].lane = lanes[i];
        }
        lanes_ = lanes.front().most;
    }

    void span_to(const std::vector<Series>& series, const Position& to) {
        for (const Series& each : series) {
            for (const Sample& sample : each.samples) {
                if (const double end = to.counted(sample.row); !std::isnan(end)) {
                    bars_.push_back({sample.position, {sample.value, end}, each.key, sample.row});
                    amounts_.push_back(sample.value);
                    values_.domain().include(sample.value);
                }
            }
        }
        values_.domain().wishes().zero = values_.domain().extent().holds(0);
        values_.domain().wishes().round_ends = !bearing_.level;
        values_.domain().wishes().title = "";
        weigh([](const Bar& bar) { return bar.span.to - bar.span.from; });
    }

    /// Weighs each category once, by its first bar.
    void weigh(const auto& weight_of) const {
        if (options_.sort == Sort::none) {
            return;
        }
        std::map<double, double> weights;
        for (const Bar& bar : bars_) {
            weights.emplace(bar.position, weight_of(bar));
        }
        for (const auto& [position, weight] : weights) {
            categories_.domain().weigh(position,
                                       options_.sort == Sort::ascending ? weight : -weight);
        }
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
            stacks_.push_back({position, {0, sums.back() < 0 ? reach.low : reach.high}});
        }
        totals_.make_numbers(rows, sums, ColumnType::number,
                             options_.stack == Stack::percent ? ""
                                                              : values_.domain().options().format);
        keep_room_for(totals_, bearing_, values_.domain());
    }

    void feed_scales() const {
        categories_.domain().wishes().least_step = level_bar_pitch * static_cast<double>(lanes_);
        // Bars that each have their category's colour are named by the axis already.
        const bool named = paint_.field().shares_column(categories_.field()) &&
                           context_.chart.prefers_direct_labels();
        for (const Bar& bar : bars_) {
            categories_.domain().include(bar.position);
            values_.domain().include(bar.span.to);
            paint_.use(bar.key, named ? Swatch::none : Swatch::square);
        }
    }

    void make_labels() {
        if (!labels_.given()) {
            return;
        }
        std::vector<std::size_t> rows(bars_.size());
        std::ranges::transform(bars_, rows.begin(), &Bar::row);
        if (labels_.shows(values_.field())) {
            const std::string& axis_format = values_.domain().options().format;
            labels_.make_numbers(rows, amounts_, values_.field().type(),
                                 options_.stack == Stack::percent ? ".0%" : axis_format);
        } else {
            labels_.make(rows);
        }
        largest_label_ = labels_.largest();
        for (const double amount : amounts_) {
            least_amount_ = std::min(least_amount_, std::abs(amount));
        }
        if (!stacked_ && !longest_holds_its_label()) {
            keep_room_for(labels_, bearing_, values_.domain());
        }
    }

    /// Level bars from zero that are sure to be thick enough need no room beyond them.
    bool longest_holds_its_label() const {
        const auto bars = static_cast<double>(categories_.domain().categories().size() * lanes_);
        const double frame_height = context_.chart.chart.height.value_or(HUGE_VAL) / 2;
        const bool thick = bars > 0 && bars * level_bar_pitch <= frame_height &&
                           labels_.largest().height < 0.7 * level_bar_pitch;
        return bearing_.level && thick && options_.label.inside && options_.to.empty() &&
               values_.domain().extent().low >= 0 && context_.chart.chart.facet.by.empty();
    }

    /// Stacks with thin segments stand further apart, so that those labels fit between them.
    double thickest(const Canvas& canvas) const {
        const double usual = bearing_.level ? thickest_level_bar : thickest_upright_bar;
        const Size label = largest_label_;
        const PositionScale& along = bearing_.along(canvas.x, canvas.y);
        if (!stacked_ || labels_.count() == 0 ||
            std::abs(along(least_amount_) - along(0)) >
                bearing_.along(label.width, label.height) + 1) {
            return usual;
        }
        const double beside = bearing_.across(label.width, label.height);
        const double step = bearing_.across(canvas.x, canvas.y).step();
        return std::min(usual, std::max({step - 2 * (beside + side_leader),
                                         least_stack_share * step, beside + side_leader / 2}));
    }

    BarShape shape_of(const Bar& bar, const Canvas& canvas) const {
        const PositionScale& along = bearing_.along(canvas.x, canvas.y);
        const LaneFit fit =
            fit_lane(bearing_.across(canvas.x, canvas.y), bar.position, bar.lane, thickest(canvas));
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
    Size largest_label_;
    double least_amount_ = HUGE_VAL;
    std::size_t lanes_ = 1;
    bool stacked_ = false;
};

} // namespace

Mark bar(const Table& data, BarOptions options) {
    return make_mark<BarDrawing>({.type = "bar", .stage = Stage::bands}, data, std::move(options));
}

} // namespace legible
