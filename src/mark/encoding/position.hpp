#pragma once

#include "geometry/orientation.hpp"
#include "mark/context/context.hpp"

namespace legible {

/// How a mark stands on an axis.
enum class PositionKind {
    point,
    band,       ///< It fills a stretch, as a bar does.
    annotation, ///< It finds its place among what other marks put there.
};

/// A field on an axis.
class Position {
public:
    Position(Field field, AxisDomain& domain, const MarkContext& context,
             PositionKind kind = PositionKind::point);

    const Field& field() const { return field_; }
    AxisDomain& domain() const { return *domain_; }

    /// The row's value on the axis; NaN when the axis cannot show it.
    double operator()(std::size_t row) const {
        const double value = kind_ == PositionKind::annotation
                                 ? domain_->annotation_value(field_, row)
                                 : domain_->value(field_, row);
        const std::optional<MapProjection>& map = domain_->hints().map;
        return map ? map->wrapped(value) : value;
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
    PositionKind kind_;
};

/// Makes the axes reach a point of a curved map's plane.
void include_on_plane(Point plane, const MarkContext& context);

/// Whether the chart can show a point at these values, as all but a curved map can. There it makes
/// the plane reach the point, or else counts a row of `x` as left out.
bool admit_place(Point place, const Field& x, const MarkContext& context);

/// The user's orientation, or else horizontal when only `y` holds text.
ResolvedOrientation orientation_of(Orientation asked, const Field& x, const Field& y);

} // namespace legible
