#include "scale/highlight.hpp"

#include "support/messages.hpp"

#include <algorithm>

namespace legible {

NamedRows::NamedRows(const NameList& names, const Field& field)
    : field_(field), names_(field.is_column() ? field.column()->size() : 1, unnamed) {
    field.for_each_row([&](std::size_t row) {
        if (const auto name = names.find(field, row)) {
            names_[row] = *name;
            found_.insert(*name);
        }
    });
}

Highlight::Highlight(std::span<const Value> names, const Limits& limits) {
    check_limit(names.size(), limits.categories, "categories", "highlight");
    for (const Value& name : names) {
        names_.add(name);
    }
}

std::shared_ptr<const NamedRows> Highlight::rows_in(const Field& field) {
    if (empty() || !field.given()) {
        return nullptr;
    }
    if (const auto known = columns_.find(field.column()); known != columns_.end()) {
        return known->second;
    }
    auto rows = std::make_shared<const NamedRows>(names_, field);
    if (rows->empty()) {
        rows.reset();
    }
    if (field.is_column()) {
        columns_.emplace(field.column(), rows);
    }
    return rows;
}

std::shared_ptr<const NamedRows> Highlight::search(const Field& field) {
    if (empty() || !field.given()) {
        return nullptr;
    }
    std::shared_ptr<const NamedRows> rows = rows_in(field);
    const auto is_same = [&](const Field& other) {
        return field.is_column() ? field.shares_column(other) : field.place() == other.place();
    };
    if (std::ranges::any_of(searched_, is_same)) {
        return rows;
    }
    searched_.push_back(field);
    if (rows) {
        found_.insert(rows->found().begin(), rows->found().end());
    }
    return rows;
}

NameSearch Highlight::outcome() const {
    NameSearch search;
    for (const std::size_t name : found_) {
        search.found.insert(names_.text(name));
    }
    if (found_.size() == names_.size()) {
        return search;
    }
    for (const Field& field : searched_) {
        field.for_each_row([&](std::size_t row) { search.offer(field.text(row)); });
    }
    return search;
}

} // namespace legible
