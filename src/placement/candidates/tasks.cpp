// Tasks share rows, so a name beyond the end of one would lie on the next. A name goes in the part
// of its task that shows, wrapped if need be. The others line up in the gap beside their row, each
// with a leader, and the rows get thinner to make that gap. The lanes of a row count as rows here.

#include "mark/labels/bar_labels.hpp"
#include "placement/candidates/bar.hpp"
#include "placement/candidates/row_sides.hpp"
#include "placement/text_fit.hpp"

#include <map>
#include <set>

namespace legible::placement {
namespace {

constexpr std::size_t most_lines_in_task = 3;
/// In heights of a name: rows get no thinner than this only to give leaders more room.
constexpr double ample_row = 1.6;

bool has_lanes(const Bars& bars) {
    return bars.pitch < bars.step;
}

/// Stretches of a row that do not overlap: the end of each, by its start.
using Covered = std::map<double, double>;

/// Covers a stretch, and returns the longest part of it that was still bare.
Extent cover(Covered& covered, Extent stretch) {
    Extent longest{stretch.low, stretch.low};
    const auto note_bare = [&](double from, double to) {
        longest = to - from > longest.span() ? Extent{from, to} : longest;
    };
    Extent merged = stretch;
    double bare_from = stretch.low;
    auto next = covered.lower_bound(stretch.low);
    if (next != covered.begin() && std::prev(next)->second > stretch.low) {
        --next;
    }
    for (; next != covered.end() && next->first <= stretch.high; next = covered.erase(next)) {
        note_bare(bare_from, next->first);
        bare_from = next->second;
        merged = {std::min(merged.low, next->first), std::max(merged.high, next->second)};
    }
    note_bare(bare_from, stretch.high);
    covered.emplace(merged.low, merged.high);
    return longest;
}

struct Task {
    /// Its longest part within the frame that no later task is painted over, and in which no other
    /// ends, from low to high. Of one that is wholly hidden, only the middle.
    BarShape shown;
    bool ends_row = false;
};

/// The longest part of a stretch between two of the ends, among which are its own.
Extent longest_between(const std::set<double>& ends, Extent stretch) {
    Extent longest{stretch.low, stretch.low};
    double from = stretch.low;
    for (auto end = ends.upper_bound(from); end != ends.end() && *end <= stretch.high;
         from = *end++) {
        longest = *end - from > longest.span() ? Extent{from, *end} : longest;
    }
    return longest;
}

std::vector<Task> tasks_of(const Bars& bars, const Box& frame) {
    struct Row {
        std::set<double> ends;
        Covered covered;
    };
    const Extent room = bars.shapes.front().orientation.span_along(frame);
    std::vector<Task> tasks;
    std::map<double, Row> rows;
    for (BarShape bar : bars.shapes) {
        std::tie(bar.from, bar.to) = std::minmax(
            {std::clamp(bar.from, room.low, room.high), std::clamp(bar.to, room.low, room.high)});
        rows[bar.center].ends.insert({bar.from, bar.to});
        tasks.push_back({bar});
    }
    for (std::size_t i = tasks.size(); i-- > 0;) {
        BarShape& bar = tasks[i].shown;
        Row& row = rows[bar.center];
        const double middle = (bar.from + bar.to) / 2;
        const Extent bare = longest_between(row.ends, cover(row.covered, {bar.from, bar.to}));
        bar.from = bare.span() > 0 ? bare.low : middle;
        bar.to = bare.span() > 0 ? bare.high : middle;
        tasks[i].ends_row = bar.to == *row.ends.rbegin();
    }
    return tasks;
}

/// Wraps the label, or in a column turns it, if that makes it fit, and says whether it does.
bool fit_in_task(PendingLabel& label, const BarShape& task, const ChartContext& context) {
    const Size room = size_of(task.box());
    const auto fits = [&](std::span<const PendingLabel> tried) {
        const Size needed = room_needed(tried.front());
        return needed.width <= room.width && needed.height <= room.height &&
               tried.front().text.lines() <= std::max(most_lines_in_task, label.text.lines());
    };
    TextForms forms{.align = typeset::Align::center};
    if (room.height >= 2 * label.text.style.size) {
        forms.widths.push_back(room.width - 2 * bar_end_gap);
    }
    if (!task.orientation.horizontal && label.options().rotate == 0) {
        forms.turns = [](const PendingLabel&) { return true; };
    }
    return label.options().inside && fit_text({&label, 1}, forms, fits, context);
}

/// Columns leave little width between them, so names there are wrapped to it.
void fit_beside(PendingLabel& label, const Bars& bars, const ChartContext& context) {
    if (!bars.shapes.front().orientation.horizontal && label.text.rotate == 0) {
        wrap(label, (1 - least_stack_share) * bars.pitch - from_row.low - to_next_row,
             context.shaper);
    }
}

/// The thickness that leaves a gap for the label; the usual one if the rows would be too thin.
double thickness_beside(const PendingLabel& label, const Bars& bars) {
    const BarShape& row = bars.shapes.front();
    const Size size = label.size();
    const double breadth = row.orientation.across(size.width, size.height);
    const double left = bars.pitch - breadth - to_next_row;
    const double most = left - from_row.low;
    if (most < size.height && most < least_stack_share * bars.pitch / 2) {
        return row.thickness;
    }
    return std::min(most, std::max(left - from_row.high, ample_row * size.height));
}

/// As thick as leaves a gap for all the names that fit in no task.
double row_thickness(const Bars& bars, std::span<const Task> tasks,
                     std::span<const PendingLabel> labels, const ChartContext& context) {
    double thickness = bars.shapes.front().thickness;
    for (PendingLabel label : labels) {
        if (label.is_for(StrategyKind::candidates) &&
            !fit_in_task(label, tasks[label.item()].shown, context)) {
            fit_beside(label, bars, context);
            thickness = std::min(thickness, thickness_beside(label, bars));
        }
    }
    return thickness;
}

void offer_in_task(PendingLabel& label, const BarShape& task, Color paper) {
    const double reach = reach_of(label, task);
    for (const double along : {(task.from + task.to) / 2, task.from + reach, task.to - reach}) {
        offer_inside(label, task, along, paper);
    }
}

/// The side of a lane for its names: the usual one, unless only the other has no lane next to it.
double side_for_names(const BarShape& lane, const std::set<double>& centers, const Bars& bars) {
    const auto has_neighbour = [&](double side) {
        const double at = lane.center + side * bars.pitch;
        const auto found = centers.lower_bound(at - 0.01);
        return found != centers.end() && *found <= at + 0.01;
    };
    const double usual = lane.sideways();
    return has_lanes(bars) && has_neighbour(usual) && !has_neighbour(-usual) ? -usual : usual;
}

/// Says whether the frame has room for the name there.
bool offer_after_task(PendingLabel& label, const BarShape& task, const Box& frame) {
    const Size size = label.size();
    const double reach = reach_of(label, task);
    const Box box = box_around(task.orientation.point(task.center, task.to + reach), size);
    if (contains(frame, box)) {
        label.candidates.push_back({box});
    }
    return contains(frame, box);
}

/// After a task and then before it. A name that is broader than the lane may jut out to one side.
void offer_at_ends(PendingLabel& label, const BarShape& task) {
    const Size size = label.size();
    const double reach = reach_of(label, task);
    const double jut =
        std::max(0.0, task.orientation.across(size.width, size.height) - task.thickness) / 2;
    for (const double aside : {0.0, jut, -jut}) {
        for (const double along : {task.to + reach, task.from - reach}) {
            label.candidates.push_back(
                {box_around(task.orientation.point(task.center + aside, along), size)});
        }
    }
}

} // namespace

Fitted offer_on_tasks(const Bars& bars, std::span<PendingLabel> labels, const PanelSpace& space) {
    const ResolvedOrientation orientation = bars.shapes.front().orientation;
    std::vector<Task> tasks = tasks_of(bars, space.frame);
    const double thickness = row_thickness(bars, tasks, labels, space.context);
    std::set<double> centers;
    for (const BarShape& bar : bars.shapes) {
        centers.insert(bar.center);
    }
    std::map<double, std::vector<PendingLabel*>> beside_rows;
    for (PendingLabel& label : labels) {
        BarShape& task = tasks[label.item()].shown;
        task.thickness = thickness;
        label.anchor = nearest_point(
            space.frame,
            orientation.point(task.center + side_for_names(task, centers, bars) * thickness / 2,
                              (task.from + task.to) / 2));
        if (!label.is_for(StrategyKind::candidates)) {
            continue;
        }
        if (fit_in_task(label, task, space.context)) {
            offer_in_task(label, task, space.context.theme.paper);
            continue;
        }
        fit_beside(label, bars, space.context);
        if (!tasks[label.item()].ends_row || !offer_after_task(label, task, space.frame)) {
            beside_rows[task.center].push_back(&label);
        }
    }
    const auto sides_of = [&](const PendingLabel& label) {
        const BarShape& task = tasks[label.item()].shown;
        return RowSides(task, side_for_names(task, centers, bars), bars.pitch, space.frame);
    };
    for (auto& [center, members] : beside_rows) {
        std::ranges::stable_sort(members, {}, [&](const PendingLabel* label) {
            return orientation.along(label->anchor.x, label->anchor.y);
        });
        sides_of(*members.front()).line_up(members);
    }
    for (PendingLabel& label : labels) {
        if (label.is_for(StrategyKind::candidates)) {
            sides_of(label).offer_others(label);
            // Between lanes that are close there may be no room at all.
            if (has_lanes(bars)) {
                offer_at_ends(label, tasks[label.item()].shown);
            }
        }
    }
    return {.room = BarRoom{thickness},
            .axis_room = axis_room_for(labels, orientation, bars.pitch - thickness, space.frame)};
}

} // namespace legible::placement
