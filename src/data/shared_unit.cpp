#include "data/shared_unit.hpp"

#include "support/messages.hpp"

#include <fmt/core.h>

namespace legible::data {

void SharedUnit::include(const Source& source, PlainNumbers plain) {
    if (source.unit.sign().empty() && plain == PlainNumbers::conform) {
        return;
    }
    if (!first_) {
        first_ = source;
    } else if (!odd_ && source.unit.sign() != first_->unit.sign()) {
        odd_ = source;
    }
}

std::optional<std::string> SharedUnit::warning(std::string_view where) const {
    if (!odd_) {
        return std::nullopt;
    }
    const auto with_unit = [](const Source& source) {
        const std::string sign = source.unit.sign();
        return fmt::format("{} ({})", in_quotes(source.name),
                           sign.empty() ? "no unit" : printable(sign));
    };
    return fmt::format("{}, {} and {} differ in unit, and were not converted", where,
                       with_unit(*first_), with_unit(*odd_));
}

} // namespace legible::data
