#include "label/boundary/sides/sides.hpp"

#include "label/boundary/contact.hpp"
#include "label/boundary/one_side.hpp"
#include "label/boundary/sides/algorithms.hpp"
#include "label/boundary/sizes.hpp"
#include "label/boundary/slots/algorithms.hpp"

// The sites are shared out among the sides, and each side's labels are stacked in their sites'
// order. Leaders other than `opo` then need another order, which keeps the spaces of that stack.
namespace legible::label::boundary {
namespace {

bool wants_shortest(const Task& task, const Cost& cost) {
    return task.problem().objective == Objective::length && !cost.sees_surroundings();
}

bool wants_fewest_bends(const Task& task, const Cost& cost) {
    return task.problem().objective == Objective::bends && !cost.sees_surroundings();
}

Links stack_in_sites_order(const Task& task, const Cost& cost, const Share& share) {
    Centers centers;
    if (wants_shortest(task, cost) && task.leader() != Leader::s) {
        centers = stack_shortest(task, share);
    } else if (task.problem().objective == Objective::bends) {
        centers = stack_straightest(task, share);
    } else {
        centers = stack_evenly(task, share);
    }
    Links links;
    for (std::size_t i = 0; i < centers.size(); ++i) {
        const std::size_t site = share.sites[i];
        links.push_back(task.link(site, slot_around(task, site, share.side, centers[i])));
    }
    return links;
}

bool has_one_extent(const Task& task, const Share& share) {
    return std::ranges::all_of(share.sites, [&](std::size_t site) {
        return extent_along(task, site, share.side) ==
               extent_along(task, share.sites[0], share.side);
    });
}

Links reordered(const Task& task, const Cost& cost, const Share& share, const Links& stacked) {
    if (has_one_extent(task, share)) {
        const SlotEdges slots = slots_of_row(stacked, {});
        const bool can_sweep = task.leader() == Leader::po && cost.wants_only_length();
        const Draft swept = can_sweep ? sweep_po(task, share.sites, slots) : Draft();
        return swept.clean ? swept.links : best_on_one_side(task, cost, share.sites, {slots}).links;
    }
    std::vector<double> extents(task.points().size());
    for (const std::size_t site : share.sites) {
        extents[site] = extent_along(task, site, share.side);
    }
    const SlotEdges slots = slots_of_row(stacked, extents);
    return best_on_one_side(task, cost, share.sites, {slots, extents}).links;
}

Draft label_share(const Task& task, const Cost& cost, const Share& share) {
    const Links stacked = stack_in_sites_order(task, cost, share);
    Draft draft{stacked};
    if (task.leader() == Leader::opo) {
        draft.optimal = wants_shortest(task, cost) || wants_fewest_bends(task, cost);
    } else {
        draft.links = reordered(task, cost, share, stacked);
        // Among labels of one size, no order is shorter than that of the sites.
        draft.optimal = wants_shortest(task, cost) && task.leader() != Leader::s &&
                        has_one_extent(task, share) && draft.links.size() == stacked.size() &&
                        cost.total(draft.links) <= cost.total(stacked) + cost.resolution();
    }
    if (!draft.optimal && !takes_any_labeling(task.problem()) &&
        share.sites.size() <= most_programmed_sites) {
        draft.links = slide(task, cost, std::move(draft.links), share.room);
    }
    return draft;
}

Draft label_shares(const Task& task, const Cost& cost, const Sharing& sharing) {
    Draft draft{.clean = task.leader() == Leader::opo && sharing.shares.size() == 1,
                .optimal = sharing.optimal};
    for (const Share& share : sharing.shares) {
        const Draft part = label_share(task, cost, share);
        draft.links.insert(draft.links.end(), part.links.begin(), part.links.end());
        draft.optimal = draft.optimal && part.optimal;
        draft.clean = draft.clean && task.problem().gap >= tie_offset &&
                      !share_a_height(task, share.sites, share.side);
    }
    if (!draft.clean) {
        draft.links = without_contact(task, std::move(draft.links));
    }
    return draft;
}

/// Why sites are left out, unless it is for ties.
std::string shortage_of(const Task& task, std::size_t wanted, const Sharing& sharing,
                        std::size_t linked) {
    std::size_t shared = 0;
    for (const Share& share : sharing.shares) {
        shared += share.sites.size();
    }
    if (linked < shared && task.leader() == Leader::do_) {
        return "at this angle, do leaders cannot reach all the labels; a steeper angle, a "
               "wider margin or po leaders reach farther";
    }
    if (shared < wanted) {
        return "the sides have room for only " + std::to_string(shared) + " of the labels";
    }
    return {};
}

} // namespace

Draft label_sides(const Task& task, const Sites& sites) {
    std::vector<Side> sides = task.problem().sides;
    std::ranges::sort(sides);
    sides.erase(std::ranges::unique(sides).begin(), sides.end());
    const Cost cost(task);
    if (task.leader() == Leader::opo && wants_shortest(task, cost) && sides.size() == 2 &&
        is_vertical(sides[0]) == is_vertical(sides[1])) {
        if (const std::optional<Sharing> sharing = share_between_two(task, sites, sides)) {
            Draft draft = label_shares(task, cost, *sharing);
            if (draft.links.size() == sites.size()) {
                return draft;
            }
        }
    }
    Sharing sharing = share_in_strips(task, sites, sides);
    sharing.optimal = sides.size() == 1;
    Draft draft = label_shares(task, cost, sharing);
    draft.remark = shortage_of(task, sites.size(), sharing, draft.links.size());
    return draft;
}

Box label_box(const Task& task, const Link& link) {
    const BoundarySite& site = task.problem().sites[link.site];
    const Side side = link.slot.side;
    const Size size = is_vertical(side) ? Size{site.w, site.h} : Size{site.h, site.w};
    const Point corner{link.slot.edge, link.slot.ports.middle() - size.height / 2};
    return on_canvas(side, box_at(corner, size));
}

} // namespace legible::label::boundary
