#pragma once

#include <span>

// How many decimals numbers need.
namespace legible {

/// The most that a pattern may ask for.
inline constexpr int most_digits = 17;
/// Amounts of money and most measurements have at most this many, and are shown whole.
inline constexpr int everyday_decimals = 2;

/// The power of ten of the first digit; 0 for zero.
int order_of_magnitude(double number);
/// Divided by that power of ten.
double shifted(double number, int exponent);
/// Its size once rounded, by which 999,700 is a million.
double to_three_digits(double number);

/// The fewest decimals that write the number to within `tolerance`.
int decimals_within(double number, double tolerance);
int exact_decimals(double number);
/// The decimals of three significant digits, or fewer where those are exact.
int rounded_decimals(double number);

/// The sizes of a set of computed numbers, which settle the digits that they share.
struct Magnitudes {
    double largest = 0;
    /// Of those that are not zero.
    double smallest = 0;
    /// From the least number to the greatest.
    double spread = 0;

    /// Ignores numbers that are not finite.
    explicit Magnitudes(std::span<const double> numbers);

    /// Whether a number is only what arithmetic left of zero.
    bool is_noise(double number) const;
    /// In units of that power of ten: three significant digits of the largest, a fourth if the
    /// smallest would have only one, and up to six if they would all read alike.
    int decimals(int exponent) const;
};

} // namespace legible
