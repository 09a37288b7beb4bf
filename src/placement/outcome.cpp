#include "placement/outcome.hpp"

namespace legible::placement {

void Outcome::append(Outcome next) {
    std::ranges::move(next.labelings, std::back_inserter(labelings));
    std::ranges::move(next.dropped, std::back_inserter(dropped));
    std::ranges::move(next.warnings, std::back_inserter(warnings));
    std::ranges::move(next.key, std::back_inserter(key));
    crowded_marks.merge(next.crowded_marks);
    remedies.merge(next.remedies);

    KeyShortfall& more = next.key_shortfall;
    key_shortfall.missing += more.missing;
    key_shortfall.share = std::max(key_shortfall.share, more.share);
    std::ranges::move(more.waiting, std::back_inserter(key_shortfall.waiting));
    key_shortfall.is_crowded = key_shortfall.is_crowded || more.is_crowded;
    key_shortfall.is_unfinished = key_shortfall.is_unfinished || more.is_unfinished;
}

} // namespace legible::placement
