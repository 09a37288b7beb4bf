#include "label/scatter/moves/neighbours.hpp"

namespace legible::label::scatter {
namespace {

LEGIBLE_VECTORISED void look_at(const LabelRow& row, LabelId label, const ScatterSite& site,
                                const Rect& region, NeighbourRow& seen) {
    const Lanes<double> x = each_lane([&](std::size_t i) { return row.site_x[i] - site.x; });
    const Lanes<double> y = each_lane([&](std::size_t i) { return row.site_y[i] - site.y; });
    const VecLanes offsets{each_lane([&](std::size_t i) { return static_cast<float>(x[i]); }),
                           each_lane([&](std::size_t i) { return static_cast<float>(y[i]); })};
    const auto moved = [&](const VecLanes& points) {
        return VecLanes{each_lane([&](std::size_t i) { return points.x[i] + offsets.x[i]; }),
                        each_lane([&](std::size_t i) { return points.y[i] + offsets.y[i]; })};
    };
    seen.row = &row;
    seen.offsets = offsets;
    seen.bodies.low = moved(row.bodies.low);
    seen.bodies.high = moved(row.bodies.high);
    seen.starts = moved(row.starts);
    seen.prices = each_lane([](std::size_t) { return infinity; });
    seen.near =
        row.placed & lanes_where([&](std::size_t i) { return row.labels[i] != label; }) &
        lanes_where([&](std::size_t i) {
            return separation(hull(seen.bodies[i], {seen.starts[i], seen.starts[i]}), region) <= 0;
        });
    const Lanes<float> gaps = each_lane([&](std::size_t i) {
        return static_cast<float>(twin_excess({x[i], y[i]}, site.r + row.site_r[i]));
    });
    seen.twins = lanes_where([&](std::size_t i) { return gaps[i] <= 0; });
}

} // namespace

void Neighbours::gather(const LabelRows& rows, LabelId label, const ScatterSite& site,
                        const Rect& region, const Price& price) {
    const Point center = center_of(site);
    by_distance_.clear();
    rows.for_each_in(to_box(region, center), [&](const LabelRow& row) {
        if (row.placed != 0) {
            const Point away = nearest_point(row.spread, center) - center;
            by_distance_.emplace_back(dot_product(away, away), &row);
        }
    });
    std::ranges::sort(by_distance_);
    rows_.resize(std::max(rows_.size(), by_distance_.size()));
    count_ = 0;
    for (const auto& [distance, row] : by_distance_) {
        NeighbourRow& seen = rows_[count_];
        look_at(*row, label, site, padded(region, widest_spacing), seen);
        for_each_bit(price ? seen.near : 0, [&](std::size_t i) {
            seen.prices[i] = price(seen.row->labels[i]);
            seen.near &= ~(seen.prices[i] == overlooked ? 1U << i : 0);
        });
        count_ += seen.near != 0 ? 1 : 0;
    }
}

} // namespace legible::label::scatter
