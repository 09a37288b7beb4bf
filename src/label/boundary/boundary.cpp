// The boundary labeler puts labels round a frame, joined to their sites by leaders that never meet.
// It follows Bekos, Kaufmann, Symvonis and Wolff, "Boundary Labeling: Models and Efficient
// Algorithms for Rectangular Maps" (2007), and Benkert, Haverkort, Kroll and Nöllenburg,
// "Algorithms for Multi-Criteria Boundary Labeling" (2009).
//
//     slots/   assigns sites to given slots: by a sweep, a dynamic program or a matching, as the
//              leader type, the sides and the badness allow
//     sides/   shares the sites out among the sides, and stacks labels of their own sizes there
//
// The papers assume general position. Here sites may share a row, a column or a spot, so an answer
// is checked for leaders that meet, and mended. Branch and bound, and beyond its sizes a search
// over splits, replace the n⁸ and n¹⁴ programs for any badness on two sides.

#include "label/boundary/sides/sides.hpp"
#include "label/boundary/slots/slot_edges.hpp"
#include "label/boundary/slots/slots.hpp"
#include "label/boundary/tracks.hpp"
#include "label/boundary/validate.hpp"

namespace legible::label {
namespace boundary {
namespace {

// The reasons for an unproven and for an incomplete answer, unless an algorithm gives its own.
constexpr const char* unproven = "the best that was found, which is not proven optimal";
constexpr const char* tied = "some sites are so in line with others that no way was found to keep "
                             "their leaders apart; another leader type or more sides may do";

Placement placement_of(const Task& task, const Draft& draft) {
    const BoundaryProblem& problem = task.problem();
    const std::vector<double> tracks =
        task.leader() == Leader::opo ? lay_tracks(task, draft.links) : std::vector<double>();
    std::vector<const Link*> links(problem.sites.size());
    for (const Link& link : draft.links) {
        links[link.site] = &link;
    }
    Placement placement;
    placement.labels.reserve(draft.links.size());
    for (std::size_t site = 0; site < links.size(); ++site) {
        task.check_stop();
        if (const Link* link = links[site]) {
            const Path path = tracks.empty() ? task.path(*link) : task.path(*link, tracks[site]);
            const Box box = problem.slots.empty() ? label_box(task, *link)
                                                  : problem.slots[link->slot.index].box;
            placement.labels.push_back({site, box, {path.span().begin(), path.span().end()}});
        } else {
            placement.unplaced.push_back(site);
        }
    }
    placement.feasible = placement.unplaced.empty();
    placement.optimal = placement.feasible && (draft.optimal || takes_any_labeling(problem));
    if (!placement.optimal) {
        const char* usual = placement.feasible ? unproven : tied;
        placement.reason = draft.remark.empty() ? usual : draft.remark;
    }
    return placement;
}

Placement place_with(const BoundaryProblem& problem, Leader leader, const SlotEdges& slots,
                     const std::stop_token& stop) {
    const Task task(problem, leader, stop);
    return placement_of(task, slots.empty() ? label_sides(task, task.all_sites())
                                            : label_slots(task, task.all_sites(), slots));
}

/// A site behind another has no `opo` leader, but it may have one that turns at once.
Placement place_opo(const BoundaryProblem& problem, const SlotEdges& slots,
                    const std::stop_token& stop) {
    Placement placement = place_with(problem, Leader::opo, slots, stop);
    if (placement.feasible) {
        return placement;
    }
    Placement turned = place_with(problem, Leader::po, slots, stop);
    if (turned.labels.size() <= placement.labels.size()) {
        return placement;
    }
    turned.optimal = false;
    if (turned.feasible) {
        turned.reason = "some sites lie behind others, so the leaders turn at their sites, as po "
                        "leaders do, and not in the margin";
    }
    return turned;
}

} // namespace
} // namespace boundary

Placement place_boundary(const BoundaryProblem& problem, const std::stop_token& stop) {
    throw_if_cancelled(stop);
    boundary::validate(problem);
    const boundary::SlotEdges slots = boundary::slot_edges_of(problem);
    if (problem.sites.empty()) {
        return {.optimal = true};
    }
    return problem.leader == Leader::opo
               ? boundary::place_opo(problem, slots, stop)
               : boundary::place_with(problem, problem.leader, slots, stop);
}

} // namespace legible::label
