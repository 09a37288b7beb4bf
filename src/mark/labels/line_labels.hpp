#pragma once

#include "mark/labels/line_values.hpp"
#include "mark/labels/series_ends.hpp"
#include "mark/labels/series_names.hpp"

namespace legible {

/// The labels of a line mark: its series' names at their ends or along them, and values at points.
class LineLabels {
public:
    using Trace = std::function<std::vector<std::vector<Point>>(const Series&)>;

    LineLabels(const LineOptions& options, LineSource source, const MarkContext& context);
    LineLabels(const LineLabels&) = delete;
    LineLabels& operator=(const LineLabels&) = delete;
    ~LineLabels() = default;

    /// Before the axis meets the field: a slope chart's two numbers or dates each head a column.
    void settle_x(const Field& x) const;
    /// For series whose rows are not yet combined.
    void read_rows(std::span<const Series> series, const EndSource& source);
    /// For the same series as they are drawn, which must outlive this.
    void make(const std::vector<Series>& series);

    /// The column of the names' text, if they have one.
    const Field& name_field() const { return names_.field(); }
    bool is_named(std::size_t series) const { return named_[series]; }
    LabelSets declare(const Viewport& view, const Trace& trace) const;

private:
    void hint_axes() const;
    std::optional<Point> end_of(const Series& series, Side side, const Viewport& view) const;
    std::optional<Point> anchor_of(std::size_t item, Side side, const Viewport& view,
                                   const Trace& trace) const;
    LabelSet declare_ends(const Labels& labels, Side side, const Viewport& view,
                          const Trace& trace) const;
    bool is_worth_tracing(const Viewport& view) const;

    const LineOptions& options_;
    LineSource source_;
    const MarkContext& context_;
    /// Where the user's labels are values, the series are named as if there were none.
    Label unasked_;
    Labels names_;
    /// Those at the starts, if both ends are named.
    std::optional<Labels> starts_;
    std::optional<LineValues> values_;
    SeriesEnds named_ends_;
    SeriesEnds other_ends_;
    Field measure_;
    const std::vector<Series>* series_ = nullptr;
    std::vector<bool> named_;
};

} // namespace legible
