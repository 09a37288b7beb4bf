#pragma once

#include "label/line/corners.hpp"

namespace legible::label::line {

/// Corner labels that keep their areas, and may be as narrow and as flat as `least`.
class ElasticLabels {
public:
    ElasticLabels(const CornerLabels& given, Size least);

    bool fit(double scale) const;

    /// Whether `fit` is proven never to miss a labeling on this line.
    bool exact() const { return exact_; }

    /// The labels as given if they fit, and otherwise reshaped: all, or as many as find room.
    Boxes place(double scale) const;

private:
    CornerLabels with(std::span<const Size> shapes) const;

    const CornerLabels& given_;
    /// Each label stretched away from the line as far as it goes.
    std::vector<Size> stretched_;
    /// Where not exact, three for each label: stretched, as given, and stretched the other way.
    std::vector<Size> mixed_;
    bool exact_ = false;
};

} // namespace legible::label::line
