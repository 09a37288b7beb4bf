#include "label/boundary/task.hpp"

#include <numbers>
#include <numeric>

namespace legible::label::boundary {
namespace {

/// A flatter hand reaches no farther to speak of, and its length could overflow.
constexpr double greatest_lean = 1e6;

double lean_at(double degrees) {
    return degrees == 45 ? 1
                         : std::min(1 / std::tan(degrees * std::numbers::pi / 180), greatest_lean);
}

} // namespace

Task::Task(const BoundaryProblem& problem, Leader leader, std::stop_token stop)
    : problem_(&problem), leader_(leader), stop_(std::move(stop)), hull_(problem.frame) {
    if (leader == Leader::do_ && problem.angle == 90) {
        leader_ = Leader::po;
    } else if (leader == Leader::do_) {
        lean_ = lean_at(problem.angle);
        slant_ = std::sqrt(1 + lean_ * lean_);
    }
    points_.reserve(problem.sites.size());
    for (const BoundarySite& site : problem.sites) {
        points_.push_back({site.x, site.y});
        hull_ = united(hull_, {site.x, site.y, site.x, site.y});
    }
}

Sites Task::all_sites() const {
    Sites sites(points_.size());
    std::iota(sites.begin(), sites.end(), 0);
    return sites;
}

bool Task::are_twins(std::size_t a, std::size_t b) const {
    return boundary::are_twins(points_[a], points_[b]);
}

Span Task::reach(std::size_t site, const SlotEdge& slot) const {
    if (leader_ != Leader::do_) {
        return {};
    }
    const Point from = at(site, slot.side);
    const double most = (slot.edge - from.x) / lean_ + rounding;
    return {from.y - most, from.y + most};
}

bool Task::is_in_reach(const Link& link) const {
    return reach(link.site, link.slot).holds(link.port);
}

double Task::length(const Link& link) const {
    const Point from = at(link.site, link.slot.side);
    const Point way{link.slot.edge - from.x, std::abs(link.port - from.y)};
    return leader_ == Leader::s ? legible::length(way) : way.x + way.y * (slant_ - lean_);
}

Path Task::path(const Link& link, std::optional<double> track) const {
    const Side side = link.slot.side;
    const Point from = at(link.site, side);
    const double aside = std::abs(link.port - from.y);
    Path path;
    const auto add = [&](Point seen) { path.points[path.count++] = on_canvas(side, seen); };
    add(from);
    if (aside > 0 && leader_ == Leader::opo) {
        const double turn = track.value_or((rim(side) + link.slot.edge) / 2);
        add({turn, from.y});
        add({turn, link.port});
    } else if (aside > 0 && leader_ != Leader::s) {
        add({from.x + aside * lean_, link.port});
    }
    // From a site on the labels' very edge, a leader still ends by heading into its label.
    add({std::max(link.slot.edge, from.x + tie_offset), link.port});
    return path;
}

Sites sites_of(const Links& links) {
    Sites sites(links.size());
    std::ranges::transform(links, sites.begin(), &Link::site);
    return sites;
}

} // namespace legible::label::boundary
