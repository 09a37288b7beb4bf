#include "transform/sql/results.hpp"

#include "data/characters.hpp"
#include "transform/sql/dates.hpp"

#include <fmt/core.h>

#include <cmath>

namespace legible::sql {

Results::Results(std::size_t items, Budget& budget) : budget_(&budget) {
    budget.spend(items * sizeof(double));
    numbers_.assign(items, data::no_value);
    texts_.push_back({});
}

void Results::set_text(std::size_t item, std::string_view text) {
    if (text.empty()) {
        return;
    }
    if (places_.empty()) {
        budget_->spend(numbers_.size() * sizeof(std::size_t));
        places_.resize(numbers_.size());
    }
    budget_->spend(2 * text.size()); // Once here, and once in the column.
    places_[item] = texts_.size();
    texts_.push_back(text);
}

std::string_view Results::text(std::size_t item) const {
    return texts_[places_[item]];
}

data::Column::Parts Results::take_column() {
    if (places_.empty()) {
        return {.type = ColumnType::number, .numbers = std::move(numbers_)};
    }
    data::Column::Parts parts{.type = ColumnType::text};
    for (std::size_t item = 0; item < numbers_.size(); ++item) {
        check_not_cancelled(budget_->stop());
        if (std::isnan(numbers_[item])) {
            parts.cells.push_back(text(item));
        } else {
            parts.cells.push_back(fmt::format("{}", numbers_[item]));
        }
    }
    return parts;
}

data::Column::Parts Results::take_dates_or_column() {
    if (places_.empty()) {
        return take_column();
    }
    std::vector<double> dates(numbers_.size());
    for (std::size_t item = 0; item < dates.size(); ++item) {
        check_not_cancelled(budget_->stop());
        const std::string_view cell = text(item);
        const std::optional<double> date = cell.empty() ? data::no_value : date_from_text(cell);
        if (!date || !std::isnan(numbers_[item])) {
            return take_column();
        }
        dates[item] = *date;
    }
    return {.type = ColumnType::date, .numbers = std::move(dates)};
}

} // namespace legible::sql
