#pragma once

#include "scale/field.hpp"

#include <legible/scales.hpp>

#include <vector>

namespace legible {

/// The values of every dot mark's `size`, and the radius of each. Area follows the value.
class SizeDomain {
public:
    explicit SizeDomain(const SizeScale& options) : options_(&options) {}

    void adopt(const Field& field);
    /// `value` is not negative.
    void include(double value);
    /// Chooses the largest radius, once every value is in, for panels of that many square pixels.
    void fit(double panel_area, std::size_t panels);

    double radius(double value) const;

    bool has_legend() const { return largest_ > 0; }
    const SizeScale& options() const { return *options_; }
    data::Unit unit() const { return unit_.get(); }
    const data::SharedUnit& units() const { return unit_; }
    std::string title() const { return options_->title.value_or(first_column_); }
    /// Up to three round values for the legend, rising, whose radii are about `largest` at most.
    std::vector<double> samples(double largest) const;

private:
    const SizeScale* options_;
    std::string first_column_;
    data::SharedUnit unit_;
    double largest_ = 0;
    double total_ = 0;
    double max_radius_ = 0;
};

} // namespace legible
