#include "data/calendar.hpp"
#include "data/column.hpp"
#include "spec/table_fields.hpp"
#include "spec/write.hpp"

#include <legible/json.hpp>

#include <cmath>

namespace legible {
namespace {

void write_cell(json::Writer& out, const data::Column& column, std::size_t row) {
    if (column.type() == ColumnType::number) {
        out.number(column.numbers()[row]);
        return;
    }
    std::string cell;
    if (column.type() == ColumnType::text) {
        cell = column.text(row);
    } else if (!std::isnan(column.numbers()[row])) {
        cell = data::iso_date(column.numbers()[row]);
    }
    if (cell.empty()) {
        out.null();
    } else {
        out.string(cell);
    }
}

} // namespace

std::string to_json(const Table& table) {
    json::Writer out(2);
    out.begin_object().key("columns").begin_array();
    for (const auto& column : table.contents().columns) {
        out.begin_object().key("name").string(column->name());
        spec::write(out.key("type"), column->type());
        if (column->unit() != data::Unit()) {
            spec::write(out.key("unit"), column->unit());
        }
        out.key("values").begin_array();
        for (std::size_t row = 0; row < column->size(); ++row) {
            write_cell(out, *column, row);
        }
        out.end_array().end_object();
    }
    out.end_array();
    spec::write(out.key("warnings"), table.warnings());
    return out.end_object().finish();
}

} // namespace legible
