#pragma once

#include "text/clusters.hpp"
#include "text/shaper.hpp"

#include <map>
#include <span>

namespace legible::typeset {

/// A line whose ink starts at x = 0, on a baseline at y = 0.
struct ShapedLine {
    TextLine line;
    /// How far each cluster moves the pen. A ligature counts for its first.
    std::vector<double> advances;
    /// How far the ink reaches from the baseline.
    double above = 0;
    double below = 0;
};

/// Turns clusters that have their fonts into glyphs.
class LineShaper {
public:
    ShapedLine shape(std::span<const Cluster> clusters, const TextStyle& style);

private:
    /// In the font's units, and so the same at every size.
    struct FontGlyph {
        std::uint32_t id = 0;
        std::uint32_t cluster = 0;
        Point offset;
        double advance = 0;
    };

    /// All that decides a run's glyphs.
    struct RunKey {
        std::string text;
        const Face* face = nullptr;
        hb_script_t script = HB_SCRIPT_INVALID;
        bool right_to_left = false;
        bool missing = false;
        bool tabular = false;

        auto operator<=>(const RunKey&) const = default;
    };

    /// For the run that is in the buffer. It is valid until the next call.
    const std::vector<FontGlyph>& font_glyphs(const GlyphRun& run, const TextStyle& style);
    GlyphRun shape_run(std::span<const Cluster> clusters, const TextStyle& style,
                       std::span<double> advances);

    Handle<hb_buffer_t, hb_buffer_destroy> buffer_{hb_buffer_create()};
    /// Fitting a label shapes the same words again and again, at other widths and sizes.
    std::map<RunKey, std::vector<FontGlyph>> recent_{};
    std::size_t recent_bytes_ = 0;
};

void move_line(TextLine& line, Point by);

} // namespace legible::typeset
