#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace legible {

/// A number, a piece of text, or nothing. On a time axis text is a date, such as "2025-03-04".
class Value {
public:
    /// Nothing.
    Value() = default;
    /// A number.
    template <class Number>
        requires std::is_arithmetic_v<Number> && (!std::same_as<Number, bool>)
    Value(Number number) : number_(static_cast<double>(number)) {}
    /// Text; empty text is nothing.
    Value(std::string text) : text_(std::move(text)) {}
    Value(std::string_view text) : text_(text) {}
    Value(const char* text) : text_(text ? text : "") {}

    /// Whether this is nothing.
    bool empty() const { return !number_ && text_.empty(); }
    /// The number, if this is one.
    const std::optional<double>& number() const { return number_; }
    /// The text; empty for a number.
    const std::string& text() const { return text_; }

private:
    std::optional<double> number_;
    std::string text_;
};

/// Where a mark takes a property from: text names a column, and a number is a constant. For a
/// colour, a CSS colour that is no column's name is a constant.
using Channel = Value;

/// An option that has a fitting default. JSON has "auto", `true` and `false`.
enum class Toggle { automatic, on, off };

} // namespace legible
