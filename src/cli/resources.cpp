#include "cli/resources.hpp"

#include "spec/output_fields.hpp"
#include "spec/read.hpp"

#include <charconv>

namespace legible::cli {

Limits limits_from(const std::vector<std::string>& pairs) {
    Limits limits;
    for (const std::string& pair : pairs) {
        const std::size_t equals = pair.find('=');
        const std::string_view amount = std::string_view(pair).substr(equals + 1);
        double number = 0;
        const auto [end, error] = std::from_chars(amount.begin(), amount.end(), number);
        const json::Value value = error == std::errc() && end == amount.end()
                                      ? json::Value{number}
                                      : json::Value{std::string(amount)};
        const json::Value flag{
            json::Object{{"--limit", {json::Object{{pair.substr(0, equals), value}}}}}};
        const spec::Node root(flag);
        spec::read(root["--limit"], limits);
    }
    return limits;
}

LayoutOptions layout_options(const ResourceFlags& flags) {
    LayoutOptions options{.limits = limits_from(flags.limits), .threads = flags.threads};
    if (!flags.fonts.empty() || flags.no_system_fonts) {
        options.fonts = Fonts({.files = {flags.fonts.begin(), flags.fonts.end()},
                               .system = !flags.no_system_fonts,
                               .limits = options.limits});
    }
    return options;
}

} // namespace legible::cli
