#include "placement/strategies/column/end_dots.hpp"

#include "mark/definition.hpp"

#include <map>
#include <set>

namespace legible::placement {
namespace {

constexpr std::array in_column{StrategyKind::column, StrategyKind::scatter};
/// A dot this near to a point is on it.
constexpr double on_end = 0.5;
/// No column holds more, and each is compared with every name.
constexpr std::size_t most_end_dots = 400;

bool is_free_to_move(const PendingLabel& label) {
    const Label& options = label.options();
    return names_one_dot(*label.request) && label.is_for(StrategyKind::scatter) &&
           options.method == LabelMethod::automatic && options.overflow == Overflow::drop &&
           !options.within && !options.max_leader && !options.always_leader &&
           options.rotate == 0 && !label.fits_in_dot();
}

/// The end of the data at which a dot lies, if its label may stand beyond that end.
std::optional<Side> end_of_data(const PendingLabel& label, Extent data) {
    const auto faces = [&](label::Direction outwards, double end) {
        return std::abs(label.anchor.x - end) < on_end &&
               (label.direction == label::Direction::any || label.direction == outwards);
    };
    if (!is_free_to_move(label) || data.span() <= on_end) {
        return std::nullopt;
    }
    if (faces(label::Direction::left, data.low)) {
        return Side::left;
    }
    return faces(label::Direction::right, data.high) ? std::optional(Side::right) : std::nullopt;
}

/// The labels of the marks that have several, all at the ends.
std::vector<PendingLabel*> end_dots(PendingLabels& labels, Extent data) {
    std::map<std::size_t, std::vector<PendingLabel*>> by_mark;
    for (PendingLabel& label : labels) {
        by_mark[label.request->mark].push_back(&label);
    }
    std::vector<PendingLabel*> dots;
    for (const auto& [mark, own] : by_mark) {
        const auto is_at_end = [&](const PendingLabel* label) {
            return end_of_data(*label, data).has_value();
        };
        if (own.size() > 1 && own.size() <= most_end_dots && std::ranges::all_of(own, is_at_end)) {
            dots.insert(dots.end(), own.begin(), own.end());
        }
    }
    return dots;
}

bool is_at(const PendingLabel& name, const PendingLabel& dot) {
    return !name.request->dot && name.is_for(StrategyKind::column) &&
           distance(name.anchor, dot.anchor) < on_end;
}

bool repeats(const PendingLabel& name, const PendingLabel& dot) {
    return name.is_unasked() && is_at(name, dot) &&
           dot.text.string().find(name.text.string()) != std::string::npos;
}

} // namespace

void send_end_dots_to_columns(PendingLabels& labels, const PanelSpace& space) {
    const auto is_line = [](const Mark& mark) { return mark.definition().traits.labels_at; };
    if (std::ranges::none_of(space.context.chart.marks, is_line)) {
        return;
    }
    const Extent data = space.data_span();
    const std::vector<PendingLabel*> dots = end_dots(labels, data);
    std::set<const LabelRequest*> repeated;
    // Names and values that alternate down one column would be hard to pair.
    std::set<Side> taken;
    for (const PendingLabel& name : labels) {
        if (std::ranges::any_of(dots, [&](const auto* dot) { return repeats(name, *dot); })) {
            repeated.insert(name.request);
        } else if (std::ranges::any_of(dots, [&](const auto* dot) { return is_at(name, *dot); })) {
            taken.insert(name.column);
        }
    }
    for (PendingLabel* dot : dots) {
        if (const std::optional<Side> side = end_of_data(*dot, data);
            side && !taken.contains(*side)) {
            dot->column = *side;
            dot->strategies = in_column;
        }
    }
    std::erase_if(labels,
                  [&](const PendingLabel& name) { return repeated.contains(name.request); });
}

} // namespace legible::placement
