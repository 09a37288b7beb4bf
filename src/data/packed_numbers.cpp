// A number with few digits is kept as a whole number, its sign and its count of decimals, in as few
// bytes as they need. Any other takes the eight bytes of its bits.
#include "data/packed_numbers.hpp"

#include "data/characters.hpp"
#include "data/column.hpp"
#include "support/reading_stop.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <optional>

namespace legible::data {
namespace {

constexpr std::array<double, 8> decimal_scales{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
/// Below this, the short form has at most seven bytes.
constexpr double least_long_number = 1e8;

std::optional<std::uint64_t> short_form(double number) {
    const double size = std::abs(number);
    for (std::size_t decimals = 0; size < least_long_number && decimals < decimal_scales.size();
         ++decimals) {
        const auto digits = static_cast<std::uint64_t>(std::lrint(size * decimal_scales[decimals]));
        if (static_cast<double>(digits) / decimal_scales[decimals] == size) {
            return (digits * decimal_scales.size() + decimals) * 2 + (std::signbit(number) ? 1 : 0);
        }
    }
    return std::nullopt;
}

double unpacked(std::string_view cell) {
    if (cell.empty()) {
        return no_value;
    }
    std::uint64_t bits = 0;
    for (std::size_t at = cell.size(); at-- > 0;) {
        bits = bits << 8U | static_cast<unsigned char>(cell[at]);
    }
    if (cell.size() == sizeof bits) {
        return std::bit_cast<double>(bits);
    }
    const std::uint64_t digits = bits / 2 / decimal_scales.size();
    const double size =
        static_cast<double>(digits) / decimal_scales[bits / 2 % decimal_scales.size()];
    return bits % 2 == 0 ? size : -size;
}

} // namespace

void push_packed(Cells& cells, double number) {
    const std::optional<std::uint64_t> shortened = short_form(number);
    std::uint64_t bits = shortened.value_or(std::bit_cast<std::uint64_t>(number));
    std::array<char, sizeof bits> bytes{};
    std::size_t count = 0;
    do {
        bytes[count++] = static_cast<char>(bits);
        bits >>= 8U;
    } while (shortened ? bits != 0 : count < bytes.size());
    cells.push_back({bytes.data(), count});
}

std::vector<double> unpacked_numbers(const Cells& packed, const std::stop_token& stop) {
    std::vector<double> numbers;
    numbers.reserve(packed.size());
    for (Cells::Cursor cursor = packed.cursor(); numbers.size() < packed.size();) {
        check_reading_stop(stop);
        numbers.push_back(unpacked(cursor.next()));
    }
    return numbers;
}

Cells spelled_numbers(const Cells& packed, const std::stop_token& stop) {
    Cells texts;
    for (Cells::Cursor cursor = packed.cursor(); texts.size() < packed.size();) {
        check_reading_stop(stop);
        texts.push_back(plain_spelling(unpacked(cursor.next()), ColumnType::number));
    }
    return texts;
}

} // namespace legible::data
