#pragma once

#include "mark/encoding/color.hpp"
#include "mark/labels/point_labels.hpp"

namespace legible {

/// Names the points that the chart's `highlight` chose, where nothing else would: a label for each
/// that is alone in its name, and one for each group that shares a name.
class ChosenNames {
public:
    /// `rows` are those that are drawn, and `asked` the labels that the user gave them.
    ChosenNames(std::span<const std::size_t> rows, const Labels& asked, const ColorEncoding& colors,
                const MarkContext& context);
    ChosenNames(const ChosenNames&) = delete;
    ChosenNames& operator=(const ChosenNames&) = delete;
    ~ChosenNames() = default;

    bool empty() const { return singles_.labels().count() + groups_.labels().count() == 0; }
    /// The rows whose label says what their colour stands for.
    const std::vector<std::size_t>& named_colors() const { return named_colors_; }

    /// The indices of the highlight's names that the plot says, with these labels or otherwise.
    const std::set<std::size_t>& said() const { return said_; }

    LabelSets declare(const Position& x, const Position& y, const Viewport& view) const;

private:
    void make(std::span<const std::size_t> singles, std::vector<std::vector<std::size_t>> groups,
              const ColorEncoding& colors);

    /// The user's look, without what chooses rows. The labels refer to it.
    Label options_;
    PointLabels singles_;
    PointLabels groups_;
    std::vector<std::size_t> named_colors_;
    std::set<std::size_t> said_;
};

} // namespace legible
