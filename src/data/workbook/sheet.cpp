#include "data/workbook/sheet.hpp"

#include "data/workbook/cell_text.hpp"
#include "data/workbook/xml_part.hpp"

#include <fmt/core.h>

#include <charconv>

namespace legible::data {
namespace {

/// The format's last column is XFD.
constexpr std::size_t most_sheet_columns = 16384;
/// A sheet may have this many lines of titles and notes beside the rows that the limit allows.
constexpr std::size_t most_lines_round_table = 1000;

/// From "B7".
std::optional<CellAddress> parse_address(std::string_view text) {
    constexpr std::size_t most_letters = 3;
    const std::string_view letters = take_while(text, is_capital);
    const std::optional<std::size_t> row = whole_number_in(text);
    if (letters.empty() || letters.size() > most_letters || !row) {
        return std::nullopt;
    }
    std::size_t column = 0;
    for (const char letter : letters) {
        column = column * 26 + static_cast<std::size_t>(letter - 'A') + 1;
    }
    return CellAddress{*row, column - 1};
}

enum class StoredAs { number, shared_string, boolean, text };

StoredAs stored_as(std::string_view type) {
    if (type.empty() || type == "n") {
        return StoredAs::number;
    }
    if (type == "s" || type == "b") {
        return type == "s" ? StoredAs::shared_string : StoredAs::boolean;
    }
    return StoredAs::text; // Errors and ISO dates too.
}

class SheetReader : public XmlVisitor {
public:
    explicit SheetReader(const SheetSource& source) : source_(source) {}

    void open(std::string_view name, const XmlAttributes& attributes) override {
        text_.open(name);
        if (name == "c") {
            open_cell(attributes);
        } else if (name == "f") {
            has_formula_ = true;
        } else if (name == "row") {
            at_ = {whole_number_in(attributes["r"]).value_or(at_.row + 1), 0};
        } else if (name == "mergeCell") {
            add_merged(attributes["ref"]);
        }
    }

    void close(std::string_view name) override {
        text_.close(name);
        if (name == "c") {
            close_cell();
            ++at_.column;
        }
    }

    void text(std::string_view piece) override { text_.add(piece); }

    Sheet finish() { return std::move(sheet_); }

private:
    void open_cell(const XmlAttributes& attributes) {
        at_ = parse_address(attributes["r"]).value_or(at_);
        stored_as_ = stored_as(attributes["t"]);
        style_ = whole_number_in(attributes["s"]).value_or(0);
        has_formula_ = false;
        text_.clear();
    }

    void close_cell() {
        const std::string_view text = text_.finish();
        if (text.empty()) {
            if (has_formula_ && stored_as_ == StoredAs::number) {
                sheet_.uncomputed.note(at_.row);
            }
        } else if (stored_as_ == StoredAs::number) {
            add_number(text);
        } else if (stored_as_ == StoredAs::shared_string) {
            add_shared(text);
        } else if (stored_as_ == StoredAs::boolean) {
            add(text == "0" || text == "false" ? "FALSE" : "TRUE");
        } else {
            add(text);
        }
    }

    void add_number(std::string_view text) {
        double number = no_value;
        const char* end = std::to_address(text.end());
        if (std::from_chars(std::to_address(text.begin()), end, number).ptr != end ||
            !std::isfinite(number)) {
            add(text);
            return;
        }
        const Workbook& workbook = source_.workbook;
        const CellFormat& format =
            style_ < workbook.formats.size() ? workbook.formats[style_] : general_;
        const std::string cell = spell_cell(number, format, workbook.epoch);
        source_.unpacked.add(cell.size() - std::min(cell.size(), text.size()));
        add(cell);
        sheet_.is_number.back() = format.kind == CellFormat::Kind::number;
    }

    void add_shared(std::string_view text) {
        const Cells& strings = source_.workbook.strings;
        const std::size_t index = whole_number_in(text).value_or(strings.size());
        if (index >= strings.size()) {
            refuse("refers to a text that is not there");
        }
        // One long string in every cell would be far larger than its file.
        if (const std::string_view shared = strings[index]; !shared.empty()) {
            source_.unpacked.add(shared.size());
            add(shared);
        }
    }

    void add(std::string_view cell) {
        const std::size_t last_row = sheet_.rows.empty() ? 0 : sheet_.rows.back().number;
        if (at_.row == 0 || at_.row < last_row || at_.column >= most_sheet_columns ||
            (at_.row == last_row && at_.column <= sheet_.columns.back())) {
            refuse("is out of place");
        }
        if (at_.row > last_row) {
            sheet_.rows.push_back({static_cast<std::uint32_t>(at_.row)});
            if (sheet_.rows.size() > most_lines_round_table) {
                check_limit(sheet_.rows.size() - most_lines_round_table, source_.limits.rows,
                            "rows", source_.place);
            }
        }
        ++sheet_.rows.back().cells;
        sheet_.texts.push_back(cell);
        sheet_.columns.push_back(static_cast<std::uint16_t>(at_.column));
        sheet_.is_number.push_back(false);
    }

    void add_merged(std::string_view range) {
        const std::size_t colon = range.find(':');
        const std::optional<CellAddress> first = parse_address(range.substr(0, colon));
        const std::optional<CellAddress> last = parse_address(range.substr(colon + 1));
        if (first && last && first->row <= last->row && first->column <= last->column) {
            sheet_.merged.push_back({*first, *last});
        }
    }

    [[noreturn]] void refuse(std::string_view fault) const {
        source_.archive.refuse(
            fmt::format("the cell in row {}, column {} {}", at_.row, at_.column + 1, fault));
    }

    const SheetSource& source_;
    const CellFormat general_{};
    Sheet sheet_;
    CellText text_;
    CellAddress at_;
    StoredAs stored_as_ = StoredAs::number;
    std::size_t style_ = 0;
    bool has_formula_ = false;
};

} // namespace

Sheet read_sheet(const SheetEntry& entry, const SheetSource& source) {
    SheetReader reader(source);
    read_xml_part(source.archive, entry.part, reader);
    Sheet sheet = reader.finish();
    std::ranges::sort(sheet.merged, {}, [](const MergedRange& range) {
        return std::pair(range.first.row, range.first.column);
    });
    return sheet;
}

} // namespace legible::data
