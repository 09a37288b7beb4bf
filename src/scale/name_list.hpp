#pragma once

#include "scale/categories.hpp"

#include <set>
#include <span>

namespace legible {

/// What came of looking for a user's names in a chart, or in all those of a page.
struct NameSearch {
    std::set<std::string> found{};
    /// If some were not found, the names that there were to choose from.
    std::set<std::string> choices{};

    /// Adds a choice, unless there are so many that finding the nearest would be slow.
    void offer(std::string choice);
    void merge(NameSearch other);
};

/// Names that a user gave to categories. As among categories, 1 is "1.0", and a date is itself in
/// any spelling.
class NameList {
public:
    void add(const Value& name);

    bool empty() const { return texts_.empty(); }
    std::size_t size() const { return texts_.size(); }
    const std::string& text(std::size_t index) const { return texts_[index]; }

    /// The index of the name that a cell or a category goes by.
    std::optional<std::size_t> find(const Field& field, std::size_t row) const;
    std::optional<std::size_t> find(const Categories& categories, std::size_t category) const;

private:
    std::optional<std::size_t> find(const std::string& text, ColumnType type, double number) const;

    std::vector<std::string> texts_;
    std::unordered_map<std::string, std::size_t> by_text_;
    std::map<std::pair<ColumnType, double>, std::size_t> by_number_;
};

} // namespace legible
