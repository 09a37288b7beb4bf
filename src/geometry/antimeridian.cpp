// GeoJSON is meant to come cut at the antimeridian (RFC 7946, 3.1.9), but shapes made for a sphere
// are not: their longitudes just jump by nearly 360. Such a path is first unwrapped, so that it is
// continuous on a plane that repeats every turn. Each repeat that it reaches is then cut out and
// moved onto the map. A ring that ends a turn from its start goes round a pole, and is closed along
// the pole's edge of the map.
#include "geometry/antimeridian.hpp"

namespace legible {
namespace {

using Paths = std::vector<std::vector<Point>>;

/// A coarse grid may put a pole this far out. A longitude moves by no more than about a metre.
constexpr double pole_rounding = 0.01;
constexpr double antimeridian_rounding = 1e-5;
/// A line takes the shorter way round. An edge of a ring does so only if that is far shorter, as
/// a box round most of the world is commoner than one round half of the Pacific.
constexpr double least_jump_of_ring = 270;

/// Whether the edge that ends at `to` runs from one side of the world to the other, as along a pole
/// or round a zone of latitudes, and is not just the same place written twice.
bool spans_world(std::span<const Point> path, std::size_t to) {
    const Point a = path[to - 1];
    const Point b = path[to];
    if (std::abs(b.x - a.x) < full_turn) {
        return false;
    }
    const bool comes_along_edge = to == 1 || path[to - 2].x == a.x;
    const bool leaves_along_edge = to + 1 == path.size() || path[to + 1].x == b.x;
    return std::abs(a.y + b.y) == 2 * pole_latitude || (comes_along_edge && leaves_along_edge);
}

Point at_longitude(Point a, Point b, double longitude) {
    return {longitude, std::lerp(a.y, b.y, (longitude - a.x) / (b.x - a.x))};
}

Extent longitudes_of(std::span<const Point> path) {
    Extent longitudes;
    for (const Point point : path) {
        longitudes.include(point.x);
    }
    return longitudes;
}

std::vector<Point> turned(std::vector<Point> path, double degrees) {
    for (Point& point : path) {
        point.x += degrees;
    }
    return path;
}

/// The stretches of a ring on one side of a meridian, each from the meridian back to it. The ring
/// is walked from `start`, which is not on that side.
Paths stretches_beside(std::span<const Point> ring, std::size_t start, double meridian,
                       const auto& is_kept) {
    Paths stretches;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point from = ring[(start + i) % ring.size()];
        const Point to = ring[(start + i + 1) % ring.size()];
        if (is_kept(to) && !is_kept(from)) {
            stretches.push_back({at_longitude(from, to, meridian)});
        }
        if (is_kept(to) || is_kept(from)) {
            stretches.back().push_back(is_kept(to) ? to : at_longitude(from, to, meridian));
        }
    }
    return stretches;
}

/// Going along the meridian, the nth stretch to end there leads on to the nth to start there.
void join_along_meridian(const Paths& stretches, Paths& rings) {
    std::vector<std::size_t> by_start(stretches.size());
    for (std::size_t i = 0; i < by_start.size(); ++i) {
        by_start[i] = i;
    }
    std::vector<std::size_t> by_end = by_start;
    std::ranges::stable_sort(by_start, {}, [&](std::size_t i) { return stretches[i].front().y; });
    std::ranges::stable_sort(by_end, {}, [&](std::size_t i) { return stretches[i].back().y; });
    std::vector<std::size_t> next(stretches.size());
    for (std::size_t n = 0; n < next.size(); ++n) {
        next[by_end[n]] = by_start[n];
    }
    std::vector<bool> used(stretches.size());
    for (std::size_t first = 0; first < stretches.size(); ++first) {
        std::vector<Point> ring;
        for (std::size_t i = first; !used[i]; i = next[i]) {
            used[i] = true;
            ring.insert(ring.end(), stretches[i].begin(), stretches[i].end());
        }
        if (!ring.empty()) {
            ring.push_back(ring.front());
            rings.push_back(std::move(ring));
        }
    }
}

/// What lies east of the meridian if `side` is 1, or west of it if -1.
Paths rings_beside(const Paths& rings, double meridian, double side) {
    const auto is_kept = [&](Point point) { return (point.x - meridian) * side > 0; };
    Paths kept;
    for (const std::vector<Point>& ring : rings) {
        const auto outside = std::ranges::find_if_not(ring, is_kept);
        if (outside == ring.end()) {
            kept.push_back(ring);
        } else {
            const auto start = static_cast<std::size_t>(outside - ring.begin());
            join_along_meridian(stretches_beside(ring, start, meridian, is_kept), kept);
        }
    }
    return kept;
}

Paths rings_within(std::vector<Point> ring, double west) {
    return rings_beside(rings_beside({std::move(ring)}, west, 1), west + full_turn, -1);
}

/// Repeats the ring until it reaches past both edges of the map, and closes it at the nearer pole.
std::vector<Point> closed_at_pole(const std::vector<Point>& ring, double west) {
    constexpr int repeats_each_way = 3; // A ring is at most two turns wide.
    const double turn = std::copysign(full_turn, ring.back().x - ring.front().x);
    const double onto_map = wrapped_longitude(ring.front().x, west) - ring.front().x;
    double northness = 0;
    for (std::size_t i = 1; i < ring.size(); ++i) {
        northness += (ring[i].y + ring[i - 1].y) * (ring[i].x - ring[i - 1].x) / turn;
    }
    std::vector<Point> closed;
    for (int repeat = -repeats_each_way; repeat <= repeats_each_way; ++repeat) {
        const std::vector<Point> copy = turned(ring, onto_map + repeat * turn);
        closed.insert(closed.end(), copy.begin(), copy.end() - 1);
    }
    const double pole = std::copysign(pole_latitude, northness);
    closed.push_back({closed.back().x, pole});
    closed.push_back({closed.front().x, pole});
    return closed;
}

} // namespace

bool is_in_degrees(Point point) {
    return std::abs(point.x) <= full_turn && std::abs(point.y) <= pole_latitude + pole_rounding;
}

Point without_rounding(Point point) {
    const bool is_on_antimeridian = std::abs(std::abs(point.x) - half_turn) < antimeridian_rounding;
    return {is_on_antimeridian ? std::copysign(half_turn, point.x) : point.x,
            std::clamp(point.y, -pole_latitude, pole_latitude)};
}

double wrapped_longitude(double longitude, double west) {
    if (longitude >= west && longitude <= west + full_turn) {
        return longitude;
    }
    const double wrapped = longitude - full_turn * std::floor((longitude - west) / full_turn);
    return std::clamp(wrapped, west, west + full_turn);
}

std::vector<Point> unwrapped(std::span<const Point> path, PathKind kind) {
    std::vector<Point> given(path.size());
    std::ranges::transform(path, given.begin(), without_rounding);
    if (kind == PathKind::ring && given.front() != given.back()) {
        given.push_back(given.front());
    }
    const double least_jump = kind == PathKind::ring ? least_jump_of_ring : half_turn;
    std::vector<Point> continuous = given;
    double shift = 0;
    for (std::size_t i = 1; i < given.size(); ++i) {
        const double step = given[i].x - given[i - 1].x;
        if (std::abs(step) > least_jump && !spans_world(given, i)) {
            shift -= std::copysign(full_turn, step);
        }
        continuous[i].x += shift;
    }
    return continuous;
}

Paths cut_line(std::span<const Point> line, double west) {
    const double east = west + full_turn;
    double shift = wrapped_longitude(line.front().x, west) - line.front().x;
    Paths pieces{{line.front() + Point{shift, 0}}};
    for (const Point point : line.subspan(1)) {
        while (point.x + shift < west || point.x + shift > east) {
            const bool eastwards = point.x + shift > east;
            const Point edge = at_longitude(pieces.back().back(), point + Point{shift, 0},
                                            eastwards ? east : west);
            if (edge != pieces.back().back()) {
                pieces.back().push_back(edge);
            } else if (pieces.back().size() == 1) {
                pieces.pop_back();
            }
            pieces.push_back({{eastwards ? west : east, edge.y}});
            shift += eastwards ? -full_turn : full_turn;
        }
        pieces.back().push_back(point + Point{shift, 0});
    }
    return pieces;
}

std::optional<Paths> cut_ring(std::vector<Point> ring, double west) {
    const Extent longitudes = longitudes_of(ring);
    const double turns = std::round(std::abs(ring.back().x - ring.front().x) / full_turn);
    if (turns > 1 || longitudes.span() > 2 * full_turn) {
        return std::nullopt;
    }
    if (turns == 1) {
        return rings_within(closed_at_pole(ring, west), west);
    }
    double shift = wrapped_longitude(longitudes.low, west) - longitudes.low;
    Paths pieces;
    if (longitudes.high + shift <= west + full_turn) {
        pieces.push_back(turned(std::move(ring), shift));
        return pieces;
    }
    for (; longitudes.high + shift > west; shift -= full_turn) {
        std::ranges::move(rings_within(turned(ring, shift), west), std::back_inserter(pieces));
    }
    return pieces;
}

Extent shortest_cover(std::vector<Extent> ranges) {
    double reached = -HUGE_VAL;
    for (Extent& range : ranges) {
        const double shift = wrapped_longitude(range.low, -half_turn) - range.low;
        range = {range.low + shift, range.high + shift};
        reached = std::max(reached, range.high - full_turn);
    }
    std::ranges::sort(ranges, {}, &Extent::low);
    Extent cover{-half_turn, half_turn};
    for (const Extent& range : ranges) {
        if (const Extent past_gap{range.low, reached + full_turn}; past_gap.span() < cover.span()) {
            cover = past_gap;
        }
        reached = std::max(reached, range.high);
    }
    return cover;
}

} // namespace legible
