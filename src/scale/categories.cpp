#include "scale/categories.hpp"

#include "data/annotation.hpp"
#include "support/messages.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace legible {
namespace {

/// Of categories with one number, "<1" comes first and ">1" last.
int rank_among_equals(std::string_view text) {
    const data::Annotation kind = data::split_annotation(text).kind;
    if (kind == data::Annotation::below || kind == data::Annotation::above) {
        return kind == data::Annotation::below ? -1 : 1;
    }
    return 0;
}

} // namespace

bool Categories::is_annotated(const Field& field, std::size_t row) const {
    if (field.type() != ColumnType::number || !field.is_column()) {
        return false;
    }
    const auto known = annotated_columns_.find(field.column());
    return (known == annotated_columns_.end() || known->second) &&
           data::split_annotation(field.text(row)).kind != data::Annotation::none;
}

std::optional<std::size_t> Categories::find(const Field& field, std::size_t row) const {
    if (!field.is_text()) {
        if (!std::isfinite(field.number(row))) {
            return std::nullopt;
        }
        if (const auto found = by_number_.find(field.number(row));
            found != by_number_.end() && !is_annotated(field, row)) {
            return found->second;
        }
    }
    const auto found = by_text_.find(field.text(row));
    return found == by_text_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::size_t> Categories::add(const Field& field, std::size_t row) {
    if (const auto known = find(field, row)) {
        return known;
    }
    Entry entry{field.text(row), field.number(row), field.type()};
    if (field.is_text() ? entry.text.empty() : !std::isfinite(entry.number)) {
        return std::nullopt;
    }
    check_limit(size() + 1, most_, limit_name_, field.place());
    by_text_.emplace(entry.text, size());
    if (field.is_column() && !annotated_columns_.contains(field.column())) {
        annotated_columns_.emplace(field.column(), field.column()->has_annotations());
    }
    entry.is_annotated = is_annotated(field, row);
    if (!field.is_text() && !entry.is_annotated) {
        by_number_.emplace(entry.number, size());
    }
    entries_.push_back(std::move(entry));
    return size() - 1;
}

void Categories::add_all(const Field& field) {
    if (!field.column()) {
        add(field, 0);
        return;
    }
    if (std::ranges::count(added_columns_, field.column()) > 0) {
        return;
    }
    added_columns_.push_back(field.column());
    Categories met(most_, limit_name_);
    std::vector<std::size_t> first_rows;
    field.for_each_row([&](std::size_t row) {
        if (met.add(field, row) == first_rows.size()) {
            first_rows.push_back(row);
        }
    });
    if (!field.is_text()) {
        std::ranges::stable_sort(first_rows, {}, [&](std::size_t row) {
            return std::pair(field.number(row), rank_among_equals(field.text(row)));
        });
    }
    for (const std::size_t row : first_rows) {
        add(field, row);
    }
}

std::vector<std::size_t> Categories::rising_order() const {
    std::vector<std::size_t> order(size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [&](std::size_t index) {
        return std::pair(number(index), rank_among_equals(text(index)));
    });
    return order;
}

bool Categories::are_ordered() const {
    return !entries_.empty() && std::ranges::all_of(entries_, [&](const Entry& entry) {
        return entry.type != ColumnType::text && entry.type == entries_.front().type;
    });
}

std::vector<std::string> Categories::names(const Pattern& pattern) const {
    const bool dates = are_ordered() && entries_.front().type == ColumnType::date;
    if (dates || (are_ordered() && !pattern.text.empty())) {
        std::vector<double> numbers(size());
        std::ranges::transform(entries_, numbers.begin(), &Entry::number);
        std::vector<std::string> formatted = format_values(numbers, entries_.front().type, pattern);
        for (std::size_t index = 0; index < size(); ++index) {
            if (entries_[index].is_annotated) {
                formatted[index] = text(index);
            }
        }
        return formatted;
    }
    std::vector<std::string> texts(size());
    std::ranges::transform(entries_, texts.begin(), &Entry::text);
    return texts;
}

} // namespace legible
