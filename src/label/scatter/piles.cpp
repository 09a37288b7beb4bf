#include "label/scatter/piles.hpp"

#include "geometry/box_grid.hpp"

#include <map>

// Equal points are merged into spots. Each spot not yet seen, the fullest first, moves to the mean
// of those near it, and takes all that are near that. Such seeds lie apart, so a spot is visited
// a bounded number of times.

namespace legible::label::scatter {
namespace {

/// Points this near to one centre are covered by one dot of the usual size.
constexpr double one_spot_radius = 3;
/// A pile holds at least `contrast` points for each other spot within this radius. The ring has
/// five times the pile's area, so an even cloud is far from that.
constexpr double ring_radius = 7.5;
constexpr std::size_t contrast = 2;

struct Spot {
    Point at;
    std::vector<std::size_t> points;
    bool is_seen = false;
    bool is_piled = false;
};

std::vector<Spot> spots_of(std::span<const Point> points) {
    std::map<std::pair<double, double>, std::size_t> index;
    std::vector<Spot> spots;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto [entry, is_new] = index.try_emplace({points[i].x, points[i].y}, spots.size());
        if (is_new) {
            spots.push_back({points[i], {}});
        }
        spots[entry->second].points.push_back(i);
    }
    std::ranges::stable_sort(spots, std::greater(),
                             [](const Spot& spot) { return spot.points.size(); });
    return spots;
}

class PileFinder {
public:
    PileFinder(std::span<const Point> points, const Box& bounds)
        : spots_(spots_of(points)), grid_(bounds, spots_.size()) {
        for (std::uint32_t i = 0; i < spots_.size(); ++i) {
            grid_.insert(i, square_around(spots_[i].at, 0));
        }
    }

    std::vector<std::vector<std::size_t>> piles(std::size_t least) {
        std::vector<std::vector<std::size_t>> piles;
        for (const Spot& seed : spots_) {
            if (seed.is_seen) {
                continue;
            }
            const Point center = mean_near(seed.at);
            std::size_t count = 0;
            std::size_t others = 0;
            for_each_near(center, ring_radius, [&](const Spot& spot) {
                const bool is_member = distance(center, spot.at) <= one_spot_radius;
                count += is_member ? spot.points.size() : 0;
                others += is_member ? 0 : 1;
            });
            if (count >= std::max(least, contrast * others)) {
                piles.push_back(take_near(center));
            }
        }
        return piles;
    }

private:
    void for_each_near(Point center, double radius, const auto& visit) {
        grid_.for_each_in(square_around(center, radius + 1), [&](std::uint32_t i) {
            if (!spots_[i].is_piled && distance(center, spots_[i].at) <= radius) {
                visit(spots_[i]);
            }
        });
    }

    Point mean_near(Point seed) {
        Point sum;
        double count = 0;
        for_each_near(seed, one_spot_radius, [&](Spot& spot) {
            spot.is_seen = true;
            sum = sum + spot.at * static_cast<double>(spot.points.size());
            count += static_cast<double>(spot.points.size());
        });
        return sum * (1 / count);
    }

    std::vector<std::size_t> take_near(Point center) {
        std::vector<std::size_t> pile;
        for_each_near(center, one_spot_radius, [&](Spot& spot) {
            spot.is_seen = spot.is_piled = true;
            pile.insert(pile.end(), spot.points.begin(), spot.points.end());
        });
        std::ranges::sort(pile);
        return pile;
    }

    std::vector<Spot> spots_;
    BoxGrid grid_;
};

} // namespace

std::vector<std::vector<std::size_t>> piles_of(std::span<const Point> points, std::size_t least) {
    if (points.empty() || points.size() < least) {
        return {};
    }
    Box bounds = square_around(points.front(), ring_radius);
    for (const Point point : points) {
        bounds = united(bounds, square_around(point, ring_radius));
    }
    return PileFinder(points, bounds).piles(least);
}

} // namespace legible::label::scatter
