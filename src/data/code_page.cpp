#include "data/code_page.hpp"

#include "data/characters.hpp"
#include "support/handle.hpp"
#include "support/reading_stop.hpp"
#include "support/utf8.hpp"

#include <uchardet.h>

namespace legible::data {
namespace {

/// Enough to tell a language by.
constexpr std::size_t sampled_word_bytes = 32768;

/// The words with bytes beyond ASCII, as the numbers round them would mislead the detector.
std::string foreign_words(std::string_view bytes, const std::stop_token& stop) {
    const auto is_in_word = [](char byte) { return !is_ascii(byte) || byte >= '@' || byte == ' '; };
    std::string words;
    while (!bytes.empty() && words.size() < sampled_word_bytes) {
        check_reading_stop(stop);
        const std::string_view word = take_while(bytes, is_in_word);
        if (!std::ranges::all_of(word, is_ascii)) {
            words.append(word.substr(0, sampled_word_bytes)) += ' ';
        }
        bytes.remove_prefix(bytes.empty() ? 0 : 1);
    }
    return words;
}

/// Empty when uchardet cannot tell. Spreadsheets save Microsoft's supersets of what it names.
std::string detected_encoding(std::string_view words) {
    const Handle<uchardet, uchardet_delete> detector(uchardet_new());
    uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    std::string name = ascii_lowercase(uchardet_get_charset(detector.get()));
    // These bytes are control codes in ISO 8859, and letters only on Windows.
    const auto is_control = [](char byte) {
        return !is_ascii(byte) && static_cast<unsigned char>(byte) < 0xA0;
    };
    if (name.starts_with("iso-8859") && std::ranges::any_of(words, is_control)) {
        return {};
    }
    if (name == "shift_jis") {
        return "cp932";
    }
    return name == "euc-kr" ? "cp949" : name;
}

/// In Latin script, accented letters mostly come singly among plain ones.
bool seems_latin(std::string_view words) {
    std::size_t foreign = 0;
    std::size_t in_runs = 0;
    char previous = ' ';
    for (const char byte : words) {
        foreign += is_ascii(byte) ? 0U : 1U;
        in_runs += is_ascii(byte) || is_ascii(previous) ? 0U : 1U;
        previous = byte;
    }
    return in_runs * 3 <= foreign;
}

/// Whether Windows-1252 would put signs such as £ and ³ before letters. They are letters elsewhere.
bool has_signs_in_words(std::string_view words) {
    const auto is_sign_then_letter = [](char byte, char next) {
        // Š Œ Ž š œ ž, and the quotes, dashes and marks that do open a word.
        constexpr std::string_view usual =
            "\x8A\x8C\x8E\x9A\x9C\x9E\x84\x91\x92\x93\x94\x96\x97\xA0\xA1\xAB\xB0\xB4\xB5\xB7\xBF";
        const bool is_sign = !is_ascii(byte) && static_cast<unsigned char>(byte) < 0xC0 &&
                             usual.find(byte) == std::string_view::npos;
        return is_sign && (is_ascii_letter(next) || static_cast<unsigned char>(next) >= 0xC0);
    };
    return std::ranges::adjacent_find(words, is_sign_then_letter) != words.end();
}

/// Whether the detector has seen a Latin code page other than the Western one.
bool is_eastern_latin(std::string_view name) {
    return name == "windows-1250" || name == "iso-8859-2" || name == "windows-1257" ||
           name == "iso-8859-13" || name == "iso-8859-9";
}

} // namespace

std::vector<std::string> likely_code_pages(std::string_view bytes, const std::stop_token& stop) {
    // On fewer words the detector takes Western names for Czech or Turkish.
    constexpr std::size_t word_bytes_to_trust = 200;
    const std::string words = foreign_words(bytes, stop);
    const std::string detected = detected_encoding(words);
    const bool seems_western =
        detected == "windows-1252" || detected == "iso-8859-1" || detected == "iso-8859-15";
    std::vector<std::string> pages;
    if (!seems_latin(words)) {
        pages = {seems_western ? "windows-1252" : detected, "euc-kr", "cp932", "gbk",
                 "windows-1251"};
    } else if (has_signs_in_words(words)) {
        pages = {seems_western ? "" : detected, "windows-1250"};
    } else if (words.size() >= word_bytes_to_trust && is_eastern_latin(detected)) {
        pages = {detected};
    }
    pages.insert(pages.end(), {"windows-1252", detected, "iso-8859-1"});
    std::erase(pages, "");
    return pages;
}

} // namespace legible::data
