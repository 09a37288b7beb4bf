#include "render/workload.hpp"

namespace legible::render {
namespace {

// Work is counted in points of a path, each of which takes a few microseconds in a PDF.
constexpr double most_light_work = 5000;
constexpr double work_of_a_figure = 4;
constexpr double work_of_a_letter = 8;
constexpr double work_of_a_canvas_pixel = 0.002;
constexpr double work_of_an_image_pixel = 0.02;

struct WorkOf {
    static double count(const auto& range) { return static_cast<double>(range.size()); }

    double operator()(const scene::Shape& shape) const { return count(shape.path.points); }
    double operator()(const scene::Polyline& line) const { return count(line.points); }
    double operator()(const scene::Rectangle& /*rectangle*/) const { return work_of_a_figure; }
    double operator()(const scene::Rule& /*rule*/) const { return work_of_a_figure; }
    double operator()(const scene::Dots& dots) const { return work_of_a_figure * count(dots.dots); }
    double operator()(const scene::Text& text) const {
        return work_of_a_letter * count(text.shaped.text);
    }
    double operator()(const scene::Image& image) const {
        return image.bitmap ? work_of_an_image_pixel * count(image.bitmap->pixels) : 0;
    }
};

} // namespace

bool is_heavy(const scene::Scene& scene, double scale) {
    double work = work_of_a_canvas_pixel * scene.size.width * scene.size.height * scale * scale;
    for (const scene::Layer& layer : scene.layers) {
        for (const scene::Item& item : layer.items) {
            work += std::visit(WorkOf(), item);
            if (work > most_light_work) {
                return true;
            }
        }
    }
    return work > most_light_work;
}

} // namespace legible::render
