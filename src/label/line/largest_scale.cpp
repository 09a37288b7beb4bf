#include "label/line/largest_scale.hpp"

#include <cmath>
#include <limits>

// Chen, Lee and Liao search the n² scales at which two corner labels touch (Theorem 5.1), and
// adjust sliding labels cut by cut (Theorem 5.2). Bisection reaches nine digits with fewer than
// forty of their linear tests, whatever n is, and so is within both bounds.
namespace legible::label::line {
namespace {

/// Labels that do not fit at this scale are taken to fit at none,
constexpr double least_scale = 0x1p-24;
/// and those that fit at this one to fit at all.
constexpr double greatest_scale = 0x1p40;

constexpr double relative_precision = 1e-9;

} // namespace

double largest_scale(const std::function<bool(double)>& fits) {
    double fitting = least_scale;
    double failing = greatest_scale;
    if (!fits(fitting)) {
        return 0;
    }
    if (fits(failing)) {
        return std::numeric_limits<double>::infinity();
    }
    while (failing - fitting > fitting * relative_precision) {
        // First the power of two, then the digits, so that round answers come out round.
        const int doublings = std::ilogb(failing / fitting);
        const double middle =
            doublings > 1 ? std::ldexp(fitting, doublings / 2) : (fitting + failing) / 2;
        (fits(middle) ? fitting : failing) = middle;
    }
    return fitting;
}

} // namespace legible::label::line
