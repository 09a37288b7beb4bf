#include "data/cells.hpp"

#include "support/large_buffer.hpp"

namespace legible::data {

std::string_view Cells::operator[](std::size_t row) const {
    Cursor from(bytes_.data() + positions_[row / cells_per_position]);
    for (std::size_t skipped = 0; skipped < row % cells_per_position; ++skipped) {
        from.next();
    }
    return from.next();
}

void Cells::push_back(std::string_view cell) {
    if (size_++ % cells_per_position == 0) {
        positions_.push_back(bytes_.size());
    }
    std::size_t length = cell.size();
    for (; length >= length_continues; length >>= length_bits) {
        bytes_ += static_cast<char>(length | length_continues);
    }
    bytes_ += static_cast<char>(length);
    bytes_ += cell;
}

void Cells::pad_to(std::size_t size) {
    while (size_ < size) {
        push_back({});
    }
}

void Cells::expect_growth(double factor) {
    const auto grown = [&](std::size_t size) {
        return static_cast<std::size_t>(static_cast<double>(size) * factor);
    };
    reserve_large(bytes_, grown(bytes_.size()));
    positions_.reserve(grown(positions_.size()));
}

} // namespace legible::data
