#include "layout/layout.hpp"
#include "render/render.hpp"
#include "support/files.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

namespace legible {

const Report& Figure::report() const {
    return contents_->report;
}

std::string Figure::png(const PngOptions& options) const {
    return render::png(contents_->scene, options, contents_->limits);
}

std::string Figure::pdf(const PdfOptions& options) const {
    return pdf_pages({*this}, options);
}

std::string Figure::svg(const SvgOptions& options) const {
    return render::svg(contents_->scene, options);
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
    std::vector<const scene::Scene*> pages;
    pages.reserve(figures.size());
    for (const Figure& figure : figures) {
        pages.push_back(&figure.contents().scene);
    }
    return render::pdf(pages, options);
}

void save_pdf_pages(const std::vector<Figure>& figures, const std::filesystem::path& file,
                    const PdfOptions& options) {
    write_file(file, pdf_pages(figures, options));
}

} // namespace legible
