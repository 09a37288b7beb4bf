#include "harness/errors.hpp"
#include "render/cairo_device.hpp"
#include "render/viewers.hpp"

namespace legible::testing {
namespace {

/// A surface and a context, as a caller would bring them.
struct CallersCanvas {
    render::Surface surface{cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 700, 500)};
    render::Context context{cairo_create(surface.get())};

    Picture picture() const {
        const ScratchFolder folder;
        cairo_surface_write_to_png(surface.get(), (folder / "out.png").c_str());
        return read_png(read_file(folder / "out.png", Limits().file_bytes));
    }
};

} // namespace

TEST_CASE("painting on the caller's context follows its scale, and not its other settings") {
    const CallersCanvas canvas;
    cairo_t* context = canvas.context.get();
    cairo_scale(context, 2, 2);
    cairo_set_operator(context, CAIRO_OPERATOR_CLEAR);
    cairo_set_line_width(context, 9);
    cairo_rectangle(context, 0, 0, 400, 300);
    render::paint(sampler(), context);

    const Picture picture = canvas.picture();
    CHECK(blurred_difference(picture_of(sampler(), 2), picture) <= 60);
    CHECK(picture.at(641, 400).alpha == 0);
    CHECK(cairo_get_operator(context) == CAIRO_OPERATOR_CLEAR);
    CHECK(cairo_get_line_width(context) == 9);
    CHECK(cairo_in_fill(context, 350, 250));
    CHECK(cairo_in_clip(context, 340, 240));
}

TEST_CASE("dense items reach the caller's context too") {
    const Size size{300, 200};
    const scene::Scene scene =
        scene_of(size, {noisy_line(50'000, size, 9), cloud(30'000, size, 2)});
    const CallersCanvas canvas;
    render::paint(scene, canvas.context.get());
    CHECK(blurred_difference(picture_of(scene), canvas.picture()) <= 8);
}

TEST_CASE("a context that cannot be painted on is refused") {
    CHECK(error_of([] { render::paint(sampler(), nullptr); }) == mentions("null"));
    const CallersCanvas canvas;
    cairo_translate(canvas.context.get(), 1e9, 0);
    CHECK(error_of([&] { render::paint(sampler(), canvas.context.get()); }) == mentions("range"));
    cairo_scale(canvas.context.get(), 0, 0);
    CHECK(error_of([&] { render::paint(sampler(), canvas.context.get()); }) ==
          mentions("invalid matrix"));
}

} // namespace legible::testing
