#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/limits.hpp>

#include <filesystem>
#include <memory>
#include <vector>

namespace legible {

/// Where fonts come from, beside the Inter that is compiled in.
struct FontOptions {
    ByName by_name = ByName();
    /// TrueType or OpenType files. A chart asks for them by family name, and they are the first
    /// resort for characters that its font lacks.
    std::vector<std::filesystem::path> files{};
    /// Whether to search the machine's fonts for other families and missing characters. Without
    /// them, output is the same on every machine.
    bool system = true;
    /// Bounds the size of the files.
    Limits limits{};
};

/// A set of fonts, with their caches. Cheap to copy, and safe to share between threads. Inter and
/// the machine's fonts are opened once for the process; with files of your own, make one `Fonts`
/// and use it for every chart.
class LEGIBLE_API Fonts {
public:
    /// Inter, and the machine's fonts for what Inter lacks.
    Fonts();
    /// Loads fonts. Throws Error, naming the file, when one is missing or is no font.
    explicit Fonts(const FontOptions& options);

    /// Private to the library.
    class Library;
    const Library& library() const { return *library_; }

private:
    std::shared_ptr<const Library> library_;
};

} // namespace legible
