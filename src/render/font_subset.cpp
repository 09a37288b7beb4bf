#include "render/font_subset.hpp"

#include "support/utf8.hpp"

#include <hb-subset.h>

namespace legible::render {
namespace {

/// What a shaper puts in a character's place, beyond its canonical decomposition.
std::u32string_view stand_ins(char32_t character) {
    switch (character) {
    case 0x0E33: // Thai and Lao "am" are a mark and a vowel.
        return U"\u0E4D\u0E32";
    case 0x0EB3:
        return U"\u0ECD\u0EB2";
    case 0x2011: // The non-breaking hyphen.
        return U"\u2010";
    default: // Khmer vowels that have a part on the left.
        return character >= 0x17BE && character <= 0x17C5 ? U"\u17C1" : U"";
    }
}

void add_all(hb_set_t* set, const std::set<hb_codepoint_t>& members) {
    for (const hb_codepoint_t member : members) {
        hb_set_add(set, member);
    }
    if (hb_set_allocation_successful(set) == 0) {
        throw std::bad_alloc();
    }
}

} // namespace

FontSubset::FontSubset(typeset::SharedFace face) : face_(std::move(face)) {
    add_character(' '); // Shapers make every other space from it.
}

void FontSubset::add(const typeset::GlyphRun& run) {
    for (std::size_t at = 0; at < run.text.size();) {
        add_character(next_character(run.text, at));
    }
    // These bring the characters that shaping composed, and the dotted circle.
    for (const typeset::Glyph& glyph : run.glyphs) {
        glyphs_.insert(glyph.id);
    }
}

void FontSubset::add_character(char32_t character) {
    if (character == 0 || !characters_.insert(character).second) {
        return;
    }
    hb_unicode_funcs_t* unicode = hb_unicode_funcs_get_default();
    add_character(hb_unicode_mirroring(unicode, character));
    hb_codepoint_t base = 0;
    hb_codepoint_t mark = 0;
    if (hb_unicode_decompose(unicode, character, &base, &mark) != 0) {
        add_character(base);
        add_character(mark);
    }
    for (const char32_t part : stand_ins(character)) {
        add_character(part);
    }
}

std::string FontSubset::file() const {
    const Handle<hb_subset_input_t, hb_subset_input_destroy> input(
        hb_subset_input_create_or_fail());
    if (!input) {
        throw std::bad_alloc();
    }
    add_all(hb_subset_input_unicode_set(input.get()), characters_);
    add_all(hb_subset_input_glyph_set(input.get()), glyphs_);
    hb_subset_input_set_flags(input.get(),
                              HB_SUBSET_FLAGS_NO_HINTING | HB_SUBSET_FLAGS_DESUBROUTINIZE);
    hb_set_t* features = hb_subset_input_set(input.get(), HB_SUBSET_SETS_LAYOUT_FEATURE_TAG);
    hb_set_add(features, hb_tag_from_string("tnum", -1));
    for (const char* unused : {"vert", "vrt2"}) {
        hb_set_del(features, hb_tag_from_string(unused, -1));
    }
    if (face_->rewrites_text()) {
        hb_set_del(features, hb_tag_from_string("calt", -1));
    }
    // Only a fraction slash calls for these, and they would triple the digits.
    if (!characters_.contains(U'\u2044')) {
        for (const char* unused : {"frac", "numr", "dnom"}) {
            hb_set_del(features, hb_tag_from_string(unused, -1));
        }
    }
    const Handle<hb_face_t, hb_face_destroy> subset(
        hb_subset_or_fail(hb_font_get_face(face_->font()), input.get()));
    if (!subset) {
        return {};
    }
    const typeset::Blob file(hb_face_reference_blob(subset.get()));
    unsigned size = 0;
    const char* bytes = hb_blob_get_data(file.get(), &size);
    return {bytes, size};
}

} // namespace legible::render
