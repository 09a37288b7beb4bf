// No two leaders cross, since each goes from its event to a pole or a line of text in one straight
// stretch, all within one band, and those ends keep the events' order. Labels lie beyond the band.
#include "label/timeline/one_side.hpp"

#include "label/column/stack.hpp"

namespace legible::label::timeline {
namespace {

/// Between poles: as a rule, and at the least, where they still read as two lines.
constexpr double pole_spacing = 5;
constexpr double least_pole_spacing = 2;
/// The stroke from a leader towards its text, and the air after it.
constexpr double stub = 4;
constexpr double stub_air = 3;
/// Between a text and the next pole, and between labels one above another.
constexpr double text_gap = 8;
constexpr double row_gap = 3;
/// A leader leaves its marker squarely for this long.
constexpr double leader_foot = 3;
constexpr double deepest_fan = 64;
constexpr double cramped_fan = 22;

/// The depth of the band in which leaders slant: enough that they do not run together.
double fan_depth(double detour, const Spine& spine) {
    return std::min(spine.cramped ? cramped_fan : deepest_fan, 6 + 0.45 * detour);
}

/// The labels of one date, which share a pole.
struct Pole {
    std::span<const SideLabel> labels;
    Size text;
    double x = 0;
    /// The least distance to the next pole.
    double spacing = 0;
    double base = 0;

    double position() const { return labels.front().position; }
};

std::vector<Pole> poles_for(std::span<const SideLabel> labels, double tallest) {
    std::vector<Pole> poles;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const double height = labels[i].size.height + row_gap;
        if (poles.empty() || poles.back().position() != labels[i].position ||
            poles.back().text.height + height > tallest) {
            poles.push_back({labels.subspan(i, 0), {}});
        }
        Pole& pole = poles.back();
        pole.labels = {pole.labels.data(), pole.labels.size() + 1};
        pole.text = {std::max(pole.text.width, stub + stub_air + labels[i].size.width),
                     pole.text.height + height};
    }
    return poles;
}

/// The number of poles up to the first that stands clear of all labels before it.
std::size_t run_length(std::span<const Pole> poles) {
    double reach = HUGE_VAL;
    std::size_t count = 0;
    for (; count < poles.size() && poles[count].position() < reach; ++count) {
        const double end = poles[count].position() + poles[count].text.width + text_gap;
        reach = count == 0 ? end : std::max(reach, end);
    }
    return count;
}

/// Where to cut the first block off a run: at the widest gap that calls for no extra block.
std::size_t block_length(std::span<const Pole> run, double tallest) {
    double total = 0;
    for (const Pole& pole : run) {
        total += pole.text.height;
    }
    if (total <= tallest) {
        return run.size();
    }
    const double least = total - (std::ceil(total / tallest) - 1) * tallest;
    std::size_t cut = 1;
    double widest = -1;
    double height = run.front().text.height;
    for (std::size_t i = 1; i < run.size() && height <= tallest; ++i) {
        const double gap = height < least ? -1 : run[i].position() - run[i - 1].position();
        if (gap >= widest) {
            widest = gap;
            cut = i;
        }
        height += run[i].text.height;
    }
    return cut;
}

/// Leaves room for the labels after each block that was cut from a run.
void split_runs(std::span<Pole> poles, double tallest) {
    while (!poles.empty()) {
        const std::span<Pole> run = poles.first(run_length(poles));
        const std::span<Pole> block = run.first(block_length(run, tallest));
        if (block.size() < run.size()) {
            double overhang = 0;
            for (const Pole& pole : block) {
                overhang = std::max(overhang - pole.spacing, pole.text.width + text_gap);
            }
            block.back().spacing = overhang;
        }
        poles = poles.subspan(block.size());
    }
}

/// Moves poles as little as keeps them apart and their labels within bounds. False if nothing does.
bool spread_poles(std::span<Pole> poles, const Extent& along) {
    poles.back().spacing = poles.back().text.width;
    std::vector<StackItem> items;
    for (const Pole& pole : poles) {
        items.push_back({pole.position() + pole.spacing / 2, pole.spacing});
    }
    const std::vector<double> centers = stack_in_order(items, {along.low, along.high});
    double next = along.high;
    for (std::size_t i = poles.size(); i-- > 0;) {
        Pole& pole = poles[i];
        pole.x = std::min(
            {centers[i] - pole.spacing / 2, next - pole.spacing, along.high - pole.text.width});
        next = pole.x;
    }
    return next > along.low - 1e-6;
}

void assign_rows(std::span<Pole> poles) {
    for (std::size_t i = poles.size(); i-- > 0;) {
        const double end = poles[i].x + poles[i].text.width + text_gap - 1e-6;
        for (std::size_t later = i + 1; later < poles.size() && poles[later].x < end; ++later) {
            poles[i].base = std::max(poles[i].base, poles[later].base + poles[later].text.height);
        }
    }
}

/// The nearest label has the leader from the event, and each further one carries it on.
void add_places(const Pole& pole, const Spine& spine, double floor, SideLayout& side) {
    const std::size_t first = side.places.size();
    side.places.resize(first + pole.labels.size());
    std::vector<Point> leader{{pole.position(), spine.clearance}};
    if (std::abs(pole.x - pole.position()) > 1e-6) {
        leader.insert(leader.end(),
                      {{pole.position(), spine.clearance + leader_foot}, {pole.x, floor}});
    }
    double y = floor + pole.base + row_gap;
    for (std::size_t i = pole.labels.size(); i-- > 0;) {
        const SideLabel& label = pole.labels[i];
        const Point joint{pole.x, y + label.port};
        leader.insert(leader.end(), {joint, joint + Point{stub, 0}});
        side.places[first + i] = {box_at({pole.x + stub + stub_air, y}, label.size), leader};
        side.depth = std::max(side.depth, y + label.size.height);
        leader = {joint};
        y += label.size.height + row_gap;
    }
}

} // namespace

std::optional<SideLayout> rows_on_poles(std::span<const SideLabel> labels, const Spine& spine,
                                        double tallest) {
    std::vector<Pole> poles = poles_for(labels, tallest);
    // Poles take no more than about half of the length, and leave the rest to the labels.
    const double share = spine.along.span() / 2 / static_cast<double>(poles.size());
    for (Pole& pole : poles) {
        pole.spacing =
            std::clamp(spine.cramped ? share / 4 : share, least_pole_spacing, pole_spacing);
    }
    if (2 * share < least_pole_spacing) {
        return std::nullopt;
    }
    split_runs(poles, tallest);
    if (!spread_poles(poles, spine.along)) {
        return std::nullopt;
    }
    assign_rows(poles);
    SideLayout side;
    for (const Pole& pole : poles) {
        side.detour = std::max(side.detour, std::abs(pole.x - pole.position()));
    }
    const double floor = spine.clearance + leader_foot + fan_depth(side.detour, spine);
    for (const Pole& pole : poles) {
        add_places(pole, spine, floor, side);
    }
    return side;
}

std::optional<SideLayout> stack_column(std::span<const SideLabel> labels, const Spine& spine) {
    std::vector<StackItem> items;
    for (const SideLabel& label : labels) {
        items.push_back({label.position - label.port + label.size.width / 2, label.size.width});
    }
    const StackRoom room{spine.along.low, spine.along.high, row_gap};
    if (!stack_fits(items, room)) {
        return std::nullopt;
    }
    const std::vector<double> centers = stack_in_order(items, room);
    SideLayout side;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        side.detour = std::max(side.detour, std::abs(centers[i] - items[i].wanted_center));
    }
    const double foot = spine.clearance + leader_foot;
    const double elbow = foot + fan_depth(2 * side.detour, spine);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const SideLabel& label = labels[i];
        const Box box =
            box_at({centers[i] - label.size.width / 2, elbow + stub + stub_air}, label.size);
        const double port = box.x0 + label.port;
        side.places.push_back({box,
                               {{label.position, spine.clearance},
                                {label.position, foot},
                                {port, elbow},
                                {port, elbow + stub}}});
        side.depth = std::max(side.depth, box.y1);
    }
    return side;
}

} // namespace legible::label::timeline
