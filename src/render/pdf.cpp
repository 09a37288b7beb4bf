#include "render/draw.hpp"
#include "render/pdf_device.hpp"
#include "render/render.hpp"
#include "text/characters.hpp"

#include <cairo-pdf.h>
#include <fmt/core.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

namespace legible::render {
namespace {

constexpr double points_per_pixel = 0.75;
// Half an inch, which every printer can reach. A chart brings some margin of its own.
constexpr double paper_margin = 36;

/// In points.
Size page_size(Size chart, const PdfOptions& options) {
    const auto turned = [&](double short_side, double long_side) {
        return options.landscape ? Size{long_side, short_side} : Size{short_side, long_side};
    };
    switch (options.paper) {
    case Paper::a3:
        return turned(841.89, 1190.55);
    case Paper::a4:
        return turned(595.28, 841.89);
    case Paper::a5:
        return turned(419.53, 595.28);
    case Paper::letter:
        return turned(612, 792);
    case Paper::legal:
        return turned(612, 1008);
    case Paper::fit:
        break;
    }
    return {chart.width * points_per_pixel, chart.height * points_per_pixel};
}

struct PdfFile {
    std::string bytes;
    std::stop_token stop;
};

/// Failing to write is the one way to end Cairo's work on a page.
cairo_status_t append_bytes(void* target, const unsigned char* bytes, unsigned count) {
    PdfFile& file = *static_cast<PdfFile*>(target);
    try {
        file.bytes.append(reinterpret_cast<const char*>(bytes), count);
        return file.stop.stop_requested() ? CAIRO_STATUS_WRITE_ERROR : CAIRO_STATUS_SUCCESS;
    } catch (const std::bad_alloc&) {
        return CAIRO_STATUS_NO_MEMORY;
    }
}

void set_metadata(cairo_surface_t* surface, const std::string& title) {
    // An empty date is left out, which keeps the bytes the same on every run.
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "legible");
    if (!title.empty()) {
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE,
                                       typeset::plain_line(title).c_str());
    }
}

void draw_page(cairo_surface_t* surface, const scene::Scene& scene, const PdfOptions& options) {
    check_canvas(scene.size);
    const Size page = page_size(scene.size, options);
    cairo_pdf_surface_set_size(surface, page.width, page.height);
    const double scale = options.paper == Paper::fit
                             ? points_per_pixel
                             : std::min((page.width - 2 * paper_margin) / scene.size.width,
                                        (page.height - 2 * paper_margin) / scene.size.height);
    const Context context(cairo_create(surface));
    cairo_translate(context.get(), (page.width - scene.size.width * scale) / 2,
                    options.paper == Paper::fit ? 0 : paper_margin);
    cairo_scale(context.get(), scale, scale);
    if (options.paper != Paper::fit) {
        cairo_rectangle(context.get(), 0, 0, scene.size.width, scene.size.height);
        cairo_clip(context.get());
    }
    PdfDevice device(context.get(), scene.size);
    draw(scene, device, document, options.stop);
    cairo_show_page(context.get());
    throw_if_cancelled(options.stop);
    check_status(cairo_status(context.get()));
}

void add_bookmark(cairo_surface_t* surface, const std::string& title, std::size_t page) {
    const std::string name =
        title.empty() ? fmt::format("Page {}", page) : typeset::plain_line(title);
    cairo_pdf_surface_add_outline(surface, CAIRO_PDF_OUTLINE_ROOT, name.c_str(),
                                  fmt::format("page={} pos=[0 0]", page).c_str(), {});
}

void finish(cairo_surface_t* surface, const std::stop_token& stop) {
#ifdef __SANITIZE_ADDRESS__
    // Cairo 1.16 loses the index of a CID-keyed font's dictionaries here, 768 bytes for Noto CJK.
    // Its stacks end within Cairo, so a suppression would hide our own leaks of its objects too.
    const __lsan::ScopedDisabler known_leak;
#endif
    cairo_surface_finish(surface);
    throw_if_cancelled(stop);
    check_status(cairo_surface_status(surface));
}

} // namespace

std::string pdf(std::span<const scene::Scene* const> pages, const PdfOptions& options) {
    if (pages.empty()) {
        throw Error("a PDF needs at least one chart");
    }
    PdfFile file{{}, options.stop};
    const Surface surface(cairo_pdf_surface_create_for_stream(append_bytes, &file, 1, 1));
    set_metadata(surface.get(), options.title.empty() ? pages.front()->title : options.title);
    for (std::size_t i = 0; i < pages.size(); ++i) {
        draw_page(surface.get(), *pages[i], options);
        if (pages.size() > 1) {
            add_bookmark(surface.get(), pages[i]->title, i + 1);
        }
    }
    finish(surface.get(), options.stop);
    return std::move(file.bytes);
}

} // namespace legible::render
