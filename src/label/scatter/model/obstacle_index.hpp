#pragma once

#include "label/cancel.hpp"
#include "label/scatter/model/box_tree.hpp"
#include "label/scatter/model/position.hpp"

namespace legible::label::scatter {

/// A marker as a site sees it.
struct Marker {
    enum class Relation : std::uint8_t { own, twin, separate };

    Disc disc;
    Relation relation = Relation::separate;
};

/// A box obstacle as a site sees it.
struct BoxObstacle {
    Rect rect;
    bool crossable = false;
};

/// One segment of a line obstacle as a site sees it.
struct LineObstacle {
    Stroke stroke;
    bool barrier = false;
};

/// All that stays put while labels move: the frame, the markers and the obstacles. It also carries
/// the stop token, since every part of the labeler can reach it.
class ObstacleIndex {
public:
    enum class Scope : std::uint8_t {
        all,
        solid, ///< Without the plain markers and the lines that a relaxed label may cover.
    };

    ObstacleIndex(const ScatterProblem& problem, std::stop_token stop, Scope scope = Scope::all);

    const ScatterProblem& problem() const { return *problem_; }
    const std::stop_token& stop_token() const { return stop_; }

    void check_stop() const { throw_if_cancelled(stop_); }

    const ScatterSite& site(SiteId id) const { return problem_->sites[id]; }

    const Box& frame() const { return problem_->frame; }

    /// How many of its shapes a relaxed label may cover.
    std::size_t coverable_count() const { return coverable_count_; }
    bool has_coverable() const { return coverable_count_ != 0; }

    /// A placed label as others see it. Underlines are forbidden only where labels may be relaxed,
    /// since elsewhere the rule would cost some labels their places.
    Footprint footprint(SiteId id, const Position& position) const {
        Footprint footprint = footprint_of(position, center_of(site(id)));
        footprint.forbids_underlines = problem_->relax;
        return footprint;
    }

    /// Where the site's label must lie.
    Box room_for(SiteId id) const;

    /// How many shapes lie round the site, with nearer ones counting for more.
    std::uint32_t crowding(SiteId id) const;

    /// Points away from the shapes round the site, and from the edges of its room. Its length is
    /// near 1 at the edge of a cloud, and near 0 in the middle.
    Vec outwards(SiteId id) const;

    /// How many labelled sites lie in a square round the site, itself included, up to `most`.
    std::uint32_t labelled_near(SiteId id, float radius, std::uint32_t most) const;

    /// Shows `visit` each Marker, BoxObstacle and LineObstacle that may matter, nearer ones first.
    /// `may_matter(rect)` is asked of sixteen rectangles at once, so it must not branch, and
    /// `still_matters(rect)` of each group when its turn comes. A stop ends it early, without a
    /// throw.
    void for_each_near(SiteId id, const auto& may_matter, const auto& still_matters,
                       const auto& visit) const {
        const Point center = center_of(site(id));
        const auto choose = [&](const Siblings& siblings) {
            return lanes_where([&](std::size_t i) { return may_matter(siblings.bounds[i]); });
        };
        const auto goes_on = [&](const Rect& bounds) {
            return !stop_.stop_requested() && still_matters(bounds);
        };
        tree_.walk(center, choose, goes_on, [&](std::uint32_t index, const Box& box) {
            if (index < markers_.size()) {
                visit(marker_seen_from(id, index, box));
            } else if (index -= static_cast<std::uint32_t>(markers_.size());
                       index < boxes_.size()) {
                visit(BoxObstacle{to_rect(boxes_[index].box, center), boxes_[index].crossable});
            } else {
                const StoredSegment& stored = segments_[index - boxes_.size()];
                if (const auto near = clipped(stored.segment, horizon(center))) {
                    visit(LineObstacle{to_stroke(*near, center), stored.barrier});
                }
            }
        });
    }

private:
    struct StoredBox {
        Box box;
        bool crossable = false;
    };

    struct StoredSegment {
        Segment segment;
        bool barrier = false;
    };

    /// Lines are clipped to this before they become floats. No label of the site reaches beyond.
    static Box horizon(Point center) { return square_around(center, 2 * longest_length); }

    std::vector<Box> gather(Scope scope);
    bool admits(bool coverable, Scope scope);

    // From the marker's box, which the walk has just read: its site would be a miss in the cache.
    Marker marker_seen_from(SiteId viewer, std::uint32_t index, const Box& box) const {
        const Point offset = box.center() - center_of(site(viewer));
        const double radius = box.width() / 2;
        const Disc disc{to_vec(offset), static_cast<float>(radius)};
        if (!are_twins(offset, site(viewer).r + radius)) {
            return {disc, Marker::Relation::separate};
        }
        return {disc, markers_[index] == viewer ? Marker::Relation::own : Marker::Relation::twin};
    }

    const ScatterProblem* problem_;
    std::stop_token stop_;
    std::size_t coverable_count_ = 0;
    std::vector<SiteId> markers_;
    std::vector<StoredBox> boxes_;
    std::vector<StoredSegment> segments_;
    /// Over the markers, the boxes and the segments, in that order.
    BoxTree tree_;
};

} // namespace legible::label::scatter
