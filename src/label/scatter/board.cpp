#include "label/scatter/board.hpp"

namespace legible::label::scatter {
namespace {

BoxGrid grid_for(std::span<const Fan> fans) {
    Box area;
    for (const Fan& fan : fans) {
        const Box spot = box_between(center_of(fan.site()), center_of(fan.site()));
        area = &fan == fans.data() ? spot : united(area, spot);
    }
    // Cells of about two labels' width, but no more of them than there are labels.
    constexpr double cell_side = 96;
    const double cells = (area.width() / cell_side + 1) * (area.height() / cell_side + 1);
    return {area, static_cast<std::size_t>(std::min(cells, static_cast<double>(fans.size())))};
}

} // namespace

Board::Board(std::span<Fan> fans) : fans_(fans), positions_(fans.size()), grid_(grid_for(fans)) {}

void Board::set(LabelId label, const std::optional<Position>& position) {
    if (positions_[label]) {
        grid_.erase(label, positions_[label]->extent());
    }
    positions_[label] = position;
    if (position) {
        grid_.insert(label, position->extent());
    }
}

} // namespace legible::label::scatter
