#include "mark/encoding/pile.hpp"

#include "mark/definition.hpp"

namespace legible {

std::size_t Pile::join(std::vector<Series> own) {
    ++members;
    const std::size_t first = series.size();
    std::ranges::move(own, std::back_inserter(series));
    return first;
}

bool Pile::is_two_sided() const {
    const auto is_below = [](const Series& each) { return each.values.low < 0; };
    const auto is_above = [](const Series& each) { return each.values.high > 0; };
    return std::ranges::any_of(series, is_below) && std::ranges::any_of(series, is_above) &&
           std::ranges::none_of(
               series, [&](const Series& each) { return is_below(each) && is_above(each); });
}

Stacker& Pile::stacker_for(AxisDomain& axis, const MarkContext& context) {
    if (!stacker) {
        stacker = stacker_on(axis, how, series, context);
    }
    return *stacker;
}

std::shared_ptr<Pile> pile_for(const MarkContext& context,
                               StackRequest (*request_of)(const Mark::Definition&)) {
    const std::vector<Mark>& marks = context.chart.chart.marks;
    const Mark::Definition& own = marks[context.index].definition();
    const auto may_share = [](const StackRequest& asked) {
        return asked.is_named && asked.how != Stack::none;
    };
    const StackRequest asked = request_of(own);
    Pile shared{.how = Stack::automatic};
    std::optional<std::size_t> first;
    for (std::size_t i = 0; i < marks.size() && may_share(asked); ++i) {
        const Mark::Definition& other = marks[i].definition();
        if (other.traits.type != own.traits.type || other.axis != own.axis ||
            !may_share(request_of(other))) {
            continue;
        }
        const StackRequest request = request_of(other);
        if (request.how != Stack::automatic && shared.how != Stack::automatic &&
            request.how != shared.how) {
            throw Error(R"(named marks stack together, so all need "sum" or all "percent")",
                        context.place("stack"));
        }
        shared.how = request.how == Stack::automatic ? shared.how : request.how;
        shared.has_totals = shared.has_totals || request.totals;
        first = first.value_or(i);
    }
    const auto settled = [](Stack how) { return how == Stack::automatic ? Stack::sum : how; };
    if (shared.how == Stack::automatic && !shared.has_totals) {
        return std::make_shared<Pile>(
            Pile{asked.is_named ? Stack::none : settled(asked.how), asked.totals});
    }
    std::shared_ptr<Pile>& pile = context.piles[*first];
    if (!pile) {
        shared.how = settled(shared.how);
        pile = std::make_shared<Pile>(std::move(shared));
    }
    return pile;
}

} // namespace legible
