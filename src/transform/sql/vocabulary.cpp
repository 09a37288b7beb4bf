#include "transform/sql/vocabulary.hpp"

#include "support/messages.hpp"

#include <array>
#include <vector>

namespace legible::sql {
namespace {

/// For each FunctionKind, its names between spaces.
constexpr auto function_names = std::to_array<std::string_view>({
    (" acos asin atan atan2 cos cosh degrees exp ln log log10 log2 mod pi pow power radians sign"
     " sin sinh sqrt tan tanh "),
    " abs ceil ceiling floor round trunc ",
    " date day glob hour instr julianday length like minute month quarter weekday year ",
    " lower replace substr substring trim upper ",
    " coalesce ifnull iif nullif ",
    " avg median sum total ",
    " count group_concat ",
    " max min ",
    " cume_dist dense_rank ntile percent_rank rank row_number ",
    " first_value lag last_value lead nth_value ",
});

/// For each KeywordKind. Without `select`, `values` and `with`, there can be no subquery.
constexpr auto keyword_names = std::to_array<std::string_view>({
    " false null true ",
    " case cast distinct not ",
    " and between by else escape glob groups in is like or range rows then when where ",
    (" as asc collate current desc end exclude filter first following group int integer isnull last"
     " no nocase notnull nulls numeric order others over partition preceding real row text ties"
     " unbounded "),
});

/// The index of the list that has the word, or the number of lists.
std::size_t list_with(std::span<const std::string_view> lists, std::string_view word) {
    const std::string spaced = " " + std::string(word) + " ";
    std::size_t index = 0;
    while (index < lists.size() && lists[index].find(spaced) == std::string_view::npos) {
        ++index;
    }
    return index;
}

} // namespace

FunctionKind function_kind(std::string_view name) {
    return static_cast<FunctionKind>(list_with(function_names, name));
}

std::string function_hint(std::string_view name) {
    if (name == "strftime" || name == "datetime") {
        return "; for the parts of a date there are year(), month(), day() and so on";
    }
    if (name == "mean" || name == "average") {
        return R"(; did you mean "avg"?)";
    }
    std::vector<std::string> known;
    for (std::string_view list : function_names) {
        for (; list.size() > 1; list.remove_prefix(known.back().size() + 1)) {
            known.emplace_back(list.substr(1, list.find(' ', 1) - 1));
        }
    }
    return suggestion(name, known);
}

KeywordKind keyword_kind(std::string_view word) {
    return static_cast<KeywordKind>(list_with(keyword_names, word));
}

} // namespace legible::sql
