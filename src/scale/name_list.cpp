#include "scale/name_list.hpp"

#include "data/annotation.hpp"

#include <charconv>
#include <cmath>

namespace legible {
namespace {

constexpr std::size_t most_choices = 5000;

} // namespace

void NameSearch::offer(std::string choice) {
    if (!choice.empty() && choices.size() < most_choices) {
        choices.insert(std::move(choice));
    }
}

void NameSearch::merge(NameSearch other) {
    found.merge(other.found);
    choices.merge(other.choices);
}

void NameList::add(const Value& name) {
    const Field field(name, "");
    const std::string text = field.text(0);
    if (std::isfinite(field.number(0))) {
        by_number_.emplace(std::pair(field.type(), field.number(0)), size());
    }
    // A flag, or a key in JSON, can give a number only as text.
    const std::string_view digits = text;
    double number = no_value;
    if (std::from_chars(digits.begin(), digits.end(), number).ptr == digits.end() &&
        std::isfinite(number)) {
        by_number_.emplace(std::pair(ColumnType::number, number), size());
    }
    if (!text.empty()) {
        by_text_.emplace(text, size());
    }
    texts_.push_back(text);
}

std::optional<std::size_t> NameList::find(const Field& field, std::size_t row) const {
    return find(field.text(row), field.type(), field.number(row));
}

std::optional<std::size_t> NameList::find(const Categories& categories,
                                          std::size_t category) const {
    return find(categories.text(category), categories.type(category), categories.number(category));
}

std::optional<std::size_t> NameList::find(const std::string& text, ColumnType type,
                                          double number) const {
    const auto same = std::isfinite(number) ? by_number_.find({type, number}) : by_number_.end();
    if (same != by_number_.end() &&
        (type == ColumnType::date || data::split_annotation(text).kind == data::Annotation::none)) {
        return same->second;
    }
    const auto found = by_text_.find(text);
    return found == by_text_.end() ? std::nullopt : std::optional(found->second);
}

} // namespace legible
