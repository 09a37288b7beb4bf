// A name runs beside a stretch of its line that is as long as itself. For a stretch round each
// station, a straight line is fitted by least squares, and the name is laid parallel to that, just
// clear of the furthest bend, above and below. Each place is then rated by how far the other lines
// are on both sides, less what bends and steepness cost the reader.
#include "label/along/along.hpp"

#include "geometry/extent.hpp"

#include <numbers>

namespace legible::label {
namespace {

/// Pixels between stations, and their number at most.
constexpr double station_pitch = 7;
constexpr double most_stations = 200;
/// From the middle of a line to its name, and from the name to any other line, at the least.
constexpr double off_line = 2.5;
constexpr double least_beyond = 5;
/// Degrees. A slighter slope is written level, which is crisper, and a steeper one not at all.
constexpr double least_angle = 3;
constexpr double most_angle = 70;
/// More room than this does not make a line look any more alone.
constexpr double ample_room = 60;
/// Merit for the square roots of the room beyond the name and of that behind its line.
constexpr double merit_beyond = 8;
constexpr double merit_behind = 5;
/// The cost of each pixel by which the line bends, of each degree, and of lying below the line.
constexpr double bend_cost = 2.5;
constexpr double angle_cost = 0.3;
constexpr double below_cost = 8;
constexpr int fitted_points = 9;

/// Points that never turn back to the left.
class Stretch {
public:
    explicit Stretch(std::vector<Point> points) : points_(std::move(points)) {}

    bool spans(Extent x) const { return points_.front().x <= x.low && x.high <= points_.back().x; }

    Point at(double x) const {
        const auto next = std::ranges::lower_bound(points_, x, {}, &Point::x);
        if (next == points_.begin() || next == points_.end()) {
            return next == points_.begin() ? points_.front() : points_.back();
        }
        const Point last = *std::prev(next);
        return {x, std::lerp(last.y, next->y, (x - last.x) / (next->x - last.x))};
    }

    /// In degrees, of the straight line that fits best.
    double slope(Extent x) const {
        double rise = 0;
        double run = 0;
        for (int i = 0; i < fitted_points; ++i) {
            const double offset = (i / (fitted_points - 1.0) - 0.5) * x.span();
            rise += offset * at((x.low + x.high) / 2 + offset).y;
            run += offset * offset;
        }
        return std::atan2(rise, run) * 180 / std::numbers::pi;
    }

    /// How far it strays above and below a straight line through `origin`.
    Extent bends(Extent x, Point origin, Turn turn) const {
        Extent strays;
        const auto include = [&](Point point) { strays.include(turn.undo(point - origin).y); };
        include(at(x.low));
        include(at(x.high));
        std::for_each(std::ranges::lower_bound(points_, x.low, {}, &Point::x),
                      std::ranges::upper_bound(points_, x.high, {}, &Point::x), include);
        return strays;
    }

private:
    std::vector<Point> points_;
};

/// A line that turns back is cut there. Stretches narrower than `least_width` are left out.
std::vector<Stretch> stretches_of(const Runs& runs, double least_width) {
    std::vector<Stretch> stretches;
    for (const std::vector<Point>& run : runs) {
        for (auto first = run.begin(); run.end() - first > 1;) {
            const auto rightwards = std::ranges::is_sorted_until(first, run.end(), {}, &Point::x);
            const auto leftwards =
                std::ranges::is_sorted_until(first, run.end(), std::greater(), &Point::x);
            std::vector<Point> points(first, std::max(rightwards, leftwards));
            first += std::ssize(points) - 1;
            if (leftwards > rightwards) {
                std::ranges::reverse(points);
            }
            if (points.back().x - points.front().x >= least_width) {
                stretches.emplace_back(std::move(points));
            }
        }
    }
    return stretches;
}

/// The places for one name beside one stretch.
class StretchPlaces {
public:
    StretchPlaces(const Stretch& stretch, std::size_t line, const Stations& stations, Size name)
        : stretch_(stretch), stations_(stations), name_(name), gaps_(stations.count()) {
        for (std::size_t i = 0; i < gaps_.size(); ++i) {
            if (const double x = stations.x_of(i); stretch.spans({x, x})) {
                gaps_[i] = stations.gaps(i, {stretch.at(x).y, line});
            }
        }
    }

    void add_round(std::size_t station, std::vector<PlaceAlong>& places) const {
        const double x = stations_.x_of(station);
        // A steeper name covers less of the axis, and so has a slope of its own.
        const double fitted = stretch_.slope(covered(x, stretch_.slope(covered(x, 0))));
        const double angle = std::abs(fitted) < least_angle ? 0 : std::round(fitted);
        const Extent under = covered(x, angle);
        if (std::abs(angle) > most_angle || !stretch_.spans(under)) {
            return;
        }
        const Turn turn(angle);
        const Point origin = stretch_.at(x);
        const Extent bends = stretch_.bends(under, origin, turn);
        const Gaps gaps = least_gaps(station, under);
        const double square = turn({1, 0}).x;
        for (const bool is_below : {false, true}) {
            const double reach = off_line + name_.height / 2;
            const Point center =
                origin + turn({0, is_below ? bends.high + reach : bends.low - reach});
            const double beyond =
                (is_below ? gaps.below : gaps.above) * square - off_line - name_.height;
            const double behind = (is_below ? gaps.above : gaps.below) * square;
            if (beyond >= least_beyond &&
                contains(stations_.frame(), bounds({center, name_, turn}))) {
                const double cost = bend_cost * bends.span() + angle_cost * std::abs(angle) +
                                    (is_below ? below_cost : 0);
                places.push_back({center, angle, is_below,
                                  merit_beyond * std::sqrt(std::min(beyond, ample_room)) +
                                      merit_behind * std::sqrt(std::min(behind, ample_room)) -
                                      cost});
            }
        }
    }

private:
    Extent covered(double x, double angle) const {
        const double half =
            Turn(std::clamp(angle, -most_angle, most_angle))({name_.width / 2, 0}).x;
        return {x - half, x + half};
    }

    /// Over the stations that the name covers, and the next on each side.
    Gaps least_gaps(std::size_t station, Extent x) const {
        std::size_t first = station;
        while (first > 0 && stations_.x_of(first) > x.low) {
            --first;
        }
        Gaps least;
        for (std::size_t i = first; i < gaps_.size(); ++i) {
            least = {std::min(least.above, gaps_[i].above), std::min(least.below, gaps_[i].below)};
            if (stations_.x_of(i) >= x.high) {
                break;
            }
        }
        return least;
    }

    const Stretch& stretch_;
    const Stations& stations_;
    Size name_;
    std::vector<Gaps> gaps_;
};

} // namespace

LinesToName::LinesToName(std::span<const Runs> lines, const Box& frame)
    : lines_(lines), stations_(lines, frame,
                               static_cast<std::size_t>(std::clamp(frame.width() / station_pitch,
                                                                   1.0, most_stations))) {}

std::vector<PlaceAlong> LinesToName::places(std::size_t line, Size name) const {
    std::vector<PlaceAlong> places;
    for (const Stretch& stretch : stretches_of(lines_[line], Turn(most_angle)({name.width, 0}).x)) {
        const StretchPlaces beside(stretch, line, stations_, name);
        for (std::size_t station = stations_.count(); station-- > 0;) {
            if (const double x = stations_.x_of(station); stretch.spans({x, x})) {
                beside.add_round(station, places);
            }
        }
    }
    // Among equals the rightmost is first, as a reader looks for a name near the end.
    std::ranges::stable_sort(places, std::greater(), &PlaceAlong::merit);
    return places;
}

} // namespace legible::label
