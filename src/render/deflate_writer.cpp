#include "render/deflate_writer.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <span>

namespace legible::render {
namespace {

constexpr std::uint16_t end_of_block = 256;
constexpr std::uint16_t first_length_symbol = 257;
constexpr std::uint16_t longest_match_symbol = 285;
constexpr unsigned longest_code = 15;
constexpr unsigned longest_header_code = 7;

/// Lengths and distances are written like small floats: a symbol for the exponent and this many
/// bits of the fraction, and then the rest of the fraction.
constexpr unsigned length_precision = 2;
constexpr unsigned distance_precision = 1;

struct SplitNumber {
    unsigned symbol = 0;
    unsigned rest = 0;
};

constexpr SplitNumber split_number(std::size_t number, unsigned precision) {
    const auto value = static_cast<unsigned>(number);
    const auto width = static_cast<unsigned>(std::bit_width(value >> (precision + 1)));
    return {(width << precision) + (value >> width), value & ((1U << width) - 1)};
}

constexpr unsigned rest_width(unsigned symbol, unsigned precision) {
    return std::max(symbol >> precision, 1U) - 1;
}

struct Code {
    /// In the order in which they are written, from the lowest.
    std::uint16_t bits = 0;
    std::uint8_t length = 0;
};

/// The depths of Huffman's tree, for weights in rising order. Its inner nodes are made in that
/// order too, so the lightest node is always at the front of one list or the other.
std::vector<unsigned> huffman_depths(std::vector<std::uint32_t> weights) {
    const std::size_t leaves = weights.size();
    std::vector<std::size_t> parents(2 * leaves - 1);
    std::size_t leaf = 0;
    std::size_t inner = leaves;
    const auto take_lightest = [&] {
        const bool is_leaf =
            leaf < leaves && (inner == weights.size() || weights[leaf] <= weights[inner]);
        const std::size_t node = is_leaf ? leaf++ : inner++;
        parents[node] = weights.size();
        return weights[node];
    };
    while (weights.size() < parents.size()) {
        const std::uint32_t first = take_lightest();
        weights.push_back(first + take_lightest());
    }
    std::vector<unsigned> depths(parents.size());
    for (std::size_t node = parents.size() - 1; node-- > 0;) {
        depths[node] = depths[parents[node]] + 1;
    }
    depths.resize(leaves);
    return depths;
}

/// Numbers the codes in order of length, and then of symbol (RFC 1951, 3.2.2).
void number_codes(std::span<Code> codes) {
    std::array<unsigned, longest_code + 2> next{};
    for (const Code& code : codes) {
        next[code.length + 1U] += code.length == 0 ? 0U : 1U;
    }
    for (unsigned length = 1; length <= longest_code; ++length) {
        next[length] = 2 * (next[length - 1] + next[length]);
    }
    for (Code& code : codes) {
        for (unsigned bit = 0, number = next[code.length]++; bit < code.length; ++bit) {
            code.bits = static_cast<std::uint16_t>(2U * code.bits + (number >> bit & 1U));
        }
    }
}

/// The first two symbols always get codes, since readers refuse a tree with fewer.
std::vector<Code> codes_for(std::span<const std::uint32_t> counts, unsigned longest) {
    std::vector<std::pair<std::uint32_t, std::size_t>> used;
    for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
        if (counts[symbol] != 0 || symbol < 2) {
            used.emplace_back(counts[symbol], symbol);
        }
    }
    std::ranges::sort(used);
    std::vector<std::uint32_t> weights(used.size());
    std::vector<unsigned> depths;
    // Coarser weights make a flatter tree.
    for (unsigned coarseness = 0; depths.empty() || std::ranges::max(depths) > longest;
         ++coarseness) {
        std::ranges::transform(used, weights.begin(),
                               [&](const auto& one) { return (one.first >> coarseness) + 1; });
        depths = huffman_depths(weights);
    }
    std::vector<Code> codes(counts.size());
    for (std::size_t i = 0; i < used.size(); ++i) {
        codes[used[i].second].length = static_cast<std::uint8_t>(depths[i]);
    }
    number_codes(codes);
    return codes;
}

/// Writes a word at a time, so there must be one to spare.
struct BitCursor {
    char* next;
    std::uint64_t pending;
    unsigned count;

    /// No more than 56 between flushes.
    void put(std::uint64_t bits, unsigned length) {
        pending |= bits << count;
        count += length;
    }
    void put(Code code) { put(code.bits, code.length); }

    void flush() {
        const std::uint64_t word =
            std::endian::native == std::endian::little ? pending : __builtin_bswap64(pending);
        std::memcpy(next, &word, sizeof word);
        next += count / 8;
        pending >>= count / 8 * 8;
        count %= 8;
    }
};

/// Gives every code's length, with no use of the format's runs: those would save a hundred bytes.
void write_codes(std::span<const Code> symbols, std::span<const Code> distances, BitCursor& out) {
    constexpr std::array<std::size_t, 19> order{16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                11, 4,  12, 3, 13, 2, 14, 1, 15};
    std::array<std::uint32_t, order.size()> counts{};
    for (const std::span<const Code> codes : {symbols, distances}) {
        for (const Code& code : codes) {
            ++counts[code.length];
        }
    }
    const std::vector<Code> lengths = codes_for(counts, longest_header_code);
    out.put(symbols.size() - first_length_symbol, 5);
    out.put(distances.size() - 1, 5);
    out.put(order.size() - 4, 4);
    for (const std::size_t length : order) {
        out.put(lengths[length].length, 3);
        out.flush();
    }
    for (const std::span<const Code> codes : {symbols, distances}) {
        for (const Code& code : codes) {
            out.put(lengths[code.length]);
            out.flush();
        }
    }
}

} // namespace

DeflateWriter::DeflateWriter(std::string header) : stream_(std::move(header)) {
    tokens_.reserve(tokens_per_block);
}

void DeflateWriter::match(Match match) {
    constexpr std::size_t shortest = 3;
    const SplitNumber length = match.length == longest_match
                                   ? SplitNumber{longest_match_symbol - first_length_symbol}
                                   : split_number(match.length - shortest, length_precision);
    const SplitNumber distance = split_number(match.distance - 1, distance_precision);
    ++distance_counts_[distance.symbol];
    add({static_cast<std::uint16_t>(first_length_symbol + length.symbol),
         static_cast<std::uint16_t>(distance.rest), static_cast<std::uint8_t>(length.rest),
         static_cast<std::uint8_t>(distance.symbol)});
}

std::string DeflateWriter::finish() && {
    write_block(true);
    if (pending_count_ != 0) {
        stream_ += static_cast<char>(pending_);
    }
    return std::move(stream_);
}

void DeflateWriter::write_block(bool is_last) {
    constexpr std::size_t most_token_bytes = 6;
    constexpr std::size_t most_header_bytes = 320;
    constexpr unsigned with_own_codes = 2;
    symbol_counts_[end_of_block] = 1;
    const std::vector<Code> symbols = codes_for(symbol_counts_, longest_code);
    const std::vector<Code> distances = codes_for(distance_counts_, longest_code);
    const std::size_t written = stream_.size();
    stream_.resize(written + most_header_bytes + most_token_bytes * tokens_.size());
    BitCursor out{&stream_[written], pending_, pending_count_};
    out.put(is_last ? 1 : 0, 1);
    out.put(with_own_codes, 2);
    write_codes(symbols, distances, out);
    for (const Token& token : tokens_) {
        out.put(symbols[token.symbol]);
        if (token.symbol >= first_length_symbol) {
            out.put(token.length_bits,
                    token.symbol == longest_match_symbol
                        ? 0
                        : rest_width(token.symbol - first_length_symbol, length_precision));
            out.put(distances[token.distance_symbol]);
            out.put(token.distance_bits, rest_width(token.distance_symbol, distance_precision));
        }
        out.flush();
    }
    out.put(symbols[end_of_block]);
    out.flush();
    stream_.resize(static_cast<std::size_t>(out.next - stream_.data()));
    pending_ = out.pending;
    pending_count_ = out.count;
    tokens_.clear();
    symbol_counts_ = {};
    distance_counts_ = {};
}

} // namespace legible::render
