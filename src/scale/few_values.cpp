#include "scale/few_values.hpp"

#include "geometry/extent.hpp"

#include <algorithm>
#include <cmath>

namespace legible {
namespace {

/// With more, their order matters more than which is which, and a ramp shows it.
constexpr std::size_t most_groups = 6;
/// Three amounts on three rows are no groups.
constexpr std::size_t least_rows_in_group = 2;
constexpr Extent likely_years{1800, 2100};
/// Two values have no order that colours could show.
constexpr std::size_t least_ranks = 3;

bool holds_times(const Field& field) {
    return field.type() == ColumnType::date ||
           std::ranges::all_of(field.column()->numbers(), [](double number) {
               return std::isnan(number) || likely_years.holds(number);
           });
}

} // namespace

std::optional<std::size_t> count_if_few(const Field& field) {
    if (!field.is_column() || field.is_text() || field.unit() != data::Unit()) {
        return std::nullopt;
    }
    std::vector<double> distinct;
    for (const double number : field.column()->numbers()) {
        if (std::isnan(number) || std::ranges::count(distinct, number) > 0) {
            continue;
        }
        if (number != std::trunc(number) || distinct.size() == most_groups) {
            return std::nullopt;
        }
        distinct.push_back(number);
    }
    return distinct.size();
}

bool names_groups(const Field& field) {
    const std::size_t groups = count_if_few(field).value_or(0);
    if (groups == 0) {
        return false;
    }
    const auto rows = static_cast<std::size_t>(std::ranges::count_if(
        field.column()->numbers(), [](double number) { return !std::isnan(number); }));
    return holds_times(field) || rows >= least_rows_in_group * groups;
}

bool ranks_groups(const Field& field) {
    return count_if_few(field).value_or(0) >= least_ranks && !holds_times(field);
}

} // namespace legible
