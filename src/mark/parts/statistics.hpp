#pragma once

#include "scale/transform.hpp"

#include <legible/geometry.hpp>
#include <legible/marks.hpp>

#include <span>

namespace legible {

/// Of values that are sorted and not empty: Hyndman and Fan's definition 7 (1996), as in R.
double quantile(std::span<const double> sorted, double share);

/// Of values that are not empty, and that it may reorder. Automatic is the sum.
double aggregated(std::span<double> values, Aggregate how);

/// Tukey's summary of a sample.
struct BoxSummary {
    double lower_quartile = 0;
    double median = 0;
    double upper_quartile = 0;
    /// The last values within `reach` interquartile ranges of the box.
    Extent whiskers;
};

BoxSummary summarize(std::span<const double> sorted, double reach);

/// Freedman and Diaconis's width of a bin (1981); Sturges's when half the values are alike.
double bin_width_for(std::span<const double> sorted);

/// A line through `mean`.
struct Fit {
    Point mean;
    double slope = 0;

    double at(double x) const { return mean.y + slope * (x - mean.x); }
};

/// Nothing unless the points have two different x.
std::optional<Fit> least_squares(std::span<const Point> points);

} // namespace legible
