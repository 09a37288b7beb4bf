#include "text/face.hpp"

#include "support/utf8.hpp"
#include "text/characters.hpp"

#include <hb-ot.h>

#include <algorithm>
#include <array>

namespace legible::typeset {
namespace {

// For fonts that do not state theirs.
constexpr double usual_cap_height = 0.7;

std::string family_of(hb_face_t* face) {
    for (const hb_ot_name_id_t id : {HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY, HB_OT_NAME_ID_FONT_FAMILY}) {
        std::array<char, 256> name{};
        auto length = static_cast<unsigned>(name.size());
        if (hb_ot_name_get_utf8(face, id, HB_LANGUAGE_INVALID, &length, name.data()) > 0) {
            return valid_utf8({name.data(), length});
        }
    }
    return {};
}

} // namespace

Face::Face(hb_blob_t* file, unsigned index) : file_(hb_blob_reference(file)), index_(index) {
    const Handle<hb_face_t, hb_face_destroy> face(hb_face_create(file, index));
    font_.reset(hb_font_create(face.get()));
    if (face.get() == hb_face_get_empty() || font() == hb_font_get_empty()) {
        throw std::bad_alloc();
    }
    hb_font_make_immutable(font());
    family_ = family_of(face.get());
    units_per_em_ = hb_face_get_upem(face.get());
    has_color_ = hb_ot_color_has_png(face.get()) != 0 || hb_ot_color_has_layers(face.get()) != 0;

    hb_position_t capitals = 0;
    hb_ot_metrics_get_position(font(), HB_OT_METRICS_TAG_CAP_HEIGHT, &capitals);
    cap_height_ = capitals > 0 ? std::min(capitals / units_per_em_, 1.0) : usual_cap_height;
}

double Face::weight() const {
    return hb_style_get_value(font(), HB_STYLE_TAG_WEIGHT);
}

bool Face::is_italic() const {
    return hb_style_get_value(font(), HB_STYLE_TAG_ITALIC) > 0;
}

// Inter Tight and InterDisplay are of the family; Interstate is not.
bool Face::rewrites_text() const {
    constexpr std::string_view name = "Inter";
    return family_.starts_with(name) && (family_[name.size()] < 'a' || family_[name.size()] > 'z');
}

std::uint32_t Face::glyph_for(char32_t character) const {
    hb_codepoint_t glyph = 0;
    hb_font_get_nominal_glyph(font(), character, &glyph);
    return glyph;
}

bool Face::covers(std::u32string_view characters) const {
    return std::ranges::all_of(characters, [&](char32_t character) {
        return glyph_for(character) != 0 || never_shows(character);
    });
}

Box Face::ink(std::uint32_t glyph) const {
    const std::scoped_lock lock(mutex_);
    const auto [known, is_new] = inks_.try_emplace(glyph);
    hb_glyph_extents_t extents{};
    if (is_new && hb_font_get_glyph_extents(font(), glyph, &extents) != 0) {
        const Point corner{extents.x_bearing / units_per_em_, -extents.y_bearing / units_per_em_};
        const Point diagonal{extents.width / units_per_em_, -extents.height / units_per_em_};
        known->second = box_between(corner, corner + diagonal);
    }
    return known->second;
}

Box Face::ink(const Glyph& glyph, double size) const {
    const Box ems = ink(glyph.id);
    return moved({ems.x0 * size, ems.y0 * size, ems.x1 * size, ems.y1 * size}, glyph.origin);
}

double weight_distance(double weight, FontWeight wanted) {
    // Between semibold and bold, and nearer the first, which is what Inter's bold is.
    constexpr double bold = 640;
    constexpr double regular = 400;
    return std::abs(weight - (wanted == FontWeight::bold ? bold : regular));
}

} // namespace legible::typeset
