#include "label/boundary/cost.hpp"

#include "geometry/segment.hpp"
#include "label/boundary/sorting.hpp"

namespace legible::label::boundary {
namespace {

/// The hybrid badness divides by the arm, which may have no length.
constexpr double shortest_counted_arm = 1;
/// Small enough that no labeling's length outweighs a bend.
constexpr double tie_weight_in_all = 1e-4;
/// A greater badness counts as this, so that no sum of them overflows.
constexpr double worst_badness = 1e100;
/// Any two numbers of bends differ by more than this.
constexpr double half_a_bend = 0.5;
/// A gap is tried at its ends, and at the points that part it into this many steps.
constexpr int detour_steps = 4;
// The work of pricing: for finding the sites along a segment, for each of those, for each that
// is measured, and for a caller's badness, which is taken to be slow.
constexpr std::size_t work_of_segment = 100;
constexpr std::size_t work_of_passed_site = 3;
constexpr std::size_t work_of_near_site = 12;
constexpr std::size_t work_of_badness = 500;

double squared_distance(Point point, const Segment& segment) {
    const Point away = point - nearest_point(segment, point);
    return dot_product(away, away);
}

/// Of equally near segments, the first counts.
bool is_nearest_segment(const Path& path, std::size_t at, Point point) {
    const double own = squared_distance(point, segment_of(path, at));
    for (std::size_t i = 0; i + 1 < path.count; ++i) {
        const double other = squared_distance(point, segment_of(path, i));
        if (other < own || (other == own && i < at)) {
            return false;
        }
    }
    return true;
}

} // namespace

Cost::Cost(const Task& task)
    : Cost(task, task.problem().objective, minds_surroundings(task.problem())) {}

Cost::Cost(const Task& task, Objective objective, bool sees_surroundings)
    : task_(&task),
      objective_(objective == Objective::legal && !sees_surroundings ? Objective::length
                                                                     : objective),
      sees_surroundings_(sees_surroundings) {
    const Box& frame = task.problem().frame;
    const auto count = static_cast<double>(task.points().size() + 1);
    tie_weight_ = tie_weight_in_all / (count * (frame.width() + frame.height() + 1));
    if (sees_surroundings_) {
        by_x_ = sorted_along(task, task.all_sites(), Side::top);
        by_y_ = sorted_along(task, task.all_sites(), Side::left);
    }
}

double Cost::of_shape(const Link& link) const {
    const double length = task_->length(link);
    if (objective_ == Objective::length) {
        return length;
    }
    const Point from = task_->at(link.site, link.slot.side);
    const double aside = std::abs(link.port - from.y);
    if (objective_ == Objective::legal || aside == 0) {
        return length * tie_weight_;
    }
    const double bends = task_->leader() == Leader::opo ? 2 : 1;
    const double arm = link.slot.edge - from.x - aside * task_->lean();
    const double ratio = (length - arm) / std::max(arm, shortest_counted_arm);
    return bends + (objective_ == Objective::hybrid ? ratio : 0) + length * tie_weight_;
}

// Each site counts at the segment that is nearest to it.
double Cost::crowding(std::size_t site, const Path& path) const {
    const double clearance = task_->problem().clearance;
    const std::span<const Point> points = task_->points();
    double sum = 0;
    std::size_t work = 0;
    for (std::size_t i = 0; i + 1 < path.count; ++i) {
        work += work_of_segment;
        const Box near = grown(bounds(segment_of(path, i)), clearance);
        const bool flat = near.width() > near.height();
        const Sites& order = flat ? by_y_ : by_x_;
        const Span band = flat ? Span{near.y0, near.y1} : Span{near.x0, near.x1};
        const auto key = [&](std::size_t at) { return flat ? points[at].y : points[at].x; };
        for (auto other = std::ranges::lower_bound(order, band.low, {}, key);
             other != order.end() && key(*other) <= band.high; ++other) {
            work += work_of_passed_site;
            if (*other == site || !contains(near, points[*other])) {
                continue;
            }
            work += work_of_near_site;
            const double squared = squared_distance(points[*other], segment_of(path, i));
            if (squared < clearance * clearance && is_nearest_segment(path, i, points[*other])) {
                const double nearness = 1 - std::sqrt(squared) / clearance;
                sum += nearness * nearness;
            }
        }
    }
    work_ += work;
    return sum;
}

double Cost::operator()(const Link& link) const {
    double cost = of_shape(link);
    if (!sees_surroundings_) {
        return cost;
    }
    task_->check_stop();
    const BoundaryProblem& problem = task_->problem();
    const Path path = task_->path(link);
    if (problem.closeness > 0) {
        cost += problem.closeness * crowding(link.site, path);
    }
    if (problem.badness) {
        work_ += work_of_badness;
        const double own = problem.badness(link.site, path.span());
        if (!std::isfinite(own) || own < 0) {
            throw Error("must return a finite number that is not negative, but did not for site " +
                            std::to_string(link.site),
                        "badness");
        }
        cost += std::min(own, worst_badness);
    }
    return cost;
}

double Cost::total(const Links& links) const {
    double sum = 0;
    for (const Link& link : links) {
        sum += (*this)(link);
    }
    return sum;
}

std::vector<double> Cost::detours(const SlotEdge& slot, Span gap) const {
    const Span open = common({gap.low + tie_offset, gap.high - tie_offset}, bent_ports(slot));
    std::vector<double> ports;
    if (sees_surroundings_ && open.extent() > tie_offset) {
        ports.reserve(detour_steps + 1);
        for (int step = 0; step <= detour_steps; ++step) {
            ports.push_back(open.nearest(open.low + open.extent() * step / detour_steps));
        }
    }
    return ports;
}

PricedLink Cost::best(const Link& shortest, Span gap) const {
    PricedLink best{shortest, (*this)(shortest)};
    if (!sees_surroundings_) {
        return best;
    }
    const Span open = common(gap, task_->reach(shortest.site, shortest.slot));
    for (const double port : detours(shortest.slot, open)) {
        const Link detour{shortest.site, shortest.slot, port};
        if (port != shortest.port && of_shape(detour) < best.cost) {
            const double cost = (*this)(detour);
            best = cost < best.cost ? PricedLink{detour, cost} : best;
        }
    }
    return best;
}

// The tracks of `opo` leaders are laid afterwards, and twins are taken to be interchangeable.
bool Cost::is_exact() const {
    if (!sees_surroundings_) {
        return true;
    }
    return task_->problem().ports == Ports::fixed && task_->leader() != Leader::opo &&
           !(task_->problem().badness && has_twins());
}

bool Cost::has_twins() const {
    const auto x_of = [&](std::size_t site) { return task_->points()[site].x; };
    for (auto site = by_x_.begin(); site != by_x_.end(); ++site) {
        task_->check_stop();
        for (auto other = site + 1; other != by_x_.end() && x_of(*other) - x_of(*site) < tie_offset;
             ++other) {
            if (task_->are_twins(*site, *other)) {
                return true;
            }
        }
    }
    return false;
}

double Cost::resolution() const {
    if (objective_ == Objective::bends && !sees_surroundings_) {
        return half_a_bend;
    }
    return objective_ == Objective::length ? tie_offset : tie_weight_in_all;
}

} // namespace legible::label::boundary
