#include "mark/labels/condition.hpp"

#include "transform/sql/evaluate.hpp"

namespace legible {
namespace {

/// `table_of` makes the table to test.
std::vector<std::size_t> passing_rows(const Label& options, const MarkContext& context,
                                      const auto& table_of) {
    if (context.table.contents().is_empty_list()) {
        return {};
    }
    sql::Selection passing = within(context.place("label.where"), [&] {
        Budget budget(context.chart.limits, context.chart.stop);
        return sql::rows_where(options.where, table_of(budget), budget);
    });
    for (std::string& warning : passing.warnings) {
        context.chart.notices.warn(std::move(warning));
    }
    return std::move(passing.rows);
}

RowMask mask_of(std::span<const std::size_t> rows, const Table& table) {
    std::vector<bool> mask(table.rows());
    for (const std::size_t row : rows) {
        mask[row] = true;
    }
    return std::make_shared<const std::vector<bool>>(std::move(mask));
}

} // namespace

RowMask rows_to_label(const Label& options, const MarkContext& context) {
    RowMask& mask = context.scales.rows_to_label[context.index];
    if (!mask) {
        const auto whole_table = [&](const Budget& /*budget*/) { return context.table; };
        mask = mask_of(passing_rows(options, context, whole_table), context.table);
    }
    return mask;
}

RowMask rows_to_label(const Label& options, const MarkContext& context,
                      const CombinedItems& items) {
    std::vector<std::size_t> rows = passing_rows(
        options, context, [&](Budget& budget) { return item_table(context.table, items, budget); });
    std::ranges::transform(rows, rows.begin(), [&](std::size_t item) { return items.rows[item]; });
    return mask_of(rows, context.table);
}

} // namespace legible
