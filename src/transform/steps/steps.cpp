#include "transform/steps/steps.hpp"

#include "data/reading_notes.hpp"
#include "transform/steps/formula.hpp"
#include "transform/steps/tables.hpp"

#include <fmt/core.h>

#include <array>

namespace legible {
namespace {

Table where_step(const Table& table, const Step& step, Budget& budget) {
    return within("where", [&] {
        const sql::Selection kept = sql::rows_where(step.where, table, budget);
        TableBuilder builder = with_rows(table, kept.rows, budget);
        for (const std::string& warning : kept.warnings) {
            builder.warn(warning);
        }
        return builder.table();
    });
}

Table derive_step(const Table& table, const Step& step, Budget& budget) {
    TableBuilder builder(table, budget);
    builder.share(table);
    for (const Formula& formula : step.derive) {
        builder.put(computed_column(formula, "derive", builder.table(), budget));
    }
    return builder.table();
}

struct StepKind {
    std::string_view name;
    bool is_asked_for;
    Table (*run)(const Table&, const Step&, Budget&);
};

StepKind kind_of(const Step& step) {
    const auto kinds = std::to_array<StepKind>({
        {"where", !step.where.empty(), where_step},
        {"derive", !step.derive.empty(), derive_step},
        {"fold", !step.fold.columns.empty() || !step.fold.except.empty() || !step.as.empty(),
         fold_step},
        {"group", !step.group.empty() || !step.summarize.empty(), group_step},
        {"sort", !step.sort.empty() || step.descending || step.top, sort_step},
        {"join", step.join || !step.on.empty(), join_step},
    });
    const StepKind* found = nullptr;
    for (const StepKind& kind : kinds) {
        if (kind.is_asked_for && found) {
            throw Error(fmt::format(R"(a step does one thing, but this has keys of "{}" and "{}")",
                                    found->name, kind.name));
        }
        found = kind.is_asked_for ? &kind : found;
    }
    if (!found) {
        throw Error(R"(a step needs a "where", "derive", "fold", "group", "sort" or "join" that )"
                    "is not empty");
    }
    return *found;
}

Table run_step(const Table& table, const Step& step, Budget& budget) {
    check_not_cancelled(budget.stop());
    const StepKind kind = kind_of(step);
    if (!table.contents().is_given()) {
        throw Error("there is no data to transform");
    }
    return table.contents().is_empty_list() ? table : kind.run(table, step, budget);
}

} // namespace

Table run_steps(Table table, std::span<const Step> steps, Budget& budget) {
    for (std::size_t i = 0; i < steps.size(); ++i) {
        table = within(fmt::format("transform[{}]", i), [&] {
            check_limit(table.rows(), budget.limits().rows, "rows");
            return run_step(table, steps[i], budget);
        });
    }
    return table;
}

void add_joined_tables(std::span<const Step> steps, std::vector<Table>& tables) {
    for (const Step& step : steps) {
        if (step.join) {
            tables.push_back(*step.join);
        }
    }
}

Table transform(const Table& table, const std::vector<Step>& steps,
                const TransformOptions& options) {
    Budget budget(options.limits, options.stop);
    try {
        return run_steps(table, steps, budget);
    } catch (const Error& error) {
        std::vector<Table> tables{table};
        add_joined_tables(steps, tables);
        throw data::with_reading_notes(error, tables);
    }
}

} // namespace legible
