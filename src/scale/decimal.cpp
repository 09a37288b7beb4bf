#include "scale/decimal.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace legible {

Decimal::Decimal(double number) {
    if (number == 0) {
        return;
    }
    std::array<char, 32> buffer{};
    char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size() - 1, std::abs(number),
                              std::chars_format::scientific)
                    .ptr;
    char* exponent = std::find(buffer.data(), end, 'e');
    std::remove_copy(buffer.data(), exponent, std::back_inserter(digits_), '.');
    point_ = static_cast<int>(std::strtol(exponent + 1, nullptr, 10)) + 1;
}

Decimal Decimal::shifted(int exponent) const {
    Decimal result = *this;
    result.point_ -= digits_.empty() ? 0 : exponent;
    return result;
}

Decimal Decimal::rounded(int decimals) const {
    // A mean of 6.65 may have come out as 6.649999999999999.
    const int kept = point_ + decimals;
    return kept < reliable_digits ? with_decimals(reliable_digits - point_).with_decimals(decimals)
                                  : with_decimals(decimals);
}

Decimal Decimal::with_decimals(int decimals) const {
    const int kept = point_ + decimals;
    if (kept >= significant_digits()) {
        return *this;
    }
    if (kept < 0) {
        return Decimal(0);
    }
    Decimal result = *this;
    std::string& digits = result.digits_;
    const bool up = digits[static_cast<std::size_t>(kept)] >= '5';
    digits.resize(static_cast<std::size_t>(kept));
    digits.erase(digits.find_last_not_of(up ? '9' : '0') + 1);
    if (digits.empty()) {
        digits = up ? "1" : "";
        result.point_ = up ? point_ + 1 : 0;
    } else if (up) {
        ++digits.back();
    }
    return result;
}

double Decimal::size() const {
    const std::string written = "0." + digits_ + "0e" + std::to_string(point_);
    double number = 0;
    std::from_chars(written.data(), written.data() + written.size(), number);
    return number;
}

std::string Decimal::text(int decimals) const {
    std::string written;
    for (int place = std::min(point_ - 1, 0); place < point_ + decimals; ++place) {
        written += place == point_ ? "." : "";
        written += place >= 0 && place < significant_digits()
                       ? digits_[static_cast<std::size_t>(place)]
                       : '0';
    }
    return written;
}

} // namespace legible
