#include "transform/sql/virtual_table.hpp"

#include "transform/sql/dates.hpp"

#include <fmt/core.h>

#include <cmath>

namespace legible::sql {
namespace {

/// Every whole number up to this is exact in a double.
constexpr double largest_whole = 9e15;
constexpr int item_column = 0;

struct OpenTable : sqlite3_vtab {
    const VirtualTable* table = nullptr;
};

struct TableCursor : sqlite3_vtab_cursor {
    const VirtualTable* table = nullptr;
    std::size_t at = 0;
};

TableCursor& cursor_of(sqlite3_vtab_cursor* cursor) {
    return *static_cast<TableCursor*>(cursor);
}

/// The types make `year = '2020'` and `code = 7` hold where a person would say that they do.
std::string declaration(const VirtualTable& table) {
    std::string text = "CREATE TABLE t(item INTEGER";
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        text += fmt::format(", c{} {}", i,
                            table.columns[i]->type() == ColumnType::number ? "NUMERIC" : "TEXT");
    }
    return text + ")";
}

int connect_table(sqlite3* database, void* source, int /*count*/, const char* const* /*words*/,
                  sqlite3_vtab** opened, char** /*error*/) noexcept {
    try {
        const auto* table = static_cast<const VirtualTable*>(source);
        const int status = sqlite3_declare_vtab(database, declaration(*table).c_str());
        if (status == SQLITE_OK) {
            *opened = new OpenTable{{}, table};
        }
        return status;
    } catch (const std::bad_alloc&) {
        return SQLITE_NOMEM;
    }
}

/// Rows come in the order of their items, so grouping by those needs no sorting.
int plan_scan(sqlite3_vtab* /*table*/, sqlite3_index_info* plan) {
    const bool by_item = plan->nOrderBy == 1 && plan->aOrderBy[0].iColumn == item_column &&
                         plan->aOrderBy[0].desc == 0;
    plan->orderByConsumed = by_item ? 1 : 0;
    return SQLITE_OK;
}

void give_cell(sqlite3_context* context, const data::Column& column, std::size_t row) {
    if (column.type() == ColumnType::number) {
        give_number(context, column.numbers()[row]);
    } else if (column.type() == ColumnType::date) {
        give_date(context, column.numbers()[row]);
    } else if (const std::string_view cell = column.parts().cells[row]; !cell.empty()) {
        sqlite3_result_text64(context, cell.data(), cell.size(), SQLITE_STATIC, SQLITE_UTF8);
    }
}

int read_cell(sqlite3_vtab_cursor* base, sqlite3_context* context, int column) {
    const TableCursor& cursor = cursor_of(base);
    const VirtualTable& table = *cursor.table;
    const bool grouped = !table.order.empty();
    const std::size_t row = grouped ? table.order[cursor.at] : cursor.at;
    if (column == item_column) {
        sqlite3_result_int64(context,
                             static_cast<sqlite3_int64>(grouped ? table.group_of_row[row] : row));
    } else {
        table.connection->guard(context, [&] {
            give_cell(context, *table.columns[static_cast<std::size_t>(column - 1)], row);
        });
    }
    return SQLITE_OK;
}

/// Without xCreate, the table exists as soon as its module does.
constexpr sqlite3_module table_module = [] {
    sqlite3_module methods{};
    methods.xConnect = connect_table;
    methods.xBestIndex = plan_scan;
    methods.xDisconnect = [](sqlite3_vtab* table) {
        delete static_cast<OpenTable*>(table);
        return SQLITE_OK;
    };
    methods.xOpen = [](sqlite3_vtab* table, sqlite3_vtab_cursor** cursor) {
        *cursor = new (std::nothrow) TableCursor{{}, static_cast<OpenTable*>(table)->table};
        return *cursor ? SQLITE_OK : SQLITE_NOMEM;
    };
    methods.xClose = [](sqlite3_vtab_cursor* cursor) {
        delete &cursor_of(cursor);
        return SQLITE_OK;
    };
    methods.xFilter = [](sqlite3_vtab_cursor* cursor, int, const char*, int, sqlite3_value**) {
        cursor_of(cursor).at = 0;
        return SQLITE_OK;
    };
    methods.xNext = [](sqlite3_vtab_cursor* cursor) {
        ++cursor_of(cursor).at;
        return SQLITE_OK;
    };
    methods.xEof = [](sqlite3_vtab_cursor* cursor) {
        return cursor_of(cursor).at < cursor_of(cursor).table->rows ? 0 : 1;
    };
    methods.xColumn = read_cell;
    methods.xRowid = [](sqlite3_vtab_cursor* cursor, sqlite3_int64* id) {
        *id = static_cast<sqlite3_int64>(cursor_of(cursor).at);
        return SQLITE_OK;
    };
    return methods;
}();

} // namespace

void add_table(VirtualTable& table) {
    table.connection->check(
        sqlite3_create_module(table.connection->handle(), "t", &table_module, &table));
}

void give_number(sqlite3_context* context, double number) {
    if (std::abs(number) < largest_whole && number == std::trunc(number)) {
        sqlite3_result_int64(context, static_cast<sqlite3_int64>(number));
    } else {
        sqlite3_result_double(context, number);
    }
}

void give_date(sqlite3_context* context, double seconds) {
    if (!std::isnan(seconds)) {
        const std::string text = date_to_text(seconds);
        sqlite3_result_text64(context, text.data(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
    }
}

} // namespace legible::sql
