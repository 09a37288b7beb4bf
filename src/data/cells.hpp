#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace legible::data {

/// A list of strings that takes about as much memory as they took in their file: each lies behind
/// its length, which is usually one byte, and only every sixteenth has its position kept.
class Cells {
public:
    /// Hands out the cells in order, faster than indexing does.
    class Cursor {
    public:
        explicit Cursor(const char* at) : at_(at) {}

        std::string_view next() {
            std::size_t length = 0;
            for (unsigned shift = 0;; shift += length_bits) {
                const auto byte = static_cast<unsigned char>(*at_++);
                length |= (byte % length_continues) << shift;
                if (byte < length_continues) {
                    break;
                }
            }
            const std::string_view cell(at_, length);
            at_ += length;
            return cell;
        }

    private:
        const char* at_;
    };

    std::size_t size() const { return size_; }
    std::string_view operator[](std::size_t row) const;
    Cursor cursor() const { return Cursor(bytes_.data()); }
    bool all_empty() const { return bytes_.size() == size_; }
    /// The memory that the cells take.
    std::size_t bytes() const { return bytes_.size(); }

    void push_back(std::string_view cell);
    /// Adds empty cells until there are `size`.
    void pad_to(std::size_t size);
    void reserve(std::size_t bytes) { bytes_.reserve(bytes); }
    /// Makes room to grow by `factor` without copying.
    void expect_growth(double factor);

private:
    static constexpr unsigned length_bits = 7;
    static constexpr std::size_t length_continues = 1U << length_bits;
    static constexpr std::size_t cells_per_position = 16;

    std::string bytes_;
    std::vector<std::size_t> positions_;
    std::size_t size_ = 0;
};

} // namespace legible::data
