#include "placement/strategies/boundary/leaders.hpp"
#include "placement/strategies/boundary/room.hpp"
#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"

#include <utility>

namespace legible::placement {
namespace {

/// Between labels, when there is room and when there is not.
constexpr double airy_gap = 5;
constexpr double tight_gap = 0.25;

class Callouts {
public:
    Callouts(PendingLabels labels, std::vector<Side> sides, Placer& placer)
        : labels_(std::move(labels)), options_(labels_, placer.space()), placer_(placer) {
        problem_.sides = std::move(sides);
        problem_.margin =
            options_.margin(labels_.size() / problem_.sides.size(), placer.space().area);
        fit_to_gutters();
        problem_.frame = frame();
        problem_.gap = gap();
        for (const PendingLabel& label : labels_) {
            const Point anchor = nearest_point(problem_.frame, label.anchor);
            problem_.sites.push_back({.x = anchor.x,
                                      .y = anchor.y,
                                      .w = padded_size(label).width,
                                      .h = padded_size(label).height,
                                      .priority = label.priority(),
                                      .text = label.text.string()});
        }
    }

    void place() && {
        if (labels_.empty()) {
            return;
        }
        Labeling labeling = lead_callouts(problem_, labels_, options_, placer_);
        label::Placement& placement = labeling.placement;
        if (!placement.feasible) {
            placer_.outcome().warnings.push_back("some callouts are not in the margins: " +
                                                 placement.reason);
        }
        reject_blocked(placement);
        for (const label::PlacedLabel& placed : placement.labels) {
            accept(placed);
        }
        placer_.outcome().labelings.push_back(std::move(labeling));
    }

private:
    /// Wraps the labels, and gives up those that are still too large for a gutter.
    void fit_to_gutters() {
        Size room{HUGE_VAL, HUGE_VAL};
        for (const Side side : problem_.sides) {
            double& depth = is_column(side) ? room.width : room.height;
            depth = std::min(depth, room_at(placer_.space(), side));
        }
        // A map's names can outnumber those that its gutters were made for, so text may take half
        // of the margin.
        const double full = problem_.margin;
        const double least = std::max(1.0, full / 2);
        room = {room.width - least, room.height - least};
        wrap_callouts(labels_, problem_.sides, placer_.space(),
                      std::max(1.0, room.width - 2 * callout_padding));
        std::erase_if(labels_, [&](const PendingLabel& label) {
            const Size size = padded_size(label);
            return size.width > room.width + callout_padding || size.height > room.height;
        });
        const Size used = largest_of(labels_);
        const double unused = std::min(room.width - used.width, room.height - used.height);
        problem_.margin = std::max(least, std::min(full, least + unused));
    }

    /// Columns may use the whole height of the area when no row is in their way.
    Box frame() const {
        Box frame = placer_.space().frame;
        if (std::ranges::all_of(problem_.sides, is_column)) {
            frame.y0 = placer_.space().area.y0;
            frame.y1 = placer_.space().area.y1;
        }
        return frame;
    }

    /// Gaps take up to half of the room that the labels leave.
    double gap() const {
        const double fill = fill_of(labels_, problem_.sides, problem_.frame);
        const double line = labels_.empty() ? 0 : labels_.front().text.style.size;
        return std::max(tight_gap, std::min(airy_gap, line * (1 / fill - 1) / 2));
    }

    void reject_blocked(label::Placement& placement) const {
        for (label::PlacedLabel& placed : std::exchange(placement.labels, {})) {
            if (placer_.is_clear(
                    {.box = placed.box, .leader = placed.leader, .covers_marks = true})) {
                placement.labels.push_back(std::move(placed));
                continue;
            }
            placement.unplaced.push_back(placed.site);
            placement.reason = "some leaders would cross text or other leaders, so their labels "
                               "went to the scatter labeler";
            placement.feasible = false;
            placement.optimal = false;
        }
        std::ranges::sort(placement.unplaced);
    }

    void accept(const label::PlacedLabel& placed) {
        PendingLabel& label = labels_[placed.site];
        const Box box = grown(placed.box, -callout_padding, 0);
        const bool in_column = box.x1 < problem_.frame.x0 || box.x0 > problem_.frame.x1;
        align_towards(label, box, (in_column ? problem_.frame : box).center().x);
        placer_.accept(label, {.box = box, .leader = placed.leader});
    }

    PendingLabels labels_;
    CalloutOptions options_;
    Placer& placer_;
    label::BoundaryProblem problem_;
};

} // namespace

void place_on_boundary(std::span<PendingLabel> labels, Placer& placer) {
    std::vector<Side> sides =
        sides_with_room(labels, CalloutOptions(labels, placer.space()), placer.space());
    if (!sides.empty()) {
        Callouts(most_that_could_fit(labels, placer.space().area), std::move(sides), placer)
            .place();
    }
}

} // namespace legible::placement
