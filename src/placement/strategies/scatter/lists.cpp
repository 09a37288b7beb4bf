#include "placement/strategies/scatter/lists.hpp"

#include "placement/strategies/scatter/solve.hpp"

#include <map>

namespace legible::placement {
namespace {

/// Fewer labels than this read well round their spot.
constexpr std::size_t least_pile = 7;
/// Anchors that round to the same multiple of this are one spot.
constexpr double spot_size = 0.5;
constexpr Size list_padding{5, 3};
constexpr double between_list_columns = 10;
/// The shares of the frame's width and height that a list may take. It then fits on one side of
/// its spot, wherever that is.
constexpr Size most_of_frame{0.46, 0.9};
/// A list gets another column rather than grow past this many labels, while there is room.
constexpr std::size_t comfortable_rows = 13;

/// Labels in columns, from the list's top left corner.
struct List {
    std::vector<const PendingLabel*> labels;
    std::vector<Box> boxes{};
    Size size{};
};

List in_columns(std::vector<const PendingLabel*> labels, std::size_t columns) {
    const std::size_t rows = (labels.size() + columns - 1) / columns;
    List list{std::move(labels)};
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
    const Size most{most_of_frame.width * frame.width(), most_of_frame.height * frame.height()};
    std::ranges::stable_sort(pile, std::greater(), &PendingLabel::priority);
    for (; pile.size() >= least_pile; pile.resize(pile.size() - 1 - pile.size() / 20)) {
        std::vector<const PendingLabel*> kept = pile;
        std::ranges::sort(kept, {}, &PendingLabel::id);
        std::size_t columns = std::min((kept.size() + comfortable_rows - 1) / comfortable_rows,
                                       static_cast<std::size_t>(most.width / between_list_columns));
        for (; columns > 0; --columns) {
            List list = in_columns(kept, columns);
            if (list.size.width <= most.width && list.size.height <= most.height) {
                return list;
            }
        }
    }
    return std::nullopt;
}

std::vector<List> lists_of(std::span<const PendingLabel> labels, const Box& frame) {
    std::map<std::pair<double, double>, std::vector<const PendingLabel*>> piles;
    for (const PendingLabel& label : labels) {
        if (label.text.rotate == 0 && !label.request->arrow && !label.keeps_pin) {
            piles[{std::round(label.anchor.x / spot_size), std::round(label.anchor.y / spot_size)}]
                .push_back(&label);
        }
    }
    std::vector<List> lists;
    for (auto& [spot, pile] : piles) {
        if (std::optional<List> list = list_of(std::move(pile), frame)) {
            lists.push_back(std::move(*list));
        }
    }
    return lists;
}

} // namespace

void place_lists(std::span<const PendingLabel> labels, Placer& placer) {
    const std::vector<List> lists = lists_of(labels, placer.space().frame);
    if (lists.empty()) {
        return;
    }
    PendingLabels firsts;
    for (const List& list : lists) {
        firsts.push_back(*list.labels.front());
    }
    label::ScatterProblem problem = scatter_problem(firsts, placer);
    problem.relax = false; // A list over dots would hide those that are still to be named.
    for (std::size_t i = 0; i < lists.size(); ++i) {
        problem.sites[i].w = lists[i].size.width;
        problem.sites[i].h = lists[i].size.height;
        problem.sites[i].always_leader = true;
    }
    Labeling labeling = empty_labeling("list", problem.frame);
    for (const label::PlacedLabel& placed :
         label::place_scatter(problem, placer.context().stop).labels) {
        const List& list = lists[placed.site];
        for (std::size_t i = 0; i < list.labels.size(); ++i) {
            const Candidate place{.box = moved(list.boxes[i], {placed.box.x0, placed.box.y0}),
                                  .leader = i == 0 ? placed.leader : std::vector<Point>()};
            placer.accept(*list.labels[i], place);
            record(labeling, *list.labels[i], &place);
        }
        placer.enclose(placed.box);
    }
    placer.outcome().labelings.push_back(std::move(labeling));
}

} // namespace legible::placement
