#include "cli/step_flags.hpp"

namespace legible::cli {
namespace {

std::string without_end_spaces(const std::string& text) {
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

} // namespace

std::vector<Step> steps_from(const std::vector<StepFlag>& flags) {
    std::vector<Step> steps;
    for (std::size_t i = 0; i < flags.size(); ++i) {
        const auto& [kind, value] = flags[i];
        if (kind == StepFlag::Kind::where) {
            steps.push_back({.where = value});
        } else if (kind == StepFlag::Kind::derive) {
            const std::size_t equals = value.find('=');
            steps.push_back({.derive = {{without_end_spaces(value.substr(0, equals)),
                                         value.substr(equals + 1)}}});
        } else {
            Fold& fold =
                (i > 0 && flags[i - 1].kind == kind ? steps.back() : steps.emplace_back()).fold;
            (kind == StepFlag::Kind::fold ? fold.columns : fold.except).push_back(value);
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

} // namespace legible::cli
