#include "support/messages.hpp"

#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>
#include <vector>

namespace legible {
namespace {

// Enough to recognise a value by, and little enough to keep a message on a line or two.
constexpr std::size_t longest_quote = 60;
// The nearest few can be taken in at a glance.
constexpr std::size_t most_names_listed = 5;

bool is_control(char32_t character) {
    const bool reorders_text = (character >= 0x2028 && character <= 0x202E) ||
                               (character >= 0x2066 && character <= 0x2069);
    return character < 0x20 || (character >= 0x7F && character < 0xA0) || reorders_text;
}

/// Swapping two neighbours is one edit, as it is one slip of the fingers.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> two_above = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        std::swap(two_above, above);
        std::swap(above, row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min(
                {above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), above[j] + 1, row[j - 1] + 1});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], two_above[j - 2] + 1);
            }
        }
    }
    return row.back();
}

} // namespace

std::string printable(std::string_view text) {
    std::string safe;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t character = next_character(text, at);
        if (character == '\n') {
            safe += "\\n";
        } else if (is_control(character)) {
            safe += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(character));
        } else {
            append_character(safe, character);
        }
    }
    return safe;
}

std::string in_quotes(std::string_view text) {
    std::size_t end = 0;
    for (std::size_t count = 0; count < longest_quote && end < text.size(); ++count) {
        next_character(text, end);
    }
    return '"' + printable(text.substr(0, end)) + (end < text.size() ? "…\"" : "\"");
}

std::string counted(std::size_t count, std::string_view singular, std::string_view plural) {
    if (count == 1) {
        return fmt::format("1 {}", singular);
    }
    return plural.empty() ? fmt::format("{} {}s", count, singular)
                          : fmt::format("{} {}", count, plural);
}

std::string quoted_list(std::span<const std::string> names, std::size_t most) {
    std::string list;
    for (const std::string& name : names.first(std::min(most, names.size()))) {
        list += (list.empty() ? "" : ", ") + in_quotes(name);
    }
    return names.size() > most ? fmt::format("{} and {} more", list, names.size() - most) : list;
}

std::string row_name(std::size_t index) {
    return fmt::format("row {}", index + 1);
}

std::string suggestion(std::string_view unknown, std::span<const std::string> known) {
    if (known.empty()) {
        return {};
    }
    const auto comparable = [](std::string_view name) {
        return ascii_lowercase(name.substr(0, longest_quote));
    };
    const std::string wanted = comparable(unknown);
    std::multimap<std::size_t, std::string_view> by_edits;
    for (const std::string& name : known) {
        by_edits.emplace(edit_distance(wanted, comparable(name)), name);
    }
    const auto [edits, nearest] = *by_edits.begin();
    if (edits <= (wanted.size() + 2) / 3 || known.size() == 1) {
        return "; did you mean " + in_quotes(nearest) + "?";
    }
    std::vector<std::string> ranked;
    for (const auto& [rank, name] : by_edits) {
        ranked.emplace_back(name);
    }
    return "; the choices, nearest first, are " + quoted_list(ranked, most_names_listed);
}

void check_limit(double amount, std::size_t limit, std::string_view name,
                 const std::string& place) {
    if (amount > static_cast<double>(limit)) {
        throw Error(fmt::format("{:.15g} is over the limit \"{}\" of {}", amount, name, limit),
                    place, ErrorKind::limit);
    }
}

void check_limit(std::size_t amount, std::size_t limit, std::string_view name,
                 const std::string& place) {
    check_limit(static_cast<double>(amount), limit, name, place);
}

} // namespace legible
