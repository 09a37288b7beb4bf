#pragma once

#include "mark/encoding/position.hpp"
#include "mark/labels/labels.hpp"

namespace legible {

/// The labels of a mark of points: one for each row, or for each group of rows that share a text.
class PointLabels {
public:
    PointLabels(const Label& options, const MarkContext& context,
                TextSource source = TextSource::column)
        : labels_(options, context, source) {}

    Labels& labels() { return labels_; }
    const Labels& labels() const { return labels_; }

    void make(std::span<const std::size_t> rows);
    /// A label for each of these groups of rows, with the text of its first.
    void make_for_groups(std::vector<std::vector<std::size_t>> groups,
                         const std::function<std::string(std::size_t row)>& text_of);
    /// Whether each value of a column is a group with a label, so that it needs no legend.
    bool names_every_group_of(const Field& field) const;

    /// Each request is anchored at the point of its row.
    LabelSet declare(const Position& x, const Position& y, const Viewport& view) const;

private:
    Labels labels_;
    /// For each group, its rows or an even sample of them.
    std::vector<std::vector<std::size_t>> groups_;
    bool covers_all_rows_ = true;
};

} // namespace legible
