#include "placement/pending.hpp"

#include "mark/definition.hpp"

namespace legible::placement {

bool PendingLabel::fits_in_dot() const {
    const Size own = text.unturned_size();
    return names_one_dot(*request) && request->ground && options().inside && !request->pin &&
           !request->always_leader && length({own.width, own.height}) <= 2 * radius;
}

Extent PanelSpace::data_span() const {
    const AxisDomain& domain = x->domain();
    if (domain.hints().map) {
        return {frame.x0, frame.x1};
    }
    Extent span;
    const auto include = [&](double value) {
        span.include(std::clamp((*x)(value), frame.x0, frame.x1));
    };
    if (domain.type() == ScaleType::category) {
        for (std::size_t category = 0; category < domain.categories().size(); ++category) {
            include(static_cast<double>(category));
        }
    } else if (!domain.extent().empty()) {
        include(domain.extent().low);
        include(domain.extent().high);
    }
    return span.empty() ? Extent{frame.x0, frame.x1} : span;
}

bool PanelSpace::has_backdrop() const {
    return std::ranges::any_of(
        context.chart.marks, [](const Mark& mark) { return mark.definition().traits.is_backdrop; });
}

} // namespace legible::placement
