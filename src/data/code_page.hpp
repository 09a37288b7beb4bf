#pragma once

#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace legible::data {

/// The encodings to try for text that is not Unicode, likeliest first. The last takes any bytes.
std::vector<std::string> likely_code_pages(std::string_view bytes, const std::stop_token& stop);

} // namespace legible::data
