#include "layout/layout.hpp"
#include "render/device.hpp"
#include "render/render.hpp"
#include "render/workload.hpp"
#include "support/abandon.hpp"
#include "support/files.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

namespace legible {
namespace {

/// Cairo and the compressor cannot be interrupted, so a heavy drawing that may be stopped is made
/// on another thread. `make` must own its figures.
std::string drawn(const std::function<std::string()>& make, bool is_heavy,
                  const std::stop_token& stop) {
    render::throw_if_cancelled(stop);
    if (!is_heavy || !stop.stop_possible()) {
        return make();
    }
    std::optional<std::string> file = run_or_abandon(make, stop);
    render::throw_if_cancelled(stop);
    return std::move(file).value();
}

} // namespace

const Report& Figure::report() const {
    return contents_->report;
}

std::string Figure::png(const PngOptions& options) const {
    const auto make = [own = contents_, options] {
        return render::png(own->scene, options, own->limits);
    };
    return drawn(make, render::is_heavy(contents_->scene, options.scale), options.stop);
}

std::string Figure::pdf(const PdfOptions& options) const {
    return pdf_pages({*this}, options);
}

std::string Figure::svg(const SvgOptions& options) const {
    const auto make = [own = contents_, options] { return render::svg(own->scene, options); };
    return drawn(make, render::is_heavy(contents_->scene, 1), options.stop);
}

void Figure::save(const std::filesystem::path& file, const SaveOptions& options) const {
    const std::string extension = ascii_lowercase(file.extension().native());
    if (extension == ".png") {
        write_file(file, png({.scale = options.scale, .stop = options.stop}));
    } else if (extension == ".pdf") {
        write_file(file, pdf({.title = options.title,
                              .paper = options.paper,
                              .landscape = options.landscape,
                              .stop = options.stop}));
    } else if (extension == ".svg") {
        write_file(file, svg({.stop = options.stop}));
    } else {
        throw Error("the name must end in .png, .pdf or .svg", file_name_for_message(file));
    }
}

void Figure::draw(cairo_t* context) const {
    render::paint(contents_->scene, context);
}

std::string pdf_pages(const std::vector<Figure>& figures, const PdfOptions& options) {
    const auto make = [figures, options] {
        std::vector<const scene::Scene*> pages;
        pages.reserve(figures.size());
        for (const Figure& figure : figures) {
            pages.push_back(&figure.contents().scene);
        }
        return render::pdf(pages, options);
    };
    const auto is_heavy = [](const Figure& figure) {
        return render::is_heavy(figure.contents().scene, 1);
    };
    return drawn(make, std::ranges::any_of(figures, is_heavy), options.stop);
}

void save_pdf_pages(const std::vector<Figure>& figures, const std::filesystem::path& file,
                    const PdfOptions& options) {
    write_file(file, pdf_pages(figures, options));
}

} // namespace legible
