#include "harness/errors.hpp"
#include "render/cairo_device.hpp"
#include "render/viewers.hpp"

#include <cairo-pdf.h>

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

TEST_CASE("turned text is stamped where Cairo would paint it, with its halo") {
    typeset::Shaper shaper(Fonts(), {});
    const Color gold{255, 200, 0};
    for (const double angle : {-90.0, -30.0, 17.0, 135.0}) {
        const scene::Text text{shaper.shape("Turned gyre", {.size = 20}),
                               {120.3, 120.6},
                               black,
                               TextRole::label,
                               angle,
                               gold};
        const scene::Scene scene = scene_of({700, 500}, {text});
        const CallersCanvas canvas;
        render::paint(scene, canvas.context.get());
        CHECK(blurred_difference(picture_of(scene, 1), canvas.picture()) <= 60);
    }
}

TEST_CASE("dense items reach the caller's context too") {
    const Size size{300, 200};
    const scene::Scene scene =
        scene_of(size, {noisy_line(50'000, size, 9), cloud(30'000, size, 2)});
    const CallersCanvas canvas;
    render::paint(scene, canvas.context.get());
    CHECK(blurred_difference(picture_of(scene), canvas.picture()) <= 8);
}

TEST_CASE("a dense line keeps its detail on a context that is off the pixel grid") {
    const Size size{100, 60};
    const scene::Scene scene = scene_of(size, {noisy_line(5000, size, 6)});
    const CallersCanvas canvas;
    cairo_translate(canvas.context.get(), 0.001, 0);
    cairo_scale(canvas.context.get(), 6, 6);
    render::paint(scene, canvas.context.get());
    CHECK(blurred_difference(picture_of(scene, 6), canvas.picture()) <= 8);
}

TEST_CASE("the caller's path keeps its current point, or its lack of one") {
    const CallersCanvas canvas;
    cairo_t* context = canvas.context.get();
    cairo_move_to(context, 1, 2);
    cairo_line_to(context, 30, 40);
    render::paint(sampler(), context);
    Point point;
    cairo_get_current_point(context, &point.x, &point.y);
    CHECK(point == Point{30, 40});

    cairo_new_sub_path(context);
    render::paint(sampler(), context);
    CHECK_FALSE(cairo_has_current_point(context));
}

TEST_CASE("the caller's document outlives the scene, its images and its fonts") {
    const auto make_scene = [] {
        const Fonts fonts({.files = {"/usr/share/fonts/truetype/noto/NotoSerif-Regular.ttf"}});
        scene::Scene scene = sampler();
        scene.layers.push_back({{scene::Text{
            typeset::Shaper(fonts, {}).shape("Outlived", {"Noto Serif"}), {120, 102}, black}}});
        return scene;
    };
    const ScratchFolder folder;
    const render::Surface surface(cairo_pdf_surface_create((folder / "out.pdf").c_str(), 240, 165));
    const render::Context context(cairo_create(surface.get()));
    cairo_scale(context.get(), 0.75, 0.75);
    render::paint(make_scene(), context.get());
    cairo_surface_finish(surface.get());

    const std::string pdf = read_file(folder / "out.pdf", Limits().file_bytes);
    CHECK(has_part(output_of("pdftotext in.pdf -", "in.pdf", pdf), "Outlived"));
    CHECK(blurred_difference(viewed_pdf(pdf_of(make_scene())), viewed_pdf(pdf)) <= 8);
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
