#pragma once

#include "render/freetype.hpp"
#include "render/raster.hpp"

#include <map>
#include <mutex>

namespace legible::render {

/// The pixels of one face's glyphs, kept for every chart and thread: `face.cache<GlyphMasks>()`.
class GlyphMasks {
public:
    /// Glyphs are drawn at this many offsets within a pixel, so that spacing stays even.
    static constexpr int phases = 4;

    struct Key {
        std::uint32_t glyph = 0;
        int phase = 0;
        /// Both in pixels. With a halo, the mask is the glyph grown by that much.
        double size = 0;
        double halo = 0;
        /// Degrees clockwise. Turned glyphs have offsets downwards too.
        double angle = 0;
        int phase_down = 0;

        friend auto operator<=>(const Key&, const Key&) = default;
    };

    explicit GlyphMasks(const typeset::Face& face) : face_(face) {}

    /// Relative to the pixel that holds the glyph's origin.
    std::shared_ptr<const Mask> mask(const Key& key);

private:
    std::shared_ptr<const Mask> find_or_make(const Key& key);
    Mask rasterise(const Key& key);

    std::mutex mutex_;
    FreeTypeFace face_;
    double current_size_ = 0;
    std::map<Key, std::shared_ptr<const Mask>> masks_;
    std::size_t bytes_ = 0;
};

} // namespace legible::render
