#include "mark/parts/position.hpp"

namespace legible {

Position::Position(Field field, AxisDomain& domain, const MarkContext& context, Footing footing)
    : field_(std::move(field)), domain_(&domain), notices_(&context.chart.notices),
      footing_(footing) {
    if (!field_.given()) {
        return;
    }
    if (footing == Footing::band) {
        domain.adopt_bands(field_);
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

Bearing bearing_of(Orientation orientation, const Field& x, const Field& y) {
    if (orientation != Orientation::automatic) {
        return {orientation == Orientation::horizontal};
    }
    return {y.is_text() && !x.is_text()};
}

} // namespace legible
