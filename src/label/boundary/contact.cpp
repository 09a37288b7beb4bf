#include "label/boundary/contact.hpp"

#include "geometry/segment.hpp"
#include "label/boundary/sizes.hpp"
#include "label/boundary/sorting.hpp"

namespace legible::label::boundary {
namespace {

Path unrouted_path(const Task& task, const Link& link) {
    if (task.leader() != Leader::opo) {
        return task.path(link);
    }
    Path path = task.path(link, task.rim(link.slot.side));
    if (path.count == 4) {
        path.points[2] = path.points[3];
        path.count = 3;
    }
    return path;
}

double distance_of_ends(const Segment& a, const Segment& b) {
    return std::min(
        {distance(a.from, b), distance(a.to, b), distance(b.from, a), distance(b.to, a)});
}

bool segments_meet(const Segment& a, const Segment& b, bool twins) {
    if (!overlap(grown(bounds(a), touch), bounds(b))) {
        return false;
    }
    return twins ? cross(a, b) && distance_of_ends(a, b) > 2 * tie_offset : distance(a, b) < touch;
}

enum class OnContact { skip, stop };

/// Keeps each leader that is within reach and meets none kept before it.
Links keep_apart(const Task& task, const Links& links, OnContact on_contact) {
    if (links.size() > most_sites_with_ties) {
        throw Error("more than 20,000 sites need one of the n log n algorithms, and no two of "
                    "them in line",
                    "sites", ErrorKind::limit);
    }
    Links kept;
    std::vector<Outline> outlines;
    for (const Link& link : links) {
        task.check_stop();
        const Outline outline(task, link);
        const auto meets = [&](const Outline& other) {
            return overlap(outline.bounds, other.bounds) && meet(outline, other);
        };
        if (task.is_in_reach(link) && std::ranges::none_of(outlines, meets)) {
            kept.push_back(link);
            outlines.push_back(outline);
        } else if (on_contact == OnContact::stop) {
            break;
        }
    }
    return kept;
}

} // namespace

Outline::Outline(const Task& task, const Link& link)
    : path(unrouted_path(task, link)),
      bounds(grown(box_between(path.points[0], path.points[path.count - 1]), touch)) {}

bool meet(const Outline& a, const Outline& b) {
    if (!overlap(a.bounds, b.bounds)) {
        return false;
    }
    const bool twins = are_twins(a.path.points[0], b.path.points[0]);
    for (std::size_t i = 0; i + 1 < a.path.count; ++i) {
        for (std::size_t j = 0; j + 1 < b.path.count; ++j) {
            if (segments_meet(segment_of(a.path, i), segment_of(b.path, j), twins)) {
                return true;
            }
        }
    }
    return false;
}

bool runs_over(const Outline& leader, Point site) {
    if (!contains(leader.bounds, site) || are_twins(leader.path.points[0], site)) {
        return false;
    }
    for (std::size_t i = 0; i + 1 < leader.path.count; ++i) {
        if (distance(site, segment_of(leader.path, i)) < touch) {
            return true;
        }
    }
    return false;
}

bool are_apart(const Task& task, const Links& links) {
    return keep_apart(task, links, OnContact::stop).size() == links.size();
}

Links without_contact(const Task& task, Links links) {
    std::ranges::stable_sort(links, {}, [&](const Link& link) {
        return std::pair(-task.problem().sites[link.site].priority, task.length(link));
    });
    return keep_apart(task, links, OnContact::skip);
}

bool share_a_height(const Task& task, const Sites& sites, Side side) {
    const Sites order = sorted_along(task, sites, side);
    return std::ranges::adjacent_find(order, [&](std::size_t a, std::size_t b) {
               return task.at(b, side).y - task.at(a, side).y <= touch && !task.are_twins(a, b);
           }) != order.end();
}

} // namespace legible::label::boundary
