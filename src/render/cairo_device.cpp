#include "render/cairo_device.hpp"

#include "render/fingerprint.hpp"

namespace legible::render {
namespace {

bool keeps_text(cairo_t* context) {
    const cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(context));
    return type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_PS;
}

/// Lets a document store a picture once, however often it is drawn.
void name_by_content(cairo_surface_t* surface, const scene::Image& image) {
    auto name = std::make_unique<std::string>(fingerprint(image));
    check_status(cairo_surface_set_mime_data(
        surface, CAIRO_MIME_TYPE_UNIQUE_ID, reinterpret_cast<const unsigned char*>(name->data()),
        name->size(), [](void* owned) { delete static_cast<std::string*>(owned); }, name.get()));
    std::ignore = name.release();
}

} // namespace

void check_status(cairo_status_t status) {
    if (status == CAIRO_STATUS_NO_MEMORY) {
        throw std::bad_alloc();
    }
    if (status != CAIRO_STATUS_SUCCESS) {
        throw Error(std::string("Cairo failed: ") + cairo_status_to_string(status), {},
                    ErrorKind::system);
    }
}

CairoDevice::CairoDevice(cairo_t* context) : context_(context), keeps_text_(keeps_text(context)) {
    cairo_set_line_join(context_, CAIRO_LINE_JOIN_ROUND);
}

void CairoDevice::begin_clip(const Box& clip) {
    clip_.emplace(context_);
    cairo_rectangle(context_, clip.x0, clip.y0, clip.width(), clip.height());
    cairo_clip(context_);
}

void CairoDevice::end_clip() {
    clip_.reset();
}

void CairoDevice::fill_box(const Box& box, Color color) {
    set_color(color);
    cairo_rectangle(context_, box.x0, box.y0, box.width(), box.height());
    cairo_fill(context_);
}

void CairoDevice::draw_shape(const scene::Shape& shape) {
    trace(shape.path);
    fill_and_stroke(shape.fill, shape.stroke, shape.rule);
}

void CairoDevice::draw_dots(std::span<const scene::Dot> dots, const DotStyle& style) {
    const scene::Path unit = scene::symbol_path(style.symbol, {}, 1);
    for (const scene::Dot& dot : dots) {
        trace(unit, {dot.x, dot.y}, dot.radius);
        fill_and_stroke(dot.fill, style.outline);
    }
}

void CairoDevice::draw_image(const scene::Image& image) {
    const scene::Bitmap& bitmap = *image.bitmap;
    // Cairo only reads a source, and copies what it must keep when the surface is finished.
    auto* bytes =
        reinterpret_cast<unsigned char*>(const_cast<std::uint32_t*>(bitmap.pixels.data()));
    const Surface source(cairo_image_surface_create_for_data(
        bytes, CAIRO_FORMAT_ARGB32, bitmap.width, bitmap.height, 4 * bitmap.width));
    if (keeps_text_) {
        name_by_content(source.get(), image);
    }
    {
        const SavedState saved(context_);
        cairo_translate(context_, image.box.x0, image.box.y0);
        cairo_scale(context_, image.box.width() / bitmap.width, image.box.height() / bitmap.height);
        cairo_set_source_surface(context_, source.get(), 0, 0);
        cairo_pattern_t* pattern = cairo_get_source(context_);
        cairo_pattern_set_filter(pattern, image.smooth ? CAIRO_FILTER_GOOD : CAIRO_FILTER_NEAREST);
        cairo_pattern_set_extend(pattern, keeps_text_ ? CAIRO_EXTEND_NONE : CAIRO_EXTEND_PAD);
        cairo_rectangle(context_, 0, 0, bitmap.width, bitmap.height);
        cairo_fill(context_);
    }
    cairo_surface_finish(source.get());
}

void CairoDevice::set_color(Color color) {
    cairo_set_source_rgba(context_, color.red / 255.0, color.green / 255.0, color.blue / 255.0,
                          color.alpha / 255.0);
}

void CairoDevice::trace(const scene::Path& path, Point origin, double scale) {
    using Verb = scene::Path::Verb;
    auto next = path.points.begin();
    const auto take = [&] { return origin + *next++ * scale; };
    for (const Verb verb : path.verbs) {
        if (verb == Verb::close) {
            cairo_close_path(context_);
            continue;
        }
        const Point a = take();
        if (verb == Verb::curve) {
            const Point b = take();
            const Point c = take();
            cairo_curve_to(context_, a.x, a.y, b.x, b.y, c.x, c.y);
        } else if (verb == Verb::line) {
            cairo_line_to(context_, a.x, a.y);
        } else {
            cairo_move_to(context_, a.x, a.y);
        }
    }
}

void CairoDevice::fill_and_stroke(Color fill, const scene::Stroke& stroke, scene::FillRule rule) {
    if (fill.alpha > 0) {
        set_color(fill);
        cairo_set_fill_rule(context_, rule == scene::FillRule::nonzero ? CAIRO_FILL_RULE_WINDING
                                                                       : CAIRO_FILL_RULE_EVEN_ODD);
        cairo_fill_preserve(context_);
    }
    if (stroke.color.alpha > 0) {
        set_color(stroke.color);
        cairo_set_line_width(context_, stroke.width);
        cairo_set_line_cap(context_,
                           stroke.dash.empty() ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
        cairo_set_dash(context_, stroke.dash.data(), static_cast<int>(stroke.dash.size()), 0);
        cairo_stroke(context_);
    }
    cairo_new_path(context_);
}

} // namespace legible::render
