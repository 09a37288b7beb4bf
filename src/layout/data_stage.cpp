#include "layout/data_stage.hpp"

#include "data/column.hpp"
#include "layout/wide_table.hpp"
#include "transform/steps/steps.hpp"

#include <fmt/core.h>

#include <map>

namespace legible {
namespace {

/// A chart's data and transform, as its marks and charts find them.
struct DataLevel {
    DataLevel* outer = nullptr;
    /// Empty, or such as "charts[1]".
    std::string place{};
    Table data{};
    std::span<const Step> steps{};
    /// By the table that a mark was made with, so that the steps run once for all that share it.
    std::map<const Table::Contents*, Table> results{};
};

std::string place_in(const std::string& owner, const std::string& key) {
    return owner.empty() ? key : owner + "." + key;
}

Table through_levels(const Table& source, DataLevel* level, Budget& budget) {
    if (!level) {
        return source;
    }
    const Table::Contents* identity = &source.contents();
    const bool is_passed_by = !level->steps.empty() && level->data.contents().is_given() &&
                              identity != &level->data.contents();
    // What is not the chart's data does not come from its page's data either.
    const bool skips_page =
        is_passed_by && level->outer != nullptr && level->outer->data.contents().is_given();
    Table table = skips_page ? source : through_levels(source, level->outer, budget);
    if (level->steps.empty() || is_passed_by) {
        return table;
    }
    if (!level->results.contains(identity)) {
        const auto run = [&] { return run_steps(table, level->steps, budget); };
        level->results.emplace(identity, level->place.empty() ? run() : within(level->place, run));
    }
    return level->results.at(identity);
}

/// Each feature of a shape is drawn from the row of the same number.
void check_keeps_rows(std::span<const Step> steps) {
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (steps[i].derive.empty()) {
            throw Error(R"(the properties of features take only "derive"; for other steps, give )"
                        R"(the mark "data" and a "key")",
                        fmt::format("transform[{}]", i));
        }
    }
}

Mark staged_mark(const Mark& given, const std::string& place, const Chart& chart, DataLevel& level,
                 Budget& budget) {
    Mark::Definition mark = given.definition();
    if (mark.traits.rows == RowSource::data) {
        const Table& source = mark.table.contents().is_given() ? mark.table : level.data;
        mark.table = source.contents().is_given() ? through_levels(source, &level, budget) : source;
    }
    return within(place, [&] {
        if (mark.traits.rows == RowSource::own) {
            check_keeps_rows(mark.transform);
        }
        mark.table = run_steps(mark.table, mark.transform, budget);
        fold_listed_columns(mark, chart.facet, budget);
        return Mark(std::make_shared<const Mark::Definition>(std::move(mark)));
    });
}

void stage_in_place(Chart& chart, DataLevel* outer, const std::string& place, Budget& budget) {
    DataLevel level{outer, place,
                    outer && !chart.data.contents().is_given() ? outer->data : chart.data,
                    chart.transform};
    const std::size_t most = budget.limits().marks;
    check_limit(chart.marks.size(), most, "marks", place_in(place, "marks"));
    check_limit(chart.charts.size(), most, "marks", place_in(place, "charts"));
    std::vector<Mark> marks;
    marks.reserve(chart.marks.size());
    for (const Mark& mark : chart.marks) {
        marks.push_back(staged_mark(mark, place_in(place, fmt::format("marks[{}]", marks.size())),
                                    chart, level, budget));
    }
    chart.marks = std::move(marks);
    for (std::size_t i = 0; i < chart.charts.size(); ++i) {
        stage_in_place(chart.charts[i], &level, place_in(place, fmt::format("charts[{}]", i)),
                       budget);
    }
    const bool has_parts = !chart.marks.empty() || !chart.charts.empty();
    if (has_parts && !level.steps.empty() && level.results.empty()) {
        throw Error(R"(no mark uses this chart's data; a mark with its own "data" takes its own )"
                    R"("transform")",
                    place_in(place, "transform"));
    }
}

void add_tables_of(const Chart& chart, std::vector<Table>& tables) {
    tables.push_back(chart.data);
    add_joined_tables(chart.transform, tables);
    for (const Mark& mark : chart.marks) {
        tables.push_back(mark.definition().table);
        add_joined_tables(mark.definition().transform, tables);
    }
    for (const Chart& part : chart.charts) {
        add_tables_of(part, tables);
    }
}

} // namespace

std::vector<Table> tables_of(const Chart& chart) {
    std::vector<Table> tables;
    add_tables_of(chart, tables);
    return tables;
}

Chart with_data_staged(const Chart& chart, const LayoutOptions& options) {
    Budget budget(options.limits, options.stop);
    Chart staged = chart;
    stage_in_place(staged, nullptr, {}, budget);
    return staged;
}

} // namespace legible
