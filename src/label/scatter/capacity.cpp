#include "label/scatter/capacity.hpp"

#include "label/scatter/board.hpp"

namespace legible::label::scatter {

float capacity_of(std::span<const Fan> fans) {
    // Labels spread about this far beyond the outermost sites.
    constexpr double overspill = 150;
    const Box spread = grown(spread_of(fans), overspill);
    double needed = 0;
    double available = 0;
    for (const Fan& fan : fans) {
        fan.check_stop();
        const Box room = intersection(spread, fan.terrain().room_for(fan.id()));
        needed += (*fan.site().w + label_spacing.x) * (*fan.site().h + 1);
        available = std::max(available, std::max(0.0, room.width()) * std::max(0.0, room.height()));
    }
    // Even in a tiny room, this many are worth a proper look.
    constexpr double fewest = 100;
    const auto count = static_cast<double>(fans.size());
    return static_cast<float>(available >= needed
                                  ? count
                                  : std::min(count, std::max(fewest, count * available / needed)));
}

} // namespace legible::label::scatter
