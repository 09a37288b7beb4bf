#include "placement/strategies/scatter/lists.hpp"

#include "label/scatter/piles.hpp"
#include "placement/strategies/scatter/solve.hpp"

#include <utility>

namespace legible::placement {
namespace {

/// Fewer labels than this read well round their spot.
constexpr std::size_t least_pile = 7;
constexpr Size list_padding{5, 3};
constexpr double between_list_columns = 10;
/// The shares of the frame's width and height that a list may take. It then fits on one side of
/// its spot, wherever that is.
constexpr Size most_of_frame{0.46, 0.9};
/// A list gets another column rather than grow past this many labels, while there is room.
constexpr std::size_t comfortable_rows = 13;
/// A list may hide one dot for this many labels. Past that, a leader for each does less harm.
constexpr std::size_t labels_per_hidden_dot = 10;

/// Labels in columns, from the list's top left corner.
struct List {
    std::vector<const PendingLabel*> labels;
    std::size_t columns = 1;
    std::vector<Box> boxes{};
    Size size{};
};

bool fits(const List& list, const Box& frame) {
    return list.size.width <= most_of_frame.width * frame.width() &&
           list.size.height <= most_of_frame.height * frame.height();
}

List in_columns(std::vector<const PendingLabel*> labels, std::size_t columns) {
    const std::size_t rows = (labels.size() + columns - 1) / columns;
    List list{std::move(labels), columns};
    Point next{list_padding.width, list_padding.height};
    for (const PendingLabel* label : list.labels) {
        if (!list.boxes.empty() && list.boxes.size() % rows == 0) {
            next = {list.size.width - list_padding.width + between_list_columns,
                    list_padding.height};
        }
        const Box& box = list.boxes.emplace_back(box_at(next, label->size()));
        list.size = {std::max(list.size.width, box.x1 + list_padding.width),
                     std::max(list.size.height, box.y1 + list_padding.height)};
        next.y = box.y1;
    }
    return list;
}

/// As many of the most important as fit, in the order of their rows.
std::optional<List> list_of(std::vector<const PendingLabel*> pile, const Box& frame) {
    const auto most_columns =
        static_cast<std::size_t>(most_of_frame.width * frame.width() / between_list_columns);
    std::ranges::stable_sort(pile, std::greater(), &PendingLabel::priority);
    for (; pile.size() >= least_pile; pile.resize(pile.size() - 1 - pile.size() / 20)) {
        std::vector<const PendingLabel*> kept = pile;
        std::ranges::sort(kept, {}, &PendingLabel::id);
        std::size_t columns =
            std::min((kept.size() + comfortable_rows - 1) / comfortable_rows, most_columns);
        for (; columns > 0; --columns) {
            if (List list = in_columns(kept, columns); fits(list, frame)) {
                return list;
            }
        }
    }
    return std::nullopt;
}

std::vector<List> lists_of(std::span<const PendingLabel> labels, const Box& frame) {
    std::vector<const PendingLabel*> listable;
    std::vector<Point> anchors;
    for (const PendingLabel& label : labels) {
        if (label.text.rotate == 0 && !label.request->arrow && !label.keeps_pin) {
            listable.push_back(&label);
            anchors.push_back(label.anchor);
        }
    }
    std::vector<List> lists;
    for (const std::vector<std::size_t>& indices : label::scatter::piles_of(anchors, least_pile)) {
        std::vector<const PendingLabel*> pile(indices.size());
        std::ranges::transform(indices, pile.begin(), [&](std::size_t i) { return listable[i]; });
        if (std::optional<List> list = list_of(std::move(pile), frame)) {
            lists.push_back(std::move(*list));
        }
    }
    return lists;
}

/// One marker that holds all of the pile's.
label::ScatterSite site_of(const List& list) {
    Box spread = square_around(list.labels.front()->anchor, 0);
    for (const PendingLabel* label : list.labels) {
        spread = united(spread, square_around(label->anchor, 0));
    }
    label::ScatterSite site = scatter_site(*list.labels.front());
    site.x = spread.center().x;
    site.y = spread.center().y;
    for (const PendingLabel* label : list.labels) {
        site.r = std::max(site.r, distance(spread.center(), label->anchor) + label->radius);
    }
    site.w = list.size.width;
    site.h = list.size.height;
    site.always_leader = true;
    return site;
}

/// A site for each list, in place of those of its labels.
label::ScatterProblem problem_of(std::span<const List> lists, std::span<const PendingLabel> labels,
                                 const Placer& placer) {
    PendingLabels listed;
    std::set<std::size_t> listed_ids;
    std::vector<label::ScatterSite> sites;
    for (const List& list : lists) {
        sites.push_back(site_of(list));
        for (const PendingLabel* label : list.labels) {
            listed.push_back(*label);
            listed_ids.insert(label->id);
        }
    }
    label::ScatterProblem problem = scatter_problem(listed, placer);
    sites.insert(sites.end(), problem.sites.begin() + std::ssize(listed), problem.sites.end());
    problem.sites = std::move(sites);
    problem.relax = std::ranges::all_of(listed, &PendingLabel::may_relax);
    // A relaxed list may cover dots, but not those that are still to be named.
    for (const PendingLabel& label : labels) {
        if (problem.relax && !listed_ids.contains(label.id) && !placer.is_placed(label)) {
            problem.obstacles.push_back(
                {.box = square_around(label.anchor, label.radius + 1), .crossable = true});
        }
    }
    return problem;
}

bool hides_too_much(const List& list, const Box& box, const Obstacles& obstacles) {
    const auto is_hidden = [&](const Obstacle& obstacle) {
        return obstacle.is_plain_marker() && contains(box, obstacle.ends.from);
    };
    return std::cmp_greater(std::ranges::count_if(obstacles.all(), is_hidden),
                            list.labels.size() / labels_per_hidden_dot);
}

void accept_list(const List& list, const label::PlacedLabel& placed, Placer& placer,
                 Labeling& labeling) {
    for (std::size_t i = 0; i < list.labels.size(); ++i) {
        const Candidate place{.box = moved(list.boxes[i], {placed.box.x0, placed.box.y0}),
                              .leader = i == 0 ? placed.leader : std::vector<Point>()};
        placer.accept(*list.labels[i], place);
        record(labeling, *list.labels[i], &place);
        labeling.placement.labels.back().relaxed = placed.relaxed;
    }
    placer.enclose(placed.box);
}

/// The lists that found no place, with a column less: a narrow one fits beside a cloud.
std::vector<List> narrower(std::span<const List> lists, const Placer& placer) {
    std::vector<List> left;
    for (const List& list : lists) {
        if (list.columns > 1 && !placer.is_placed(*list.labels.front())) {
            left.push_back(in_columns(list.labels, list.columns - 1));
        }
    }
    std::erase_if(left, [&](const List& list) { return !fits(list, placer.space().frame); });
    return left;
}

} // namespace

void place_lists(std::span<const PendingLabel> labels, Placer& placer) {
    const Box& frame = placer.space().frame;
    Labeling labeling = empty_labeling("list", frame);
    for (std::vector<List> lists = lists_of(labels, frame); !lists.empty();
         lists = narrower(lists, placer)) {
        const label::Placement placement =
            label::place_scatter(problem_of(lists, labels, placer), placer.context().stop);
        for (const label::PlacedLabel& placed : placement.labels) {
            if (!hides_too_much(lists[placed.site], placed.box, placer.obstacles())) {
                accept_list(lists[placed.site], placed, placer, labeling);
            }
        }
    }
    if (!labeling.placement.labels.empty()) {
        placer.outcome().labelings.push_back(std::move(labeling));
    }
}

} // namespace legible::placement
