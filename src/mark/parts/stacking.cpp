#include "mark/parts/stacking.hpp"

#include "support/messages.hpp"

namespace legible {

Stacker::Stacker(Stack how, const std::vector<Series>& series, AxisDomain& axis,
                 const MarkContext& context)
    : how_(how) {
    for (const Series& each : series) {
        for (const Sample& sample : each.samples) {
            if (how == Stack::percent && sample.value < 0) {
                throw Error(fmt::format("{} is negative ({}), and so is no share of a whole",
                                        row_name(sample.row), sample.value),
                            context.place("stack"));
            }
            Pile& pile = piles_.try_emplace(piles_.end(), sample.position)->second;
            pile.total += std::isnan(sample.value) ? 0 : sample.value;
            has_company_ = ++pile.count > 1 || has_company_;
        }
    }
    const bool even = axis.type() == ScaleType::linear;
    if (!even && (how == Stack::percent || (how == Stack::sum && has_company_))) {
        throw Error(
            R"(a stack needs a linear axis, where its pieces' lengths add up; set "stack" to "none")",
            context.place("stack"));
    }
    if (how == Stack::percent) {
        axis.wishes().format = "%";
        axis.wishes().title = "";
    }
}

Span Stacker::push(double position, double value) {
    Pile& pile = piles_.at(position);
    if (how_ == Stack::percent) {
        value = pile.total > 0 ? value / pile.total : 0;
    }
    const double edge = std::signbit(value) ? pile.reach.low : pile.reach.high;
    const double from = how_ == Stack::none ? 0 : edge;
    // Rounded shares may sum to a hair over 1, which would stretch the axis to 110%.
    const Span span{from, how_ == Stack::percent ? std::min(from + value, 1.0) : from + value};
    pile.reach.include(span.to);
    return span;
}

} // namespace legible
