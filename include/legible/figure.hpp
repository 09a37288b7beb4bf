#pragma once

#include <legible/by_name.hpp>
#include <legible/chart.hpp>
#include <legible/export.hpp>
#include <legible/fonts.hpp>
#include <legible/limits.hpp>
#include <legible/output.hpp>
#include <legible/report.hpp>

#include <filesystem>
#include <memory>
#include <stop_token>
#include <string>
#include <vector>

/// Cairo's context, declared here to spare its header.
using cairo_t = struct _cairo;

namespace legible {

/// What a layout may use.
struct LayoutOptions {
    ByName by_name = ByName();
    /// The fonts.
    Fonts fonts{};
    /// The largest job to accept, here and in drawing the figure.
    Limits limits{};
    /// The most threads for placing labels; 0 is one for each core. It never changes the result.
    unsigned threads = 0;
    /// Cancels the layout, which then throws an Error of kind `cancelled`.
    std::stop_token stop{};
};

/// A chart that has been laid out. Immutable, cheap to copy, and safe to draw from many threads.
/// Drawing throws Error only for bad options, a limit, cancelling, or a failure of the system.
class LEGIBLE_API Figure {
public:
    /// The canvas's size, where each text went, and what was left out.
    const Report& report() const;

    /// The bytes of a PNG.
    std::string png(const PngOptions& options = {}) const;
    /// The bytes of a vector PDF, with its fonts embedded.
    std::string pdf(const PdfOptions& options = {}) const;
    /// The text of an SVG.
    std::string svg(const SvgOptions& options = {}) const;

    /// Writes the format that the extension names: .png, .pdf or .svg. When it throws, an existing
    /// file is as it was.
    void save(const std::filesystem::path& file, const SaveOptions& options = {}) const;

    /// Paints at the context's origin, one user unit to a pixel, and leaves its state as it was.
    void draw(cairo_t* context) const;

    /// Private to the library.
    struct Contents;
    explicit Figure(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}
    const Contents& contents() const { return *contents_; }

private:
    std::shared_ptr<const Contents> contents_;
};

/// Measures the text, places the labels and decides everything else. Throws Error, with a place
/// such as `marks[0].x`, for a chart that makes no sense or is over a limit.
LEGIBLE_API Figure layout(const Chart& chart, const LayoutOptions& options = {});

/// The bytes of one PDF with a page and a bookmark for each figure. Throws Error for no figures.
LEGIBLE_API std::string pdf_pages(const std::vector<Figure>& figures,
                                  const PdfOptions& options = {});

/// Writes that PDF to a file. When it throws, an existing file is as it was.
LEGIBLE_API void save_pdf_pages(const std::vector<Figure>& figures,
                                const std::filesystem::path& file, const PdfOptions& options = {});

} // namespace legible
