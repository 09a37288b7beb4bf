#include "text/font_choice.hpp"

#include "support/messages.hpp"
#include "support/utf8.hpp"
#include "text/characters.hpp"
#include "text/system_fonts.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>

namespace legible::typeset {
namespace {

constexpr std::size_t most_characters_named = 12;

Look look_of(std::u32string_view characters) {
    const auto has = [&](char32_t selector) {
        return characters.find(selector) != std::u32string_view::npos;
    };
    const char32_t base = characters.front();
    if (has(0xFE0F) || has(0xFE0E)) {
        return has(0xFE0F) ? Look::emoji : Look::text;
    }
    const unsigned kind = utf8proc_get_property(static_cast<utf8proc_int32_t>(base))->boundclass;
    if (kind != UTF8PROC_BOUNDCLASS_EXTENDED_PICTOGRAPHIC &&
        kind != UTF8PROC_BOUNDCLASS_REGIONAL_INDICATOR) {
        return Look::text;
    }
    return base > 0xFFFF || characters.size() > 1 ? Look::emoji : Look::either;
}

HanRegion region_of(std::span<const Cluster> clusters) {
    std::u32string han;
    for (const Cluster& cluster : clusters) {
        const char32_t base = cluster.characters.front();
        if (base >= U'ぁ' && base <= U'ヶ') {
            return HanRegion::japan;
        }
        if (base >= 0x4E00 && base <= 0x9FFF) {
            han += base;
        }
    }
    return han_region(han);
}

/// Staying in one fallback font keeps a word's letters joined and alike.
bool continues(const Cluster& previous, const Cluster& cluster) {
    return !previous.missing && !previous.face->has_color() && previous.script == cluster.script &&
           previous.level == cluster.level && previous.face->covers(cluster.characters);
}

std::string named(char32_t character) {
    std::string text;
    append_character(text, character);
    return fmt::format("{} (U+{:04X})", in_quotes(text), static_cast<std::uint32_t>(character));
}

std::string missing_warning(const std::set<char32_t>& missing) {
    std::string names;
    std::size_t count = 0;
    for (auto at = missing.begin(); at != missing.end() && count < most_characters_named; ++at) {
        names += (count++ == 0 ? "" : ", ") + named(*at);
    }
    if (count < missing.size()) {
        names += " and " + counted(missing.size() - count, "more character");
    }
    return fmt::format("no font has {}; {} drawn as a box", names,
                       count == 1 ? "it is" : "each is");
}

} // namespace

const SharedFace& FontChoice::family(const std::string& name, FontWeight weight) {
    SharedFace& face = families_[{name, weight}];
    if (!face) {
        face = fonts_.library().family(name, weight);
    }
    if (!face) {
        unknown_families_.insert(name);
        face = inter(weight);
    }
    return face;
}

void FontChoice::assign(std::span<Cluster> clusters, const SharedFace& preferred,
                        FontWeight weight) {
    const HanRegion region = region_of(clusters);
    const Cluster* previous = nullptr;
    for (Cluster& cluster : clusters) {
        const Look look = look_of(cluster.characters);
        const bool can_prefer = look != Look::emoji && preferred->covers(cluster.characters);
        const bool may_continue = look == Look::text && (!can_prefer || cluster.is_space());
        if (may_continue && previous && continues(*previous, cluster)) {
            cluster.face = previous->face;
        } else if (can_prefer) {
            cluster.face = preferred;
        } else {
            cluster.face = fallback({cluster.characters, weight, look, region});
        }
        if (!cluster.face) {
            cluster.face = inter(weight);
            cluster.missing = true;
        }
        previous = &cluster;
    }
}

SharedFace FontChoice::fallback(const FontNeed& need) {
    const auto [known, is_new] =
        fallbacks_.try_emplace({std::u32string(need.characters), need.weight, need.region});
    if (!is_new) {
        return known->second;
    }
    SharedFace& face = known->second;
    if (need.characters.front() == replacement_character) {
        missing_.insert(replacement_character);
        return face;
    }
    face = fonts_.library().fallback(need);
    if (!face) {
        // The base alone, so that one rare accent does not cost the letter under it.
        FontNeed base = need;
        base.characters = need.characters.substr(0, 1);
        face = fonts_.library().fallback(base);
        note_missing(need.characters, face.get());
    }
    return face;
}

void FontChoice::note_missing(std::u32string_view characters, const Face* face) {
    for (const char32_t character : characters) {
        if (!never_shows(character) && (!face || face->glyph_for(character) == 0)) {
            missing_.insert(character);
        }
    }
}

std::vector<std::string> FontChoice::warnings() const {
    std::vector<std::string> warnings;
    warnings.reserve(unknown_families_.size());
    const std::vector<std::string> loaded = fonts_.library().loaded_families();
    for (const std::string& name : unknown_families_) {
        warnings.push_back("the font family " + in_quotes(name) +
                           " was not found, and Inter is used" +
                           (loaded.size() > 1 ? suggestion(name, loaded) : ""));
    }
    std::set<char32_t> missing = missing_;
    if (missing.erase(replacement_character) > 0) {
        warnings.emplace_back("some text has control characters, bytes that are not UTF-8, or "
                              "U+FFFD; each is drawn as a box");
    }
    if (!missing.empty()) {
        warnings.push_back(missing_warning(missing));
    }
    return warnings;
}

} // namespace legible::typeset
