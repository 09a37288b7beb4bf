#include "render/glyph_shapes.hpp"

#include "render/checks.hpp"
#include "render/decode_image.hpp"
#include "support/messages.hpp"

#include <hb-ot.h>

namespace legible::render {
namespace {

using DrawFunctions = Handle<hb_draw_funcs_t, hb_draw_funcs_destroy>;

/// What the pen draws on. No exception may pass through HarfBuzz.
struct Tracing {
    scene::Path path;
    bool out_of_memory = false;
};

template <auto step, class... Points>
void trace_step(void* data, Points... points) noexcept {
    Tracing& tracing = *static_cast<Tracing*>(data);
    try {
        (tracing.path.*step)(points...);
    } catch (const std::bad_alloc&) {
        tracing.out_of_memory = true;
    }
}

/// HarfBuzz turns quadratic curves into cubic ones for a pen that lacks them.
DrawFunctions make_pen() {
    DrawFunctions pen(hb_draw_funcs_create());
    if (hb_draw_funcs_is_immutable(pen.get()) != 0) {
        throw std::bad_alloc(); // The inert object that stands in for null.
    }
    const auto move = [](hb_draw_funcs_t*, void* data, hb_draw_state_t*, float x, float y, void*) {
        trace_step<&scene::Path::move_to>(data, Point{x, y});
    };
    const auto line = [](hb_draw_funcs_t*, void* data, hb_draw_state_t*, float x, float y, void*) {
        trace_step<&scene::Path::line_to>(data, Point{x, y});
    };
    const auto curve = [](hb_draw_funcs_t*, void* data, hb_draw_state_t*, float x1, float y1,
                          float x2, float y2, float x, float y, void*) {
        trace_step<&scene::Path::curve_to>(data, Point{x1, y1}, Point{x2, y2}, Point{x, y});
    };
    const auto close = [](hb_draw_funcs_t*, void* data, hb_draw_state_t*, void*) {
        trace_step<&scene::Path::close>(data);
    };
    hb_draw_funcs_set_move_to_func(pen.get(), move, nullptr, nullptr);
    hb_draw_funcs_set_line_to_func(pen.get(), line, nullptr, nullptr);
    hb_draw_funcs_set_cubic_to_func(pen.get(), curve, nullptr, nullptr);
    hb_draw_funcs_set_close_path_func(pen.get(), close, nullptr, nullptr);
    hb_draw_funcs_make_immutable(pen.get());
    return pen;
}

Color palette_color(hb_face_t* face, unsigned index, Color otherwise) {
    hb_color_t color = 0;
    unsigned count = 1;
    hb_ot_color_palette_get_colors(face, 0, index, &count, &color);
    if (count == 0) {
        return otherwise;
    }
    return {(hb_color_get_red)(color), (hb_color_get_green)(color), (hb_color_get_blue)(color),
            (hb_color_get_alpha)(color)};
}

} // namespace

scene::Path glyph_outline(const typeset::Face& face, std::uint32_t glyph) {
    static const DrawFunctions pen = make_pen();
    Tracing tracing;
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(face.font(), glyph, pen.get(), &tracing);
#else
    hb_font_get_glyph_shape(face.font(), glyph, pen.get(), &tracing);
#endif
    if (tracing.out_of_memory) {
        throw std::bad_alloc();
    }
    scene::Path path = std::move(tracing.path);
    for (Point& point : path.points) {
        point = Point{point.x, -point.y} * (1 / face.units_per_em());
    }
    return path;
}

std::optional<scene::Image> glyph_picture(const typeset::Face& face, const typeset::Glyph& glyph,
                                          double size) {
    const typeset::Blob file(hb_ot_color_glyph_reference_png(face.font(), glyph.id));
    unsigned length = 0;
    const char* bytes = hb_blob_get_data(file.get(), &length);
    const Box ink = face.ink(glyph, size);
    if (length == 0 || !has_area(ink)) {
        return std::nullopt;
    }
    return scene::Image{decode_image({bytes, length}, {}, "the font " + in_quotes(face.family())),
                        ink};
}

std::vector<GlyphLayer> glyph_layers(const typeset::Face& face, std::uint32_t glyph, Color ink) {
    hb_face_t* tables = hb_font_get_face(face.font());
    unsigned count = hb_ot_color_glyph_get_layers(tables, glyph, 0, nullptr, nullptr);
    if (count == 0) {
        return {{glyph, ink}};
    }
    std::vector<hb_ot_color_layer_t> stored(count);
    hb_ot_color_glyph_get_layers(tables, glyph, 0, &count, stored.data());
    std::vector<GlyphLayer> layers;
    layers.reserve(count);
    for (const hb_ot_color_layer_t& layer : stored) {
        layers.push_back({layer.glyph, palette_color(tables, layer.color_index, ink)});
    }
    return layers;
}

} // namespace legible::render
