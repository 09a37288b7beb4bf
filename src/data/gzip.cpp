#include "data/gzip.hpp"

#include "support/handle.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#define ZLIB_CONST
#include "support/large_buffer.hpp"
#include "support/reading_stop.hpp"

#include <zlib.h>

#include <new>

namespace legible::data {
namespace {

/// Small enough to stay in the cache.
constexpr std::size_t inflated_piece_bytes = 65536;
/// Added to zlib's window size, it asks for gzip's header and checksum.
constexpr int gzip_wrapper = 16;

[[noreturn]] void refuse_gzip(std::string_view fault, const std::string& source) {
    throw Error(fmt::format("this gzip file is damaged ({}); fetch or pack it again", fault),
                source);
}

/// Hands each piece of the contents to `take`.
void inflate_pieces(std::string_view bytes, const std::string& source, const std::stop_token& stop,
                    auto take) {
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + gzip_wrapper) != Z_OK) {
        throw std::bad_alloc();
    }
    const Handle<z_stream, inflateEnd> owner(&stream);
    std::string piece(inflated_piece_bytes, '\0');
    for (;;) {
        check_reading_stop(stop);
        const std::size_t offered = std::min(bytes.size(), piece.size());
        stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
        stream.avail_in = static_cast<uInt>(offered);
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = static_cast<uInt>(piece.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            refuse_gzip(stream.msg ? stream.msg : "it is cut short", source);
        }
        bytes.remove_prefix(offered - stream.avail_in);
        take(std::string_view(piece).substr(0, piece.size() - stream.avail_out));
        if (status == Z_STREAM_END) {
            // Tape blocks leave zeros after the last member.
            if (bytes.find_first_not_of('\0') == std::string_view::npos) {
                return;
            }
            inflateReset(&stream);
        }
    }
}

} // namespace

bool is_gzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

std::string gunzip(std::string_view bytes, std::size_t most_bytes, const std::string& source,
                   const std::stop_token& stop) {
    // The size that a file states cannot be trusted. Past this much, the rest is only counted, so
    // that a file over the limit takes no memory, and one within it is unpacked again.
    constexpr std::size_t most_kept_unmeasured = 64'000'000;
    const std::string place = source.empty() ? "unpacked" : source + ", unpacked";
    std::string contents;
    std::size_t size = 0;
    inflate_pieces(bytes, source, stop, [&](std::string_view piece) {
        size += piece.size();
        check_limit(size, most_bytes, "file_bytes", place);
        if (size <= most_kept_unmeasured) {
            contents += piece;
        }
    });
    if (contents.size() < size) {
        contents.clear();
        reserve_large(contents, size);
        inflate_pieces(bytes, source, stop, [&](std::string_view piece) { contents += piece; });
    }
    return contents;
}

} // namespace legible::data
