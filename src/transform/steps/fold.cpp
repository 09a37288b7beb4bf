#include "data/calendar.hpp"
#include "data/characters.hpp"
#include "data/shared_unit.hpp"
#include "data/typing.hpp"
#include "transform/steps/steps.hpp"
#include "transform/steps/tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace legible {
namespace {

/// One fold: the columns that become rows, and the two that they make.
struct Folding {
    ColumnList columns;
    /// A row for each of `columns`.
    data::Column names;
    std::string values_name;
};

ColumnList columns_besides(const Table& table, const ColumnList& listed) {
    const std::set<const data::Column*> left_out(listed.begin(), listed.end());
    ColumnList others = columns_of(table);
    std::erase_if(others, [&](const data::Column* column) { return left_out.contains(column); });
    return others;
}

data::Column::Parts names_as_text(const ColumnList& columns, const std::string& name) {
    data::Column::Parts parts{.name = name, .type = ColumnType::text};
    for (const data::Column* column : columns) {
        parts.cells.push_back(column->name());
    }
    return parts;
}

/// Whether each name kept a value of its own, so that none is lost or merged with another.
bool has_distinct_values(const data::Column& names) {
    std::set<double> seen;
    return names.type() != ColumnType::text &&
           std::ranges::all_of(names.numbers(), [&](double value) {
               return !std::isnan(value) && seen.insert(value).second;
           });
}

/// The names, typed as the cells of a file are. The reader's own warnings would name options that
/// do not reach a fold.
data::Column::Parts typed_names(const ColumnList& columns, const std::string& name) {
    data::Column::Parts text = names_as_text(columns, name);
    data::RawTable raw;
    raw.columns.push_back({name, text.cells});
    const Table read = data::typed_table(std::move(raw), {}, {});
    const data::Column& names = *read.contents().columns.front();
    const std::string first = in_quotes(columns.front()->name());
    if (!names.ambiguity().empty()) {
        text.warnings.push_back(fmt::format(
            "the folded names, such as {}, can be read in two ways, and were kept as text", first));
    }
    if (!has_distinct_values(names)) {
        return text;
    }
    data::Column::Parts parts = names.parts();
    if (!parts.warnings.empty()) {
        const double value = parts.numbers.front();
        parts.warnings = {fmt::format(
            "the folded names were read as values, such as {} as {}", first,
            parts.type == ColumnType::date ? data::iso_date(value) : fmt::format("{}", value))};
    }
    return parts;
}

[[noreturn]] void fail_to_mix(const data::Column& first, const data::Column& second) {
    for (const data::Column* column : {&first, &second}) {
        if (!column->ambiguity().empty()) {
            throw Error(column->ambiguity());
        }
    }
    const auto holding = [](const data::Column& column) {
        constexpr std::array kinds{"numbers", "dates", "text"};
        return in_quotes(column.name()) + " holds " +
               kinds.at(static_cast<std::size_t>(column.type()));
    };
    throw Error(fmt::format("columns of one type can be folded, but {} and {}", holding(first),
                            holding(second)));
}

/// The column of values, as yet without rows: like the folded ones in all that they agree on.
data::Column::Parts shared_traits(const ColumnList& columns) {
    const auto filled = std::ranges::find_if(columns, &data::Column::has_values);
    const data::Column& model = filled == columns.end() ? *columns.front() : **filled;
    data::Column::Parts parts = pick_rows(model, {}, {});
    parts.warnings.clear();
    data::SharedUnit unit;
    for (const data::Column* column : columns) {
        if (column->has_values()) {
            if (column->type() != model.type()) {
                fail_to_mix(model, *column);
            }
            unit.include({column->name(), column->unit()}, data::PlainNumbers::differ);
        }
        if (parts.ambiguity.empty()) {
            parts.ambiguity = column->ambiguity();
        }
        parts.warnings.insert(parts.warnings.end(), column->warnings().begin(),
                              column->warnings().end());
    }
    parts.unit = unit.get();
    if (std::optional<std::string> warning = unit.warning("among the folded columns")) {
        parts.warnings.push_back(std::move(*warning));
    }
    return parts;
}

data::Column::Parts folded_cells(const Folding& folding, std::size_t rows, const Budget& budget) {
    data::Column::Parts parts = shared_traits(folding.columns);
    parts.name = folding.values_name;
    const bool keeps_text = std::ranges::any_of(folding.columns, [&](const data::Column* column) {
        return column->type() == parts.type && column->keeps_typed_text();
    });
    parts.numbers.reserve(parts.type == ColumnType::text ? 0 : rows * folding.columns.size());
    for (std::size_t row = 0; row < rows; ++row) {
        check_not_cancelled(budget.stop());
        for (const data::Column* column : folding.columns) {
            if (parts.type != ColumnType::text) {
                parts.numbers.push_back(column->type() == parts.type ? column->numbers()[row]
                                                                     : data::no_value);
            }
            if (keeps_text) {
                parts.cells.push_back(column->text(row));
            }
        }
    }
    return parts;
}

Table folded(const Table& table, const Folding& folding, Budget& budget) {
    const ColumnList kept = columns_besides(table, folding.columns);
    for (const data::Column* column : kept) {
        if (column->name() == folding.names.name() || column->name() == folding.values_name) {
            throw Error("the table already has a column " + in_quotes(column->name()) +
                        R"(; a "fold" step with "as" can choose other names)");
        }
    }
    const std::size_t width = folding.columns.size();
    const std::size_t total = table.rows() * width;
    check_limit(total, budget.limits().rows, "rows");
    budget.spend(2 * total * sizeof(std::size_t));
    std::vector<std::size_t> rows;
    std::vector<std::size_t> names;
    rows.reserve(total);
    names.reserve(total);
    for_each_below(total, budget.stop(), [&](std::size_t at) {
        rows.push_back(at / width);
        names.push_back(at % width);
    });
    spend_on_rows(kept, rows, budget);
    spend_on_rows({&folding.names}, names, budget);
    for (const data::Column* column : folding.columns) {
        budget.spend(table.rows() * sizeof(double) + column->parts().cells.bytes());
    }
    TableBuilder builder(table, budget);
    builder.pick(kept, rows);
    builder.pick({&folding.names}, names);
    builder.put(folded_cells(folding, table.rows(), budget));
    return builder.table();
}

ColumnList columns_to_fold(const Table& table, const Fold& fold, const Budget& budget) {
    if (fold.columns.empty() == fold.except.empty()) {
        throw Error(R"(needs either columns to fold or columns to leave in "except")", "fold");
    }
    if (!fold.columns.empty()) {
        return columns_named(table, fold.columns, "fold", budget);
    }
    ColumnList others =
        columns_besides(table, columns_named(table, fold.except, "fold.except", budget));
    if (others.empty()) {
        throw Error("leaves no column to fold", "fold.except");
    }
    return others;
}

} // namespace

Table fold_step(const Table& table, const Step& step, Budget& budget) {
    const std::vector<std::string> as =
        step.as.empty() ? std::vector<std::string>{folded_names, folded_values} : step.as;
    if (as.size() != 2 || as[0].empty() || as[1].empty() || as[0] == as[1]) {
        throw Error("expected two different names, for the columns' names and for their cells",
                    "as");
    }
    const ColumnList columns = columns_to_fold(table, step.fold, budget);
    return within("fold", [&] {
        return folded(table, {columns, data::Column(typed_names(columns, as[0])), as[1]}, budget);
    });
}

Table fold_series(const Table& table, std::span<const std::string> columns, const std::string& key,
                  Budget& budget) {
    const ColumnList listed = columns_named(table, columns, key, budget);
    return within(key, [&] {
        return folded(table,
                      {listed, data::Column(names_as_text(listed, folded_names)), folded_values},
                      budget);
    });
}

} // namespace legible
