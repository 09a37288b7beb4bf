#include "data/workbook/workbook.hpp"

#include "data/column.hpp"
#include "data/workbook/sheet_table.hpp"
#include "data/workbook/xml_part.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible::data {
namespace {

/// Whether a sheet has two rows of several cells, or two numbers, and is not just a page of notes.
bool holds_table(const Sheet& sheet) {
    const auto is_wide = [](const Sheet::Row& row) { return row.cells > 1; };
    return std::ranges::count_if(sheet.rows, is_wide) > 1 ||
           std::count(sheet.is_number.begin(), sheet.is_number.end(), true) > 1;
}

class SheetPicker {
public:
    SheetPicker(SheetSource source, const ReadOptions& options)
        : source_(std::move(source)), file_(source_.place), options_(options) {
        for (const SheetEntry& entry : sheets()) {
            names_.push_back(entry.name);
        }
    }

    RawTable named_table() {
        const std::size_t position = whole_number_in(options_.sheet).value_or(0);
        std::optional<std::size_t> index = match_name(options_.sheet, names_);
        if (!index && position >= 1 && position <= names_.size()) {
            index = position - 1;
        }
        if (!index) {
            throw Error("sheet (--sheet) names the unknown sheet " + in_quotes(options_.sheet) +
                            suggestion(options_.sheet, names_),
                        file_);
        }
        const Sheet sheet = read(*index);
        if (sheet.rows.empty()) {
            throw Error("the sheet is empty", source_.place);
        }
        return table_of_sheet(sheet, source_, options_);
    }

    /// From the first visible sheet with a table, or failing that with anything.
    RawTable first_table() {
        std::optional<std::size_t> fallback;
        for (std::size_t index = 0; index < names_.size(); ++index) {
            if (sheets()[index].is_hidden) {
                continue;
            }
            const Sheet sheet = read(index);
            if (holds_table(sheet)) {
                return table_among_others(sheet, index);
            }
            if (!fallback && !sheet.rows.empty()) {
                fallback = index;
            }
        }
        if (!fallback) {
            throw Error("no visible sheet of this workbook has any cells", file_);
        }
        return table_among_others(read(*fallback), *fallback);
    }

private:
    const std::vector<SheetEntry>& sheets() const { return source_.workbook.sheets; }

    Sheet read(std::size_t index) {
        source_.place =
            fmt::format("{}{}sheet {}", file_, file_.empty() ? "" : ", ", in_quotes(names_[index]));
        return read_sheet(sheets()[index], source_);
    }

    RawTable table_among_others(const Sheet& sheet, std::size_t index) {
        // Enough to choose from, and to keep the warning to a few lines.
        constexpr std::size_t most_sheets_listed = 12;
        RawTable table = table_of_sheet(sheet, source_, options_);
        std::vector<std::string> others = names_;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(index));
        if (!others.empty()) {
            table.warnings.insert(table.warnings.begin(),
                                  fmt::format("the sheet {} was read; for {}, set sheet (--sheet)",
                                              in_quotes(names_[index]),
                                              quoted_list(others, most_sheets_listed)));
        }
        return table;
    }

    SheetSource source_;
    std::string file_;
    const ReadOptions& options_;
    std::vector<std::string> names_;
};

} // namespace

std::optional<RawTable> split_workbook(std::string_view bytes, const ReadOptions& options,
                                       const std::string& source) {
    // Part names are not compressed, and the first come early even in a file that is cut short.
    const auto mentions = [&](std::string_view name) {
        return bytes.find(name) != std::string_view::npos;
    };
    if (!bytes.starts_with("PK\3\4") ||
        !(mentions("xl/") || mentions("xl\\") || mentions("docProps/") || mentions("_rels/"))) {
        return std::nullopt;
    }
    UnpackedBytes unpacked(options.limits.file_bytes, source);
    ZipArchive archive(bytes, unpacked, source, options.stop);
    const std::string part = workbook_part_of(archive);
    if (part.empty()) {
        return std::nullopt;
    }
    const Workbook workbook = read_workbook_parts(archive, part);
    SheetPicker picker({archive, workbook, unpacked, options.limits, source}, options);
    return options.sheet.empty() ? picker.first_table() : picker.named_table();
}

} // namespace legible::data
