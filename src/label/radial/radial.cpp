// A callout's leader runs from the rim to a ring around the pie, then horizontally to a label that
// lies wholly outside the ring. Each side's labels are stacked in order. Leaders keep that order on
// the rim and on the ring, and none dips into the pie, so no two cross.
#include "label/radial/radial.hpp"

#include "label/column/stack.hpp"

#include <numbers>

namespace legible::label {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;
/// The horizontal end of a leader.
constexpr double leader_tail = 6;
constexpr double inside_air = 3;
/// The cosine of a leader's angle to the radius. A shallower one crowds its neighbours.
constexpr double least_steepness = 0.4;

/// The shares of the radius at which a label is tried inside its slice.
std::array<double, 4> inside_shares(double hole) {
    const double usual = hole > 0 ? (1 + hole) / 2 : 0.62;
    return {usual, usual + 0.08, usual - 0.08, usual + 0.16};
}

/// False if the label has more area than its slice, or is thicker than that is wide.
bool may_lie_inside(const RadialLabel& label, const RadialProblem& pie) {
    const double angle = label.angles.span();
    if (!label.inside ||
        label.inside->width * label.inside->height > angle * pie.radius * pie.radius / 2) {
        return false;
    }
    const double thickness = std::min(label.inside->width, label.inside->height) + 2 * inside_air;
    return angle >= full_turn / 2 ||
           thickness <= angle * pie.radius * std::ranges::max(inside_shares(pie.hole));
}

class RadialLabeler {
public:
    RadialLabeler(const RadialProblem& problem, std::span<const RadialLabel> labels)
        : pie_(problem), ring_(problem.radius + problem.ring_gap), labels_(labels),
          places_(labels.size()), ways_(labels.size()) {}

    std::optional<std::vector<RadialPlace>> run() && {
        std::vector<std::size_t> left;
        std::vector<std::size_t> right;
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            ways_[i] = {std::cos(middle(i)), std::sin(middle(i))};
            places_[i].anchor = on_circle(pie_.radius, i);
            if (place_inside(i)) {
                continue;
            }
            places_[i].side = ways_[i].x < 0 ? RadialSide::left : RadialSide::right;
            if (!callout(i)) {
                return std::nullopt;
            }
            (is_left(i) ? left : right).push_back(i);
        }
        return place_side(left) && place_side(right) ? std::optional(std::move(places_))
                                                     : std::nullopt;
    }

private:
    double middle(std::size_t i) const {
        return pie_.start + (labels_[i].angles.low + labels_[i].angles.high) / 2;
    }
    Point on_circle(double radius, std::size_t i) const { return pie_.center + ways_[i] * radius; }
    Point on_ring(std::size_t i) const {
        return on_circle(std::min(ring_, pie_.widest_ring / std::abs(ways_[i].x)), i);
    }
    bool is_left(std::size_t i) const { return places_[i].side == RadialSide::left; }
    const std::optional<Size>& callout(std::size_t i) const {
        return is_left(i) ? labels_[i].left : labels_[i].right;
    }

    bool lies_in(const Box& box, const Extent& angles) const {
        const auto holds = [&](Point corner) {
            const Point offset = corner - pie_.center;
            const double angle = std::atan2(offset.y, offset.x) - pie_.start - angles.low;
            return length(offset) <= pie_.radius &&
                   angle - full_turn * std::floor(angle / full_turn) <= angles.span();
        };
        return distance(pie_.center, box) > pie_.hole * pie_.radius && holds({box.x0, box.y0}) &&
               holds({box.x1, box.y0}) && holds({box.x0, box.y1}) && holds({box.x1, box.y1});
    }

    bool place_inside(std::size_t i) {
        const RadialLabel& label = labels_[i];
        if (!may_lie_inside(label, pie_)) {
            return false;
        }
        return std::ranges::any_of(inside_shares(pie_.hole), [&](double share) {
            places_[i].box = box_around(on_circle(pie_.radius * share, i), *label.inside);
            return lies_in(grown(places_[i].box, inside_air), label.angles);
        });
    }

    bool place_side(std::vector<std::size_t> members) {
        if (members.empty()) {
            return true;
        }
        std::ranges::stable_sort(members, {}, [&](std::size_t i) { return ways_[i].y; });
        std::vector<StackItem> items;
        items.reserve(members.size());
        for (const std::size_t i : members) {
            const double air = is_left(i) ? labels_[i].left_air : labels_[i].right_air;
            items.push_back({on_ring(i).y, callout(i)->height + 2 * air});
        }
        // The middles of the first and last labels stop short of the ring's top and bottom, where
        // the leaders of the two sides would meet.
        const double reach = half_chord(leader_tail);
        const StackRoom room{
            std::max(pie_.frame.y0, pie_.center.y - (reach + items.front().extent / 2)),
            std::min(pie_.frame.y1, pie_.center.y + (reach + items.back().extent / 2)), pie_.gap};
        if (!stack_fits(items, room)) {
            return false;
        }
        const std::vector<double> heights = stack_in_order(items, room);
        for (std::size_t k = 0; k < members.size(); ++k) {
            if (!place_callout(members[k], heights[k])) {
                return false;
            }
        }
        return true;
    }

    double half_chord(double offset) const {
        return std::sqrt(std::max(0.0, ring_ * ring_ - offset * offset));
    }
    /// Half the ring's width, that far above or below its centre.
    double ring_reach(double rise) const { return std::min(half_chord(rise), pie_.widest_ring); }

    bool place_callout(std::size_t i, double y) {
        const double side = is_left(i) ? -1 : 1;
        const Size size = *callout(i);
        const double rise = std::abs(y - pie_.center.y);
        const double clear = ring_reach(std::max(0.0, rise - size.height / 2));
        const auto out_by = [&](double reach) { return Point{pie_.center.x + side * reach, y}; };
        RadialPlace& place = places_[i];
        const Point elbow = out_by(ring_reach(rise));
        place.box = box_around(out_by(clear + ring_to_text + size.width / 2), size);
        place.leader = {place.anchor, elbow, out_by(clear + leader_tail)};
        const double steepness = dot_product(elbow - place.anchor, place.anchor - pie_.center) /
                                 (distance(elbow, place.anchor) * pie_.radius);
        return steepness >= least_steepness && contains(pie_.frame, place.box);
    }

    const RadialProblem& pie_;
    double ring_;
    std::span<const RadialLabel> labels_;
    std::vector<RadialPlace> places_;
    /// From the centre to the middle of each slice, of length 1.
    std::vector<Point> ways_;
};

} // namespace

bool may_fit_at_some_turn(const RadialProblem& problem, std::span<const RadialLabel> labels) {
    constexpr double rounding = 1e-6;
    double needed = 0;
    double tallest = 0;
    for (const RadialLabel& label : labels) {
        const double left = label.left ? label.left->height + 2 * label.left_air : HUGE_VAL;
        const double right = label.right ? label.right->height + 2 * label.right_air : HUGE_VAL;
        tallest = std::max({tallest, label.left ? left : 0, label.right ? right : 0});
        needed += may_lie_inside(label, problem) ? 0 : std::min(left, right) + problem.gap;
    }
    const double column =
        std::min(problem.frame.height(), 2 * (problem.radius + problem.ring_gap) + tallest);
    return needed <= 2 * (column + problem.gap) + rounding;
}

std::optional<std::vector<RadialPlace>> place_radial(const RadialProblem& problem,
                                                     std::span<const RadialLabel> labels) {
    return RadialLabeler(problem, labels).run();
}

} // namespace legible::label
