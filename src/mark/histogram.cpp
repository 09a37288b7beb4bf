#include "mark/encoding/series.hpp"
#include "mark/labels/bar_labels.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/bars.hpp"
#include "scale/time_ticks.hpp"
#include "transform/bin.hpp"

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

/// On a log axis bins are even in logarithms; on a time axis they follow the calendar.
std::vector<double> edges_for(std::vector<double> sorted, const HistogramOptions& options,
                              const MarkContext& context) {
    const ScaleType type = context.x.type();
    const BinRule rule{options.bins, options.bin_width, type == ScaleType::linear};
    check_bin_rule(rule, context.chart.limits.bins, context.place(""));
    if (type == ScaleType::time && !rule.width) {
        return calendar_edges({sorted.front(), sorted.back()}, rough_bin_width(sorted, rule));
    }
    std::ranges::transform(sorted, sorted.begin(), std::bind_front(transformed, type));
    std::vector<double> edges =
        bin_edges(sorted, rule, context.chart.limits.bins, context.place(""));
    std::ranges::transform(edges, edges.begin(), std::bind_front(untransformed, type));
    return edges;
}

class HistogramDrawing final : public Drawing {
public:
    HistogramDrawing(const HistogramOptions& options, const MarkContext& context)
        : context_(context), colors_(options.color, {}, context, Coloring::by_series),
          labels_(options.label, context, TextSource::column_or_count),
          opacity_(context.checked(options.opacity, 1, shares, "opacity")) {
        const Field field = context.required_field(options.x, "x");
        field.require_numbers("a histogram needs numbers; a bar mark counts categories");
        const Position x(field, context.x, context);
        if (context.x.type() == ScaleType::category) {
            throw Error("a histogram needs an axis of numbers or dates", field.place());
        }
        const Position counts = measure_for({}, Aggregate::count, context.y, context);
        std::vector<Series> series = split_into_series({x, counts, colors_}, context);
        // What is highlighted stands on the axis, where its shape shows.
        std::ranges::stable_partition(series, [&](const Series& each) {
            return colors_.emphasis_of_key(each.key) == Emphasis::chosen;
        });
        if (!series.empty()) {
            edges_ = context.scales.bin_edges.of(
                context.index, [&] { return edges_for(all_values(x), options, context); });
            count(series);
            make_labels(field);
        }
        context.x.hints().quiet_grid = true;
        context.y.hints().zero = true;
        context.y.hints().round_ends = true;
    }

    LabelSets labels(const Viewport& view) const override {
        if (labels_.count() == 0) {
            return {};
        }
        Bars bars{.step = view.x.step()};
        for (const BinPiece& piece : pieces_) {
            bars.shapes.push_back(shape_of(piece, view));
        }
        bars.pitch = bars.shapes.front().thickness + 1;
        return one_set(declare_on_bars(labels_, std::move(bars), view));
    }

    void draw(const Canvas& canvas) const override {
        for (const BinPiece& piece : pieces_) {
            draw_bar(shape_of(piece, canvas), canvas);
        }
    }

private:
    /// Of the whole table, so that every facet has the same bins.
    std::vector<double> all_values(const Position& x) const {
        std::vector<double> values;
        for_each_below(context_.table.rows(), context_.chart.stop, [&](std::size_t row) {
            if (!std::isnan(x(row))) {
                values.push_back(x(row));
            }
        });
        std::ranges::sort(values, until_cancelled(context_.chart.stop));
        return values;
    }

    std::vector<RowTally> tally_bins(std::vector<Series> series) const {
        for (Series& each : series) {
            for (Sample& sample : each.samples) {
                sample.position = static_cast<double>(bin_of(sample.position, edges_));
            }
        }
        return tally_rows(series, labels_.priority_field());
    }

    void count(std::vector<Series>& series) {
        if (labels_.priority_field().given()) {
            tallies_ = tally_bins(series);
        }
        for (Series& each : series) {
            each.samples = counts_by_bin(each.samples, edges_, context_.chart.stop);
        }
        Stacker stacker = stacker_on(context_.y, Stack::sum, series, context_);
        stacked_ = stacker.shares_positions();
        for (const Series& each : series) {
            colors_.use(each.key, Swatch::square);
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

    void make_labels(const Field& x) {
        if (!labels_.given()) {
            return;
        }
        if (!labels_.is_templated() && !labels_.shows({})) {
            throw Error(R"(a histogram's label can only be "count")", context_.place("label.text"));
        }
        std::vector<std::size_t> rows;
        std::vector<double> counts;
        std::vector<double> bins;
        for (const BinPiece& piece : pieces_) {
            rows.push_back(piece.row);
            counts.push_back(piece.span.to - piece.span.from);
            bins.push_back(static_cast<double>(piece.bin));
        }
        if (labels_.reads_items()) {
            labels_.combine({.rows = rows,
                             .values = counts,
                             .shares = shares_by_position(counts, bins),
                             .tallies = tallies_});
        }
        if (labels_.is_templated() && labels_.mentions(x)) {
            throw Error("a bin has no one value of this column; it has a {count} and a {share}",
                        context_.place("label.template"));
        }
        labels_.make_numbers(rows, counts);
        keep_room_for(labels_, {}, context_.y);
    }

    BarShape shape_of(const BinPiece& piece, const Viewport& view) const {
        const double left = view.x(edges_[piece.bin]);
        const double right = view.x(edges_[piece.bin + 1]);
        const double width = std::abs(right - left);
        const double from = piece.span.from == 0 ? view.y.baseline() : view.y(piece.span.from);
        return {{},      (left + right) / 2,    width < least_bin_with_gap ? width : width - 1,
                from,    view.y(piece.span.to), faded(colors_(piece.key), opacity_),
                stacked_};
    }

    const MarkContext& context_;
    ColorEncoding colors_;
    Labels labels_;
    double opacity_;
    std::vector<double> edges_;
    std::vector<BinPiece> pieces_;
    /// For each piece, if the labels have a priority.
    std::vector<RowTally> tallies_;
    bool stacked_ = false;
};

} // namespace

Mark histogram(const Table& data, HistogramOptions options) {
    return make_mark<HistogramDrawing>({.type = "histogram"}, data, std::move(options));
}

} // namespace legible
