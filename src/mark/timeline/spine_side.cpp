// No two leaders cross, since each goes from its event to a pole or a line of text in one straight
// stretch, all within one band, and those ends keep the events' order. Labels lie beyond the band.
#include "mark/timeline/spine_side.hpp"

#include "label/column/stack.hpp"

namespace legible {
namespace {

/// Between poles: as a rule, and at the least, where they still read as two lines.
constexpr double pole_spacing = 5;
constexpr double least_pole_spacing = 2;
/// The stroke from a leader towards its text, and the air after it.
constexpr double stub = 4;
constexpr double stub_air = 3;
/// Between a flag and the next pole, and between labels one above another.
constexpr double flag_gap = 8;
constexpr double row_gap = 3;
/// A leader leaves its marker squarely for this long.
constexpr double leader_foot = 3;
constexpr double deepest_fan = 64;
constexpr double cramped_fan = 22;

/// The depth of the band in which leaders slant: enough that they do not run together.
double fan_depth(double detour, const Spine& spine) {
    return std::min(spine.cramped ? cramped_fan : deepest_fan, 6 + 0.45 * detour);
}

/// The tags of one date, which share a pole.
struct Pole {
    std::span<const Tag> tags;
    Size flag;
    double x = 0;
    /// The least distance to the next pole.
    double spacing = 0;
    double base = 0;

    double station() const { return tags.front().station; }
};

std::vector<Pole> poles_for(std::span<const Tag> tags, double tallest) {
    std::vector<Pole> poles;
    for (std::size_t i = 0; i < tags.size(); ++i) {
        const double height = tags[i].size.height + row_gap;
        if (poles.empty() || poles.back().station() != tags[i].station ||
            poles.back().flag.height + height > tallest) {
            poles.push_back({tags.subspan(i, 0), {}});
        }
        Pole& pole = poles.back();
        pole.tags = {pole.tags.data(), pole.tags.size() + 1};
        pole.flag = {std::max(pole.flag.width, stub + stub_air + tags[i].size.width),
                     pole.flag.height + height};
    }
    return poles;
}

/// The number of poles up to the first that stands clear of all flags before it.
std::size_t stair_length(std::span<const Pole> poles) {
    double reach = HUGE_VAL;
    std::size_t count = 0;
    for (; count < poles.size() && poles[count].station() < reach; ++count) {
        const double end = poles[count].station() + poles[count].flag.width + flag_gap;
        reach = count == 0 ? end : std::max(reach, end);
    }
    return count;
}

/// Where to cut the first flight off a stair: at the widest gap that calls for no extra flight.
std::size_t flight_length(std::span<const Pole> stair, double tallest) {
    double total = 0;
    for (const Pole& pole : stair) {
        total += pole.flag.height;
    }
    if (total <= tallest) {
        return stair.size();
    }
    const double least = total - (std::ceil(total / tallest) - 1) * tallest;
    std::size_t cut = 1;
    double widest = -1;
    double height = stair.front().flag.height;
    for (std::size_t i = 1; i < stair.size() && height <= tallest; ++i) {
        const double gap = height < least ? -1 : stair[i].station() - stair[i - 1].station();
        if (gap >= widest) {
            widest = gap;
            cut = i;
        }
        height += stair[i].flag.height;
    }
    return cut;
}

/// Leaves room for the flags after each flight that was cut from a stair.
void break_stairs(std::span<Pole> poles, double tallest) {
    while (!poles.empty()) {
        const std::span<Pole> stair = poles.first(stair_length(poles));
        const std::span<Pole> flight = stair.first(flight_length(stair, tallest));
        if (flight.size() < stair.size()) {
            double overhang = 0;
            for (const Pole& pole : flight) {
                overhang = std::max(overhang - pole.spacing, pole.flag.width + flag_gap);
            }
            flight.back().spacing = overhang;
        }
        poles = poles.subspan(flight.size());
    }
}

/// Moves poles as little as keeps them apart and their flags within bounds. False if nothing does.
bool spread_poles(std::span<Pole> poles, const Extent& along) {
    poles.back().spacing = poles.back().flag.width;
    std::vector<label::StackItem> items;
    for (const Pole& pole : poles) {
        items.push_back({pole.station() + pole.spacing / 2, pole.spacing});
    }
    const std::vector<double> centers = label::stack_in_order(items, {along.low, along.high});
    double next = along.high;
    for (std::size_t i = poles.size(); i-- > 0;) {
        Pole& pole = poles[i];
        pole.x = std::min(
            {centers[i] - pole.spacing / 2, next - pole.spacing, along.high - pole.flag.width});
        next = pole.x;
    }
    return next > along.low - 1e-6;
}

void hoist(std::span<Pole> poles) {
    for (std::size_t i = poles.size(); i-- > 0;) {
        const double end = poles[i].x + poles[i].flag.width + flag_gap - 1e-6;
        for (std::size_t later = i + 1; later < poles.size() && poles[later].x < end; ++later) {
            poles[i].base = std::max(poles[i].base, poles[later].base + poles[later].flag.height);
        }
    }
}

/// The nearest label has the leader from the event, and each further one carries it on.
void add_berths(const Pole& pole, const Spine& spine, double floor, SideLayout& side) {
    const std::size_t first = side.berths.size();
    side.berths.resize(first + pole.tags.size());
    std::vector<Point> leader{{pole.station(), spine.clearance}};
    if (std::abs(pole.x - pole.station()) > 1e-6) {
        leader.insert(leader.end(),
                      {{pole.station(), spine.clearance + leader_foot}, {pole.x, floor}});
    }
    double y = floor + pole.base + row_gap;
    for (std::size_t i = pole.tags.size(); i-- > 0;) {
        const Tag& tag = pole.tags[i];
        const Point joint{pole.x, y + tag.port};
        leader.insert(leader.end(), {joint, joint + Point{stub, 0}});
        side.berths[first + i] = {box_at({pole.x + stub + stub_air, y}, tag.size), leader};
        side.depth = std::max(side.depth, y + tag.size.height);
        leader = {joint};
        y += tag.size.height + row_gap;
    }
}

} // namespace

std::optional<SideLayout> raise_flags(std::span<const Tag> tags, const Spine& spine,
                                      double tallest) {
    std::vector<Pole> poles = poles_for(tags, tallest);
    // Poles take no more than about half of the length, and leave the rest to the flags.
    const double share = spine.along.span() / 2 / static_cast<double>(poles.size());
    for (Pole& pole : poles) {
        pole.spacing =
            std::clamp(spine.cramped ? share / 4 : share, least_pole_spacing, pole_spacing);
    }
    if (2 * share < least_pole_spacing) {
        return std::nullopt;
    }
    break_stairs(poles, tallest);
    if (!spread_poles(poles, spine.along)) {
        return std::nullopt;
    }
    hoist(poles);
    SideLayout side;
    for (const Pole& pole : poles) {
        side.detour = std::max(side.detour, std::abs(pole.x - pole.station()));
    }
    const double floor = spine.clearance + leader_foot + fan_depth(side.detour, spine);
    for (const Pole& pole : poles) {
        add_berths(pole, spine, floor, side);
    }
    return side;
}

std::optional<SideLayout> stack_column(std::span<const Tag> tags, const Spine& spine) {
    std::vector<label::StackItem> items;
    for (const Tag& tag : tags) {
        items.push_back({tag.station - tag.port + tag.size.width / 2, tag.size.width});
    }
    const label::StackRoom room{spine.along.low, spine.along.high, row_gap};
    if (!label::stack_fits(items, room)) {
        return std::nullopt;
    }
    const std::vector<double> centers = label::stack_in_order(items, room);
    SideLayout side;
    for (std::size_t i = 0; i < tags.size(); ++i) {
        side.detour = std::max(side.detour, std::abs(centers[i] - items[i].wanted_center));
    }
    const double foot = spine.clearance + leader_foot;
    const double elbow = foot + fan_depth(2 * side.detour, spine);
    for (std::size_t i = 0; i < tags.size(); ++i) {
        const Tag& tag = tags[i];
        const Box box =
            box_at({centers[i] - tag.size.width / 2, elbow + stub + stub_air}, tag.size);
        const double port = box.x0 + tag.port;
        side.berths.push_back({box,
                               {{tag.station, spine.clearance},
                                {tag.station, foot},
                                {port, elbow},
                                {port, elbow + stub}}});
        side.depth = std::max(side.depth, box.y1);
    }
    return side;
}

} // namespace legible
