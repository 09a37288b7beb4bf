#include "support/utf8.hpp"
#include "text/font_file.hpp"
#include "text/library.hpp"
#include "text/system_fonts.hpp"

#include <algorithm>
#include <tuple>

namespace legible {
namespace {

using typeset::SharedFace;

/// The first of the faces that suit, upright and of the wanted weight if possible.
SharedFace best_face(const std::vector<SharedFace>& faces, FontWeight weight, const auto& suits) {
    const auto misfit = [&](const SharedFace& face) {
        return std::tuple(face->is_italic(), typeset::weight_distance(face->weight(), weight));
    };
    SharedFace best;
    for (const SharedFace& face : faces) {
        if (suits(*face) && (!best || misfit(face) < misfit(best))) {
            best = face;
        }
    }
    return best;
}

} // namespace

Fonts::Fonts() : Fonts(FontOptions{}) {}

Fonts::Fonts(const FontOptions& options) : library_(std::make_shared<const Library>(options)) {}

Fonts::Library::Library(const FontOptions& options) : system_(options.system) {
    for (const std::filesystem::path& file : options.files) {
        const std::vector<SharedFace> faces = typeset::load_faces(file, options.limits);
        faces_.insert(faces_.end(), faces.begin(), faces.end());
    }
}

SharedFace Fonts::Library::family(std::string_view name, FontWeight weight) const {
    const std::string wanted = ascii_lowercase(name);
    const auto is_wanted = [&](const typeset::Face& face) {
        return !wanted.empty() && ascii_lowercase(face.family()) == wanted;
    };
    if (SharedFace face = best_face(faces_, weight, is_wanted)) {
        return face;
    }
    if (wanted.empty() || wanted == "inter" || wanted == "sans-serif") {
        return typeset::inter(weight);
    }
    return system_ ? typeset::system_family(wanted, weight) : nullptr;
}

SharedFace Fonts::Library::fallback(const typeset::FontNeed& need) const {
    const bool color = need.look == typeset::Look::emoji;
    const auto covers = [&](const typeset::Face& face) { return face.covers(need.characters); };
    SharedFace loaded = best_face(faces_, need.weight, [&](const typeset::Face& face) {
        return face.has_color() == color && covers(face);
    });
    if (!loaded) {
        loaded = best_face(faces_, need.weight, covers);
    }
    if (!loaded && covers(*typeset::inter(need.weight))) {
        loaded = typeset::inter(need.weight);
    }
    const bool good_enough = loaded && (loaded->has_color() || !color);
    if (good_enough || !system_) {
        return loaded;
    }
    SharedFace installed = typeset::system_fallback(need);
    return installed && (!loaded || installed->has_color()) ? installed : loaded;
}

std::vector<std::string> Fonts::Library::loaded_families() const {
    std::vector<std::string> families{"Inter"};
    for (const SharedFace& face : faces_) {
        if (std::ranges::find(families, face->family()) == families.end()) {
            families.push_back(face->family());
        }
    }
    return families;
}

} // namespace legible
