#include "data/csv_footer.hpp"

#include "support/messages.hpp"

#include <fmt/core.h>

namespace legible::data {
namespace {

/// More lines than this are no notes, and holding them would take memory.
constexpr std::size_t most_footer_lines = 5000;

} // namespace

bool Footer::holds(const Record& record) {
    const bool held = width_ > 1 && lines_.size() < most_footer_lines &&
                      (lines_.empty() ? opens_with(record) : continues_with(record));
    follows_gap_ = false;
    if (held) {
        lines_.push_back({{record.fields.begin(), record.fields.end()}, record.line});
    }
    return held;
}

std::optional<std::string> Footer::warning() const {
    if (lines_.empty()) {
        return std::nullopt;
    }
    const Line& first = lines_.front();
    return fmt::format(
        "{} below the table skipped as notes, from {} (line {})", counted(lines_.size(), "line"),
        in_quotes(*std::ranges::find_if_not(first.fields, &std::string::empty)), first.number);
}

bool Footer::opens_with(const Record& record) const {
    const std::string_view text = record.fields.front();
    if (record.extent() == 1) {
        const bool is_note = text.find(": ") != std::string_view::npos || text.starts_with('*') ||
                             text.starts_with("(c) ") || starts_remark(text) || is_rule(text);
        const bool is_sentence = columns_.has(0) && text.find(' ') != std::string_view::npos;
        return (follows_gap_ || is_note || is_sentence) && kind_of_cell(text) != CellKind::value;
    }
    if (starts_remark(text)) {
        return columns_.any() && (follows_gap_ || continues_with(record));
    }
    if (text.empty()) {
        // Under a table that is indented, or beside an empty cell for a date.
        return record.extent() == 2 && (columns_.has(0) || follows_gap_) &&
               record.fields[1].find(": ") != std::string_view::npos;
    }
    if (!follows_gap_) {
        return false;
    }
    const RowFit fit = fit_of(record);
    const bool is_misshapen = record.fields.size() < width_ || columns_.has(0);
    return fit.misfits > 0 && (is_metadata_key(text) || (fit.values == 0 && is_misshapen));
}

bool Footer::continues_with(const Record& record) const {
    const std::size_t extent = record.extent();
    if (extent == 1 || !columns_.any()) {
        return extent == 1;
    }
    const RowFit fit = fit_of(record);
    return fit.misfits > 0 || (fit.values == 0 && record.fields.size() < width_) ||
           extent > std::max(width_, columns_.holds_values.size()) ||
           (!lines_.empty() && starts_remark(record.fields.front()));
}

RowFit Footer::fit_of(const Record& record) const {
    std::vector<CellKind> kinds(record.fields.size());
    std::ranges::transform(record.fields, kinds.begin(), kind_of_cell);
    return columns_.fit_of(kinds);
}

} // namespace legible::data
