#pragma once

#include <cstddef>
#include <string>

namespace legible {

/// Reserves room in a text. Much of it is asked for in huge pages, which are several times as quick
/// to touch and to give back.
void reserve_large(std::string& text, std::size_t bytes);

} // namespace legible
