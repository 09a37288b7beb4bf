#include "text/font_file.hpp"

#include "support/byte_order.hpp"
#include "support/files.hpp"

#include <legible/error.hpp>

#include <algorithm>
#include <limits>

namespace legible::typeset {
namespace {

bool has_table(hb_face_t* face, const char* tag) {
    const Blob table(hb_face_reference_table(face, hb_tag_from_string(tag, -1)));
    return hb_blob_get_length(table.get()) > 0;
}

bool is_complete(const Face& face) {
    hb_face_t* tables = hb_font_get_face(face.font());
    const auto has = [&](const char* tag) { return has_table(tables, tag); };
    return hb_face_get_glyph_count(tables) > 0 && has("cmap") && has("head") && has("hmtx") &&
           (has("glyf") || has("CFF ") || has("CFF2") || face.has_color());
}

// HarfBuzz cuts a table down to the bytes that are there, and would draw the rest as nothing.
bool is_cut_short(std::string_view file, std::size_t index) {
    const std::size_t directory =
        file.starts_with("ttcf") ? stored_number(file, 12 + 4 * index, 4) : 0;
    for (std::size_t table = 0; table < stored_number(file, directory + 4, 2); ++table) {
        const std::size_t record = directory + 12 + 16 * table;
        if (stored_number(file, record + 8, 4) + stored_number(file, record + 12, 4) >
            file.size()) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<SharedFace> load_faces(const std::filesystem::path& path, const Limits& limits) {
    constexpr std::size_t largest_blob = std::numeric_limits<int>::max();
    const std::string bytes = read_file(path, std::min(limits.file_bytes, largest_blob));
    const std::string place = file_name_for_message(path);
    if (bytes.starts_with("wOF")) {
        throw Error("this is a web font (WOFF); use its TrueType or OpenType file", place);
    }
    const Blob file(hb_blob_create(bytes.data(), static_cast<unsigned>(bytes.size()),
                                   HB_MEMORY_MODE_DUPLICATE, nullptr, nullptr));
    if (hb_blob_get_length(file.get()) != bytes.size()) {
        throw std::bad_alloc();
    }
    const unsigned count = hb_face_count(file.get());
    if (count == 0) {
        throw Error("this is not a TrueType or OpenType font", place);
    }
    std::vector<SharedFace> faces;
    for (unsigned index = 0; index < count; ++index) {
        faces.push_back(std::make_shared<const Face>(file.get(), index));
        if (!is_complete(*faces.back()) || is_cut_short(bytes, index)) {
            throw Error("the font is damaged or cut short", place);
        }
    }
    return faces;
}

} // namespace legible::typeset
