#include "layout/facets.hpp"

#include "mark/mark.hpp"

namespace legible {
namespace {

/// For each facet, and last for those that have no value, a column's rows.
std::vector<std::vector<std::size_t>> rows_by_facet(const Field& field, const Categories& facets) {
    std::vector<std::vector<std::size_t>> rows(facets.size() + 1);
    field.for_each_row([&](std::size_t row) {
        rows[facets.find(field, row).value_or(facets.size())].push_back(row);
    });
    return rows;
}

} // namespace

std::vector<FacetRows> split_into_facets(const ChartContext& context) {
    const Chart& chart = context.chart;
    Categories categories(context.limits.facets, "facets");
    std::vector<Field> fields;
    for (const Mark& mark : chart.marks) {
        const data::Column* column =
            chart.facet.by.empty() ? nullptr
                                   : data::find_column(mark.definition().table, chart.facet.by);
        fields.push_back(column ? Field(*column, "facet.by", context.stop) : Field());
        if (column) {
            categories.add_all(fields.back());
        }
    }
    const Table& first_table = chart.marks.front().definition().table;
    if (!chart.facet.by.empty() && std::ranges::none_of(fields, &Field::given) &&
        first_table.rows() > 0) {
        data::require_column(first_table, chart.facet.by, "facet.by");
    }

    std::vector<FacetRows> facets;
    for (std::string& name : categories.names({"", &context.locale, "facet.by"})) {
        facets.push_back({std::move(name), {}});
    }
    facets.push_back({facets.empty() ? "" : std::string(missing_name), {}});
    bool last_is_needed = facets.size() == 1;
    for (std::size_t i = 0; i < fields.size(); ++i) {
        auto rows = fields[i].given() ? rows_by_facet(fields[i], categories)
                                      : std::vector<std::vector<std::size_t>>();
        last_is_needed = last_is_needed || (!rows.empty() && !rows.back().empty());
        for (std::size_t facet = 0; facet < facets.size(); ++facet) {
            facets[facet].rows.push_back(
                rows.empty() ? Rows(chart.marks[i].definition().table.rows(), context.stop)
                             : Rows(std::move(rows[facet]), context.stop));
        }
    }
    if (!last_is_needed) {
        facets.pop_back();
    }
    return facets;
}

} // namespace legible
