#include "geometry/segment.hpp"
#include "render/cairo_device.hpp"
#include "render/encode_png.hpp"
#include "render/line_raster.hpp"
#include "render/viewers.hpp"

namespace legible::testing {
namespace {

constexpr Size small_canvas{120, 80};

/// Painted on white by Cairo alone, with nothing left out.
Picture painted_by_cairo(const auto& paint) {
    render::Raster raster(120, 80);
    raster.fill(raster.whole(), white);
    const render::Surface surface(cairo_image_surface_create_for_data(
        reinterpret_cast<unsigned char*>(raster.row(0)), CAIRO_FORMAT_ARGB32, 120, 80,
        static_cast<int>(4 * raster.stride())));
    const render::Context context(cairo_create(surface.get()));
    cairo_set_tolerance(context.get(), 0.01);
    render::CairoDevice device(context.get());
    paint(device);
    return read_png(encode_png(raster, render::Alpha::none, 1));
}

/// The share of a pixel within `radius` of a line, by brute force.
double coverage_of(const render::Contour& line, double radius, int x, int y) {
    constexpr int side = 16;
    int covered = 0;
    for (int sample = 0; sample < side * side; ++sample) {
        const int row = sample / side;
        const Point point{x + (sample % side + 0.5) / side, y + (row + 0.5) / side};
        const auto is_near = [&](Point from, Point to) {
            return distance(point, Segment{from, to}) <= radius;
        };
        covered += std::ranges::adjacent_find(line, is_near) != line.end() ? 1 : 0;
    }
    return static_cast<double>(covered) / (side * side);
}

} // namespace

TEST_CASE("a sampled stroke covers what lies within half its width") {
    Random random(17);
    for (int round = 0; round < 12; ++round) {
        render::Contour line;
        for (int i = 0; i < 4; ++i) {
            const double x = i > 0 && random.chance(0.3) ? line.back().x : random.uniform(56, 72);
            line.push_back({x, random.uniform(-2, 12)});
        }
        const double width = random.uniform(0.5, 4);
        render::Raster raster(70, 10);
        const std::vector<render::Contour> lines{{{0, 0}, {0, 0}}, line}; // A strip ends at x = 64.
        render::stroke_by_sampling(raster, lines, width, black, {});
        double worst = 0;
        for (int i = 0; i < 160; ++i) {
            const double painted = (raster.row(i / 16)[54 + i % 16] >> 24U) / 255.0;
            worst = std::max(worst,
                             std::abs(painted - coverage_of(line, width / 2, 54 + i % 16, i / 16)));
        }
        CHECK(worst < 0.13);
    }
}

TEST_CASE("a reduced line looks like all of its points") {
    for (const double noise : {0.0, 0.3, 8.0}) {
        scene::Polyline line = noisy_line(40'000, small_canvas, noise);
        line.stroke.color = faded(black, 0.6);
        render::Raster every_point(120, 80);
        every_point.fill(every_point.whole(), white);
        render::stroke_by_sampling(every_point, {&line.points, 1}, 2, line.stroke.color, {});
        const Picture expected = read_png(encode_png(every_point, render::Alpha::none, 1));
        const Picture picture = picture_of(scene_of(small_canvas, {line}));
        CAPTURE(noise);
        CHECK(count_differing(picture, expected, 40) == 0);
        CHECK(count_differing(picture, expected, 12) < picture.pixels.size() / 100);
    }
}

TEST_CASE("a long line, dashed or not, looks as Cairo would draw it") {
    for (const std::vector<double>& dash : {std::vector<double>{}, std::vector<double>{6, 4}}) {
        scene::Polyline line{{}, {black, 2, dash}};
        for (int i = 0; i < 1100; ++i) {
            const double turn = i / 55.0;
            line.points.push_back(Point{60, 40} +
                                  Point{2 * std::cos(turn), std::sin(turn)} * (8 + turn));
        }
        const Picture expected = painted_by_cairo(
            [&](render::Device& device) { device.draw_lines({&line.points, 1}, line.stroke); });
        CHECK(blurred_difference(picture_of(scene_of(small_canvas, {line})), expected) <= 10);
    }
}

TEST_CASE("dots, few or stamped, look as Cairo would draw them") {
    for (const std::size_t count : {40, 600}) {
        for (const Symbol symbol : {Symbol::circle, Symbol::triangle}) {
            scene::Dots dots = cloud(count, {240, 160}, 1);
            dots.symbol = symbol;
            dots.outline = {faded(black, 0.7), 0.75};
            Random random(19);
            for (scene::Dot& dot : dots.dots) {
                dot.radius = static_cast<float>(random.uniform(0.5, random.chance(0.05) ? 35 : 5));
                dot.fill = faded(palette.at(random.below(palette.size())), 0.6);
            }
            const Picture expected = painted_by_cairo([&](render::Device& device) {
                device.draw_dots(dots.dots, {symbol, dots.outline, count});
            });
            CAPTURE(count);
            CHECK(blurred_difference(picture_of(scene_of(small_canvas, {dots})), expected) <= 30);
        }
    }
}

TEST_CASE("a document of many points stays small, and keeps its text") {
    scene::Polyline scribble{{}, {black, 1}};
    for (const scene::Dot& dot : cloud(110'000, small_canvas, 1).dots) {
        scribble.points.push_back({dot.x, dot.y});
    }
    for (const scene::Item& item : std::vector<scene::Item>{
             cloud(100'000, small_canvas, 2), noisy_line(100'000, small_canvas, 5), scribble}) {
        const scene::Scene scene = scene_of(small_canvas, {item, text_at({2, 2}, "Still text")});
        const std::string pdf = pdf_of(scene);
        const std::string svg = render::svg(scene, {});
        CAPTURE(item.index());
        CHECK(pdf.size() < 100'000);
        CHECK(svg.size() < 100'000);
        CHECK(has_part(svg, ">Still text</text>"));
        CHECK(has_part(output_of("pdftotext in.pdf -", "in.pdf", pdf), "Still text"));
        CHECK(blurred_difference(picture_of(scene, 2), viewed_pdf(pdf, 2)) <= 80);
    }
}

TEST_CASE("dense cells become one picture that looks like them, and fewer stay vector") {
    const auto grid_of = [](int side) {
        std::vector<scene::Item> cells;
        const Size cell{small_canvas.width / side, small_canvas.height / side};
        for (int i = 0; i < side * side; ++i) {
            const int row = i / side;
            cells.emplace_back(
                scene::Rectangle{box_at({cell.width * (i % side), cell.height * row}, cell),
                                 mixed(black, white, 1.0 * row / side)});
        }
        return scene_of(small_canvas, std::move(cells));
    };
    const std::string svg = render::svg(grid_of(160), {});
    CHECK(svg.size() < 20'000);
    CHECK(has_part(svg, "<image"));
    CHECK(blurred_difference(picture_of(grid_of(160), 2), viewed_pdf(pdf_of(grid_of(160)), 2)) <=
          10);
    CHECK_FALSE(has_part(render::svg(grid_of(100), {}), "<image"));
}

TEST_CASE("many series that are dense together become one picture, and a light item stays vector") {
    for (const scene::Item& series :
         std::vector<scene::Item>{cloud(300, small_canvas, 1), noisy_line(2000, small_canvas, 5)}) {
        scene::Scene scene = scene_of(small_canvas, std::vector(100, series));
        scene.layers.push_back({{cloud(9, small_canvas, 3), noisy_line(9, small_canvas, 0)}});
        const std::string svg = render::svg(scene, {});
        CHECK(svg.size() < 100'000);
        CHECK(has_part(svg, "<image"));
        CHECK(svg.find("<image") == svg.rfind("<image"));
        CHECK(has_part(svg, "<circle"));
        CHECK(has_part(svg, "<path"));
    }
}

} // namespace legible::testing
