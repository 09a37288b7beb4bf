#include "render/cairo_device.hpp"
#include "render/draw.hpp"
#include "render/render.hpp"

#include <fmt/core.h>

namespace legible::render {
namespace {

// Cairo keeps device coordinates in 24 bits, and what we hand it may reach well past the canvas.
constexpr double farthest_device_coordinate = 1 << 22;
constexpr double most_device_scale = 40;
// Cairo's time for a noisy line on pixels grows with the square of its points.
constexpr std::size_t most_stroked_points = 1000;

/// Puts back the path that the caller was building, which `cairo_save` does not cover.
class SavedPath {
public:
    explicit SavedPath(cairo_t* context)
        : context_(context), path_(cairo_copy_path(context)),
          had_point_(cairo_has_current_point(context) != 0) {
        cairo_new_path(context_);
    }
    SavedPath(const SavedPath&) = delete;
    SavedPath& operator=(const SavedPath&) = delete;
    ~SavedPath() {
        cairo_new_path(context_);
        cairo_append_path(context_, path_.get());
        if (!had_point_) {
            cairo_new_sub_path(context_);
        }
    }

private:
    cairo_t* context_;
    Handle<cairo_path_t, cairo_path_destroy> path_;
    bool had_point_;
};

/// From CSS pixels to those of the surface, with the surface's own scale and offset.
cairo_matrix_t to_device(cairo_t* context) {
    cairo_matrix_t surface{1, 0, 0, 1, 0, 0};
    cairo_surface_get_device_scale(cairo_get_target(context), &surface.xx, &surface.yy);
    cairo_surface_get_device_offset(cairo_get_target(context), &surface.x0, &surface.y0);
    cairo_matrix_t matrix;
    cairo_get_matrix(context, &matrix);
    cairo_matrix_multiply(&matrix, &matrix, &surface);
    return matrix;
}

Medium medium_of(cairo_t* context, Size size) {
    const cairo_matrix_t matrix = to_device(context);
    const double scale = std::max(length({matrix.xx, matrix.yx}), length({matrix.xy, matrix.yy}));
    const double farthest = length({matrix.x0, matrix.y0}) + scale * (size.width + size.height);
    if (scale > most_device_scale || farthest > farthest_device_coordinate) {
        throw Error(fmt::format("the context's transformation, which scales by {:.3g}, puts the "
                                "chart beyond Cairo's range",
                                scale));
    }
    const cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(context));
    if (type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_PS ||
        type == CAIRO_SURFACE_TYPE_SVG || type == CAIRO_SURFACE_TYPE_RECORDING) {
        return document;
    }
    const bool on_grid = matrix.xy == 0 && matrix.yx == 0 && matrix.xx == matrix.yy &&
                         matrix.x0 == std::round(matrix.x0) && matrix.y0 == std::round(matrix.y0);
    Medium medium = pixel_medium(scale);
    medium.grid = on_grid ? scale : 0;
    medium.most_dots = document.most_dots;
    medium.most_points = most_stroked_points;
    return medium;
}

} // namespace

void paint(const scene::Scene& scene, cairo_t* context) {
    if (!context) {
        throw Error("the Cairo context is null");
    }
    check_status(cairo_status(context));
    check_canvas(scene.size);
    const Medium medium = medium_of(context, scene.size);
    {
        const SavedPath path(context);
        const SavedState state(context);
        cairo_set_operator(context, CAIRO_OPERATOR_OVER);
        cairo_set_antialias(context, CAIRO_ANTIALIAS_DEFAULT);
        cairo_set_tolerance(context, fine_tolerance);
        cairo_rectangle(context, 0, 0, scene.size.width, scene.size.height);
        cairo_clip(context);
        CairoDevice device(context);
        draw(scene, device, medium, {});
    }
    check_status(cairo_status(context));
}

} // namespace legible::render
