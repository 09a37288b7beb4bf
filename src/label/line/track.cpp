#include "label/line/track.hpp"

#include "geometry/segment.hpp"
#include "label/cancel.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace legible::label::line {
namespace {

/// Steps below this come from arithmetic, not from the data.
constexpr double arithmetic_noise = 1e-9;

/// When the outermost sites miss some others, lines through pairs of this many sites are tried.
constexpr std::size_t witnesses = 6;

Point point_of(const LineSite& site) {
    return {site.x, site.y};
}

/// Whether the line through the chord passes within the tolerance of the site.
bool passes(const Segment& chord, const LineSite& site, double tolerance) {
    const Point run = chord.to - chord.from;
    const double across = cross_product(run, point_of(site) - chord.from);
    return across * across <= tolerance * tolerance * dot_product(run, run);
}

struct Spread {
    Box bounds;
    /// Between the outermost sites along the longer side of the bounds.
    Segment chord;
};

Spread spread_of(std::span<const LineSite> sites) {
    const Point first = point_of(sites.front());
    Segment wide{first, first};
    Segment tall{first, first};
    for (const LineSite& site : sites) {
        const Point point = point_of(site);
        wide = {point.x < wide.from.x ? point : wide.from, point.x > wide.to.x ? point : wide.to};
        tall = {point.y < tall.from.y ? point : tall.from, point.y > tall.to.y ? point : tall.to};
    }
    const Box bounds{wide.from.x, tall.from.y, wide.to.x, tall.to.y};
    return {bounds, bounds.width() >= bounds.height() ? wide : tall};
}

/// Asks every site, since rounding can put the two outermost in line with each other.
bool y_falls_with_x(std::span<const LineSite> sites) {
    Point mean;
    for (const LineSite& site : sites) {
        mean = mean + point_of(site) * (1 / static_cast<double>(sites.size()));
    }
    double covariance = 0;
    for (const LineSite& site : sites) {
        covariance += (site.x - mean.x) * (site.y - mean.y);
    }
    return covariance < 0;
}

std::vector<std::size_t> order_along(std::span<const LineSite> sites, double mirror,
                                     const std::stop_token& stop) {
    const auto reach = [&](const LineSite& site) { return site.x + site.y * mirror; };
    std::vector<std::size_t> order(sites.size());
    if (std::ranges::is_sorted(sites, {}, reach)) {
        std::iota(order.begin(), order.end(), std::size_t{0});
    } else if (std::ranges::is_sorted(sites, std::greater{}, reach)) {
        std::iota(order.rbegin(), order.rend(), std::size_t{0});
    } else {
        std::vector<std::pair<double, std::size_t>> keys(sites.size());
        for (std::size_t i = 0; i < sites.size(); ++i) {
            keys[i] = {reach(sites[i]), i};
        }
        std::ranges::sort(keys, [&](const auto& a, const auto& b) {
            throw_if_cancelled(stop);
            return a < b;
        });
        std::ranges::transform(keys, order.begin(), [](const auto& key) { return key.second; });
    }
    return order;
}

double never_falling(double previous, double next) {
    return next > previous + arithmetic_noise ? next : previous;
}

} // namespace

Track track_through(std::span<const LineSite> sites, const std::stop_token& stop) {
    const Box bounds = spread_of(sites).bounds;
    const bool horizontal = bounds.height() <= rounding_tolerance;
    const bool vertical = bounds.width() <= rounding_tolerance;

    Track track;
    track.mirror = !horizontal && !vertical && y_falls_with_x(sites) ? -1 : 1;
    track.sites = order_along(sites, track.mirror, stop);
    track.points.reserve(sites.size());
    for (const std::size_t index : track.sites) {
        throw_if_cancelled(stop);
        const Point point{vertical ? bounds.center().x : sites[index].x,
                          horizontal ? bounds.center().y : sites[index].y * track.mirror};
        const Point last = track.points.empty() ? point : track.points.back();
        track.points.push_back({never_falling(last.x, point.x), never_falling(last.y, point.y)});
    }
    return track;
}

std::optional<std::size_t> find_stray(std::span<const LineSite> sites, double tolerance) {
    const auto on = [&](const Segment& chord) {
        return std::ranges::count_if(
            sites, [&](const LineSite& s) { return passes(chord, s, tolerance); });
    };
    Segment best = spread_of(sites).chord;
    auto most = on(best);
    if (std::cmp_equal(most, sites.size())) {
        return std::nullopt;
    }
    // An outermost site may itself be the stray.
    const std::size_t step = std::max<std::size_t>(1, sites.size() / witnesses);
    for (std::size_t i = 0; i < sites.size(); i += step) {
        for (std::size_t j = i + step; j < sites.size(); j += step) {
            const Segment chord{point_of(sites[i]), point_of(sites[j])};
            const auto count = chord.from == chord.to ? 0 : on(chord);
            if (count > most) {
                best = chord;
                most = count;
            }
        }
    }
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (!passes(best, sites[i], tolerance)) {
            return i;
        }
    }
    return std::nullopt;
}

void straighten(std::span<LineSite> sites) {
    const Segment chord = spread_of(sites).chord;
    const Point run = chord.to - chord.from;
    if (run == Point()) {
        return;
    }
    for (LineSite& site : sites) {
        const double share = dot_product(point_of(site) - chord.from, run) / dot_product(run, run);
        site.x = chord.from.x + run.x * share;
        site.y = chord.from.y + run.y * share;
    }
}

} // namespace legible::label::line
