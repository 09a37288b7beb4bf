#pragma once

#include "text/clusters.hpp"
#include "text/font_weight.hpp"
#include "text/library.hpp"

#include <map>
#include <set>
#include <span>
#include <tuple>

namespace legible::typeset {

/// Finds a font for every cluster of one chart, and remembers what it could not find.
class FontChoice {
public:
    explicit FontChoice(Fonts fonts) : fonts_(std::move(fonts)) {}

    /// Inter when there is no such family.
    const SharedFace& family(const std::string& name, FontWeight weight);

    /// Gives each cluster the preferred face, or a fallback where that lacks a glyph.
    void assign(std::span<Cluster> clusters, const SharedFace& preferred, FontWeight weight);

    std::vector<std::string> warnings() const;

private:
    SharedFace fallback(const FontNeed& need);
    void note_missing(std::u32string_view characters, const Face* face);

    Fonts fonts_;
    std::map<std::pair<std::string, FontWeight>, SharedFace> families_;
    std::map<std::tuple<std::u32string, FontWeight, HanRegion>, SharedFace> fallbacks_;
    std::set<std::string> unknown_families_;
    std::set<char32_t> missing_;
};

} // namespace legible::typeset
