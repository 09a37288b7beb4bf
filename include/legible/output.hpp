#pragma once

#include <legible/by_name.hpp>

#include <stop_token>
#include <string>

namespace legible {

/// How to write a PNG.
struct PngOptions {
    ByName by_name = ByName();
    /// Pixels for each CSS pixel: 2 suits a dense screen, 3 print. The layout does not change.
    /// Outside 0.05 to 32, or past the limit `pixels` or 32,767 pixels a side, drawing throws
    /// Error.
    double scale = 1;
    /// Cancels the drawing, which then throws an Error of kind `cancelled`.
    std::stop_token stop{};
};

/// The size of a PDF's pages.
enum class Paper {
    fit, ///< Each page is the size of its chart, at 96 pixels to the inch.
    a3,
    a4,
    a5,
    letter,
    legal,
};

/// How to write a PDF.
struct PdfOptions {
    ByName by_name = ByName();
    /// The document's title. Empty takes the first chart's.
    std::string title{};
    /// On a named size, a chart starts at the top, scaled to fit within half-inch margins.
    Paper paper = Paper::fit;
    /// Turns a named size on its side.
    bool landscape = false;
    /// Cancels the drawing, which then throws an Error of kind `cancelled`.
    std::stop_token stop{};
};

/// How to write an SVG.
struct SvgOptions {
    ByName by_name = ByName();
    /// Cancels the drawing, which then throws an Error of kind `cancelled`.
    std::stop_token stop{};
};

/// How to write a file whose extension picks the format. Each format takes the fields that its
/// own options have, with the same meaning.
struct SaveOptions {
    ByName by_name = ByName();
    /// For a PNG.
    double scale = 1;
    /// For a PDF.
    std::string title{};
    Paper paper = Paper::fit;
    bool landscape = false;
    /// For every format.
    std::stop_token stop{};
};

} // namespace legible
