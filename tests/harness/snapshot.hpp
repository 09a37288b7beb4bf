#pragma once

#include <string>
#include <string_view>

// Checks against the files in tests/snapshots/. A failure leaves what was made, and for a picture
// the difference in red, in the build's snapshots/ folder. With LEGIBLE_UPDATE_SNAPSHOTS=1 a file
// that is missing or differs is rewritten instead: look at it before committing it.
namespace legible::testing {

/// Against `name`.txt, exactly.
void check_text_snapshot(const std::string& name, std::string_view text);

/// Against `name`.png, tolerating slight differences in antialiasing.
void check_picture_snapshot(const std::string& name, std::string_view png_bytes);

} // namespace legible::testing
