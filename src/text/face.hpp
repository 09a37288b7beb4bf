#pragma once

#include "support/handle.hpp"
#include "text/font_weight.hpp"
#include "text/shaped_text.hpp"

#include <hb.h>

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <typeindex>
#include <unordered_map>

namespace legible::typeset {

using Blob = Handle<hb_blob_t, hb_blob_destroy>;

/// One font of a font file. Safe to share between threads. Lengths are in ems, y downwards.
class Face {
public:
    Face(hb_blob_t* file, unsigned index);

    hb_font_t* font() const { return font_.get(); }
    hb_blob_t* file() const { return file_.get(); }
    unsigned index() const { return index_; }
    const std::string& family() const { return family_; }
    double units_per_em() const { return units_per_em_; }
    double cap_height() const { return cap_height_; }

    /// From 100 to 900, as in CSS.
    double weight() const;
    bool is_italic() const;
    /// Whether its glyphs are pictures or coloured layers.
    bool has_color() const { return has_color_; }
    /// Inter's contextual alternates rewrite data, "3x4" as "3×4". Other fonts need theirs.
    bool rewrites_text() const;

    /// 0 when it has none for the character.
    std::uint32_t glyph_for(char32_t character) const;
    /// Whether it has all of these characters, those that never show aside.
    bool covers(std::u32string_view characters) const;
    /// Around a glyph's ink, from its origin.
    Box ink(std::uint32_t glyph) const;
    /// The same in pixels, where the glyph lies in its text.
    Box ink(const Glyph& glyph, double size) const;

    /// The one `Cache` of this face, made from it on first use. It must synchronise itself.
    template <class Cache>
    Cache& cache() const {
        const std::scoped_lock lock(mutex_);
        std::shared_ptr<void>& slot = caches_[typeid(Cache)];
        if (!slot) {
            slot = std::make_shared<Cache>(*this);
        }
        return *static_cast<Cache*>(slot.get());
    }

private:
    Blob file_;
    unsigned index_;
    Handle<hb_font_t, hb_font_destroy> font_;
    std::string family_;
    double units_per_em_ = 0;
    double cap_height_ = 0;
    bool has_color_ = false;

    mutable std::mutex mutex_;
    mutable std::unordered_map<std::uint32_t, Box> inks_;
    mutable std::map<std::type_index, std::shared_ptr<void>> caches_;
};

using SharedFace = std::shared_ptr<const Face>;

/// The font that is compiled in.
const SharedFace& inter(FontWeight weight);

/// How far a CSS weight is from the one wanted.
double weight_distance(double weight, FontWeight wanted);

} // namespace legible::typeset
