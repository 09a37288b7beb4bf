#pragma once

#include "mark/encoding/series.hpp"
#include "mark/labels/labels.hpp"

namespace legible {

/// What a line's labels need to know of the line, besides its series.
struct LineSource {
    const ColorEncoding& colors;
    /// The column that makes series without colouring them.
    Field detail;
    double width = 0;
};

/// A label at each point of a mark's lines.
class LineValues {
public:
    LineValues(const Label& options, const LineSource& source, const MarkContext& context,
               TextSource kind)
        : source_(source), context_(context), labels_(options, context, kind) {}

    /// For series whose rows are not yet combined.
    void read_rows(std::span<const Series> series);
    /// For the same series as they are drawn, which must outlive this.
    void make(const std::vector<Series>& all, const Field& measure);
    LabelSet declare(const Viewport& view) const;

private:
    struct LinePoint {
        std::size_t series = 0;
        std::size_t sample = 0;
    };

    const LineSource& source_;
    const MarkContext& context_;
    Labels labels_;
    std::vector<RowTally> tallies_;
    const std::vector<Series>* series_ = nullptr;
    /// For each item of the labels.
    std::vector<LinePoint> points_;
};

} // namespace legible
