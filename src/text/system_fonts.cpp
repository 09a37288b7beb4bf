#include "text/system_fonts.hpp"

#include "text/fontconfig.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <tuple>

namespace legible::typeset {
namespace {

/// Least for the plain member of a family. Its last parts only break ties.
auto style_misfit(const InstalledFont& font, FontWeight weight) {
    return std::tuple(font.slant, std::abs(font.width - 100), weight_distance(font.weight, weight),
                      font.family.size(), font.index, std::string_view(font.file));
}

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

/// A font made for a script has most of its Unicode block; others have a few strays.
auto fallback_misfit(const InstalledFont& font, const FontNeed& need) {
    constexpr std::array family_endings{" JP", " SC", " TC"};
    const std::string_view region = family_endings.at(static_cast<std::size_t>(need.region));
    return std::tuple(font.has_color == (need.look == Look::text), family_misfit(font.family),
                      -font.coverage.count_near(need.characters.front()),
                      !font.family.ends_with(region), style_misfit(font, need.weight));
}

/// Null for a kind of font that we cannot draw.
SharedFace face_in(hb_blob_t* file, const InstalledFont& font) {
    if (font.index >= hb_face_count(file)) {
        return nullptr;
    }
    auto face = std::make_shared<const Face>(file, font.index);
    const bool can_draw = font.has_color ? face->has_color() : font.has_outlines;
    return can_draw ? face : nullptr;
}

// Fontconfig's own ranking follows the locale and the user's settings, so it only lists the fonts.
class Catalogue {
public:
    SharedFace family(std::string name, FontWeight weight) {
        const std::scoped_lock lock(mutex_);
        if (name == "serif" || name == "monospace") {
            name = name == "serif" ? installed().serif : installed().monospace;
        }
        return best(
            [&](const InstalledFont& font) { return std::ranges::count(font.names, name) > 0; },
            [&](const InstalledFont& font) { return style_misfit(font, weight); });
    }

    SharedFace fallback(const FontNeed& need) {
        const std::scoped_lock lock(mutex_);
        return best(
            [&](const InstalledFont& font) { return font.coverage.has_all(need.characters); },
            [&](const InstalledFont& font) { return fallback_misfit(font, need); });
    }

    bool started() {
        const std::scoped_lock lock(mutex_);
        return installed_.has_value();
    }

private:
    const InstalledFonts& installed() {
        if (!installed_) {
            installed_ = list_installed_fonts();
        }
        return *installed_;
    }

    SharedFace best(const auto& suits, const auto& misfit) {
        const std::vector<InstalledFont>& fonts = installed().fonts;
        std::vector<std::pair<decltype(misfit(fonts[0])), const InstalledFont*>> ranked;
        for (const InstalledFont& font : fonts) {
            if (suits(font)) {
                ranked.emplace_back(misfit(font), &font);
            }
        }
        std::ranges::sort(ranked);
        for (const auto& [rank, font] : ranked) {
            if (SharedFace face = open(*font)) {
                return face;
            }
        }
        return nullptr;
    }

    SharedFace open(const InstalledFont& font) {
        if (const auto known = opened_.find(&font); known != opened_.end()) {
            return known->second;
        }
        const Blob file(hb_blob_create_from_file(font.file.c_str()));
        if (hb_blob_get_length(file.get()) == 0) {
            return nullptr; // Not remembered: the process may only be short of files for a moment.
        }
        return opened_.emplace(&font, face_in(file.get(), font)).first->second;
    }

    std::mutex mutex_;
    std::optional<InstalledFonts> installed_;
    std::map<const InstalledFont*, SharedFace> opened_;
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
    if (characters.empty() || language_uses("ja", characters)) {
        return HanRegion::japan;
    }
    if (language_uses("zh-cn", characters)) {
        return HanRegion::china;
    }
    return language_uses("zh-tw", characters) ? HanRegion::taiwan : HanRegion::japan;
}

bool system_fonts_started() {
    return catalogue().started();
}

} // namespace legible::typeset
