#include "text/face.hpp"

// C++20 has no #embed, so the assembler includes the files, each followed by its size.
#define LEGIBLE_EMBED(name, file)                                                                  \
    asm(".pushsection .rodata\n"                                                                   \
        ".balign 16\n"                                                                             \
        ".globl " #name ", " #name "_size\n"                                                       \
        ".hidden " #name ", " #name "_size\n" #name ":\n"                                          \
        ".incbin \"" LEGIBLE_FONT_FOLDER "/" file "\"\n"                                           \
        "1: .balign 4\n" #name "_size: .int 1b - " #name "\n"                                      \
        ".popsection")

LEGIBLE_EMBED(legible_inter_regular, "Inter-Regular.otf");
LEGIBLE_EMBED(legible_inter_semibold, "Inter-SemiBold.otf");

extern "C" {
// NOLINTBEGIN(modernize-avoid-c-arrays): only the assembler knows the lengths.
extern const char legible_inter_regular[];
extern const char legible_inter_semibold[];
// NOLINTEND(modernize-avoid-c-arrays)
extern const unsigned legible_inter_regular_size;
extern const unsigned legible_inter_semibold_size;
}

namespace legible::typeset {
namespace {

SharedFace embedded_face(const char* bytes, unsigned size) {
    const Blob file(hb_blob_create(bytes, size, HB_MEMORY_MODE_READONLY, nullptr, nullptr));
    return std::make_shared<const Face>(file.get(), 0);
}

} // namespace

const SharedFace& inter(FontWeight weight) {
    static const SharedFace regular =
        embedded_face(legible_inter_regular, legible_inter_regular_size);
    static const SharedFace semibold =
        embedded_face(legible_inter_semibold, legible_inter_semibold_size);
    return weight == FontWeight::bold ? semibold : regular;
}

} // namespace legible::typeset
