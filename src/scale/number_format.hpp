#pragma once

#include <legible/theme.hpp>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace legible {

/// A number pattern: `[currency][+][,][.digits][f|d|%|s|e]`, alone or in braces within other text.
class NumberFormat {
public:
    /// Throws an Error at `place` for a malformed pattern.
    NumberFormat(std::string_view pattern, const Locale& locale, const std::string& place);

    /// One value, with the pattern's digits, or else as many as a reader can use.
    std::string value(double number) const;
    /// A set of labels, with one number of decimals where that serves all of them.
    std::vector<std::string> values(std::span<const double> numbers) const;
    /// Rising, evenly spaced ticks in one unit, with the digits that it takes to tell them apart.
    std::vector<std::string> ticks(std::span<const double> numbers) const;
    /// One of a set of ticks that differ by orders of magnitude, in a unit of its own.
    std::string magnitude(double number) const;

    /// The least difference that the pattern's digits can show; 0 when it sets none.
    double resolution() const;

private:
    enum class Notation { automatic, fixed, percent, si, exponent };
    /// A power of ten that numbers are divided by, and what is written for it.
    struct Unit {
        int exponent = 0;
        std::string symbol{};
    };

    bool parse(std::string_view body);
    Unit unit_for(double largest, double abbreviate_from) const;
    std::string spell(double number, const Unit& unit, int digits, bool grouped) const;

    std::string decimal_mark_;
    std::string group_mark_;
    std::string prefix_;
    std::string suffix_;
    bool signed_ = false;
    bool grouped_ = false;
    std::optional<int> digits_;
    Notation notation_ = Notation::automatic;
};

} // namespace legible
