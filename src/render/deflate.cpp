// LZ77 for charts. At each place it takes the longest of three matches: the pixel before, the row
// above, and the last place that began with the same bytes, which finds repeated glyphs and dots.
//
// zlib and libdeflate enter every byte of a match in their tables, so a blank canvas costs them
// nearly as much as a full one, and libdeflate cannot be stopped. This enters only a match's ends.
#include "render/deflate.hpp"

#include "render/deflate_writer.hpp"
#include "render/device.hpp"

#include <libdeflate.h>

#include <bit>
#include <cstring>

namespace legible::render {
namespace {

/// A shorter match saves nothing over its literals.
constexpr std::size_t shortest_match = 4;
/// Places are hashed by two pixels' worth: one pixel says too little of what follows.
constexpr unsigned hashed_bytes = 6;
constexpr unsigned hash_bits = 14;
/// A match far back needs about this many bytes more to pay for its longer distance.
constexpr std::size_t far_match_handicap = 1;
/// The bytes between two looks at the stop token: a few milliseconds' worth at most.
constexpr std::size_t bytes_per_stretch = std::size_t{1} << 18U;

/// The first byte is the lowest on any machine.
std::uint64_t word_at(const unsigned char* bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

class Matcher {
public:
    Matcher(std::span<const unsigned char> bytes, RowLayout layout)
        : bytes_(bytes), layout_(layout), last_seen_(std::size_t{1} << hash_bits) {}

    /// Writes up to `end` or a little beyond, and returns how far.
    std::size_t write(std::size_t at, std::size_t end, DeflateWriter& writer) {
        while (at < end) {
            // Words are read whole, so none may start near the end.
            const bool has_room = at + longest_match + 2 * sizeof(std::uint64_t) <= bytes_.size();
            const Match match = has_room ? best_match(at) : last_run(at);
            if (match.length < shortest_match) {
                // Looking again at each byte of a pixel would take twice as long, and save little.
                for (const std::size_t next = std::min(at + layout_.pixel_size, bytes_.size());
                     at < next; ++at) {
                    writer.literal(bytes_[at]);
                }
                continue;
            }
            writer.match(match);
            at += match.length;
            if (has_room) {
                enter(at - layout_.pixel_size);
            }
        }
        return at;
    }

private:
    /// Returns the distance to the last place with the same hash.
    std::size_t enter(std::size_t at) {
        constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15U;
        const std::uint64_t key = word_at(&bytes_[at]) << (64 - 8 * hashed_bytes);
        std::uint16_t& seen = last_seen_[key * golden_ratio >> (64 - hash_bits)];
        const auto distance = static_cast<std::uint16_t>(at - seen);
        seen = static_cast<std::uint16_t>(at);
        return distance;
    }

    Match match_at(std::size_t at, std::size_t distance) const {
        if (distance - 1 >= std::min(at, farthest_match)) {
            return {};
        }
        const unsigned char* here = &bytes_[at];
        for (std::size_t length = 0; length < longest_match; length += sizeof(std::uint64_t)) {
            const std::uint64_t unlike = word_at(here + length) ^ word_at(here + length - distance);
            if (unlike != 0) {
                length += static_cast<std::size_t>(std::countr_zero(unlike)) / 8;
                return {std::min(length, longest_match), distance};
            }
        }
        return {longest_match, distance};
    }

    Match best_match(std::size_t at) {
        const std::size_t seen = enter(at);
        Match best = match_at(at, layout_.pixel_size);
        if (best.length < longest_match) {
            for (const std::size_t distance : {layout_.row_size, seen}) {
                const Match other = match_at(at, distance);
                best = other.length > best.length + far_match_handicap ? other : best;
            }
        }
        return best;
    }

    /// The same as `match_at` for the pixel before, a byte at a time.
    Match last_run(std::size_t at) const {
        const std::size_t back = layout_.pixel_size;
        const std::size_t most = at < back ? 0 : std::min(bytes_.size() - at, longest_match);
        std::size_t length = 0;
        while (length < most && bytes_[at + length] == bytes_[at + length - back]) {
            ++length;
        }
        return {length, back};
    }

    std::span<const unsigned char> bytes_;
    RowLayout layout_;
    /// The low bits of each place. One that is out of date only gives a poor match.
    std::vector<std::uint16_t> last_seen_;
};

} // namespace

std::string deflate_rows(std::span<const unsigned char> rows, RowLayout layout,
                         const std::stop_token& stop) {
    constexpr char deflate_in_32_kib = 0x78;
    constexpr char by_a_fast_method = 0x5E;
    DeflateWriter writer({deflate_in_32_kib, by_a_fast_method});
    Matcher matcher(rows, layout);
    std::uint32_t checksum = 1;
    for (std::size_t at = 0; at < rows.size();) {
        throw_if_cancelled(stop);
        const std::size_t next =
            matcher.write(at, std::min(at + bytes_per_stretch, rows.size()), writer);
        checksum = libdeflate_adler32(checksum, &rows[at], next - at);
        at = next;
    }
    std::string stream = std::move(writer).finish();
    for (const unsigned shift : {24U, 16U, 8U, 0U}) {
        stream += static_cast<char>(checksum >> shift);
    }
    return stream;
}

} // namespace legible::render
