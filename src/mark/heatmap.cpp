#include "mark/mark.hpp"
#include "mark/parts/labels.hpp"
#include "mark/parts/position.hpp"
#include "mark/parts/statistics.hpp"

namespace legible {
namespace {

/// Cells smaller than this touch; larger ones are a pixel apart.
constexpr double least_cell_with_gap = 7;

struct Cell {
    double x = 0;
    double y = 0;
    /// On the colour scale.
    double value = 0;
    std::size_t row = 0;
};

class HeatmapDrawing final : public Drawing {
public:
    HeatmapDrawing(const HeatmapOptions& options, const MarkContext& context)
        : context_(context), color_(context.field(options.color, "color")),
          labels_(options.label, context, LabelText::column_or_count) {
        const Position x(context.required_field(options.x, "x"), context.x, context, Footing::band);
        const Position y(context.required_field(options.y, "y"), context.y, context, Footing::band);
        const bool counting = !color_.given() || options.aggregate == Aggregate::count;
        ColorDomain& scale = context.scales.color;
        if (counting) {
            scale.adopt_numbers("Count", context.place("color"));
        } else {
            scale.adopt(color_);
        }
        context.rows.for_each([&](std::size_t row) {
            Cell cell{x.counted(row), no_value, counting ? 1 : scale.value(color_, row), row};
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

    void draw(const Canvas& canvas) const override {
        const double gap = std::min(canvas.x.step(), canvas.y.step()) < least_cell_with_gap ? 0 : 1;
        const Size size{canvas.x.step() - gap, canvas.y.step() - gap};
        const ColorDomain& scale = context_.scales.color;
        for (const Cell& cell : cells_) {
            canvas.art.items.emplace_back(scene::Rectangle{
                box_around(canvas.point(cell.x, cell.y), size), scale(cell.value)});
        }
        for (LabelRequest& request : labels_.requests()) {
            const Cell& cell = cells_[request.item];
            request.anchor = canvas.point(cell.x, cell.y);
            const Box box = box_around(request.anchor, request.size());
            if (contains(box_around(request.anchor, {size.width - 2, size.height}), box)) {
                request.seats.push_back({box, over(scale(cell.value), context_.chart.look.paper)});
            }
            request.route =
                request.options->method == LabelMethod::automatic ? Route::none : request.route;
            canvas.art.labels.push_back(std::move(request));
        }
    }

private:
    void merge_cells(Aggregate how) {
        const auto place_of = [](const Cell& cell) { return std::pair(cell.x, cell.y); };
        std::ranges::stable_sort(cells_, {}, place_of);
        std::vector<Cell> merged;
        std::vector<double> values;
        for (auto next = cells_.begin(); next != cells_.end();) {
            Cell& cell = merged.emplace_back(*next);
            values.clear();
            for (; next != cells_.end() && place_of(*next) == place_of(cell); ++next) {
                values.push_back(next->value);
            }
            if (context_.scales.color.is_ramp()) {
                cell.value = aggregated(values, how);
            } else if (std::ranges::count(values, cell.value) < std::ssize(values)) {
                context_.chart.notices.warn("some cells of the heatmap have rows of several "
                                            "categories, and show only the first");
            }
        }
        cells_ = std::move(merged);
    }

    void feed_scales() const {
        for (const Cell& cell : cells_) {
            context_.x.include(cell.x);
            context_.y.include(cell.y);
            context_.scales.color.include(cell.value);
            context_.scales.color.show(cell.value, Swatch::square);
        }
    }

    void make_labels() {
        std::vector<std::size_t> rows;
        std::vector<double> values;
        for (const Cell& cell : cells_) {
            rows.push_back(cell.row);
            values.push_back(cell.value);
        }
        if (labels_.shows(color_) && context_.scales.color.is_ramp()) {
            labels_.make_numbers(rows, values, color_.type(), context_.chart.chart.color.format);
        } else if (labels_.given()) {
            labels_.make(rows);
        }
    }

    const MarkContext& context_;
    Field color_;
    Labels labels_;
    std::vector<Cell> cells_;
};

} // namespace

Mark heatmap(const Table& data, HeatmapOptions options) {
    return make_mark<HeatmapDrawing>({.type = "heatmap", .stage = Stage::bands}, data,
                                     std::move(options));
}

} // namespace legible
