#include "render/glyph_masks.hpp"

#include "geometry/turned_box.hpp"

#include FT_OUTLINE_H

#include <cmath>

namespace legible::render {
namespace {

// Several thousand glyphs. A cache that grows past this starts afresh.
constexpr std::size_t most_cached_bytes = std::size_t{4} << 20U;
// FreeType counts in 64ths of a pixel.
constexpr int freetype_pixel = 64;

/// Its y runs upwards, and its matrices count in 65,536ths.
FT_Matrix freetype_turn(double degrees) {
    const Point along = Turn(degrees)({0x10000, 0});
    return {std::lround(along.x), std::lround(along.y), -std::lround(along.y),
            std::lround(along.x)};
}

Mask mask_of(const FT_GlyphSlotRec& slot) {
    const FT_Bitmap& bitmap = slot.bitmap;
    const PixelBox box{slot.bitmap_left, -slot.bitmap_top,
                       slot.bitmap_left + static_cast<int>(bitmap.width),
                       -slot.bitmap_top + static_cast<int>(bitmap.rows)};
    Mask mask(box);
    for (int y = box.y0; y < box.y1; ++y) {
        for (int x = box.x0; x < box.x1; ++x) {
            mask.set(x, y, bitmap.buffer[(y - box.y0) * bitmap.pitch + x - box.x0]);
        }
    }
    return mask;
}

/// A pixel's coverage tells how far the shape's edge lies from its centre, so a pixel at distance
/// `d` from it is covered by that much, plus `radius`, less `d`.
Mask dilated(const Mask& shape, double radius) {
    const int reach = static_cast<int>(std::ceil(radius));
    const PixelBox& box = shape.box();
    std::vector<int> gains;
    for (int dy = -reach; dy <= reach; ++dy) {
        for (int dx = -reach; dx <= reach; ++dx) {
            gains.push_back(static_cast<int>(255 * (radius - std::sqrt(dx * dx + dy * dy))));
        }
    }
    Mask halo({box.x0 - reach, box.y0 - reach, box.x1 + reach, box.y1 + reach});
    const auto spread = [&](int x, int y, int coverage) {
        auto gain = gains.begin();
        for (int row = y - reach; row <= y + reach; ++row) {
            for (int column = x - reach; column <= x + reach; ++column) {
                const auto reached = static_cast<unsigned>(std::clamp(coverage + *gain++, 0, 255));
                halo.set(column, row, std::max(halo.at(column, row), reached));
            }
        }
    };
    // A pixel that the shape only grazes would swell the halo by half a pixel.
    constexpr unsigned faint = 24;
    for (int y = box.y0; y < box.y1; ++y) {
        for (int x = box.x0; x < box.x1; ++x) {
            if (shape.at(x, y) > faint) {
                spread(x, y, static_cast<int>(shape.at(x, y)));
            }
        }
    }
    return halo;
}

} // namespace

std::shared_ptr<const Mask> GlyphMasks::mask(const Key& key) {
    const std::scoped_lock lock(mutex_);
    return find_or_make(key);
}

std::shared_ptr<const Mask> GlyphMasks::find_or_make(const Key& key) {
    if (const auto known = masks_.find(key); known != masks_.end()) {
        return known->second;
    }
    Key bare = key;
    bare.halo = 0;
    auto made = std::make_shared<const Mask>(key.halo > 0 ? dilated(*find_or_make(bare), key.halo)
                                                          : rasterise(key));
    if (bytes_ > most_cached_bytes) {
        masks_.clear();
        bytes_ = 0;
    }
    bytes_ += made->bytes();
    masks_.emplace(key, made);
    return made;
}

Mask GlyphMasks::rasterise(const Key& key) {
    FT_Face face = face_.get();
    if (key.size != current_size_) {
        current_size_ = 0;
        if (!succeeded(FT_Set_Char_Size(face, 0, std::lround(key.size * freetype_pixel), 0, 0))) {
            return {};
        }
        current_size_ = key.size;
    }
    if (!succeeded(FT_Load_Glyph(face, key.glyph, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP))) {
        return {};
    }
    if (key.angle != 0) {
        const FT_Matrix turn = freetype_turn(key.angle);
        FT_Outline_Transform(&face->glyph->outline, &turn);
    }
    FT_Outline_Translate(&face->glyph->outline, key.phase * freetype_pixel / phases,
                         -key.phase_down * freetype_pixel / phases);
    if (!succeeded(FT_Render_Glyph(face->glyph, FT_RENDER_MODE_NORMAL))) {
        return {};
    }
    return mask_of(*face->glyph);
}

} // namespace legible::render
