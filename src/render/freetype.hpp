#pragma once

#include "text/face.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H

namespace legible::render {

/// Throws std::bad_alloc when memory ran out, which is no fault of the font.
bool succeeded(FT_Error error);

/// A face opened by FreeType, for one thread at a time. It has a library of its own and keeps the
/// font's bytes alive, so it can be destroyed at any time, on any thread.
class FreeTypeFace {
public:
    /// Throws Error when FreeType cannot read the font.
    explicit FreeTypeFace(const typeset::Face& face);

    FT_Face get() const { return face_.get(); }

private:
    typeset::Blob file_;
    Handle<FT_LibraryRec_, FT_Done_FreeType> library_;
    Handle<FT_FaceRec_, FT_Done_Face> face_;
};

} // namespace legible::render
