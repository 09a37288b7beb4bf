#pragma once

#include "text/coverage.hpp"

#include <string>
#include <string_view>
#include <vector>

// All that is asked of fontconfig. The answers are copies: a program may call FcFini at any time,
// and that aborts while anyone holds a configuration.
namespace legible::typeset {

struct InstalledFont {
    std::string file;
    unsigned index = 0;
    std::string family;
    /// In lower case: the family, and its other names.
    std::vector<std::string> names;
    /// 0 when upright.
    int slant = 0;
    /// As a percentage of the normal width.
    int width = 0;
    /// As in CSS.
    int weight = 0;
    bool has_color = false;
    bool has_outlines = false;
    Coverage coverage;
};

struct InstalledFonts {
    std::vector<InstalledFont> fonts;
    /// The families for which these names stand, in lower case.
    std::string serif;
    std::string monospace;
};

/// Takes several milliseconds.
InstalledFonts list_installed_fonts();

/// Whether these characters are all in common use in a language that fontconfig knows, such as
/// "zh-cn". It only reads tables.
bool language_uses(const char* language, std::u32string_view characters);

} // namespace legible::typeset
