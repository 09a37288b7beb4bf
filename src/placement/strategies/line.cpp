#include "label/line/line.hpp"

#include "label/line/track.hpp"
#include "placement/line_fit.hpp"
#include "placement/strategy.hpp"
#include "support/messages.hpp"

#include <fmt/core.h>

namespace legible::placement {
namespace {

/// A dot this far from the line still looks to be on it.
constexpr double unseen_deviation = 1;
/// Between a marker and its label, and after a label's far end.
constexpr double marker_air = 2;
constexpr double end_air = 4;

/// A set of corners that labels may extend towards: a bit each, in the order of `corner_of`.
using CornerSet = unsigned;
constexpr CornerSet every_corner = 0b1111;

/// Top left, top right, bottom left, bottom right.
CornerSet corner_of(const Box& box, Point site) {
    return 1U << ((box.center().x > site.x ? 1U : 0U) + (box.center().y > site.y ? 2U : 0U));
}

/// One mark's labels on their line.
class LineLabeler {
public:
    LineLabeler(std::span<const PendingLabel> labels, Placer& placer)
        : placer_(placer), sliding_(labels.front().options().model == label::LineModel::sliding) {
        for (const PendingLabel& label : labels) {
            sites_.push_back({.x = label.anchor.x, .y = label.anchor.y});
        }
        const std::string place = fmt::format("marks[{}].label", labels.front().request->mark);
        if (const auto stray = label::line::find_stray(sites_, unseen_deviation)) {
            throw Error(fmt::format(R"({} is not on the straight line through the other rows; )"
                                    R"(the "scatter" method can label it)",
                                    row_name(labels[*stray].request->row)),
                        place + ".method");
        }
        label::line::straighten(sites_);
        run_ = slope_of(sites_);
        if (sliding_ && std::abs(run_.y) > label::line::rounding_tolerance) {
            throw Error("sliding labels need a horizontal line", place + ".model");
        }
    }

    /// The tidiest labeling that places every label, or else the one that places most.
    Labeling solve(std::span<const PendingLabel> labels) const {
        Labeling labeling{.method = "line", .line = problem_of(labels)};
        for (const CornerSet corners : corner_sets()) {
            const auto permit = [&](std::size_t site, const Box& slot) {
                const PendingLabel& label = labels[site];
                const Box box = text_box(label, slot);
                return (corner_of(slot, label.anchor) & corners) != 0 &&
                       contains(placer_.space().frame, box) &&
                       contains(label.request->within.value_or(box), box) &&
                       !placer_.obstacles().blocks_label(box);
            };
            if (corners != every_corner &&
                !label::line::all_corners_fit(*labeling.line, permit, placer_.context().stop)) {
                continue;
            }
            labeling.placement =
                label::line::place_permitted(*labeling.line, permit, placer_.context().stop);
            if (labeling.placement.feasible) {
                break;
            }
        }
        return labeling;
    }

    /// The labeler's box has the dot at its edge; the text within stands off from the dot.
    Box text_box(const PendingLabel& label, const Box& slot) const {
        const Size size = label.size();
        const Point at = label.anchor;
        const double gap = standoff(label);
        const double top = slot.center().y > at.y ? at.y + gap : at.y - gap - size.height;
        if (sliding_) {
            const double last = slot.x1 - end_air - size.width;
            return box_at({std::max(slot.x0 + end_air, std::min(at.x - size.width / 2, last)), top},
                          size);
        }
        return box_at({slot.center().x > at.x ? at.x + gap : at.x - gap - size.width, top}, size);
    }

private:
    /// From the leftmost site to the rightmost.
    static Point slope_of(std::span<const label::LineSite> sites) {
        const auto [left, right] = std::ranges::minmax_element(
            sites, {}, [](const label::LineSite& site) { return std::pair(site.x, site.y); });
        return {right->x - left->x, right->y - left->y};
    }

    double standoff(const PendingLabel& label) const {
        return (label.radius + marker_air) * (sliding_ ? 1 : std::sqrt(0.5));
    }

    /// One side of the line, then both, and only then the corners that the line runs through.
    std::vector<CornerSet> corner_sets() const {
        if (sliding_) {
            return {every_corner};
        }
        const CornerSet right = run_.y < 0 ? 0b1000 : 0b0010;
        const CornerSet left = run_.y < 0 ? 0b0001 : 0b0100;
        return {right, left, right | left, every_corner};
    }

    label::LineProblem problem_of(std::span<const PendingLabel> labels) const {
        label::LineProblem problem{.sites = sites_,
                                   .model = sliding_ ? label::LineModel::sliding
                                                     : label::LineModel::corners};
        Size most;
        for (std::size_t i = 0; i < labels.size(); ++i) {
            const Size size = labels[i].size();
            const double gap = standoff(labels[i]);
            problem.sites[i].w = size.width + end_air + (sliding_ ? end_air : gap);
            problem.sites[i].text = labels[i].text.string();
            most = {std::max(most.width, problem.sites[i].w),
                    std::max(most.height, size.height + gap)};
        }
        for (label::LineSite& site : problem.sites) {
            site.w = sliding_ ? most.width : site.w;
            site.h = most.height;
        }
        return problem;
    }

    Placer& placer_;
    bool sliding_;
    std::vector<label::LineSite> sites_;
    Point run_;
};

void place_mark_on_line(std::span<PendingLabel> labels, Placer& placer) {
    const LineLabeler labeler(labels, placer);
    const auto fits = [&](std::span<const PendingLabel> tried) {
        return labeler.solve(tried).placement.feasible;
    };
    fit_on_line(labels, fits, Rewrap::by_default, placer.context());
    Labeling labeling = labeler.solve(labels);
    for (const label::PlacedLabel& placed : labeling.placement.labels) {
        PendingLabel& label = labels[placed.site];
        const Box box = labeler.text_box(label, placed.box);
        align_towards(label, box, label.anchor.x);
        placer.accept(label, {box});
    }
    placer.outcome().labelings.push_back(std::move(labeling));
}

} // namespace

void place_on_line(std::span<PendingLabel> labels, Placer& placer) {
    const auto mark_of = [](const PendingLabel& label) { return label.request->mark; };
    while (!labels.empty()) {
        const auto end = std::ranges::upper_bound(labels, mark_of(labels.front()), {}, mark_of);
        place_mark_on_line({labels.begin(), end}, placer);
        labels = {end, labels.end()};
    }
}

} // namespace legible::placement
