// The part is kept as its stretches on horizontal lines about a pixel apart. A box fits where the
// lines that it spans have a stretch of its width in common. Bisection finds the widest margin with
// which it still fits, which for a point gives the pole of inaccessibility. A label is not put just
// there, as the pole of a long region is anywhere along it: it takes the place nearest to the
// centroid that has most of that margin.
#include "label/interior/polygon.hpp"

#include "geometry/ring.hpp"

#include <optional>

namespace legible::label {
namespace {

/// Lines across the part: a pixel apart, within these bounds.
constexpr double fewest_lines = 7;
constexpr double most_lines = 96;
constexpr int margin_bisections = 4;
constexpr double share_of_margin = 0.75;
/// Other centres are tried on a grid of at most this many points each way, at least this far apart.
constexpr double most_grid_points = 7;
constexpr double least_grid_step = 2;
/// For a box that overhangs: the share of it that is worth as much as being a width of the part
/// nearer to the centroid.
constexpr double worth_of_middle = 0.15;

/// The box round the ring that has the most area within the frame.
std::optional<Box> largest_part(Rings rings, const Box& frame) {
    std::optional<Box> part;
    double largest = 0;
    std::vector<Point> shown;
    for (const std::vector<Point>& ring : rings) {
        shown.resize(ring.size());
        std::ranges::transform(ring, shown.begin(),
                               [&](Point corner) { return nearest_point(frame, corner); });
        if (const double area = std::abs(signed_area(shown)); area > largest) {
            largest = area;
            part = bounds(shown);
        }
    }
    return part;
}

/// What two lists of stretches have in common, where that is wide enough.
void intersect(std::span<const Extent> a, std::span<const Extent> b, double width,
               std::vector<Extent>& common) {
    common.clear();
    for (auto i = a.begin(), j = b.begin(); i != a.end() && j != b.end();) {
        const Extent both{std::max(i->low, j->low), std::min(i->high, j->high)};
        if (both.span() >= width) {
            common.push_back(both);
        }
        ++(i->high < j->high ? i : j);
    }
}

/// Evenly spaced values within the range, off its ends.
std::vector<double> grid_over(Extent range) {
    const double count =
        std::clamp(std::floor(range.span() / least_grid_step), 1.0, most_grid_points);
    std::vector<double> values(static_cast<std::size_t>(count));
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = range.low + range.span() * (static_cast<double>(i) + 0.5) / count;
    }
    return values;
}

} // namespace

Polygon::Polygon(Rings rings, const Box& frame) {
    const std::optional<Box> part = largest_part(rings, frame);
    if (!part) {
        return;
    }
    bounds_ = *part;
    const double rows = std::clamp(std::ceil(bounds_.height()), fewest_lines, most_lines);
    lines_ = Scanlines(rings, {frame.x0, bounds_.y0, frame.x1, bounds_.y1},
                       static_cast<std::size_t>(rows));
    Point moment;
    for (std::size_t row = 0; row < lines_.rows(); ++row) {
        for (const Extent& stretch : lines_.stretches(row)) {
            if (is_of_part(stretch)) {
                const double area = stretch.span() * lines_.step();
                moment = moment + Point{(stretch.low + stretch.high) / 2, lines_.y(row)} * area;
                area_ += area;
                widest_ = std::max(widest_, stretch.span());
            }
        }
    }
    centroid_ = area_ > 0 ? moment * (1 / area_) : bounds_.center();
}

std::vector<Polygon::Run> Polygon::runs_for(Size size, std::size_t most) const {
    std::vector<Run> runs;
    if (size.width > widest_ || size.height > bounds_.height()) {
        return runs;
    }
    const auto spanned = static_cast<std::size_t>(std::ceil(size.height / lines_.step()));
    std::vector<Extent> common;
    std::vector<Extent> before;
    for (std::size_t top = 0; top + spanned < lines_.rows() && runs.size() < most; ++top) {
        // The outermost lines are the likeliest to leave nothing.
        intersect(lines_.stretches(top), lines_.stretches(top + spanned), size.width, common);
        for (std::size_t row = top + 1; row < top + spanned && !common.empty(); ++row) {
            std::swap(common, before);
            intersect(before, lines_.stretches(row), size.width, common);
        }
        for (const Extent& stretch : common) {
            if (is_of_part(stretch)) {
                const double first = stretch.low + size.width / 2;
                runs.push_back({(lines_.y(top) + lines_.y(top + spanned)) / 2,
                                {first, std::max(first, stretch.high - size.width / 2)}});
            }
        }
    }
    return runs;
}

/// The box must fit somewhere.
Point Polygon::best_center(Size size) const {
    const auto with_margin = [&](double margin) {
        return Size{size.width + 2 * margin, size.height + 2 * margin};
    };
    Extent margin{0, std::min(widest_ - size.width, bounds_.height() - size.height) / 2};
    for (int i = 0; i < margin_bisections; ++i) {
        const double middle = (margin.low + margin.high) / 2;
        (holds(with_margin(middle)) ? margin.low : margin.high) = middle;
    }
    Point best = centroid_;
    double least = HUGE_VAL;
    for (const Run& run : runs_for(with_margin(share_of_margin * margin.low))) {
        const Point center{std::clamp(centroid_.x, run.x.low, run.x.high), run.y};
        if (distance(center, centroid_) < least) {
            least = distance(center, centroid_);
            best = center;
        }
    }
    return best;
}

std::vector<Point> Polygon::centers_inside(Size size) const {
    const std::vector<Run> runs = runs_for(size);
    if (runs.empty()) {
        return {};
    }
    const Point best = best_center(size);
    std::vector<Point> centers{best};
    for (const double y : grid_over({runs.front().y, runs.back().y})) {
        const auto first = std::min(std::ranges::lower_bound(runs, y, {}, &Run::y), runs.end() - 1);
        const auto widest =
            std::ranges::max_element(first, std::ranges::upper_bound(runs, first->y, {}, &Run::y),
                                     {}, [](const Run& run) { return run.x.span(); });
        for (const double x : grid_over(widest->x)) {
            centers.push_back({x, widest->y});
        }
    }
    std::ranges::stable_sort(centers, {}, [&](Point center) { return distance(center, best); });
    return centers;
}

std::vector<Point> Polygon::centers_mostly_inside(Size size, double least_share,
                                                  double tolerance) const {
    if (area_ < least_share * size.width * size.height || widest_ < least_share * size.width) {
        return {};
    }
    // The box may reach past a side of the part by the share of it that may be outside.
    const auto range = [&](double low, double high, double length) {
        const double inset = std::min((least_share - 0.5) * length, (high - low) / 2);
        return Extent{low + inset, high - inset};
    };
    const std::vector<double> xs = grid_over(range(bounds_.x0, bounds_.x1, size.width));
    std::vector<std::pair<double, Point>> ranked;
    for (const double y : grid_over(range(bounds_.y0, bounds_.y1, size.height))) {
        for (const double x : xs) {
            if (const double share = share_inside(box_around({x, y}, size)); share >= least_share) {
                ranked.emplace_back(worth_of_middle * off_middle({x, y}) - share, Point{x, y});
            }
        }
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<double, Point>::first);
    const double worst = ranked.empty() ? 0 : ranked.front().first + tolerance;
    std::erase_if(ranked, [&](const auto& entry) { return entry.first > worst; });
    std::vector<Point> centers(ranked.size());
    std::ranges::transform(ranked, centers.begin(), &std::pair<double, Point>::second);
    return centers;
}

double Polygon::share_inside(const Box& box) const {
    const double half = lines_.step() / 2;
    double area = 0;
    for (std::size_t row = lines_.row_from(box.y0 - half);
         row < lines_.rows() && lines_.y(row) - half < box.y1; ++row) {
        const double height =
            std::min(box.y1, lines_.y(row) + half) - std::max(box.y0, lines_.y(row) - half);
        for (const Extent& stretch : lines_.stretches(row)) {
            area += height *
                    std::max(0.0, std::min(stretch.high, box.x1) - std::max(stretch.low, box.x0));
        }
    }
    return area / (box.width() * box.height());
}

} // namespace legible::label
