#include "json/print.hpp"

#include "json/writer.hpp"

#include <algorithm>
#include <cmath>

namespace legible::json {
namespace {

constexpr std::size_t line_width = 100;
constexpr std::size_t indent_width = 2;

class Printer {
public:
    /// On the current line if it fits there, and otherwise over several.
    void add(const Value& value, std::size_t indent) {
        if (try_on_this_line(value)) {
            return;
        }
        if (value.object() && !value.object()->empty()) {
            add_members(*value.object(), indent);
        } else if (value.array() && !value.array()->empty()) {
            add_items(*value.array(), indent);
        } else {
            add_flat(value);
        }
    }

    std::string finish() { return std::move(text_) + '\n'; }

private:
    void add_members(const Object& members, std::size_t indent) {
        for (const Member& member : members) {
            text_ += &member == &members.front() ? '{' : ',';
            begin_line(indent + indent_width);
            add_key(member);
            add(member.value, indent + indent_width);
        }
        begin_line(indent);
        text_ += '}';
    }

    void add_items(const Array& items, std::size_t indent) {
        const bool wraps = std::ranges::none_of(items, &Value::object);
        for (const Value& item : items) {
            const bool first = &item == &items.front();
            text_ += first ? '[' : ',';
            if (first || !wraps || !try_on_this_line(item, " ")) {
                begin_line(indent + indent_width);
                add(item, indent + indent_width);
            }
        }
        begin_line(indent);
        text_ += ']';
    }

    bool try_on_this_line(const Value& value, std::string_view gap = {}) {
        const std::size_t before = text_.size();
        text_ += gap;
        add_flat(value);
        if (line_is_full()) {
            text_.resize(before);
            return false;
        }
        return true;
    }

    /// Gives up on a container once the line is full, so that trying one costs little.
    void add_flat(const Value& value) {
        if (const Object* members = value.object()) {
            add_flat_list(*members, "{}", [&](const Member& member) {
                add_key(member);
                add_flat(member.value);
            });
        } else if (const Array* items = value.array()) {
            add_flat_list(*items, "[]", [&](const Value& item) { add_flat(item); });
        } else {
            add_scalar(value);
        }
    }

    void add_flat_list(const auto& list, std::string_view brackets, const auto& add_one) {
        text_ += brackets.front();
        for (std::size_t i = 0; i < list.size() && !line_is_full(); ++i) {
            text_ += i == 0 ? "" : ", ";
            add_one(list[i]);
        }
        text_ += brackets.back();
    }

    void add_scalar(const Value& value) {
        if (const std::string* text = value.string()) {
            append_string(text_, *text);
        } else if (const double* number = value.number()) {
            if (*number == 0 && std::signbit(*number)) {
                text_ += "-0.0"; // Without its fraction it would be read as an integer, unsigned.
            } else {
                append_number(text_, *number);
            }
        } else {
            text_ += value.description();
        }
    }

    void add_key(const Member& member) {
        append_string(text_, member.key);
        text_ += ": ";
    }

    void begin_line(std::size_t indent) {
        text_ += '\n';
        line_start_ = text_.size();
        text_.append(indent, ' ');
    }

    /// Whether there is no room left for a comma.
    bool line_is_full() const { return text_.size() - line_start_ >= line_width; }

    std::string text_;
    std::size_t line_start_ = 0;
};

} // namespace

std::string print(const Value& value) {
    Printer printer;
    printer.add(value, 0);
    return printer.finish();
}

} // namespace legible::json
