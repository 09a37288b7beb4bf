#include "transform/steps/steps.hpp"
#include "transform/steps/tables.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace legible {
namespace {

template <class Key>
void order_rows(std::vector<std::size_t>& rows, std::span<const Key> keys, const auto& is_present,
                const Step& step, const Budget& budget) {
    const auto missing =
        std::ranges::stable_partition(rows, [&](std::size_t row) { return is_present(keys[row]); });
    std::stable_sort(rows.begin(), missing.begin(),
                     until_cancelled(budget.stop(), [&](std::size_t first, std::size_t second) {
                         return step.descending ? keys[second] < keys[first]
                                                : keys[first] < keys[second];
                     }));
}

void order_by_column(std::vector<std::size_t>& rows, const data::Column& column, const Step& step,
                     Budget& budget) {
    if (!column.ambiguity().empty()) {
        throw Error(column.ambiguity(), "sort");
    }
    if (column.type() != ColumnType::text) {
        const auto is_number = [](double number) { return !std::isnan(number); };
        order_rows(rows, column.numbers(), is_number, step, budget);
        return;
    }
    budget.spend(rows.size() * sizeof(std::string_view));
    std::vector<std::string_view> cells(rows.size());
    std::ranges::generate(
        cells, [cursor = column.parts().cells.cursor()]() mutable { return cursor.next(); });
    const auto is_text = [](std::string_view cell) { return !cell.empty(); };
    order_rows<std::string_view>(rows, cells, is_text, step, budget);
}

} // namespace

Table sort_step(const Table& table, const Step& step, Budget& budget) {
    budget.spend(table.rows() * sizeof(std::size_t));
    std::vector<std::size_t> rows(table.rows());
    std::iota(rows.begin(), rows.end(), 0);
    if (!step.sort.empty()) {
        order_by_column(rows, data::require_column(table, step.sort, "sort"), step, budget);
    } else if (step.descending) {
        throw Error(R"(needs a column to "sort" by)", "descending");
    }
    rows.resize(std::min(rows.size(), step.top.value_or(SIZE_MAX)));
    TableBuilder builder = with_rows(table, rows, budget);
    if (!step.sort.empty()) {
        for (const std::string& warning : data::find_column(table, step.sort)->warnings()) {
            builder.warn(warning);
        }
    }
    return builder.table();
}

} // namespace legible
