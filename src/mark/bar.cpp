#include "mark/encoding/bar_set.hpp"
#include "mark/labels/bar_labels.hpp"
#include "mark/labels/bar_texts.hpp"
#include "mark/labels/emphasis.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/bars.hpp"

namespace legible {
namespace {

/// The height that each horizontal bar gets when the chart may grow.
constexpr double horizontal_bar_pitch = 22;
/// Rows of several tasks get this much more than a label's height, for names between them.
constexpr double air_between_rows = 16;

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
          texts_(options, values_, context),
          opacity_(context.checked(options.opacity, 1, shares, "opacity")) {
        colors_.identify_by(categories_.field());
        colors_.map_by(categories_.field());
        if (texts_.labels().field().is_text()) {
            colors_.identify_by(texts_.labels().field());
        }
        embolden_chosen(texts_.labels(), colors_);
        read_series();
    }

    void finish_reading() override {
        if (pile_) {
            pile_up();
        }
        texts_.make(set_, pile_.get(), first_series_);
        if (!set_.stacks.empty() && texts_.totals_add_sizes(set_)) {
            end_stacks_above_zero(set_, *pile_);
        }
        feed_scales();
        keep_room_for_labels();
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSets sets;
        if (texts_.totals().count() > 0) {
            sets.push_back(declare_totals(view));
        }
        if (texts_.labels().count() > 0) {
            sets.push_back(declare_labels(view));
        }
        std::erase_if(sets, [](const LabelSet& set) { return set.requests.empty(); });
        return sets;
    }

    void draw(const Canvas& canvas) const override {
        const auto* room = std::get_if<BarRoom>(&canvas.room);
        std::vector<BarShape> shapes = shapes_of(set_.bars, canvas);
        for (BarShape& shape : shapes) {
            shape.thickness = room ? std::min(shape.thickness, room->thickness) : shape.thickness;
            draw_bar(shape, canvas);
        }
        // A highlight makes the pieces of a stack one grey.
        if (set_.grouping == Grouping::in_rows || (is_stacked() && colors_.is_highlighted())) {
            draw_seams(shapes, context_.chart.theme.paper, canvas);
        }
    }

private:
    LabelSet declare_totals(const Viewport& view) const {
        Bars stacks{shapes_of(set_.stacks, view)};
        for (BarShape& stack : stacks.shapes) {
            stack.stacked = false;
        }
        return declare_on_bars(texts_.totals(), std::move(stacks), view);
    }

    LabelSet declare_labels(const Viewport& view) const {
        LabelSet set = declare_on_bars(texts_.labels(),
                                       {.shapes = shapes_of(set_.bars, view),
                                        .pitch = fit_of(set_.bars.front(), view).pitch,
                                        .step = orientation_.across(view.x, view.y).step(),
                                        .may_thin = is_stacked() && pile_->members == 1,
                                        .share_rows = set_.grouping == Grouping::in_rows},
                                       view);
        if (is_stacked() || set_.grouping == Grouping::back_to_back) {
            // A piece of no height is not there to be named.
            std::erase_if(set.requests, [&](const LabelRequest& request) {
                return set_.bars[request.item].amount == 0;
            });
            for (LabelRequest& request : set.requests) {
                request.ink = colors_.ink(set_.bars[request.item].key);
            }
        }
        for (LabelRequest& request : set.requests) {
            emphasize(request, colors_);
        }
        return set;
    }

    void read_series() {
        std::vector<Series> series = split_into_series({categories_, values_, colors_}, context_);
        if (!options_.to.empty()) {
            set_ = ranged_bars(series, values_, options_, context_);
            // Ranges that can be seen through show where they overlap.
            if (opacity_ == 1) {
                part_into_lanes(set_);
            }
            values_.domain().hints().round_ends = !orientation_.horizontal;
            return;
        }
        texts_.tally(series);
        for (Series& each : series) {
            combine(each.samples, options_.aggregate, context_.chart.stop);
        }
        pile_ = pile_for(context_, bar_stack_request);
        texts_.announce(series, *pile_);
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

    bool is_stacked() const { return set_.grouping == Grouping::stacked; }

    void feed_scales() const {
        AxisDomain& across = categories_.domain();
        // Bars that each have their category's colour are named by the axis already.
        const bool named = colors_.field().shares_column(categories_.field()) &&
                           context_.chart.prefers_direct_labels();
        const std::set<std::size_t> said = colors_.names_of_one_color();
        for (const Bar& bar : set_.bars) {
            across.include(bar.position);
            values_.domain().include(bar.span.to);
            colors_.use_row(bar.row, named ? Swatch::none : Swatch::square, said);
            if (set_.grouping == Grouping::side_by_side) {
                across.lanes().add(bar.position, bar.key);
            }
            if (options_.sort != Sort::none) {
                across.weigh(bar.position,
                             options_.sort == Sort::ascending ? bar.weight : -bar.weight);
            }
        }
        across.hints().least_step =
            std::max(across.hints().least_step,
                     horizontal_bar_pitch *
                         static_cast<double>(std::max(across.lanes().most(), set_.lanes)));
        if (is_pyramid()) {
            values_.domain().hints().two_sided = true;
        }
    }

    /// A line or dots on the same axis, such as a balance, would need the signs.
    bool is_pyramid() const {
        const auto leaves_signs = [](const Mark& mark) {
            return mark.definition().traits.stage != Stage::points;
        };
        return pile_ && pile_->is_two_sided() && texts_.show_sizes(set_) &&
               std::ranges::all_of(context_.chart.chart.marks, leaves_signs);
    }

    /// Labels that may lie in their bars get room later, once it shows that they do not fit.
    void keep_room_for_labels() const {
        const Labels& labels = texts_.labels();
        keep_room_for(texts_.totals(), orientation_, values_.domain());
        if (set_.grouping == Grouping::in_rows && labels.count() > 0) {
            double& step = categories_.domain().hints().least_step;
            const double lane = horizontal_bar_pitch + labels.largest().height + air_between_rows;
            step = std::max(step, lane * static_cast<double>(set_.lanes));
        } else if (!is_stacked() && !(orientation_.horizontal && options_.label.inside)) {
            keep_room_for(labels, orientation_, values_.domain());
        }
    }

    LaneFit fit_of(const Bar& bar, const Viewport& view) const {
        const auto lane = set_.grouping == Grouping::side_by_side
                              ? categories_.domain().lanes().find(bar.position, bar.key)
                              : std::nullopt;
        return fit_lane(orientation_.across(view.x, view.y), bar.position, lane.value_or(bar.lane),
                        thickest_bar(orientation_));
    }

    std::vector<BarShape> shapes_of(const std::vector<Bar>& bars, const Viewport& view) const {
        std::vector<BarShape> shapes(bars.size());
        std::ranges::transform(bars, shapes.begin(), [&](const Bar& bar) {
            return shape_of(bar, fit_of(bar, view), view);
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
        const Color fill = colors_(colors_.key(bar.row), colors_.emphasis(bar.row));
        return {orientation_,          fit.center,  fit.thickness, from, to,
                faded(fill, opacity_), is_stacked()};
    }

    const BarOptions& options_;
    const MarkContext& context_;
    ResolvedOrientation orientation_;
    Position categories_;
    Position values_;
    ColorEncoding colors_;
    BarTexts texts_;
    double opacity_;
    /// Null for bars between two values.
    std::shared_ptr<Pile> pile_;
    std::size_t first_series_ = 0;
    std::size_t series_count_ = 0;
    BarSet set_;
};

} // namespace

Mark bar(const Table& data, BarOptions options) {
    return make_mark<BarDrawing>({.type = "bar", .stage = Stage::bands}, data, std::move(options));
}

} // namespace legible
