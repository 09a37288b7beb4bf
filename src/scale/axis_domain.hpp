#pragma once

#include "scale/lanes.hpp"
#include "scale/map_projection.hpp"
#include "scale/sequence.hpp"
#include "scale/spacing.hpp"
#include "scale/transform.hpp"

#include <legible/limits.hpp>

namespace legible {

/// What the marks ask of an axis, beyond holding their values.
struct ScaleHints {
    /// Pixels to keep clear beyond the lowest and the highest value.
    double room_below = 0;
    double room_above = 0;
    /// Keep clear the radii of bubbles of these values, too, which are not yet known in pixels.
    double bubble_below = 0;
    double bubble_above = 0;
    /// Reach zero, and stand on it.
    bool zero = false;
    /// End on ticks.
    bool round_ends = false;
    /// The width of a bar or cell on a continuous axis, in its units; 0 when there are none.
    double band = 0;
    /// The pixels that each category of a vertical axis gets, when the chart may grow.
    double least_step = 0;
    /// The same for the whole of it.
    double least_length = 0;
    /// Bars, cells and lines lead the eye along this axis themselves, and need no grid.
    bool quiet_grid = false;
    /// A picture fills the axis: no room, and no rounding.
    bool unpadded = false;
    /// The first and last categories lie at the ends, but for the room kept, and not half a step
    /// in.
    bool from_end_to_end = false;
    /// Values rise downwards, as an image's rows do.
    bool downwards = false;
    /// On the x axis: how y is tied to it.
    Projection projection = Projection::automatic;
    /// On the x axis of a map in degrees: how they are wrapped and projected.
    std::optional<MapProjection> map{};
    /// On a curved map: the marks' extent on its plane.
    Extent on_plane{};
    /// Maps and images show no axis unless asked.
    bool hidden = false;
    /// Values below zero are amounts too, drawn the other way, as in a population pyramid.
    bool two_sided = false;
    /// The pattern and title to use when the user gives none.
    std::string format{};
    std::optional<std::string> title{};
};

/// The values along one axis, gathered from the marks before anything has a size. A value is a
/// number, a date in seconds, or the index of a category.
class AxisDomain {
public:
    /// `name` is "x", "y" or "y2".
    AxisDomain(const Axis& options, std::string name, const Limits& limits);

    /// Readies the axis for a field. The first settles an automatic type; a later one that does
    /// not suit it throws.
    void adopt(const Field& field);
    /// As `adopt`, for a rule, band or note, whose plain numbers are in the unit of the axis.
    void adopt_annotation(const Field& field);
    /// As `adopt`, for bars and cells: numbers and dates are categories too, unless they are many.
    void adopt_bands(const Field& field, const Spacing& spacing);
    /// As `adopt`, for numbers that a mark works out itself.
    void adopt_numbers(const std::string& title, const std::string& place);
    /// As `adopt_numbers`, for counts of rows.
    void adopt_counts(const std::string& place);
    /// Notes the values of a mark that is one named series. If those of several come from different
    /// columns, none of these is the title.
    void note_named_series(const Field& values);

    /// Settles an automatic type, before any field does.
    void settle(ScaleType natural);

    /// A cell's value; NaN when the axis cannot show it.
    double value(const Field& field, std::size_t row) {
        if (type_ == ScaleType::category) {
            return category_value(field, row);
        }
        const double number = field.number(row);
        return is_drawable(type_, number) ? number : no_value;
    }
    /// Says that the marks of data are read. A run of dates gets a category for each that it skips.
    void close_categories();
    /// As `value`, for a rule, band or note. Once the categories are closed it finds its place
    /// among them, and only a column of text adds more.
    double annotation_value(const Field& field, std::size_t row);
    /// For a band's end that has no `annotation_value`: where the categories cut it off, or NaN.
    double cut_end(const Field& end, const Field& other_end, std::size_t row) const;

    /// The value of something the user wrote, such as a tick; throws when it is not on this axis.
    double require_value(const Value& written, const std::string& place) const;

    /// Makes the axis reach a value; ignores NaN.
    void include(double value) {
        extent_.include(value);
        whole_ = whole_ && !(std::abs(value - std::trunc(value)) > 0);
        if (type_ == ScaleType::time && grain_ > 0) {
            refine_grain(value);
        }
    }
    /// Once the marks of a curved map are read: turns this from an axis of degrees into one of the
    /// plane, where the fixed ends are these.
    void move_to_plane(Extent fixed) {
        extent_ = hints_.on_plane;
        fixed_ = fixed;
    }
    void keep_room(double below, double above);
    /// Categories that are given weights are ordered by their sums, least first.
    void weigh(double category, double weight);
    ScaleHints& hints() { return hints_; }
    /// The bars of all marks that stand side by side here.
    Lanes& lanes() { return lanes_; }

    const ScaleHints& hints() const { return hints_; }
    const Lanes& lanes() const { return lanes_; }
    const Axis& options() const { return *options_; }
    const std::string& name() const { return name_; }
    bool is_used() const { return type_ != ScaleType::automatic; }
    ScaleType type() const { return is_used() ? type_ : ScaleType::linear; }
    std::string title() const;
    data::Unit unit() const { return unit_.get(); }
    const data::SharedUnit& units() const { return unit_; }
    const Extent& extent() const { return extent_; }
    /// The ends that the user fixed; one that follows the data is infinite.
    const Extent& fixed() const { return fixed_; }
    bool is_clipped() const { return std::isfinite(fixed_.low) || std::isfinite(fixed_.high); }
    bool is_reversed() const {
        return options_->reverse != (written_backwards_ || hints_.downwards);
    }
    bool is_whole() const { return whole_; }
    /// The `calendar_grain` of the dates on a time axis.
    double grain() const { return grain_; }
    const Categories& categories() const { return categories_; }
    /// The categories' indices in the order in which they are shown.
    std::vector<std::size_t> category_order() const;
    /// Whether the categories are numbers or dates, shown in their own order.
    bool is_sequence() const;
    /// Whether neighbours imply the categories between them, as with every year or month.
    bool is_even_sequence() const { return is_sequence() && Sequence(categories_).is_even(); }

private:
    void read_domain();
    void refine_grain(double date);
    double category_value(const Field& field, std::size_t row);

    const Axis* options_;
    std::string name_;
    ScaleType type_ = ScaleType::automatic;
    std::string first_column_;
    std::optional<std::string> named_series_column_;
    data::SharedUnit unit_;
    Extent extent_;
    Extent fixed_{-std::numeric_limits<double>::infinity(),
                  std::numeric_limits<double>::infinity()};
    bool written_backwards_ = false;
    bool whole_ = true;
    double grain_ = std::numeric_limits<double>::infinity();
    Categories categories_;
    bool closed_ = false;
    /// The categories as they were closed, when they are a sequence.
    std::optional<Sequence> sequence_;
    std::vector<double> weights_;
    ScaleHints hints_;
    Lanes lanes_;
};

} // namespace legible
