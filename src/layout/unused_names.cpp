#include "layout/unused_names.hpp"

#include "support/messages.hpp"

#include <fmt/core.h>

namespace legible {
namespace {

/// More would bury the other warnings, and each takes a search for the nearest name.
constexpr std::size_t most_names_warned_of = 5;

/// How a warning about one option is worded.
struct UnusedWording {
    std::string_view place;
    std::string_view subject;
    /// In place of the nearest name, where there is none.
    std::string_view no_choices;
};

void warn_of_unused(std::vector<std::string> names, const NameSearch& search,
                    const UnusedWording& wording, std::vector<std::string>& warnings) {
    std::erase_if(names, [&](const std::string& name) { return search.found.contains(name); });
    const std::vector<std::string> choices(search.choices.begin(), search.choices.end());
    for (std::size_t i = 0; i < std::min(names.size(), most_names_warned_of); ++i) {
        warnings.push_back(fmt::format(
            "{}: {} is called {}{}", wording.place, wording.subject, in_quotes(names[i]),
            choices.empty() ? std::string(wording.no_choices) : suggestion(names[i], choices)));
    }
    if (names.size() > most_names_warned_of) {
        warnings.push_back(fmt::format(
            "{}: {} nothing either", wording.place,
            counted(names.size() - most_names_warned_of, "more name matches", "more names match")));
    }
}

} // namespace

void NamesInUse::merge(NamesInUse other) {
    highlight.merge(std::move(other.highlight));
    color_map.merge(std::move(other.color_map));
}

std::vector<std::string> unused_name_warnings(const Chart& chart, const NamesInUse& names) {
    std::vector<std::string> highlighted;
    highlighted.reserve(chart.highlight.size());
    for (const Value& name : chart.highlight) {
        highlighted.push_back(Field(name, "").text(0));
    }
    std::vector<std::string> mapped;
    mapped.reserve(chart.color.map.size());
    for (const auto& [name, css] : chart.color.map) {
        mapped.push_back(name);
    }
    std::vector<std::string> warnings;
    warn_of_unused(std::move(highlighted), names.highlight,
                   {"highlight", "no series or category", "; no mark has any to pick out"},
                   warnings);
    warn_of_unused(std::move(mapped), names.color_map,
                   {"color.map", "no colour category",
                    R"(; set a mark's "color" to the column that holds it, but note that )"
                    "numbers on a ramp take no map"},
                   warnings);
    return warnings;
}

} // namespace legible
