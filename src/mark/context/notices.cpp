#include "mark/context/notices.hpp"

#include "support/messages.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace legible {
namespace {

std::string trouble_with(const std::string& column, Omission reason) {
    switch (reason) {
    case Omission::not_positive:
        return "zero or less for " + column + ", which a log axis cannot show,";
    case Omission::negative:
        return "a negative value for " + column;
    case Omission::too_large:
        return "a value for " + column + " too large to draw";
    case Omission::outside_domain:
        return "a value for " + column + " outside the axis's domain";
    case Omission::off_map:
        return "a place that the projection does not show";
    case Omission::missing:
        break;
    }
    return "no value for " + column;
}

} // namespace

void Notices::warn(std::string message) {
    if (std::ranges::find(messages_, message) == messages_.end()) {
        messages_.push_back(std::move(message));
    }
}

void Notices::expect(bool met, std::string message) {
    expectations_[std::move(message)] |= met;
}

void Notices::omit(const Field& field, Omission reason) {
    for (Tally& tally : tallies_) {
        if (tally.reason == reason && tally.place == field.place()) {
            ++tally.rows;
            return;
        }
    }
    tallies_.push_back(
        {field.place(), field.column() ? in_quotes(field.name()) : field.place(), reason, 1});
}

std::vector<std::string> Notices::warnings() const {
    Notices all = *this;
    for (const auto& [message, met] : expectations_) {
        if (!met) {
            all.warn(message);
        }
    }
    for (const Tally& tally : tallies_) {
        const bool one = tally.rows == 1;
        all.warn(fmt::format("{} {} {} and {} left out", counted(tally.rows, "row"),
                             one ? "has" : "have", trouble_with(tally.column, tally.reason),
                             one ? "was" : "were"));
    }
    return std::move(all.messages_);
}

} // namespace legible
