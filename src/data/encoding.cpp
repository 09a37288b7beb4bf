#include "data/encoding.hpp"

#include "data/characters.hpp"
#include "data/code_page.hpp"
#include "data/raw_table.hpp"
#include "support/handle.hpp"
#include "support/large_buffer.hpp"
#include "support/messages.hpp"
#include "support/reading_stop.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>

namespace legible::data {
namespace {

using namespace std::string_view_literals;

/// Enough to tell an encoding by.
constexpr std::size_t encoding_sample = 32768;

struct Conversion {
    /// All of the text, or what came before the first byte that does not fit.
    std::string text;
    bool complete = false;
};

/// Empty when iconv does not know the encoding.
std::optional<Conversion> convert(std::string_view bytes, const std::string& encoding,
                                  const std::stop_token& stop) {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const Handle<void, iconv_close> converter(opened);
    Conversion conversion;
    // Room that is never written to takes no memory, and saves copying a large text.
    reserve_large(conversion.text, 2 * bytes.size());
    char* input = const_cast<char*>(bytes.data());
    std::size_t unread = bytes.size();
    std::array<char, 16384> buffer{};
    while (!conversion.complete) {
        check_reading_stop(stop);
        char* output = buffer.data();
        std::size_t room = buffer.size();
        // A last call without input releases a letter held back for accents that might follow.
        conversion.complete = unread == 0;
        const std::size_t result =
            iconv(opened, conversion.complete ? nullptr : &input, &unread, &output, &room);
        const bool failed = result == static_cast<std::size_t>(-1) && errno != E2BIG;
        conversion.text.append(buffer.data(), output);
        if (failed) {
            break;
        }
    }
    return conversion;
}

std::string convert_or_throw(std::string_view bytes, const std::string& encoding,
                             const std::string& source, const std::stop_token& stop) {
    std::optional<Conversion> conversion = convert(bytes, encoding, stop);
    if (!conversion) {
        throw Error("unknown encoding " + in_quotes(encoding) + "; `iconv -l` lists the known ones",
                    "encoding (--encoding)");
    }
    if (!conversion->complete) {
        throw Error(fmt::format("this is not {} text; set encoding (--encoding) to the file's own",
                                printable(encoding)),
                    line_place(source, line_at(conversion->text, conversion->text.size())));
    }
    return std::move(conversion->text);
}

std::string_view wide_encoding_by_mark(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return "UTF-32";
    }
    return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ? "UTF-16" : "";
}

/// In UTF-16 the digits, delimiters and line breaks all have a zero byte on the same side.
std::string_view wide_encoding_by_zeros(std::string_view bytes) {
    const std::string_view sample = bytes.substr(0, encoding_sample);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < sample.size(); ++at) {
        zeros[at % 2] += sample[at] == 0 ? 1U : 0U;
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (bytes.size() % 2 != 0 || more < 2 || more * 16 < sample.size() || fewer * 4 > more) {
        return {};
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

struct Utf8Census {
    std::size_t well_formed = 0; ///< Characters beyond ASCII.
    std::size_t malformed = 0;
    std::size_t first_malformed = 0;
};

Utf8Census take_census(std::string_view bytes, const std::stop_token& stop) {
    Utf8Census census;
    for (std::size_t at = 0; at < bytes.size();) {
        check_reading_stop(stop);
        std::uint64_t word = 0;
        if (at + sizeof word <= bytes.size()) {
            std::memcpy(&word, &bytes[at], sizeof word);
            if ((word & 0x8080808080808080U) == 0) {
                at += sizeof word;
                continue;
            }
        }
        const std::size_t start = at;
        const char32_t character = next_character(bytes, at);
        if (at > start + 1) {
            ++census.well_formed;
        } else if (character == replacement_character && census.malformed++ == 0) {
            census.first_malformed = start;
        }
    }
    return census;
}

/// As `line_at`, for an offset that may be far into a large file.
std::size_t line_far_into(std::string_view text, std::size_t offset, const std::stop_token& stop) {
    std::size_t line = 1;
    bool follows_return = false;
    for_each_stretch(text.substr(0, offset), stop, [&](std::string_view stretch) {
        line += count_line_breaks(stretch) - (follows_return && stretch.starts_with('\n') ? 1 : 0);
        follows_return = stretch.ends_with('\r');
    });
    return line;
}

std::string guess_warning(std::string_view encoding, std::string_view text,
                          const std::stop_token& stop) {
    std::size_t first = 0;
    for (; first < text.size() && is_ascii(text[first]); ++first) {
        check_reading_stop(stop);
    }
    constexpr std::string_view ends = ",;|\t\r\n\"";
    const std::size_t start = text.find_last_of(ends, first) + 1;
    const std::string_view example = text.substr(start, text.find_first_of(ends, first) - start);
    return fmt::format("the file is not UTF-8 and was read as {}; if {} (line {}) looks wrong, set "
                       "encoding (--encoding)",
                       encoding, in_quotes(example), line_far_into(text, first, stop));
}

Decoded decode_legacy(std::string_view bytes, const std::stop_token& stop) {
    for (const std::string& encoding : likely_code_pages(bytes, stop)) {
        std::optional<Conversion> conversion = convert(bytes, encoding, stop);
        if (conversion && conversion->complete) {
            std::string warning = guess_warning(encoding, conversion->text, stop);
            return {std::move(conversion->text), std::move(warning)};
        }
    }
    throw Error("the file is not UTF-8, and iconv has no converter for it", {}, ErrorKind::system);
}

/// UTF-8 with a few bytes pasted in from elsewhere, most likely Western letters.
std::string with_stray_bytes_as_latin1(std::string_view bytes, const std::stop_token& stop) {
    std::string text;
    reserve_large(text, 2 * bytes.size());
    for (std::size_t at = 0; at < bytes.size();) {
        check_reading_stop(stop);
        const auto byte = static_cast<unsigned char>(bytes[at]);
        const std::size_t start = at;
        const char32_t character = next_character(bytes, at);
        append_character(text, at == start + 1 && byte >= 0xA0 ? byte : character);
    }
    return text;
}

} // namespace

Decoded decode(std::string_view bytes, const std::string& encoding, const std::string& source,
               const std::stop_token& stop) {
    if (const std::string_view marked = wide_encoding_by_mark(bytes); !marked.empty()) {
        return {convert_or_throw(bytes, std::string(marked), source, stop)};
    }
    const bool marked_utf8 = bytes.starts_with(byte_order_mark);
    if (!encoding.empty() && !marked_utf8) {
        return {convert_or_throw(bytes, encoding, source, stop)};
    }
    if (const std::string_view wide = wide_encoding_by_zeros(bytes); !wide.empty()) {
        return {convert_or_throw(bytes, std::string(wide), source, stop)};
    }
    const Utf8Census census = take_census(bytes, stop);
    if (census.malformed == 0) {
        return {};
    }
    if (!marked_utf8 && census.well_formed < census.malformed) {
        return decode_legacy(bytes, stop);
    }
    return {with_stray_bytes_as_latin1(bytes, stop),
            fmt::format("the file is UTF-8 but for {}, first on line {}, which may show wrongly; "
                        "if it is in another encoding, set encoding (--encoding)",
                        counted(census.malformed, "byte"),
                        line_far_into(bytes, census.first_malformed, stop))};
}

} // namespace legible::data
