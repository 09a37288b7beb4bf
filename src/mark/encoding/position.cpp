#include "mark/encoding/position.hpp"

namespace legible {

Position::Position(Field field, AxisDomain& domain, const MarkContext& context, PositionKind kind)
    : field_(std::move(field)), domain_(&domain), notices_(&context.chart.notices), kind_(kind) {
    if (!field_.given()) {
        return;
    }
    if (kind == PositionKind::band) {
        domain.adopt_bands(field_, context.scales.spacings.of(field_.column(),
                                                              [&] { return spacing_of(field_); }));
    } else if (kind == PositionKind::annotation) {
        domain.adopt_annotation(field_);
    } else {
        domain.adopt(field_);
    }
}

Omission Position::reason(std::size_t row) const {
    const double number = field_.number(row);
    if (field_.is_text() ? field_.text(row).empty() : std::isnan(number)) {
        return Omission::missing;
    }
    if (domain_->type() == ScaleType::category) {
        return Omission::outside_domain;
    }
    return domain_->type() == ScaleType::log && number < 1 ? Omission::not_positive
                                                           : Omission::too_large;
}

void include_on_plane(Point plane, const MarkContext& context) {
    context.x.hints().on_plane.include(plane.x);
    context.y.hints().on_plane.include(plane.y);
}

bool admit_place(Point place, const Field& x, const MarkContext& context) {
    const std::optional<MapProjection>& map = context.x.hints().map;
    if (!map || !map->is_curved()) {
        return true;
    }
    const std::optional<MapZone> zone = map->zone_of(place);
    if (zone) {
        include_on_plane(map->project(place, *zone), context);
    } else {
        context.chart.notices.omit(x, Omission::off_map);
    }
    return zone.has_value();
}

ResolvedOrientation orientation_of(Orientation asked, const Field& x, const Field& y) {
    if (asked != Orientation::automatic) {
        return {asked == Orientation::horizontal};
    }
    return {y.is_text() && !x.is_text()};
}

} // namespace legible
