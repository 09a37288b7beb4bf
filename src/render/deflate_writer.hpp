#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace legible::render {

constexpr std::size_t longest_match = 258;
constexpr std::size_t farthest_match = 32'768;

/// Bytes that repeat earlier ones: at least three, and no more than the limits above.
struct Match {
    std::size_t length = 0;
    std::size_t distance = 0;
};

/// Writes literals and matches as a Deflate stream (RFC 1951), in blocks with codes of their own.
class DeflateWriter {
public:
    explicit DeflateWriter(std::string header);

    void literal(unsigned char byte) { add({.symbol = byte}); }
    void match(Match match);
    std::string finish() &&;

private:
    /// A literal, or a length and a distance, each as a symbol and the bits that follow it.
    struct Token {
        std::uint16_t symbol = 0;
        std::uint16_t distance_bits = 0;
        std::uint8_t length_bits = 0;
        std::uint8_t distance_symbol = 0;
    };

    /// Enough to pay for a block's codes, and few enough to stay in the cache.
    static constexpr std::size_t tokens_per_block = 16'384;

    void add(Token token) {
        ++symbol_counts_[token.symbol];
        tokens_.push_back(token);
        if (tokens_.size() == tokens_per_block) {
            write_block(false);
        }
    }

    void write_block(bool is_last);

    std::string stream_;
    /// The bits that do not fill a byte yet.
    std::uint64_t pending_ = 0;
    unsigned pending_count_ = 0;
    std::vector<Token> tokens_;
    std::array<std::uint32_t, 286> symbol_counts_{};
    std::array<std::uint32_t, 30> distance_counts_{};
};

} // namespace legible::render
