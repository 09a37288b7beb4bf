#pragma once

#include <string>

namespace legible {

/// A number's size as the shortest decimal digits that give its double. Rounding those, and not the
/// binary value, makes 1.005 into 1.01, as it was typed and as a spreadsheet would.
class Decimal {
public:
    /// A double holds any number of this many digits; more are the noise of arithmetic.
    static constexpr int reliable_digits = 15;

    /// It must be finite.
    explicit Decimal(double number);

    /// Divided by that power of ten.
    Decimal shifted(int exponent) const;
    /// Halves go away from zero.
    Decimal rounded(int decimals) const;

    int significant_digits() const { return static_cast<int>(digits_.size()); }
    int decimals() const {
        return significant_digits() > point_ ? significant_digits() - point_ : 0;
    }
    /// The power of ten of its first digit.
    int order() const { return digits_.empty() ? 0 : point_ - 1; }
    /// The nearest double.
    double size() const;
    /// With that many decimals, which must be at least its own, after a full stop.
    std::string text(int decimals) const;

private:
    Decimal with_decimals(int decimals) const;

    /// Without zeros at either end; empty for zero.
    std::string digits_;
    /// How many digits stand before the decimal point; it may lie beyond either end.
    int point_ = 0;
};

} // namespace legible
