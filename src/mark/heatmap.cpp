#include "mark/encoding/color.hpp"
#include "mark/encoding/position.hpp"
#include "mark/labels/labels.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/cell_picture.hpp"
#include "transform/aggregate.hpp"

namespace legible {
namespace {

/// Cells smaller than this touch; larger ones are a pixel apart.
constexpr double least_cell_with_gap = 7;
/// Cells that a highlight leaves out fade: in one grey they would show nothing but their place.
constexpr double muted_cell_strength = 0.25;
/// The most of its chroma that such a cell keeps, so that it never competes with a chosen one.
constexpr double most_muted_chroma = 0.6;

struct Cell {
    double x = 0;
    double y = 0;
    /// On the colour scale.
    double value = 0;
    std::size_t row = 0;
};

Size cell_size(const Viewport& view) {
    const double gap = std::min(view.x.step(), view.y.step()) < least_cell_with_gap ? 0 : 1;
    return {view.x.step() - gap, view.y.step() - gap};
}

/// As in HSL, from 0 to 1.
double hsl_lightness(Color color) {
    const auto [least, most] = std::minmax({color.red, color.green, color.blue});
    return (least + most) / 510.0;
}

/// Nearer to the paper in lightness, with its hue and about its saturation. A dark colour that is
/// only made transparent turns grey, which means no data.
Color paled(Color color, Color paper) {
    const auto widest_chroma = [](double lightness) { return 1 - std::abs(2 * lightness - 1); };
    const double from = hsl_lightness(color);
    const double to = std::lerp(hsl_lightness(paper), from, muted_cell_strength);
    const double kept = widest_chroma(to) < most_muted_chroma * widest_chroma(from)
                            ? widest_chroma(to) / widest_chroma(from)
                            : most_muted_chroma;
    const auto moved = [&](std::uint8_t part) {
        return static_cast<std::uint8_t>(std::lround(255 * to + kept * (part - 255 * from)));
    };
    return {moved(color.red), moved(color.green), moved(color.blue), color.alpha};
}

class HeatmapDrawing final : public Drawing {
public:
    HeatmapDrawing(const HeatmapOptions& options, const MarkContext& context)
        : context_(context), color_(context.field(options.color, "color")),
          labels_(options.label, context, TextSource::column_or_count),
          counting_(!color_.given() || options.aggregate == Aggregate::count),
          panel_(emphasis_of_panel(context)) {
        const Position x(context.required_field(options.x, "x"), context.x, context,
                         PositionKind::band);
        const Position y(context.required_field(options.y, "y"), context.y, context,
                         PositionKind::band);
        ColorDomain& scale = context.scales.color;
        if (counting_) {
            scale.adopt_numbers("Count", context.place("color"));
        } else {
            scale.adopt(color_);
        }
        for (const Position* position : {&x, &y}) {
            if (auto rows = scale.highlight().search(position->field())) {
                chosen_.push_back(std::move(rows));
            }
        }
        cells_.reserve(context.rows.size());
        context.rows.for_each([&](std::size_t row) {
            Cell cell{x.counted(row), no_value, counting_ ? 1 : scale.value(color_, row), row};
            cell.y = std::isnan(cell.x) ? no_value : y.counted(row);
            if (!std::isnan(cell.y) && !std::isfinite(cell.value)) {
                context.chart.notices.omit(color_, Omission::missing);
            } else if (!std::isnan(cell.y)) {
                cells_.push_back(cell);
            }
        });
        merge_cells(options.aggregate);
        feed_scales();
        make_labels();
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSet set = labels_.declare(view, {StrategyKind::candidates});
        for (LabelRequest& request : set.requests) {
            const Cell& cell = cells_[request.item];
            request.anchor = view.point(cell.x, cell.y);
            request.ground = over(fill_of(cell), context_.chart.theme.paper);
        }
        set.subject = Cells{cell_size(view)};
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        const Size size = cell_size(canvas);
        if (std::optional<scene::Image> picture = picture_of_cells(canvas, size)) {
            canvas.add(std::move(*picture));
            return;
        }
        canvas.contents.items.reserve(cells_.size());
        for (const Cell& cell : cells_) {
            canvas.add(
                scene::Rectangle{box_around(canvas.point(cell.x, cell.y), size), fill_of(cell)});
        }
    }

private:
    std::optional<scene::Image> picture_of_cells(const Canvas& canvas, Size size) const {
        return as_one_picture(
            cells_.size(), size,
            [&](std::size_t i) { return canvas.point(cells_[i].x, cells_[i].y); },
            [&](std::size_t i) { return fill_of(cells_[i]); }, canvas.stop);
    }

    Color fill_of(const Cell& cell) const {
        const auto names_it = [&](const auto& rows) { return rows->name_of(cell.row).has_value(); };
        const Color color = context_.scales.color(cell.value);
        const bool is_plain = chosen_.empty() && panel_ == Emphasis::plain;
        return is_plain || panel_ == Emphasis::chosen || std::ranges::any_of(chosen_, names_it)
                   ? color
                   : paled(color, context_.chart.theme.paper);
    }

    void merge_cells(Aggregate how) {
        const auto place_of = [](const Cell& cell) { return std::pair(cell.x, cell.y); };
        std::ranges::stable_sort(cells_, until_cancelled(context_.chart.stop), place_of);
        std::vector<double> values;
        auto kept = cells_.begin();
        for (auto next = cells_.begin(); next != cells_.end();) {
            check_not_cancelled(context_.chart.stop);
            Cell cell = *next;
            RowTally tally;
            values.clear();
            for (; next != cells_.end() && place_of(*next) == place_of(cell); ++next) {
                values.push_back(next->value);
                tally.add(labels_.priority_field().number(next->row));
            }
            if (context_.scales.color.is_ramp()) {
                cell.value = aggregated(values, how);
            } else if (std::ranges::count(values, cell.value) < std::ssize(values)) {
                context_.chart.notices.warn("some cells of the heatmap have rows of several "
                                            "categories, and show only the first");
            }
            *kept++ = cell;
            if (has_labels()) {
                tallies_.push_back(tally);
            }
        }
        cells_.erase(kept, cells_.end());
        cells_.shrink_to_fit();
    }

    void feed_scales() const {
        for (const Cell& cell : cells_) {
            context_.x.include(cell.x);
            context_.y.include(cell.y);
            context_.scales.color.count(cell.value);
            if (context_.scales.color.emphasis(cell.value) != Emphasis::muted) {
                context_.scales.color.show(cell.value, Swatch::square);
            }
        }
    }

    bool has_labels() const { return labels_.given() || labels_.reads_items(); }

    void make_labels() {
        if (!has_labels()) {
            return;
        }
        std::vector<std::size_t> rows;
        std::vector<double> values;
        for (const Cell& cell : cells_) {
            rows.push_back(cell.row);
            values.push_back(cell.value);
        }
        if (labels_.reads_items()) {
            combine_cells(rows, values);
        }
        if (labels_.shows({}) && !counting_) {
            labels_.make_numbers(rows, row_counts({.tallies = tallies_}), {}, ",d");
        } else if (labels_.shows(color_) && context_.scales.color.is_ramp()) {
            labels_.make_numbers(rows, values, counting_ ? Field() : color_,
                                 context_.chart.chart.color.format);
        } else if (labels_.given()) {
            labels_.make(rows);
        }
    }

    void combine_cells(const std::vector<std::size_t>& rows, const std::vector<double>& values) {
        if (context_.scales.color.is_ramp()) {
            labels_.combine({.rows = rows,
                             .value = counting_ ? Field() : color_,
                             .values = values,
                             .format = context_.chart.chart.color.format,
                             .tallies = tallies_});
        } else {
            labels_.combine({.rows = rows, .tallies = tallies_}); // Categories are not combined.
        }
    }

    const MarkContext& context_;
    Field color_;
    Labels labels_;
    bool counting_;
    Emphasis panel_;
    std::vector<Cell> cells_;
    std::vector<RowTally> tallies_;
    /// For each axis on which the highlight names a category.
    std::vector<std::shared_ptr<const NamedRows>> chosen_;
};

} // namespace

Mark heatmap(const Table& data, HeatmapOptions options) {
    return make_mark<HeatmapDrawing>(
        {.type = "heatmap", .stage = Stage::bands, .is_backdrop = true}, data, std::move(options));
}

} // namespace legible
