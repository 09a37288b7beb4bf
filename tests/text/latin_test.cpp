#include "text/shaping.hpp"
#include "text/system_fonts.hpp"

namespace legible::testing {

TEST_CASE("fontconfig starts only when a glyph is missing") {
    typeset::Shaper shaper(Fonts(), {});
    for (const char* text : {"Côte d’Ivoire", "Hà Nội", "−1.2M € ± 5 °C → ©", "a\tb\x01\xFF",
                             "Αθήνα", "Київ", "e\u0301\u00A0\u200D\u2009"}) {
        shaper.shape(text, {.family = "inter", .weight = FontWeight::bold});
        shaper.shape(text, {}, {.width = 20, .most_lines = 1});
    }
    typeset::Shaper(Fonts({.system = false}), {}).shape("大阪 😀", {.family = "serif"});
    CHECK_FALSE(typeset::system_fonts_started());

    shaper.shape("大阪", {});
    CHECK(typeset::system_fonts_started());
}

} // namespace legible::testing
