#include "placement/pending.hpp"

#include "mark/definition.hpp"

namespace legible::placement {

bool PanelSpace::has_backdrop() const {
    return std::ranges::any_of(
        context.chart.marks, [](const Mark& mark) { return mark.definition().traits.is_backdrop; });
}

} // namespace legible::placement
