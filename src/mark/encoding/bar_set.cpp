#include "mark/encoding/bar_set.hpp"

#include <set>

namespace legible {
namespace {

std::vector<Bar> whole_stacks(const Pile& pile, const Stacker& stacker) {
    std::map<double, Bar> lowest;
    for (const Series& series : pile.series) {
        for (const Sample& sample : series.samples) {
            lowest.emplace(sample.position, Bar{.span = {}, .key = series.key, .row = sample.row});
        }
    }
    std::vector<Bar> stacks;
    for (const auto& [position, bar] : lowest) {
        const Extent reach = stacker.reach(position);
        const double total = stacker.total(position);
        stacks.push_back({.position = position,
                          .span = {0, total < 0 ? reach.low : reach.high},
                          .key = bar.key,
                          .row = bar.row,
                          .amount = total});
    }
    return stacks;
}

Grouping grouping_where_shared(const Pile& pile) {
    if (pile.how == Stack::none) {
        return Grouping::side_by_side;
    }
    // A total stands beyond the end, where the label of a lone bar would.
    return pile.series.size() == 2 && pile.is_two_sided() && !pile.has_totals
               ? Grouping::back_to_back
               : Grouping::stacked;
}

Extent stretch_of(const Bar& bar) {
    return {std::min(bar.span.from, bar.span.to), std::max(bar.span.from, bar.span.to)};
}

/// In the order of their starts, each takes the first lane that is free. A lane is opened only
/// where all the others are taken, so no fewer would do. Returns how many there are.
std::size_t part_row(std::vector<Bar*>& row) {
    std::ranges::stable_sort(row, {}, [](const Bar* bar) {
        return std::pair(stretch_of(*bar).low, stretch_of(*bar).high);
    });
    std::multimap<double, std::size_t> taken_until;
    std::set<std::size_t> vacant;
    for (Bar* bar : row) {
        const Extent stretch = stretch_of(*bar);
        // Ends that were worked out, as in a waterfall, may pass each other by a rounding error.
        const double start = stretch.low + 1e-12 * std::abs(stretch.low);
        while (!taken_until.empty() && taken_until.begin()->first <= start) {
            vacant.insert(taken_until.extract(taken_until.begin()).mapped());
        }
        bar->lane.index =
            vacant.empty() ? taken_until.size() : vacant.extract(vacant.begin()).value();
        taken_until.emplace(stretch.high, bar->lane.index);
    }
    return taken_until.size() + vacant.size();
}

} // namespace

BarSet piled_bars(std::span<const Series> series, Pile& pile, const Position& values,
                  const MarkContext& context) {
    if (values.field().type() == ColumnType::date) {
        throw Error(R"(a bar to a date needs a start too: give the end as "to")",
                    values.field().place());
    }
    Stacker& stacker = pile.stacker_for(values.domain(), context);
    BarSet set;
    for (const Series& each : series) {
        for (const Sample& sample : each.samples) {
            const Span span = stacker.push(sample.position, sample.value);
            const double amount = pile.how == Stack::percent ? span.to - span.from : sample.value;
            set.bars.push_back({sample.position, span, each.key, sample.row, sample.value, amount});
        }
    }
    if (stacker.shares_positions()) {
        set.grouping = grouping_where_shared(pile);
    }
    if (++pile.finished == pile.members && pile.has_totals &&
        set.grouping != Grouping::side_by_side) {
        set.stacks = whole_stacks(pile, stacker);
    }
    values.domain().hints().zero = true;
    values.domain().hints().round_ends = true;
    return set;
}

void end_stacks_above_zero(BarSet& set, const Pile& pile) {
    for (Bar& stack : set.stacks) {
        if (const double top = pile.stacker->reach(stack.position).high; top > 0) {
            stack.span.to = top;
        }
    }
}

BarSet ranged_bars(const std::vector<Series>& series, const Position& values,
                   const BarOptions& options, const MarkContext& context) {
    const Position to(context.field(options.to, "to"), values.domain(), context);
    if (options.aggregate != Aggregate::automatic || options.stack == Stack::percent) {
        throw Error("each row is a bar of its own, so rows cannot be aggregated or stacked",
                    context.place("to"));
    }
    AxisDomain& axis = values.domain();
    BarSet set;
    for (const Series& each : series) {
        for (const auto& [position, start, row] : each.samples) {
            if (const double end = to.counted(row); !std::isnan(end)) {
                set.bars.push_back({position, {start, end}, each.key, row, end - start, start});
                axis.include(start);
            }
        }
    }
    std::vector<double> positions = each_of(set.bars, &Bar::position);
    std::ranges::sort(positions);
    if (std::ranges::adjacent_find(positions) != positions.end()) {
        set.grouping = Grouping::in_rows;
    }
    axis.hints().zero = axis.extent().holds(0);
    axis.hints().title = "";
    return set;
}

void part_into_lanes(BarSet& set) {
    std::map<double, std::vector<Bar*>> rows;
    for (Bar& bar : set.bars) {
        rows[bar.position].push_back(&bar);
    }
    for (auto& [position, row] : rows) {
        const std::size_t count = part_row(row);
        set.lanes = std::max(set.lanes, count);
        for (Bar* bar : row) {
            bar->lane.count = count;
        }
    }
    for (Bar& bar : set.bars) {
        bar.lane.most = set.lanes;
    }
}

} // namespace legible
