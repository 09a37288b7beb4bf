#include "data/date_words.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace legible::data {
namespace {

using Spellings = std::array<std::string_view, 8>;

constexpr std::array<Spellings, 12> month_names{{
    {"january", "januar", "jänner", "janvier", "enero", "gennaio", "janeiro", "januari"},
    {"february", "februar", "février", "febrero", "febbraio", "fevereiro", "februari"},
    {"march", "märz", "mrz", "mars", "marzo", "março", "maart", "mrt"},
    {"april", "avril", "abril", "aprile"},
    {"may", "mai", "mayo", "maggio", "maio", "mei"},
    {"june", "juni", "juin", "junio", "giugno", "junho"},
    {"july", "juli", "juillet", "julio", "luglio", "julho"},
    {"august", "août", "agosto", "augustus"},
    {"september", "septembre", "septiembre", "settembre", "setembro"},
    {"october", "oktober", "octobre", "octubre", "ottobre", "outubro"},
    {"november", "novembre", "noviembre", "novembro"},
    {"december", "dezember", "décembre", "diciembre", "dicembre", "dezembro"},
}};

bool abbreviates(std::string_view word, std::string_view name) {
    return word.size() >= 3 && name.starts_with(word);
}

} // namespace

std::optional<int> month_of_word(std::string_view word) {
    const auto is_meant = [&](std::string_view name) { return abbreviates(word, name); };
    int month = 0;
    for (const Spellings& spellings : month_names) {
        ++month;
        if (std::ranges::any_of(spellings, is_meant)) {
            return month;
        }
    }
    return std::nullopt;
}

bool is_filler_word(std::string_view word) {
    static constexpr auto fillers = std::to_array<std::string_view>(
        {"t", "st", "nd", "rd", "th", "er", "of", "at", "de", "年", "月", "日", "년", "월", "일"});
    static constexpr auto weekdays = std::to_array<std::string_view>(
        {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"});
    return std::ranges::find(fillers, word) != fillers.end() ||
           std::ranges::any_of(weekdays, [&](auto name) { return abbreviates(word, name); });
}

std::optional<int> zone_of_word(std::string_view word) {
    static constexpr auto zones = std::to_array<std::pair<std::string_view, int>>(
        {{"z", 0},      {"ut", 0},     {"utc", 0},    {"gmt", 0},    {"wet", 0},    {"west", 60},
         {"bst", 60},   {"cet", 60},   {"cest", 120}, {"eet", 120},  {"eest", 180}, {"msk", 180},
         {"jst", 540},  {"kst", 540},  {"aest", 600}, {"aedt", 660}, {"nzst", 720}, {"nzdt", 780},
         {"est", -300}, {"edt", -240}, {"cst", -360}, {"cdt", -300}, {"mst", -420}, {"mdt", -360},
         {"pst", -480}, {"pdt", -420}});
    for (const auto& [name, minutes] : zones) {
        if (name == word) {
            return minutes;
        }
    }
    return std::nullopt;
}

} // namespace legible::data
