#include "geometry/thinned_line.hpp"

#include <utility>

namespace legible {

void ThinnedLine::flush() {
    if (std::exchange(run_length_, 0) == 0) {
        return;
    }
    for (const Point point :
         {first_, low_is_later_ ? high_ : low_, low_is_later_ ? low_ : high_, last_}) {
        if (points_.empty() || points_.back() != point) {
            points_.push_back(point);
        }
    }
}

std::vector<Point> ThinnedLine::take() {
    flush();
    return std::exchange(points_, {});
}

} // namespace legible
