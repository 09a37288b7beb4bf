#include "mark/encoding/bar_set.hpp"
#include "mark/labels/bar_labels.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/bars.hpp"

namespace legible {
namespace {

/// Thin segments must be foreseen before the value axis has a length; this is a short one.
constexpr double foreseen_axis = 250;
/// The height that each horizontal bar gets when the chart may grow.
constexpr double horizontal_bar_pitch = 22;

ResolvedOrientation bar_orientation(const BarOptions& options, const MarkContext& context) {
    if (options.x.empty() && options.y.empty()) {
        throw Error(R"(this mark needs "x" or "y")", context.place(""));
    }
    if (options.orientation == Orientation::automatic && (options.x.empty() || options.y.empty())) {
        return {options.x.empty()};
    }
    return orientation_of(options.orientation, context.field(options.x, "x"),
                          context.field(options.y, "y"));
}

template <class Member>
std::vector<Member> each_of(const std::vector<Bar>& bars, Member Bar::* member) {
    std::vector<Member> members(bars.size());
    std::ranges::transform(bars, members.begin(), member);
    return members;
}

StackRequest bar_stack_request(const Mark::Definition& mark) {
    const auto& options = std::any_cast<const BarOptions&>(mark.options);
    return {is_one_named_series(options.name, options.color, mark.table) && options.to.empty(),
            options.stack, options.totals};
}

class BarDrawing final : public Drawing {
public:
    BarDrawing(const BarOptions& options, const MarkContext& context)
        : options_(options), context_(context), orientation_(bar_orientation(options, context)),
          categories_(context.required_field(orientation_.across(options.x, options.y),
                                             orientation_.across("x", "y")),
                      orientation_.across(context.x, context.y), context, PositionKind::band),
          values_(measure_for(
              context.field(orientation_.along(options.x, options.y), orientation_.along("x", "y")),
              options.aggregate, orientation_.along(context.x, context.y), context)),
          colors_(options.color, options.name, context, Coloring::by_series),
          labels_(options.label, context, TextSource::column_or_count),
          total_style_{.format = options.label.format, .weight = "bold", .inside = false},
          totals_(total_style_, context),
          opacity_(context.checked(options.opacity, 1, shares, "opacity")) {
        read_series();
    }

    void finish_reading() override {
        if (pile_) {
            pile_up();
        }
        if (labels_.reads_items()) {
            labels_.combine(combined_bars());
        }
        make_totals();
        feed_scales();
        make_labels();
        keep_room_for(totals_, orientation_, values_.domain());
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSets sets;
        if (totals_.count() > 0) {
            sets.push_back(declare_totals(view));
        }
        if (labels_.count() > 0) {
            sets.push_back(declare_labels(view));
        }
        return sets;
    }

    void draw(const Canvas& canvas) const override {
        const auto* room = std::get_if<BarRoom>(&canvas.room);
        for (const BarShape& shape :
             shapes_of(set_.bars, room ? room->thickness : thickest_bar(orientation_), canvas)) {
            draw_bar(shape, canvas);
        }
    }

private:
    LabelSet declare_totals(const Viewport& view) const {
        Bars stacks{shapes_of(set_.stacks, thickest_bar(orientation_), view)};
        for (BarShape& stack : stacks.shapes) {
            stack.stacked = false;
        }
        return declare_on_bars(totals_, std::move(stacks), view);
    }

    LabelSet declare_labels(const Viewport& view) const {
        const double thickest = thickest_bar(orientation_);
        LabelSet set = declare_on_bars(labels_,
                                       {.shapes = shapes_of(set_.bars, thickest, view),
                                        .pitch = fit_of(set_.bars.front(), thickest, view).pitch,
                                        .step = orientation_.across(view.x, view.y).step(),
                                        .may_thin = is_stacked() && !shares_pile()},
                                       view);
        if (is_stacked()) {
            for (LabelRequest& request : set.requests) {
                request.ink = colors_.ink(set_.bars[request.item].key);
            }
        }
        return set;
    }

    void read_series() {
        std::vector<Series> series = split_into_series({categories_, values_, colors_}, context_);
        if (!options_.to.empty()) {
            set_ = ranged_bars(series, values_, options_, context_);
            values_.domain().hints().round_ends = !orientation_.horizontal;
            return;
        }
        if (labels_.reads_items()) {
            tallies_ = tally_rows(series, labels_.priority_field());
        }
        for (Series& each : series) {
            combine(each.samples, options_.aggregate);
        }
        pile_ = pile_for(context_, bar_stack_request);
        series_count_ = series.size();
        first_series_ = pile_->join(std::move(series));
    }

    void pile_up() {
        set_ = piled_bars(std::span(pile_->series).subspan(first_series_, series_count_), *pile_,
                          values_, context_);
        // Marks that are one series each would otherwise hide one another.
        if (pile_->how == Stack::none && !options_.name.empty() && !colors_.field().is_column()) {
            set_.grouping = Grouping::side_by_side;
        }
    }

    bool shares_pile() const { return pile_ && pile_->members > 1; }
    bool is_percent() const { return pile_ && pile_->how == Stack::percent; }
    bool is_stacked() const { return set_.grouping == Grouping::stacked; }

    void make_totals() {
        if (set_.grouping == Grouping::apart && !is_percent() && !shares_pile() &&
            options_.label.where.empty() && !options_.label.top && labels_.shows(values_.field())) {
            return; // Each bar's label is its total already.
        }
        if ((is_percent() && labels_.formats_shares()) || labels_.has_formatted_share()) {
            total_style_.format.clear(); // It is for the shares, and totals are amounts.
        }
        if (!set_.stacks.empty()) {
            totals_.make_numbers(each_of(set_.stacks, &Bar::row),
                                 each_of(set_.stacks, &Bar::amount), source_of_totals(),
                                 is_percent() ? "" : values_.domain().options().format);
        } else if (options_.totals && !set_.bars.empty() && !shares_pile()) {
            context_.chart.notices.warn(context_.place("totals") +
                                        ": only stacks have totals, so none are shown");
        }
    }

    /// The column whose unit the totals have; none where the marks on the axis differ in it.
    Field source_of_totals() const {
        return !shares_pile() || values_.field().unit() == values_.domain().unit() ? values_.field()
                                                                                   : Field();
    }

    void feed_scales() const {
        AxisDomain& across = categories_.domain();
        // Bars that each have their category's colour are named by the axis already.
        const bool named = colors_.field().shares_column(categories_.field()) &&
                           context_.chart.prefers_direct_labels();
        for (const Bar& bar : set_.bars) {
            across.include(bar.position);
            values_.domain().include(bar.span.to);
            colors_.use(bar.key, named ? Swatch::none : Swatch::square);
            if (set_.grouping == Grouping::side_by_side) {
                across.lanes().add(bar.position, bar.key);
            }
            if (options_.sort != Sort::none) {
                across.weigh(bar.position,
                             options_.sort == Sort::ascending ? bar.weight : -bar.weight);
            }
        }
        across.hints().least_step =
            horizontal_bar_pitch * static_cast<double>(across.lanes().most());
    }

    void make_labels() {
        if (!labels_.given()) {
            return;
        }
        const std::vector<std::size_t> rows = each_of(set_.bars, &Bar::row);
        const std::vector<double> amounts = each_of(set_.bars, &Bar::amount);
        if (!labels_.shows(values_.field())) {
            labels_.make(rows);
        } else if (!is_percent()) {
            labels_.make_numbers(rows, amounts, values_.field(), values_.domain().options().format);
        } else if (!labels_.formats_shares()) {
            labels_.make_numbers(rows, each_of(set_.bars, &Bar::weight), values_.field());
        } else if (!options_.label.format.empty()) {
            labels_.make_numbers(rows, amounts);
        } else {
            const std::vector<std::string> texts = format_shares(amounts, 0, context_.chart.locale);
            labels_.make(rows, [&](std::size_t item) { return texts[item]; });
        }
        if (is_stacked()) {
            keep_room_beside_stacks();
        } else if (!longest_holds_its_label()) {
            keep_room_for(labels_, orientation_, values_.domain());
        }
    }

    CombinedItems combined_bars() const {
        CombinedItems items{.rows = each_of(set_.bars, &Bar::row),
                            .value = values_.field(),
                            .values = each_of(set_.bars, pile_ ? &Bar::weight : &Bar::amount),
                            .format = is_percent() ? "" : values_.domain().options().format,
                            .tallies = tallies_};
        if (pile_) {
            items.shares = is_percent() ? each_of(set_.bars, &Bar::amount) : shares_of_pile();
            return items;
        }
        for (const std::size_t row : items.rows) {
            items.tallies.emplace_back().add(labels_.priority_field().number(row));
        }
        return items;
    }

    std::vector<double> shares_of_pile() const {
        std::vector<double> values;
        std::vector<double> positions;
        std::ptrdiff_t before = 0;
        for (std::size_t i = 0; i < pile_->series.size(); ++i) {
            before = i <= first_series_ ? std::ssize(values) : before;
            for (const Sample& sample : pile_->series[i].samples) {
                values.push_back(sample.value);
                positions.push_back(sample.position);
            }
        }
        const std::vector<double> all = shares_by_position(values, positions);
        return {all.begin() + before, all.begin() + before + std::ssize(set_.bars)};
    }

    /// The outermost stack has only half a gap beside it, for the labels of its thin segments.
    void keep_room_beside_stacks() const {
        const Size label = labels_.largest();
        const double thin = values_.domain().extent().span() *
                            orientation_.along(label.width, label.height) / foreseen_axis;
        if (!options_.label.inside || std::ranges::any_of(set_.bars, [&](const Bar& bar) {
                return std::abs(bar.amount) < thin;
            })) {
            categories_.domain().hints().room_beside =
                orientation_.across(label.width, label.height) / 2 + 4;
        }
    }

    /// Horizontal bars from zero that are sure to be thick enough need no room beyond them.
    bool longest_holds_its_label() const {
        const auto bars = static_cast<double>(categories_.domain().categories().size() *
                                              categories_.domain().lanes().most());
        const double frame_height = context_.chart.chart.height.value_or(HUGE_VAL) / 2;
        const bool thick = bars > 0 && bars * horizontal_bar_pitch <= frame_height &&
                           labels_.largest().height < 0.7 * horizontal_bar_pitch;
        return orientation_.horizontal && thick && options_.label.inside && options_.to.empty() &&
               values_.domain().extent().low >= 0 && context_.chart.chart.facet.by.empty();
    }

    LaneFit fit_of(const Bar& bar, double thickest, const Viewport& view) const {
        const auto lane = set_.grouping == Grouping::side_by_side
                              ? categories_.domain().lanes().find(bar.position, bar.key)
                              : std::nullopt;
        return fit_lane(orientation_.across(view.x, view.y), bar.position, lane.value_or(Lane()),
                        thickest);
    }

    std::vector<BarShape> shapes_of(const std::vector<Bar>& bars, double thickest,
                                    const Viewport& view) const {
        std::vector<BarShape> shapes(bars.size());
        std::ranges::transform(bars, shapes.begin(), [&](const Bar& bar) {
            return shape_of(bar, fit_of(bar, thickest, view), view);
        });
        return shapes;
    }

    BarShape shape_of(const Bar& bar, LaneFit fit, const Viewport& view) const {
        const PositionScale& along = orientation_.along(view.x, view.y);
        const double from =
            bar.span.from == 0 && options_.to.empty() ? along.baseline() : along(bar.span.from);
        double to = along(bar.span.to);
        // A range of no length still has a place to show.
        if (!options_.to.empty() && std::abs(to - from) < 1) {
            to = from + (to < from ? -1 : 1);
        }
        return {orientation_, fit.center, fit.thickness,
                from,         to,         faded(colors_(bar.key), opacity_),
                is_stacked()};
    }

    const BarOptions& options_;
    const MarkContext& context_;
    ResolvedOrientation orientation_;
    Position categories_;
    Position values_;
    ColorEncoding colors_;
    Labels labels_;
    Label total_style_;
    Labels totals_;
    double opacity_;
    /// Null for bars between two values.
    std::shared_ptr<Pile> pile_;
    std::size_t first_series_ = 0;
    std::size_t series_count_ = 0;
    BarSet set_;
    /// For each piled bar, if the labels ask.
    std::vector<RowTally> tallies_;
};

} // namespace

Mark bar(const Table& data, BarOptions options) {
    return make_mark<BarDrawing>({.type = "bar", .stage = Stage::bands}, data, std::move(options));
}

} // namespace legible
