#pragma once

#include "label/scatter/model/shapes.hpp"

#include <vector>

namespace legible::label::scatter {

/// What a label pays for lying where labels have been in the way before.
class CongestionMap {
public:
    /// Places outside the area count as the nearest place within it.
    explicit CongestionMap(const Box& area);

    /// Charges the full amount to a label centred on the box, and less the less it overlaps it.
    void add(const Box& box, float amount);

    /// For a label centred on the point.
    float at(Point center) const {
        return costs_[row_of(center.y) * columns_ + column_of(center.x)];
    }

private:
    std::size_t column_of(double x) const { return cell_of(x - origin_.x, columns_); }
    std::size_t row_of(double y) const { return cell_of(y - origin_.y, rows_); }
    std::size_t cell_of(double offset, std::size_t count) const {
        return static_cast<std::uint32_t>(
            std::clamp(offset * cells_per_pixel_, 0.0, static_cast<double>(count - 1)));
    }

    Point origin_;
    double cells_per_pixel_;
    std::size_t columns_;
    std::size_t rows_;
    std::vector<float> costs_;
};

/// What one label pays on top of its candidates' own costs, to leave room for others.
struct Surcharges {
    const CongestionMap* congestion = nullptr;
    Point site;
    /// The way out of the crowd, of length 1 or less. Leaders that all take it seldom meet.
    Vec outwards;
    /// For a leader at right angles to that. One that heads inwards pays up to twice as much.
    float straying_cost = 0;

    float for_leader(Vec direction) const {
        const float agreement = along(outwards, direction);
        return straying_cost *
               (agreement > 0 ? std::abs(across(outwards, direction)) : 1 - agreement);
    }

    /// `center` is measured from the site.
    float for_label(Vec center) const { return congestion->at(site + to_point(center)); }
};

} // namespace legible::label::scatter
