#include "render/freetype.hpp"

#include "support/messages.hpp"

#include <legible/error.hpp>

namespace legible::render {

bool succeeded(FT_Error error) {
    if (error == FT_Err_Out_Of_Memory) {
        throw std::bad_alloc();
    }
    return error == FT_Err_Ok;
}

FreeTypeFace::FreeTypeFace(const typeset::Face& face) : file_(hb_blob_reference(face.file())) {
    FT_Library library = nullptr;
    if (FT_Init_FreeType(&library) != 0) {
        throw std::bad_alloc();
    }
    library_.reset(library);

    unsigned size = 0;
    const auto* bytes = reinterpret_cast<const FT_Byte*>(hb_blob_get_data(file_.get(), &size));
    FT_Face opened = nullptr;
    if (!succeeded(FT_New_Memory_Face(library, bytes, size, face.index(), &opened))) {
        throw Error("the font is damaged", "the font " + in_quotes(face.family()));
    }
    face_.reset(opened);
}

} // namespace legible::render
