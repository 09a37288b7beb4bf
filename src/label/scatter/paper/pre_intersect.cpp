#include "label/scatter/paper/pre_intersect.hpp"

#include "label/scatter/model/spacing.hpp"

namespace legible::label::scatter {
namespace {

/// The last ray that is not clockwise of the vector.
std::size_t ray_before(Vec vector) {
    std::size_t ray = vector.y < 0 ? ray_count / 2 : 0;
    for (std::size_t step = ray_count / 4; step > 0; step /= 2) {
        ray += across(ray_directions[ray + step], vector) >= 0 ? step : 0;
    }
    return ray;
}

} // namespace

RayRange pre_intersect(const Rect& rect, Vec label_size) {
    const Rect centers = padded(rect, label_size * 0.5F + Vec{slack, slack});
    if (separation(centers, {}) <= slack) {
        return {};
    }
    Vec leftmost = centers.low;
    Vec rightmost = centers.low;
    for (const Vec corner :
         {centers.high, Vec{centers.low.x, centers.high.y}, Vec{centers.high.x, centers.low.y}}) {
        leftmost = across(leftmost, corner) < 0 ? corner : leftmost;
        rightmost = across(rightmost, corner) > 0 ? corner : rightmost;
    }
    const std::size_t first = ray_before(leftmost);
    return {first, (ray_before(rightmost) + ray_count - first) % ray_count + 1};
}

} // namespace legible::label::scatter
