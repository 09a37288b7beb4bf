#pragma once

#include "scale/axis_domain.hpp"
#include "scale/ticks.hpp"

#include <map>

namespace legible {

/// The pixels that an axis runs between, and about how many lie between its ticks.
struct AxisRange {
    double start = 0;
    double end = 1;
    double tick_spacing = 80;
    /// Above 0: the number of steps to divide into, so that ticks meet the grid of another axis.
    double steps = 0;
    /// Pixels that labels turned out to need between the marks and each end.
    double room_at_start = 0;
    double room_at_end = 0;
    /// Whether an end that the user left free moves out to the ticks that they chose.
    bool reaches_ticks = false;
};

/// Turns an axis's values into pixels.
class PositionScale {
public:
    /// Pads and rounds the domain as its marks wish, within what the user fixed.
    PositionScale(const AxisDomain& domain, const AxisRange& range, const Locale& locale);

    double operator()(double value) const {
        if (type_ == ScaleType::category) {
            // A fraction is part of the way to the next category.
            const auto index = static_cast<std::size_t>(value);
            return origin_ + slope_ * (slots_[index] + value - static_cast<double>(index));
        }
        const double position = type_ == ScaleType::linear ? value : transformed(type_, value);
        return origin_ + slope_ * (position - transformed_low_);
    }

    const AxisDomain& domain() const { return *domain_; }
    /// The values at the ends of a continuous axis.
    const Extent& extent() const { return extent_; }
    double length() const { return std::abs(range_.end - range_.start); }
    /// Pixels from one category, bar or cell to the next.
    double step() const;
    /// The number of steps between ticks when both ends are ticks; otherwise 0.
    double whole_steps() const;
    /// Where bars and areas stand: at zero, or at the end of the axis that is nearest to it.
    double baseline() const { return (*this)(std::clamp(0.0, extent_.low, extent_.high)); }

    /// The user's ticks, or the categories, or round values `sparseness` times the spacing apart.
    std::vector<Tick> ticks(double sparseness = 1) const;

    /// Whether the axis reaches the user's tick of that index.
    bool shows_tick(std::size_t index) const;

    /// For categories that are days or months, ticks that give the year only where it changes.
    /// Otherwise, or when the user chose ticks or a format, none.
    std::vector<Tick> brief_date_ticks() const;

private:
    Pattern pattern() const;
    TickRequest tick_request(double sparseness) const;
    double chosen_tick(std::size_t index) const;
    std::map<double, std::size_t> chosen_ticks() const;
    std::vector<Tick> category_ticks(const std::map<double, std::size_t>& chosen) const;
    void reach_ticks();
    void fit_categories();
    void fit_extent();
    void share_steps();
    void pad_extent(bool low_is_free, bool high_is_free);
    void round_extent(bool low_is_free, bool high_is_free);
    void restore_room(const Extent& marks, bool low_is_free, bool high_is_free);

    const AxisDomain* domain_;
    const Locale* locale_;
    AxisRange range_;
    ScaleType type_;
    Extent extent_{0, 1};
    /// For each category, its middle in steps from the start.
    std::vector<double> slots_;
    double origin_ = 0;
    double slope_ = 1;
    double transformed_low_ = 0;
    double shared_step_ = 0;
};

} // namespace legible
