#include "render/line_raster.hpp"

#include "render/device.hpp"

#include <bit>
#include <utility>

namespace legible::render {
namespace {

/// A pixel is cut into vertical slices, and each of those into the bits of a word.
using Slice = std::uint16_t;
constexpr int samples_in_slice = 16;
constexpr Slice full_slice = 0xFFFF;
constexpr int most_slices = 8;
// Pixels in a strip: its samples stay in the processor's cache.
constexpr int strip_width = 64;
// About a second's work. A line that needs more covers the picture many times over, and then its
// fine edges are lost anyway.
constexpr double most_slice_visits = 1e8;

/// A segment with round ends.
class Capsule {
public:
    Capsule(Point a, Point b, double radius)
        : left_(a.x <= b.x ? a : b), right_(a.x <= b.x ? b : a), radius_(radius) {
        const Point along = right_ - left_;
        const double span = length(along);
        upwards_ = span > 0 ? Point{along.y, -along.x} * (radius / span) : Point{0, -radius};
        slope_ = along.x > 1e-9 ? along.y / along.x : 0;
    }

    double first_x() const { return left_.x - radius_; }
    double last_x() const { return right_.x + radius_; }

    /// The top edge at `x` for a `side` of 1, and the bottom edge for -1.
    double edge(double x, double side) const {
        const Point start = left_ + upwards_ * side;
        if (x >= start.x && x < right_.x + upwards_.x * side) {
            return start.y + (x - start.x) * slope_;
        }
        const Point center = x < start.x ? left_ : right_;
        const double across = x - center.x;
        return center.y - side * std::sqrt(std::max(0.0, radius_ * radius_ - across * across));
    }

private:
    Point left_;
    Point right_;
    double radius_;
    Point upwards_;
    double slope_ = 0;
};

/// The samples of some neighbouring columns of pixels.
class Strip {
public:
    Strip(const PixelBox& area, int slices)
        : area_(area), slices_(slices),
          samples_(static_cast<std::size_t>(strip_width * slices * area.height())),
          marked_(strip_width, unmarked()) {}

    void move_to(int left) { left_ = left; }

    void mark(const Capsule& capsule) {
        const double end = std::min(strip_width, area_.x1 - left_) * slices_;
        const auto slice_at = [&](double x) {
            return static_cast<int>(std::clamp((x - left_) * slices_ + 0.5, 0.0, end));
        };
        const double slice_width = 1.0 / slices_;
        const int last = slice_at(capsule.last_x());
        for (int slice = slice_at(capsule.first_x()); slice < last; ++slice) {
            const double x = left_ + (slice + 0.5) * slice_width;
            mark_span(slice, sample_at(capsule.edge(x, 1)), sample_at(capsule.edge(x, -1)));
        }
    }

    /// Paints what was marked, and clears it.
    void flush(Raster& raster, Color color) {
        const auto samples_in_pixel = static_cast<unsigned>(slices_ * samples_in_slice);
        for (int column = 0; column < strip_width; ++column) {
            const Rows rows = std::exchange(marked_[static_cast<std::size_t>(column)], unmarked());
            for (int row = rows.first; row <= rows.last; ++row) {
                if (const unsigned count = take_count(column, row); count > 0) {
                    raster.blend(left_ + column, area_.y0 + row, count * 255 / samples_in_pixel,
                                 color);
                }
            }
        }
    }

private:
    struct Rows {
        int first = 0;
        int last = 0;
    };

    Rows unmarked() const { return {area_.height(), -1}; }

    Slice* samples_of(int slice) {
        return samples_.data() + static_cast<std::ptrdiff_t>(slice) * area_.height();
    }

    int sample_at(double y) const {
        const double end = area_.height() * samples_in_slice;
        return static_cast<int>(std::clamp((y - area_.y0) * samples_in_slice + 0.5, 0.0, end));
    }

    void mark_span(int slice, int from, int to) {
        if (from >= to) {
            return;
        }
        const int first = from / samples_in_slice;
        const int last = (to - 1) / samples_in_slice;
        const auto head = static_cast<Slice>(full_slice << from % samples_in_slice);
        const auto tail = static_cast<Slice>(full_slice >> ((last + 1) * samples_in_slice - to));
        Slice* samples = samples_of(slice);
        if (first == last) {
            samples[first] |= head & tail;
        } else {
            samples[first] |= head;
            std::fill(samples + first + 1, samples + last, full_slice);
            samples[last] |= tail;
        }
        Rows& rows = marked_[static_cast<std::size_t>(slice / slices_)];
        rows = {std::min(rows.first, first), std::max(rows.last, last)};
    }

    unsigned take_count(int column, int row) {
        int count = 0;
        for (int slice = column * slices_; slice < (column + 1) * slices_; ++slice) {
            if (const Slice bits = std::exchange(samples_of(slice)[row], 0); bits != 0) {
                count += bits == full_slice ? samples_in_slice : std::popcount(bits);
            }
        }
        return static_cast<unsigned>(count);
    }

    PixelBox area_;
    int slices_;
    int left_ = 0;
    std::vector<Slice> samples_;
    std::vector<Rows> marked_;
};

int affordable_slices(std::span<const Contour> lines, double width) {
    double columns = 0;
    for (const Contour& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            columns += std::abs(line[i].x - line[i - 1].x) + width;
        }
    }
    return static_cast<int>(std::clamp<double>(most_slice_visits / columns, 1, most_slices));
}

} // namespace

void stroke_by_sampling(Raster& raster, std::span<const Contour> lines, double width, Color color,
                        const std::stop_token& stop) {
    const double radius = width / 2;
    const PixelBox area =
        common_part(pixels_around(grown(bounds_of(lines), radius)), raster.clip());
    if (area.empty()) {
        return;
    }
    Strip strip(area, affordable_slices(lines, width));
    for (int left = area.x0; left < area.x1; left += strip_width) {
        strip.move_to(left);
        for (const Contour& line : lines) {
            for (std::size_t i = 1; i < line.size(); ++i) {
                const auto [low, high] = std::minmax(line[i - 1].x, line[i].x);
                if (high + radius > left && low - radius < left + strip_width) {
                    throw_if_cancelled(stop);
                    strip.mark(Capsule(line[i - 1], line[i], radius));
                }
            }
        }
        strip.flush(raster, color);
    }
}

} // namespace legible::render
