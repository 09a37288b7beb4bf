#pragma once

#include <legible/export.hpp>

#include <chrono>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace legible {

/// A number, a piece of text, or nothing. On a time axis text is a date, such as "2025-03-04".
class LEGIBLE_API Value {
public:
    /// Nothing.
    Value() = default;
    /// A number. A `bool` or a `char` is more likely a slip, and does not compile.
    template <class Number>
        requires std::is_arithmetic_v<Number> && (!std::same_as<Number, bool>) &&
                 (!std::same_as<Number, char>)
    Value(Number number) : number_(static_cast<double>(number)) {}
    /// Text; empty text is nothing.
    Value(std::string text) : text_(std::move(text)) {}
    Value(std::string_view text) : text_(text) {}
    Value(const char* text) : text_(text ? text : "") {}
    /// A date or time, kept as ISO 8601 text to the millisecond. An invalid date throws Error.
    template <class Duration>
    Value(std::chrono::sys_time<Duration> time) : text_(date_text(time.time_since_epoch())) {}
    Value(std::chrono::year_month_day date);
    Value(std::chrono::year_month month) : Value(month / 1) {}

    /// Whether this is nothing.
    bool empty() const { return !number_ && text_.empty(); }
    /// The number, if this is one.
    const std::optional<double>& number() const { return number_; }
    /// The text; empty for a number.
    const std::string& text() const { return text_; }

    friend bool operator==(const Value&, const Value&) = default;

private:
    static std::string date_text(std::chrono::duration<double> since_1970);
    std::optional<double> number_;
    std::string text_;
};

/// Where a mark takes a property from: text names a column, and a number is a constant. For a
/// colour, a CSS colour that is no column's name is a constant.
using Channel = Value;

/// A channel that may also list the columns of a wide table: `.y = {"Tea", "Coffee"}`. Each becomes
/// a series, and the mark sees their names in a column "series" and their cells in "value".
class PositionChannel : public Channel {
public:
    /// Nothing.
    PositionChannel() = default;
    /// Whatever a Channel can be.
    template <std::convertible_to<Channel> One>
        requires(!std::same_as<std::remove_cvref_t<One>, PositionChannel>)
    PositionChannel(One&& one) : Channel(as_channel(std::forward<One>(one))) {}
    /// Two columns or more.
    template <std::convertible_to<std::string_view>... More>
    PositionChannel(std::string_view first, std::string_view second, const More&... more)
        : columns_{std::string(first), std::string(second), std::string(more)...} {}
    /// Any number of columns.
    PositionChannel(std::vector<std::string> columns) : columns_(std::move(columns)) {}

    /// Whether this is nothing.
    bool empty() const { return Channel::empty() && columns_.empty(); }
    /// The columns, if this is a list.
    const std::vector<std::string>& columns() const { return columns_; }

    // A template, so that comparing with a plain Channel is not ambiguous.
    bool operator==(const std::same_as<PositionChannel> auto& other) const {
        return number() == other.number() && text() == other.text() && columns_ == other.columns_;
    }

private:
    static Channel as_channel(Channel channel) { return channel; }
    std::vector<std::string> columns_;
};

/// `true`, `false`, or left out for a fitting default, which JSON calls "auto". Unlike an
/// `optional<bool>`, it refuses text and numbers.
class Toggle {
public:
    /// The fitting default.
    Toggle() = default;
    /// On or off.
    Toggle(std::same_as<bool> auto on) : on_(on) {}

    /// What was chosen, or else `fallback`.
    bool value_or(bool fallback) const { return on_.value_or(fallback); }

    friend bool operator==(const Toggle&, const Toggle&) = default;

private:
    std::optional<bool> on_;
};

} // namespace legible
