#include "geometry/segment.hpp"
#include "label/boundary/slots/algorithms.hpp"

// BKSW, Theorems 9 and 11, in their time but by other means. On one side the paper peels a convex
// hull that must support deletion; here the middle port takes the site that halves the rest. On
// more sides it makes eight convex parts of evenly spread labels; here chords halve any labels
// until each part has only one side.
namespace legible::label::boundary {
namespace {

/// A double has no more bits to halve.
constexpr int most_bisections = 60;

struct Port {
    Point point;
    const SlotEdge* slot = nullptr;
};

struct Slope {
    double slope = 0;
    std::size_t site = 0;
};

class StraightCuts {
public:
    explicit StraightCuts(const Task& task) : task_(task) {}

    /// The ports run round the frame.
    void cut(std::span<Slope> sites, std::span<Port> ports) {
        const auto on_first_side = [&](const Port& port) {
            return port.slot->side == ports.front().slot->side;
        };
        if (std::ranges::all_of(ports, on_first_side)) {
            std::ranges::sort(ports, {}, [](const Port& port) { return port.slot->ports.low; });
            halve_side(sites, ports);
        } else if (ports.size() == 2) {
            pair_up(sites, ports);
        } else {
            halve_by_chord(sites, ports);
        }
    }

    Draft finish() && { return std::move(draft_); }

private:
    Point point_of(const Slope& item) const { return task_.points()[item.site]; }

    void join(const Slope& item, const Port& port) {
        draft_.links.push_back({item.site, *port.slot, port.slot->ports.middle()});
    }

    void halve_side(std::span<Slope> sites, std::span<const Port> ports) {
        if (sites.empty()) {
            return;
        }
        task_.check_stop();
        const std::size_t half = sites.size() / 2;
        const Port& port = ports[half];
        const Point pivot = seen_from(port.slot->side, port.point);
        for (Slope& item : sites) {
            const Point way = task_.at(item.site, port.slot->side) - pivot;
            item.slope = way.y / std::max(-way.x, touch);
            draft_.clean = draft_.clean && -way.x > tie_offset;
        }
        std::ranges::nth_element(
            sites, sites.begin() + std::ssize(sites) / 2, {},
            [](const Slope& item) { return std::pair(item.slope, item.site); });
        join(sites[half], port);
        const Point along = point_of(sites[half]) - port.point;
        const double least_area = touch * length(along);
        const auto is_in_line = [&](const Slope& item) {
            return std::abs(cross_product(along, point_of(item) - port.point)) <= least_area &&
                   !task_.are_twins(item.site, sites[half].site);
        };
        draft_.clean = draft_.clean && std::ranges::none_of(sites, is_in_line);
        halve_side(sites.first(half), ports.first(half));
        halve_side(sites.subspan(half + 1), ports.subspan(half + 1));
    }

    void pair_up(std::span<Slope> sites, std::span<const Port> ports) {
        const auto leader = [&](std::size_t i) {
            return Segment{point_of(sites[i]), ports[i].point};
        };
        if (distance(leader(0), leader(1)) < touch) {
            std::swap(sites[0], sites[1]);
        }
        draft_.clean = draft_.clean && distance(leader(0), leader(1)) >= touch;
        join(sites[0], ports[0]);
        join(sites[1], ports[1]);
    }

    static Point round_the_ports(std::span<const Port> ports, double position) {
        const auto index = static_cast<std::size_t>(position);
        const Point from = ports[index % ports.size()].point;
        const Point to = ports[(index + 1) % ports.size()].point;
        return from + (to - from) * (position - std::floor(position));
    }

    // A chord across half the ports has a surplus of sites on one side. Half a turn later it has
    // the opposite surplus, so somewhere between it has none.
    void halve_by_chord(std::span<Slope> sites, std::span<Port> ports) {
        const double half_turn = static_cast<double>(ports.size()) / 2;
        // Any fraction that halving never makes whole, so that no chord ends at a port.
        constexpr double off_every_port = 0.271828;
        Span turn{off_every_port, off_every_port + half_turn};
        std::optional<bool> starts_with_surplus;
        for (int round = 0;; ++round) {
            task_.check_stop();
            const double position = round == 0 ? turn.low : turn.middle();
            const Point from = round_the_ports(ports, position);
            const Point along = round_the_ports(ports, position + half_turn) - from;
            const auto beyond = std::ranges::partition(sites, [&](const Slope& item) {
                return cross_product(along, point_of(item) - from) < 0;
            });
            const auto first = static_cast<std::size_t>(position) + 1;
            const std::size_t count = static_cast<std::size_t>(position + half_turn) + 1 - first;
            const std::size_t inside = sites.size() - beyond.size();
            if (inside == count || round == most_bisections) {
                draft_.clean = draft_.clean && inside == count;
                std::ranges::rotate(ports, ports.begin() + static_cast<std::ptrdiff_t>(first));
                cut(sites.first(count), ports.first(count));
                cut(sites.subspan(count), ports.subspan(count));
                return;
            }
            starts_with_surplus = starts_with_surplus.value_or(inside > count);
            ((inside > count) == *starts_with_surplus ? turn.low : turn.high) = position;
        }
    }

    const Task& task_;
    Draft draft_{.clean = true};
};

} // namespace

Draft cut_straight(const Task& task, const Sites& sites, const SlotEdges& slots) {
    std::vector<Port> ports;
    bool convex = true;
    for (const Side side : {Side::top, Side::right, Side::bottom, Side::left}) {
        const std::ptrdiff_t start = std::ssize(ports);
        for (const SlotEdge& slot : slots_on(slots, side)) {
            ports.push_back({on_canvas(side, Point{slot.edge, slot.ports.middle()}), &slot});
            const Box frame = seen_from(side, task.problem().frame);
            convex = convex && Span{frame.y0, frame.y1}.holds(slot.ports.middle());
        }
        if (side == Side::bottom || side == Side::left) {
            std::reverse(ports.begin() + start, ports.end());
        }
    }
    std::vector<Slope> slopes;
    for (const std::size_t site : sites) {
        slopes.push_back({0, site});
    }
    StraightCuts cuts(task);
    cuts.cut(slopes, ports);
    Draft draft = std::move(cuts).finish();
    draft.clean = draft.clean && (convex || slots.front().side == slots.back().side);
    return draft;
}

} // namespace legible::label::boundary
