#include "label/line/sliding.hpp"

#include "label/cancel.hpp"
#include "label/line/largest_scale.hpp"

#include <algorithm>
#include <limits>

// The 1d-4S model of Chen, Lee and Liao, §5.2: labels alternate between the two sides, each as far
// left as it goes. Passing over a label that finds no room leaves the most room for the rest, so
// the same sweep also places the greatest number.
namespace legible::label::line {
namespace {

/// The label before one on the same side is this many places back.
constexpr std::size_t sides = 2;

/// A label that has room, and where it can start.
struct Slider {
    std::size_t point = 0;
    double earliest = 0;
    double latest = 0;
};

double common_width(const SlidingLabels& labels) {
    return std::ranges::max(labels.sizes, {}, &Size::width).width;
}

std::vector<Slider> pack_leftwards(const SlidingLabels& labels, double width) {
    const Track& track = labels.track;
    std::vector<Slider> sliders;
    sliders.reserve(track.size());
    for (std::size_t i = 0; i < track.size(); ++i) {
        throw_if_cancelled(labels.stop);
        const double x = track.points[i].x;
        const double free_from = sliders.size() < sides
                                     ? -std::numeric_limits<double>::infinity()
                                     : sliders[sliders.size() - sides].earliest + width;
        if (free_from <= x) {
            sliders.push_back({i, std::max(free_from, x - width), x});
        }
    }
    return sliders;
}

/// Centring the labels from the left and from the right gives two legal rows. So is their mean,
/// in which neighbours give way equally.
std::vector<double> centered_starts(std::vector<Slider>& sliders, const Track& track,
                                    double width) {
    const auto centered = [&](const Slider& s) { return track.points[s.point].x - width / 2; };
    std::vector<double> starts(sliders.size());
    for (std::size_t i = sliders.size(); i-- > 0;) {
        starts[i] = std::max(centered(sliders[i]), sliders[i].earliest);
        if (i + sides < sliders.size()) {
            starts[i] = std::min(starts[i], starts[i + sides] - width);
            sliders[i].latest = std::min(sliders[i].latest, sliders[i + sides].latest - width);
        }
    }
    for (std::size_t i = 0; i < sliders.size(); ++i) {
        double start = std::min(centered(sliders[i]), sliders[i].latest);
        if (i >= sides) {
            start = std::max(start, sliders[i - sides].earliest + width);
        }
        sliders[i].earliest = start;
        starts[i] = (starts[i] + start) / 2;
    }
    return starts;
}

} // namespace

bool sliding_fits(const SlidingLabels& labels, double scale) {
    const double width = common_width(labels) * forgiving(scale);
    return pack_leftwards(labels, width).size() == labels.track.size();
}

Boxes place_sliding(const SlidingLabels& labels, double scale) {
    const double width = common_width(labels) * scale;
    std::vector<Slider> sliders = pack_leftwards(labels, forgiving(width));
    const std::vector<double> starts = centered_starts(sliders, labels.track, forgiving(width));
    // One height for all, or rounding in the sites would make the two rows overlap.
    const double y = labels.track.points.front().y;
    Boxes boxes(labels.track.size());
    for (std::size_t i = 0; i < sliders.size(); ++i) {
        throw_if_cancelled(labels.stop);
        const std::size_t point = sliders[i].point;
        const double height = labels.sizes[point].height * scale;
        const Box box = box_between({starts[i], y},
                                    {starts[i] + width, i % sides == 0 ? y - height : y + height});
        if (!labels.permit ||
            labels.permit(labels.track.sites[point], labels.track.restored(box))) {
            boxes[point] = box;
        }
    }
    return boxes;
}

} // namespace legible::label::line
