#include "text/coverage.hpp"

#include "text/characters.hpp"

#include <algorithm>
#include <bit>

namespace legible::typeset {

bool Coverage::has_all(std::u32string_view characters) const {
    return std::ranges::all_of(characters, [&](char32_t character) {
        return (word_of(character) >> character % word_size & 1U) != 0 || never_shows(character);
    });
}

int Coverage::count_near(char32_t character) const {
    constexpr char32_t block = 128;
    int count = 0;
    for (char32_t offset = 0; offset < block; offset += word_size) {
        count += std::popcount(word_of(character / block * block + offset));
    }
    return count;
}

std::uint32_t Coverage::word_of(char32_t character) const {
    const char32_t first = character / page_size * page_size;
    const auto page = std::ranges::lower_bound(pages_, first, {}, &Page::first);
    const bool is_there = page != pages_.end() && page->first == first;
    return is_there ? page->bits.at(character % page_size / word_size) : 0;
}

} // namespace legible::typeset
