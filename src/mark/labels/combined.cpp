#include "mark/labels/combined.hpp"

#include "transform/steps/tables.hpp"

#include <cmath>
#include <map>

namespace legible {

ItemValue item_value_named(std::string_view name, const Table& table, const CombinedItems& items) {
    if (const data::Column* column = data::find_column(table, name)) {
        return column == items.value.column() ? ItemValue::combined : ItemValue::cell;
    }
    if (name == "share" && items.shares) {
        return ItemValue::share;
    }
    if (name != "count") {
        return ItemValue::cell;
    }
    if (!items.value.given() && items.values.size() == items.rows.size()) {
        return ItemValue::combined;
    }
    return items.tallies.size() == items.rows.size() ? ItemValue::count : ItemValue::cell;
}

Table item_table(const Table& table, const CombinedItems& items, Budget& budget) {
    TableBuilder builder = with_rows(table, items.rows, budget);
    for (const std::string& name :
         {items.value.name(), std::string("count"), std::string("share")}) {
        const ItemValue meaning = item_value_named(name, table, items);
        if (meaning == ItemValue::share) {
            builder.put({name, ColumnType::number, *items.shares});
        } else if (meaning == ItemValue::count) {
            builder.put({name, ColumnType::number, row_counts(items)});
        } else if (meaning == ItemValue::combined) {
            builder.put({.name = name,
                         .type = items.value.type(),
                         .numbers = items.values,
                         .unit = items.value.unit()});
        }
    }
    return builder.table();
}

std::vector<double> row_counts(const CombinedItems& items) {
    std::vector<double> counts(items.tallies.size());
    std::ranges::transform(items.tallies, counts.begin(),
                           [](const RowTally& rows) { return static_cast<double>(rows.count); });
    return counts;
}

std::vector<double> item_priorities(const CombinedItems& items, const Field& priority) {
    if (priority.shares_column(items.value)) {
        return items.values;
    }
    std::vector<double> priorities(items.tallies.size());
    std::ranges::transform(items.tallies, priorities.begin(), &RowTally::priority);
    return priorities;
}

std::vector<RowTally> tally_rows(std::span<const Series> series, const Field& priority) {
    std::vector<RowTally> tallies;
    for (const Series& each : series) {
        std::map<double, RowTally> by_position;
        for (const Sample& sample : each.samples) {
            by_position[sample.position].add(priority.number(sample.row));
        }
        for (const auto& [position, tally] : by_position) {
            tallies.push_back(tally);
        }
    }
    return tallies;
}

std::vector<double> shares_by_position(std::span<const double> values,
                                       std::span<const double> positions) {
    std::map<double, double> totals;
    double all = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        totals[positions[i]] += std::abs(values[i]);
        all += std::abs(values[i]);
    }
    const bool stand_alone = totals.size() == values.size();
    std::vector<double> parts(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        parts[i] = values[i] == 0 ? 0 : values[i] / (stand_alone ? all : totals[positions[i]]);
    }
    return parts;
}

} // namespace legible
