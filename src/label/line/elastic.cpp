#include "label/line/elastic.hpp"

#include "label/cancel.hpp"

// Theorem 4.1 of Chen, Lee and Liao: elastic labels fit exactly when they fit at their least width,
// on a line flatter than the least label's diagonal, or at their least height on a steeper one.
// That can fail within a factor of two of the diagonal's slope, where a label can lie over its
// neighbour and stop it growing. So a last sweep lets each label choose among three shapes.
namespace legible::label::line {

ElasticLabels::ElasticLabels(const CornerLabels& given, Size least) : given_(given) {
    const Point run = given.track.run();
    const double rise = run.y * least.width;
    const double diagonal_rise = run.x * least.height;
    const bool flat_line = rise <= diagonal_rise;
    exact_ = 2 * std::min(rise, diagonal_rise) <= std::max(rise, diagonal_rise);
    stretched_.reserve(given.shapes.size());
    for (const Size& shape : given.shapes) {
        throw_if_cancelled(given.stop);
        const double area = shape.width * shape.height;
        const Size narrow{least.width, area / least.width};
        const Size flat{area / least.height, least.height};
        stretched_.push_back(flat_line ? narrow : flat);
        if (!exact_) {
            mixed_.insert(mixed_.end(), {stretched_.back(), shape, flat_line ? flat : narrow});
        }
    }
}

bool ElasticLabels::fit(double scale) const {
    return corners_fit(with(stretched_), scale) || (!exact_ && corners_fit(with(mixed_), scale));
}

Boxes ElasticLabels::place(double scale) const {
    if (corners_fit(given_, scale)) {
        return place_at_corners(given_, scale);
    }
    const bool mix = !corners_fit(with(stretched_), scale) && fit(scale);
    return place_at_corners(with(mix ? mixed_ : stretched_), scale);
}

CornerLabels ElasticLabels::with(std::span<const Size> shapes) const {
    return {given_.track, shapes, given_.permit, given_.stop};
}

} // namespace legible::label::line
