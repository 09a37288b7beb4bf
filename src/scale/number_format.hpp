#pragma once

#include "data/unit.hpp"

#include <legible/theme.hpp>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace legible {

/// How many digits of a number mean something.
enum class Digits {
    computed, ///< As many as a reader can use.
    given,    ///< All, as someone wrote them. The numbers must be finite.
};

struct Magnitudes;

/// Drops the sign, and alone changes nothing else.
inline constexpr std::string_view unsigned_pattern = "abs";

/// A number pattern: `[abs][currency][+][,][.digits][f|d|%|s|e]`, alone or in braces within other
/// text.
class NumberFormat {
public:
    /// Throws an Error at `place` for a malformed pattern. An empty one shows the sign that the
    /// numbers were `typed` with, and numbers typed as percentages are never multiplied by 100.
    NumberFormat(std::string_view pattern, const Locale& locale, const std::string& place,
                 const data::Unit& typed = {});

    /// One value, with the pattern's digits, or else as many as a reader can use.
    std::string value(double number) const;
    /// A set of labels, with one number of decimals where that serves all of them.
    std::vector<std::string> values(std::span<const double> numbers,
                                    Digits kept = Digits::computed) const;
    /// Sums, means and the like that are read together: in one unit and with one number of
    /// decimals. If the smallest would then read as 0, in several units, each with its decimals.
    std::vector<std::string> computed(std::span<const double> numbers) const;
    /// Rising, evenly spaced ticks in one unit, with the digits that it takes to tell them apart.
    std::vector<std::string> ticks(std::span<const double> numbers) const;
    /// One of a set of ticks that differ by orders of magnitude, in a unit of its own.
    std::string magnitude(double number) const;

    /// The least difference that the pattern's digits can show; 0 when it sets none.
    double resolution() const;

    bool is_percentage() const { return notation_ == Notation::percent; }
    bool drops_sign() const { return unsigned_; }
    /// Whether the pattern leaves digits and unit as they were typed.
    bool is_plain() const { return is_plain_; }

private:
    enum class Notation { automatic, fixed, percent, si, exponent };
    /// A power of ten that numbers are divided by, and what is written for it.
    struct Unit {
        int exponent = 0;
        std::string symbol{};
    };

    struct Form {
        Unit unit;
        int digits = 0;
    };

    bool parse(std::string_view body);
    void show(const data::Unit& typed);
    Unit unit_for(double largest, double abbreviate_from) const;
    Unit unit_once_rounded(double number) const;
    Form shared_form(std::span<const double> numbers, const Magnitudes& sizes) const;
    std::vector<Form> forms_by_unit(std::span<const double> numbers, const Magnitudes& sizes) const;
    std::string spell(double number, const Unit& unit, int digits, bool grouped) const;

    std::string decimal_mark_;
    std::string group_mark_;
    std::string prefix_;
    std::string suffix_;
    /// The power of ten that a percentage is divided by.
    int percent_exponent_ = -2;
    bool signed_ = false;
    bool unsigned_ = false;
    bool is_plain_ = false;
    bool is_money_ = false;
    bool grouped_ = false;
    std::optional<int> digits_;
    Notation notation_ = Notation::automatic;
};

} // namespace legible
