#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace legible::typeset {

/// The characters that a font has.
class Coverage {
public:
    static constexpr char32_t page_size = 256;
    static constexpr char32_t word_size = 32;
    /// One for each character of a page, from the lowest bit of the first word.
    using Bits = std::array<std::uint32_t, page_size / word_size>;

    /// Pages come in rising order, and start at multiples of their size.
    void add_page(char32_t first, const Bits& bits) { pages_.push_back({first, bits}); }

    /// Those that never show aside.
    bool has_all(std::u32string_view characters) const;
    /// How many it has of the aligned 128 characters among which this one is.
    int count_near(char32_t character) const;

private:
    struct Page {
        char32_t first = 0;
        Bits bits{};
    };

    /// The word that holds the character's bit.
    std::uint32_t word_of(char32_t character) const;

    std::vector<Page> pages_;
};

} // namespace legible::typeset
