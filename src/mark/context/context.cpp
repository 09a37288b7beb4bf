#include "mark/context/context.hpp"

#include "mark/mark.hpp"
#include "support/messages.hpp"

namespace legible {

bool ChartContext::has_second_axis() const {
    return std::ranges::any_of(
        chart.marks, [](const Mark& mark) { return mark.definition().axis == YAxis::y2; });
}

std::string MarkContext::place(std::string_view key) const {
    return fmt::format("marks[{}]{}{}", index, key.empty() ? "" : ".", key);
}

Field MarkContext::field(const Channel& channel, std::string_view key) const {
    if (channel.text().empty()) {
        return channel.empty() ? Field() : Field(channel, place(key));
    }
    if (table.contents().is_empty_list()) {
        return {};
    }
    if (!table.contents().is_given()) {
        throw Error("this mark has no data, so there is no column " + in_quotes(channel.text()),
                    place(key));
    }
    const data::Column& column = data::require_column(table, channel.text(), place(key));
    for (const std::string& warning : column.warnings()) {
        chart.notices.warn(warning);
    }
    return {column, place(key), chart.stop};
}

Field MarkContext::required_field(const Channel& channel, std::string_view key) const {
    if (channel.empty()) {
        throw Error(fmt::format("this mark needs \"{}\"", key), place(""));
    }
    return field(channel, key);
}

Field MarkContext::field_or_constant(const Channel& channel, std::string_view key) const {
    if (channel.text().empty() || data::find_column(table, channel.text())) {
        return field(channel, key);
    }
    return {channel, place(key)};
}

void MarkContext::warn_of_mixed_units() const {
    const auto warn = [&](const data::SharedUnit& units, const std::string& scale) {
        if (std::optional<std::string> warning = units.warning("on the " + scale)) {
            chart.notices.warn(std::move(*warning));
        }
    };
    warn(x.units(), x.name() + " axis");
    warn(y.units(), y.name() + " axis");
    warn(scales.color.units(), "colour scale");
    warn(scales.size.units(), "size scale");
}

Rows MarkContext::rows_for(const Field& first, const Field& second) const {
    return first.column() || second.column() ? rows : Rows(1, chart.stop);
}

} // namespace legible
