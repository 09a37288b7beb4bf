#include "label/interior/density.hpp"
#include "placement/candidates/offer.hpp"
#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// A name stands beside a group of fewer points than the first, or if it would hide more of the
/// group than the second.
constexpr std::size_t least_covered_group = 25;
constexpr double most_hidden_share = 0.6;
/// Between a small group and its name.
constexpr double beside_group = 2;
/// Where a name goes when other text is at the heart of its group, in its own widths and heights.
constexpr std::array<Point, 9> group_offsets{
    {{0, 0}, {0, -0.5}, {0, 0.5}, {-0.3, 0}, {0.3, 0}, {0, -1.1}, {0, 1.1}, {-0.6, 0}, {0.6, 0}}};

/// Above, below or beside the points that the name would hide, on nothing.
void offer_beside(PendingLabel& label, const Box& hidden) {
    const Size size = label.size();
    const Box all = grown(hidden, label.radius + beside_group);
    const Point reach{(all.width() + size.width) / 2, (all.height() + size.height) / 2};
    for (const Point offset :
         {Point{0, -reach.y}, Point{reach.x, 0}, Point{0, reach.y}, Point{-reach.x, 0}}) {
        label.candidates.push_back({box_around(all.center() + offset, size)});
    }
}

void offer_on_group(PendingLabel& label, Point heart, std::span<const Point> points,
                    const Box& frame) {
    const Size size = label.size();
    const Box at_heart = box_around(heart, size);
    Box hidden = box_between(label.anchor, label.anchor);
    double count = 0;
    for (const Point point : points) {
        if (contains(grown(at_heart, label.radius), point)) {
            hidden = united(hidden, box_between(point, point));
            ++count;
        }
    }
    if (points.size() < least_covered_group ||
        count > most_hidden_share * static_cast<double>(points.size()) || !label.options().inside) {
        offer_beside(label, hidden);
        return;
    }
    const Box centers = grown(frame, -size.width / 2, -size.height / 2);
    for (const Point offset : group_offsets) {
        const Point center = heart + Point{offset.x * size.width, offset.y * size.height};
        label.candidates.push_back(
            {.box = box_around(nearest_point(centers, center), size), .covers_marks = true});
    }
}

} // namespace

Fitted offer(const Groups& groups, std::span<PendingLabel> labels, const PanelSpace& space) {
    for (PendingLabel& label : labels) {
        check_not_cancelled(space.context.stop);
        const std::vector<Point>& points = groups.points[label.item()];
        const label::Mode mode = label::mode_of(points);
        label.anchor = mode.member;
        const LabelRequest& request = *label.request;
        // A side or a leader is for the scatter labeler to give.
        if (request.direction == label::Direction::any && !request.always_leader) {
            offer_on_group(label, mode.center, points, space.frame);
        }
        std::erase_if(label.candidates, [&](const Candidate& place) {
            return request.within && !contains(*request.within, place.box);
        });
    }
    return {};
}

} // namespace legible::placement
