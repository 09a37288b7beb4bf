#include "support/files.hpp"
#include "support/utf8.hpp"
#include "text/library.hpp"
#include "text/system_fonts.hpp"

#include <legible/error.hpp>

#include <algorithm>
#include <limits>
#include <tuple>

namespace legible {
namespace {

using typeset::SharedFace;

bool has_table(hb_face_t* face, const char* tag) {
    const typeset::Blob table(hb_face_reference_table(face, hb_tag_from_string(tag, -1)));
    return hb_blob_get_length(table.get()) > 0;
}

bool is_complete(const typeset::Face& face) {
    hb_face_t* tables = hb_font_get_face(face.font());
    const auto has = [&](const char* tag) { return has_table(tables, tag); };
    return hb_face_get_glyph_count(tables) > 0 && has("cmap") && has("head") && has("hmtx") &&
           (has("glyf") || has("CFF ") || has("CFF2") || face.has_color());
}

// HarfBuzz cuts a table down to the bytes that are there, and would draw the rest as nothing.
bool is_cut_short(std::string_view file) {
    const auto number_at = [&](std::size_t at, std::size_t bytes) {
        std::size_t number = 0;
        for (const char byte : file.substr(std::min(at, file.size()), bytes)) {
            number = number << 8U | static_cast<unsigned char>(byte);
        }
        return number;
    };
    const std::size_t directory = file.starts_with("ttcf") ? number_at(12, 4) : 0;
    for (std::size_t table = 0; table < number_at(directory + 4, 2); ++table) {
        const std::size_t record = directory + 12 + 16 * table;
        if (number_at(record + 8, 4) + number_at(record + 12, 4) > file.size()) {
            return true;
        }
    }
    return false;
}

std::vector<SharedFace> load_faces(const std::filesystem::path& path, const Limits& limits) {
    constexpr std::size_t largest_blob = std::numeric_limits<int>::max();
    const std::string bytes = read_file(path, std::min(limits.file_bytes, largest_blob));
    const std::string place = file_name_for_message(path);
    if (bytes.starts_with("wOF")) {
        throw Error("this is a web font (WOFF); use its TrueType or OpenType file", place);
    }
    const typeset::Blob file(hb_blob_create(bytes.data(), static_cast<unsigned>(bytes.size()),
                                            HB_MEMORY_MODE_DUPLICATE, nullptr, nullptr));
    const unsigned count = hb_face_count(file.get());
    if (count == 0) {
        throw Error("this is not a TrueType or OpenType font", place);
    }
    std::vector<SharedFace> faces;
    for (unsigned index = 0; index < count; ++index) {
        faces.push_back(std::make_shared<const typeset::Face>(file.get(), index));
        if (!is_complete(*faces.back()) || is_cut_short(bytes)) {
            throw Error("the font is damaged or cut short", place);
        }
    }
    return faces;
}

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
        const std::vector<SharedFace> faces = load_faces(file, options.limits);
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
