#include "cli/step_flags.hpp"

#include "data/characters.hpp"
#include "data/csv_records.hpp"
#include "support/messages.hpp"

#include <algorithm>

namespace legible::cli {
namespace {

bool is_fold(const StepFlag& flag) {
    return flag.kind == StepFlag::Kind::fold || flag.kind == StepFlag::Kind::fold_except;
}

/// A list is written as a line of CSV is, so a name may be in quotes.
std::vector<std::string> listed_columns(const std::string& list) {
    std::vector<std::string> names;
    data::RecordReader reader(list, ',', list.size() + 1);
    while (const data::Record* record = reader.next()) {
        names.insert(names.end(), record->fields.begin(), record->fields.end());
    }
    return names;
}

/// Nothing if the first "=" belongs to an expression, as in "p>=1" and "iif(a=1, 2, 3)".
std::optional<Formula> named_formula(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos) {
        return std::nullopt;
    }
    const std::string_view name = data::trimmed(text.substr(0, equals));
    const std::string_view expression = text.substr(equals + 1);
    const bool is_name = !name.empty() && name.find_last_of("<>!") != name.size() - 1 &&
                         !expression.starts_with('=') &&
                         std::ranges::count(name, '(') <= std::ranges::count(name, ')');
    return is_name ? std::optional(Formula{std::string(name), std::string(expression)})
                   : std::nullopt;
}

} // namespace

std::string fault_in_form(const StepFlag& flag) {
    if (flag.kind == StepFlag::Kind::where) {
        return data::trimmed(flag.value).empty() ? "expected a condition, such as 'x > 0'" : "";
    }
    if (flag.kind == StepFlag::Kind::derive) {
        return named_formula(flag.value) ? ""
                                         : "expected NAME=EXPR, but " + in_quotes(flag.value) +
                                               " does not start with a name and =";
    }
    const std::vector<std::string> names = listed_columns(flag.value);
    return names.empty() || std::ranges::any_of(names, &std::string::empty)
               ? "expected names of columns between commas, but one is empty"
               : "";
}

std::vector<Step> steps_from(const std::vector<StepFlag>& flags) {
    std::vector<Step> steps;
    for (std::size_t i = 0; i < flags.size(); ++i) {
        const auto& [kind, value] = flags[i];
        if (kind == StepFlag::Kind::where) {
            steps.push_back({.where = value});
        } else if (kind == StepFlag::Kind::derive) {
            steps.push_back({.derive = {named_formula(value).value()}});
        } else {
            Fold& fold =
                (i > 0 && flags[i - 1].kind == kind ? steps.back() : steps.emplace_back()).fold;
            std::ranges::move(
                listed_columns(value),
                std::back_inserter(kind == StepFlag::Kind::fold ? fold.columns : fold.except));
        }
    }
    return steps;
}

std::string step_flag_for(const std::string& place) {
    const std::size_t dot = place.find("].");
    if (!place.starts_with("transform[") || dot == std::string::npos) {
        return place;
    }
    const std::string key = place.substr(dot + 2);
    if (key.starts_with("fold")) {
        return key.starts_with("fold.except") ? "--fold-except" : "--fold";
    }
    constexpr std::string_view derive = "derive.";
    return key.starts_with(derive) ? "--derive " + key.substr(derive.size()) : "--" + key;
}

std::string cause_for_flags(const Error& error, const std::vector<StepFlag>& flags) {
    const auto has_bare_comma = [](const StepFlag& flag) {
        return is_fold(flag) && flag.value.find(',') != std::string::npos &&
               flag.value.find('"') == std::string::npos;
    };
    const bool may_be_cut = step_flag_for(error.place()).starts_with("--fold") &&
                            error.cause().starts_with("unknown column") &&
                            std::ranges::any_of(flags, has_bare_comma);
    return error.cause() + (may_be_cut ? " (a name that holds a comma goes in double quotes)" : "");
}

} // namespace legible::cli
