#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace legible::data {

/// The encodings to try for text that is not Unicode, likeliest first. The last takes any bytes.
std::vector<std::string> likely_code_pages(std::string_view bytes);

} // namespace legible::data
