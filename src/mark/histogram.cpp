#include "mark/mark.hpp"
#include "mark/parts/bar_labels.hpp"
#include "mark/parts/bins.hpp"
#include "mark/parts/stacking.hpp"

namespace legible {
namespace {

/// Bins narrower than this touch; wider ones are a pixel apart.
constexpr double least_bin_with_gap = 4;

struct BinPiece {
    std::size_t bin = 0;
    Span span;
    double key = 0;
    std::size_t row = 0;
};

class HistogramDrawing final : public Drawing {
public:
    HistogramDrawing(const HistogramOptions& options, const MarkContext& context)
        : context_(context), paint_(options.color, {}, context, Coloring::by_series),
          labels_(options.label, context, LabelText::column_or_count),
          opacity_(context.checked(options.opacity, 1, shares, "opacity")) {
        const Field field = context.required_field(options.x, "x");
        field.require_numbers("a histogram needs numbers; a bar mark counts categories");
        const Position x(field, context.x, context);
        if (context.x.type() == ScaleType::category) {
            throw Error("a histogram needs an axis of numbers or dates", field.place());
        }
        const Position counts = measure_for({}, Aggregate::count, context.y, context);
        std::vector<Series> series = split_into_series({x, counts, paint_}, context);
        if (!series.empty()) {
            edges_ = bin_edges(all_values(x), context.x.type(), options, context.chart.limits.bins,
                               context.place(""));
            count(series);
            make_labels();
        }
        context.x.wishes().quiet_grid = true;
        context.y.wishes().zero = true;
        context.y.wishes().round_ends = true;
    }

    void draw(const Canvas& canvas) const override {
        std::vector<BarShape> shapes;
        shapes.reserve(pieces_.size());
        for (const BinPiece& piece : pieces_) {
            shapes.push_back(shape_of(piece, canvas));
            draw_bar(shapes.back(), canvas);
        }
        std::vector<LabelRequest> labels = labels_.requests();
        if (!labels.empty()) {
            fit_to_bars(labels, shapes, shapes.front().thickness + 1, context_.chart.shaper);
        }
        seat_on_bars(std::move(labels), shapes, canvas, context_.chart.look);
    }

private:
    /// Of the whole table, so that every facet has the same bins.
    std::vector<double> all_values(const Position& x) const {
        std::vector<double> values;
        for (std::size_t row = 0; row < context_.table.rows(); ++row) {
            if (!std::isnan(x(row))) {
                values.push_back(x(row));
            }
        }
        std::ranges::sort(values);
        return values;
    }

    void count(std::vector<Series>& series) {
        for (Series& each : series) {
            for (Sample& sample : each.samples) {
                sample.position = static_cast<double>(bin_of(sample.position, edges_));
            }
            combine(each.samples, Aggregate::count);
        }
        Stacker stacker(Stack::sum, series, context_.y, context_);
        stacked_ = stacker.has_company();
        for (const Series& each : series) {
            paint_.use(each.key, Swatch::square);
            for (const Sample& sample : each.samples) {
                const auto bin = static_cast<std::size_t>(sample.position);
                pieces_.push_back(
                    {bin, stacker.push(sample.position, sample.value), each.key, sample.row});
                context_.x.include(edges_[bin]);
                context_.x.include(edges_[bin + 1]);
                context_.y.include(pieces_.back().span.to);
            }
        }
    }

    void make_labels() {
        if (!labels_.given()) {
            return;
        }
        if (!labels_.shows({})) {
            throw Error(R"(a histogram's label can only be "count")", context_.place("label.text"));
        }
        std::vector<std::size_t> rows;
        std::vector<double> counts;
        for (const BinPiece& piece : pieces_) {
            rows.push_back(piece.row);
            counts.push_back(piece.span.to - piece.span.from);
        }
        labels_.make_numbers(rows, counts);
        keep_room_for(labels_, {}, context_.y);
    }

    BarShape shape_of(const BinPiece& piece, const Canvas& canvas) const {
        const double left = canvas.x(edges_[piece.bin]);
        const double right = canvas.x(edges_[piece.bin + 1]);
        const double width = std::abs(right - left);
        const double from = piece.span.from == 0 ? canvas.y.baseline() : canvas.y(piece.span.from);
        return {{},      (left + right) / 2,      width < least_bin_with_gap ? width : width - 1,
                from,    canvas.y(piece.span.to), faded(paint_(piece.key), opacity_),
                stacked_};
    }

    const MarkContext& context_;
    Paint paint_;
    Labels labels_;
    double opacity_;
    std::vector<double> edges_;
    std::vector<BinPiece> pieces_;
    bool stacked_ = false;
};

} // namespace

Mark histogram(const Table& data, HistogramOptions options) {
    return make_mark<HistogramDrawing>({.type = "histogram"}, data, std::move(options));
}

} // namespace legible
