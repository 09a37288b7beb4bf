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
    return name == "count" && items.values.size() == items.rows.size() ? ItemValue::combined
                                                                       : ItemValue::cell;
}

Table item_table(const Table& table, const CombinedItems& items, Budget& budget) {
    TableBuilder builder = with_rows(table, items.rows, budget);
    for (const std::string& name :
         {items.value.name(), std::string("count"), std::string("share")}) {
        const ItemValue meaning = item_value_named(name, table, items);
        if (meaning == ItemValue::share) {
            builder.put({name, ColumnType::number, *items.shares});
        } else if (meaning == ItemValue::combined) {
            builder.put({name, items.value.type(), items.values});
        }
    }
    return builder.table();
}

std::vector<double> shares_by_position(std::span<const double> values,
                                       std::span<const double> positions) {
    std::map<double, double> totals;
    for (std::size_t i = 0; i < values.size(); ++i) {
        totals[positions[i]] += std::abs(values[i]);
    }
    std::vector<double> parts(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        parts[i] = values[i] == 0 ? 0 : values[i] / totals[positions[i]];
    }
    return parts;
}

} // namespace legible
