#include "scale/size_domain.hpp"

#include "scale/ticks.hpp"
#include "style/resolved_theme.hpp"

#include <numbers>

namespace legible {
namespace {

/// The share of a panel that bubbles may cover together, and still leave room for labels.
constexpr double ink_share = 0.06;
/// The largest bubble's radius, as a share of the side of a square panel.
constexpr double largest_share = 0.05;
/// Smaller dots vanish; and when the largest is smaller than the other, sizes cannot be compared.
constexpr double least_radius = 2;
constexpr double least_max_radius = 6;

} // namespace

void SizeDomain::adopt(const Field& field) {
    field.require_numbers("a size needs numbers");
    field.share_unit(unit_, plain_numbers_under(options_->format));
    if (first_column_.empty()) {
        first_column_ = field.name();
    }
}

void SizeDomain::include(double value) {
    largest_ = std::max(largest_, value);
    total_ += value;
}

void SizeDomain::fit(double panel_area, std::size_t panels) {
    if (options_->max_radius) {
        max_radius_ = dot_radii.check(*options_->max_radius, "size.max_radius");
    } else if (largest_ > 0) {
        const double full_bubbles = total_ / largest_ / static_cast<double>(panels);
        const double by_ink = std::sqrt(ink_share * panel_area / (std::numbers::pi * full_bubbles));
        max_radius_ =
            std::max(least_max_radius, std::min(by_ink, largest_share * std::sqrt(panel_area)));
    }
}

double SizeDomain::radius(double value) const {
    return std::max(least_radius, largest_ > 0 ? max_radius_ * std::sqrt(value / largest_) : 0);
}

std::vector<double> SizeDomain::samples(double largest) const {
    const double greatest = largest_ * std::min(0.7, std::pow(largest / max_radius_, 2));
    std::vector<double> values;
    for (const double share : {0.1, 0.4, 1.0}) {
        const double value = round_step(std::max(greatest * share, 1e-300));
        if ((radius(value) > least_radius || share == 1) &&
            (values.empty() || value > values.back())) {
            values.push_back(value);
        }
    }
    return values;
}

} // namespace legible
