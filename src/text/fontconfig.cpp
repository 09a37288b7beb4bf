#include "text/fontconfig.hpp"

#include "support/handle.hpp"
#include "support/utf8.hpp"

#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <new>

namespace legible::typeset {
namespace {

using Pattern = Handle<FcPattern, FcPatternDestroy>;

const FcChar8* unsigned_text(const char* text) {
    return reinterpret_cast<const FcChar8*>(text);
}

std::string text_property(const FcPattern* font, const char* name, int which = 0) {
    FcChar8* text = nullptr;
    const bool found = FcPatternGetString(font, name, which, &text) == FcResultMatch;
    return found ? reinterpret_cast<const char*>(text) : "";
}

int number_property(const FcPattern* font, const char* name, int otherwise) {
    FcPatternGetInteger(font, name, 0, &otherwise);
    return otherwise;
}

bool has_flag(const FcPattern* font, const char* name) {
    FcBool flag = FcFalse;
    FcPatternGetBool(font, name, 0, &flag);
    return flag != FcFalse;
}

Coverage coverage_of(const FcCharSet* set) {
    static_assert(std::tuple_size_v<Coverage::Bits> == FC_CHARSET_MAP_SIZE);
    Coverage::Bits bits{};
    FcChar32 next = 0;
    Coverage coverage;
    for (FcChar32 first = FcCharSetFirstPage(set, bits.data(), &next); first != FC_CHARSET_DONE;
         first = FcCharSetNextPage(set, bits.data(), &next)) {
        coverage.add_page(first, bits);
    }
    return coverage;
}

std::vector<std::string> names_of(const FcPattern* font) {
    std::vector<std::string> names;
    for (int which = 0;; ++which) {
        const std::string name = text_property(font, FC_FAMILY, which);
        if (name.empty()) {
            return names;
        }
        names.push_back(ascii_lowercase(name));
    }
}

InstalledFont copy_of(const FcPattern* font, const FcCharSet* characters) {
    return {.file = text_property(font, FC_FILE),
            .index = static_cast<unsigned>(number_property(font, FC_INDEX, 0)),
            .family = text_property(font, FC_FAMILY),
            .names = names_of(font),
            .slant = number_property(font, FC_SLANT, FC_SLANT_ROMAN),
            .width = number_property(font, FC_WIDTH, FC_WIDTH_NORMAL),
            .weight = FcWeightToOpenType(number_property(font, FC_WEIGHT, FC_WEIGHT_REGULAR)),
            .has_color = has_flag(font, FC_COLOR),
            .has_outlines = has_flag(font, FC_OUTLINE),
            .coverage = coverage_of(characters)};
}

std::string family_behind(FcConfig* config, const char* generic) {
    const Pattern wish(FcPatternCreate());
    // The undetermined language keeps the locale's out.
    if (!wish || FcPatternAddString(wish.get(), FC_FAMILY, unsigned_text(generic)) == FcFalse ||
        FcPatternAddString(wish.get(), FC_LANG, unsigned_text("und")) == FcFalse ||
        FcConfigSubstitute(config, wish.get(), FcMatchPattern) == FcFalse) {
        throw std::bad_alloc();
    }
    FcDefaultSubstitute(wish.get());
    FcResult result = FcResultNoMatch;
    const Pattern match(FcFontMatch(config, wish.get(), &result));
    return match ? ascii_lowercase(text_property(match.get(), FC_FAMILY)) : generic;
}

} // namespace

InstalledFonts list_installed_fonts() {
    const Handle<FcConfig, FcConfigDestroy> config(FcInitLoadConfigAndFonts());
    const FcFontSet* set = config ? FcConfigGetFonts(config.get(), FcSetSystem) : nullptr;
    if (!set) {
        return {};
    }
    InstalledFonts installed{.fonts = {},
                             .serif = family_behind(config.get(), "serif"),
                             .monospace = family_behind(config.get(), "monospace")};
    for (int i = 0; i < set->nfont; ++i) {
        const FcPattern* font = set->fonts[i];
        FcCharSet* characters = nullptr;
        FcPatternGetCharSet(font, FC_CHARSET, 0, &characters);
        // A PDF can hold only the default instance of a variable font.
        const bool is_instance = number_property(font, FC_INDEX, 0) > 0xFFFF;
        if (characters && !is_instance) {
            installed.fonts.push_back(copy_of(font, characters));
        }
    }
    return installed;
}

bool language_uses(const char* language, std::u32string_view characters) {
    const FcCharSet* used = FcLangGetCharSet(unsigned_text(language));
    return std::ranges::all_of(characters, [&](char32_t character) {
        return FcCharSetHasChar(used, character) != FcFalse;
    });
}

} // namespace legible::typeset
