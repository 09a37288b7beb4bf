#include "render/raster_fallback.hpp"

#include <algorithm>

namespace legible::render {
namespace {

// A lighter group stays vector however crowded the scene, as its picture would be larger.
constexpr double least_load_of_a_picture = 0.025;

} // namespace

RasterFallback::RasterFallback(const scene::Scene& scene, const Medium& medium) : medium_(medium) {
    for (const scene::Layer& layer : scene.layers) {
        for (const scene::Item& item : layer.items) {
            loads_.at(item.index()) += load_of(item);
        }
    }
}

double RasterFallback::load_of(const scene::Item& item) const {
    const auto share = [](std::size_t count, std::size_t most) {
        return static_cast<double>(count) / static_cast<double>(most);
    };
    if (const auto* dots = std::get_if<scene::Dots>(&item)) {
        return share(dots->dots.size(), medium_.most_dots);
    }
    if (std::holds_alternative<scene::Rectangle>(item)) {
        return share(1, medium_.most_rectangles);
    }
    const auto* line = std::get_if<scene::Polyline>(&item);
    if (!line || medium_.most_points == Medium::unlimited) {
        return 0;
    }
    return share(count_points(reduced(line->points, medium_.column_width)), medium_.most_points);
}

RasterFallback::Group RasterFallback::first_group(std::span<const scene::Item> items) const {
    const scene::Item& first = items.front();
    const auto is_alike = [&](const scene::Item& item) { return item.index() == first.index(); };
    Group group{{items.begin(), std::ranges::find_if_not(items, is_alike)}};
    if (loads_.at(first.index()) > 1) {
        double load = 0;
        for (const scene::Item& item : group.items) {
            load += load_of(item);
        }
        group.as_picture = load >= least_load_of_a_picture;
    }
    return group;
}

} // namespace legible::render
