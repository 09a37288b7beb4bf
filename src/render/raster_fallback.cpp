#include "render/raster_fallback.hpp"

#include "geometry/extent.hpp"
#include "render/checks.hpp"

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

Box ink_bounds(std::span<const scene::Item> items) {
    Extent across;
    Extent down;
    const auto include = [&](Point point, double reach) {
        for (const double side : {-reach, reach}) {
            across.include(point.x + side);
            down.include(point.y + side);
        }
    };
    for (const scene::Item& item : items) {
        if (const auto* dots = std::get_if<scene::Dots>(&item)) {
            const double unit_reach = scene::symbol_reach(dots->symbol);
            const double rim = checked(dots->outline).width;
            for (const scene::Dot& dot : dots->dots) {
                include({dot.x, dot.y}, dot.radius * unit_reach + rim);
            }
        } else if (const auto* line = std::get_if<scene::Polyline>(&item)) {
            const double width = checked(line->stroke).width;
            for (const Point point : line->points) {
                include(point, width);
            }
        } else if (const auto* rectangle = std::get_if<scene::Rectangle>(&item)) {
            include({rectangle->box.x0, rectangle->box.y0}, 0);
            include({rectangle->box.x1, rectangle->box.y1}, 0);
        }
    }
    return {across.low, down.low, across.high, down.high};
}

} // namespace legible::render
