#include "text/system_fonts.hpp"

#include "support/utf8.hpp"
#include "text/characters.hpp"

#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <array>
#include <tuple>

namespace legible::typeset {
namespace {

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

bool has_all(const FcCharSet* set, std::u32string_view characters) {
    return std::ranges::all_of(characters, [&](char32_t character) {
        return FcCharSetHasChar(set, character) != FcFalse || never_shows(character);
    });
}

struct Installed {
    const FcPattern* pattern = nullptr;
    FcCharSet* characters = nullptr;
    SharedFace face{};
    bool unusable = false;

    std::string family() const { return text_property(pattern, FC_FAMILY); }

    bool is_called(const std::string& lowercase_name) const {
        for (int which = 0;; ++which) {
            const std::string name = ascii_lowercase(text_property(pattern, FC_FAMILY, which));
            if (name.empty() || name == lowercase_name) {
                return !name.empty();
            }
        }
    }

    /// Least for the plain member of a family. Its last parts only break ties.
    auto style_misfit(FontWeight weight) const {
        const int own_weight = number_property(pattern, FC_WEIGHT, FC_WEIGHT_REGULAR);
        return std::tuple(number_property(pattern, FC_SLANT, 0),
                          std::abs(number_property(pattern, FC_WIDTH, FC_WIDTH_NORMAL) - 100),
                          weight_distance(FcWeightToOpenType(own_weight), weight), family().size(),
                          number_property(pattern, FC_INDEX, 0), text_property(pattern, FC_FILE));
    }

    /// A font made for a script has most of its Unicode block; others have a few strays.
    int block_coverage(char32_t character) const {
        constexpr char32_t block = 128;
        int count = 0;
        for (char32_t offset = 0; offset < block; ++offset) {
            count += FcCharSetHasChar(characters, character / block * block + offset);
        }
        return count;
    }
};

/// Least for the families that look most like Inter.
int family_misfit(const std::string& family) {
    const auto says = [&](const char* word) { return family.find(word) != std::string::npos; };
    if (says("Mono") || says("Serif")) {
        return 3;
    }
    if (says("Sans")) {
        return family.starts_with("Noto") ? 0 : 1;
    }
    return 2;
}

// Fontconfig's own ranking follows the locale and the user's settings, so it only lists the fonts.
class Catalogue {
public:
    SharedFace family(std::string name, FontWeight weight) {
        const std::scoped_lock lock(mutex_);
        start();
        if (name == "serif" || name == "monospace") {
            name = family_behind(name);
        }
        return best([&](const Installed& font) { return font.is_called(name); },
                    [&](const Installed& font) { return font.style_misfit(weight); });
    }

    SharedFace fallback(const FontNeed& need) {
        const std::scoped_lock lock(mutex_);
        start();
        constexpr std::array family_endings{" JP", " SC", " TC"};
        const std::string_view region = family_endings.at(static_cast<std::size_t>(need.region));
        const auto misfit = [&](const Installed& font) {
            const std::string family = font.family();
            return std::tuple(has_flag(font.pattern, FC_COLOR) == (need.look == Look::text),
                              family_misfit(family), -font.block_coverage(need.characters.front()),
                              !family.ends_with(region), font.style_misfit(need.weight));
        };
        return best(
            [&](const Installed& font) { return has_all(font.characters, need.characters); },
            misfit);
    }

    bool started() {
        const std::scoped_lock lock(mutex_);
        return config_ != nullptr;
    }

private:
    void start() {
        if (config_) {
            return;
        }
        config_.reset(FcInitLoadConfigAndFonts());
        const FcFontSet* set = config_ ? FcConfigGetFonts(config_.get(), FcSetSystem) : nullptr;
        for (int i = 0; set && i < set->nfont; ++i) {
            Installed font{set->fonts[i]};
            FcPatternGetCharSet(font.pattern, FC_CHARSET, 0, &font.characters);
            // A PDF can hold only the default instance of a variable font.
            const bool is_instance = number_property(font.pattern, FC_INDEX, 0) > 0xFFFF;
            if (font.characters && !is_instance) {
                fonts_.push_back(font);
            }
        }
    }

    std::string family_behind(const std::string& generic) const {
        const Handle<FcPattern, FcPatternDestroy> wish(FcPatternCreate());
        FcPatternAddString(wish.get(), FC_FAMILY, unsigned_text(generic.c_str()));
        FcPatternAddString(wish.get(), FC_LANG, unsigned_text("und"));
        FcConfigSubstitute(config_.get(), wish.get(), FcMatchPattern);
        FcResult result = FcResultNoMatch;
        const Handle<FcPattern, FcPatternDestroy> match(
            FcFontMatch(config_.get(), wish.get(), &result));
        return match ? ascii_lowercase(text_property(match.get(), FC_FAMILY)) : generic;
    }

    SharedFace best(const auto& suits, const auto& misfit) {
        std::vector<std::pair<decltype(misfit(fonts_[0])), Installed*>> ranked;
        for (Installed& font : fonts_) {
            if (!font.unusable && suits(font)) {
                ranked.emplace_back(misfit(font), &font);
            }
        }
        std::ranges::sort(ranked);
        for (const auto& [rank, font] : ranked) {
            open(*font);
            if (!font->unusable) {
                return font->face;
            }
        }
        return nullptr;
    }

    static void open(Installed& font) {
        if (font.face) {
            return;
        }
        const Blob file(hb_blob_create_from_file(text_property(font.pattern, FC_FILE).c_str()));
        const auto index = static_cast<unsigned>(number_property(font.pattern, FC_INDEX, 0));
        font.face = std::make_shared<const Face>(file.get(), index);
        const bool drawable = has_flag(font.pattern, FC_COLOR) ? font.face->has_color()
                                                               : has_flag(font.pattern, FC_OUTLINE);
        font.unusable = index >= hb_face_count(file.get()) || !drawable;
    }

    std::mutex mutex_;
    Handle<FcConfig, FcConfigDestroy> config_;
    std::vector<Installed> fonts_;
};

Catalogue& catalogue() {
    static Catalogue shared;
    return shared;
}

} // namespace

SharedFace system_family(const std::string& lowercase_name, FontWeight weight) {
    return catalogue().family(lowercase_name, weight);
}

SharedFace system_fallback(const FontNeed& need) {
    return catalogue().fallback(need);
}

HanRegion han_region(std::u32string_view characters) {
    const auto spells = [&](const char* language) {
        return has_all(FcLangGetCharSet(unsigned_text(language)), characters);
    };
    if (characters.empty() || spells("ja")) {
        return HanRegion::japan;
    }
    if (spells("zh-cn")) {
        return HanRegion::china;
    }
    return spells("zh-tw") ? HanRegion::taiwan : HanRegion::japan;
}

bool system_fonts_started() {
    return catalogue().started();
}

} // namespace legible::typeset
