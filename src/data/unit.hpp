#pragma once

#include <string>

namespace legible::data {

/// The sign that a column's numbers were typed with. It never changes their values.
struct Unit {
    /// The values count hundredths: "40.5%" is 40.5.
    bool percent = false;
    /// Such as "$", "€" or "CHF"; empty for none.
    std::string currency{};
    /// Whether the currency comes after the number, as in "5 €".
    bool currency_after = false;

    /// "%" or the currency; empty for plain numbers.
    std::string sign() const { return percent ? "%" : currency; }

    bool operator==(const Unit&) const = default;
};

} // namespace legible::data
