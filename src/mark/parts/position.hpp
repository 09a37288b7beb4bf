#pragma once

#include "mark/parts/canvas.hpp"
#include "mark/parts/context.hpp"

namespace legible {

/// How a mark stands on an axis.
enum class Footing {
    point,
    band,       ///< It fills a stretch, as a bar does.
    annotation, ///< It finds its place among what other marks put there.
};

/// A field on an axis.
class Position {
public:
    Position(Field field, AxisDomain& domain, const MarkContext& context,
             Footing footing = Footing::point);

    const Field& field() const { return field_; }
    AxisDomain& domain() const { return *domain_; }

    /// The row's value on the axis; NaN when the axis cannot show it.
    double operator()(std::size_t row) const {
        return footing_ == Footing::annotation ? domain_->annotation_value(field_, row)
                                               : domain_->value(field_, row);
    }
    /// The same, but a row that gives NaN is counted as left out.
    double counted(std::size_t row) const {
        const double value = (*this)(row);
        if (std::isnan(value)) {
            notices_->omit(field_, reason(row));
        }
        return value;
    }
    /// The same, and a row outside a fixed domain is left out too.
    double counted_within_domain(std::size_t row) const {
        const double value = counted(row);
        if (std::isnan(value) || domain_->fixed().holds(value)) {
            return value;
        }
        notices_->omit(field_, Omission::outside_domain);
        return no_value;
    }

private:
    Omission reason(std::size_t row) const;

    Field field_;
    AxisDomain* domain_;
    Notices* notices_;
    Footing footing_;
};

/// Lets a mark be written once for both ways that it can run: `along` is the direction of its
/// values, and `across` that of its categories.
struct Bearing {
    bool level = false;

    template <class Thing>
    Thing& along(Thing& x, Thing& y) const {
        return level ? x : y;
    }
    template <class Thing>
    Thing& across(Thing& x, Thing& y) const {
        return level ? y : x;
    }

    Point point(double across, double along) const {
        return level ? Point{along, across} : Point{across, along};
    }
    /// The pixels that a box spans along the values, and across them.
    Extent span_along(const Box& box) const {
        return level ? Extent{box.x0, box.x1} : Extent{box.y0, box.y1};
    }
    Extent span_across(const Box& box) const { return Bearing{!level}.span_along(box); }

    Box box(double center, double thickness, double from, double to) const {
        return box_between(point(center - thickness / 2, from), point(center + thickness / 2, to));
    }
};

/// The user's orientation, or else level when only `y` holds text.
Bearing bearing_of(Orientation orientation, const Field& x, const Field& y);

} // namespace legible
