#include "label/scatter/board.hpp"

#include <numeric>

namespace legible::label::scatter {
namespace {

BoxGrid grid_for(std::span<const Fan> fans) {
    // Cells of a few labels' width, but no more of them than there are labels.
    constexpr double cell_side = 128;
    const Box area = spread_of(fans);
    const double cells = (area.width() / cell_side + 1) * (area.height() / cell_side + 1);
    return {area, static_cast<std::size_t>(std::min(cells, static_cast<double>(fans.size())))};
}

} // namespace

Box spread_of(std::span<const Fan> fans) {
    std::optional<Box> spread;
    for (const Fan& fan : fans) {
        const Box spot = square_around(center_of(fan.site()), 0);
        spread = united(spread.value_or(spot), spot);
    }
    return spread.value_or(Box{});
}

Board::Board(std::span<Fan> fans)
    : fans_(fans), arrangement_(fans.size()), footprints_(fans.size()), grid_(grid_for(fans)) {}

Positions Board::positions() const {
    Positions positions(size());
    for (LabelId label = 0; label < size(); ++label) {
        fans_[label].check_stop();
        if (arrangement_[label]) {
            positions[label] = fans_[label].position(*arrangement_[label]);
        }
    }
    return positions;
}

std::vector<LabelId> Board::by_rank() const {
    std::vector<LabelId> order(size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::sort(order, {},
                      [&](LabelId label) { return std::pair(fans_[label].rank(), label); });
    return order;
}

void Board::set(LabelId label, const std::optional<Candidate>& candidate) {
    if (arrangement_[label] == candidate) {
        return;
    }
    if (arrangement_[label]) {
        grid_.erase(label, extent(label));
    }
    arrangement_[label] = candidate;
    if (candidate) {
        const Fan& fan = fans_[label];
        footprints_[label] = footprint_of(fan.position(*candidate), center_of(fan.site()));
        grid_.insert(label, extent(label));
    }
}

void Board::arrange(const Arrangement& arrangement) {
    for (LabelId label = 0; label < size(); ++label) {
        fans_[label].check_stop();
        set(label, arrangement[label]);
    }
}

Box Board::extent(LabelId label) const {
    return to_box(footprints_[label].extent, center_of(fans_[label].site()));
}

} // namespace legible::label::scatter
